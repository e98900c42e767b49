import type { VNode } from "preact";
import { useState } from "preact/hooks";

const WORDS = {
  term: "Length of ban",
  forGood: "For good",
  units: [
    { minutes: 1, choice: "Some minutes", field: "Minutes" },
    { minutes: 60, choice: "Some hours", field: "Hours" },
    { minutes: 1440, choice: "Some days", field: "Days" },
  ],
};

/** The fields that say how long a ban lasts. `minutesIn` reads them. */
export function TermFields(): VNode {
  const [chosen, setChosen] = useState("");
  const unit = WORDS.units.find(({ minutes }) => String(minutes) === chosen);
  return (
    <>
      <label>
        {WORDS.term}
        <select name="unit" onChange={(event) => setChosen(event.currentTarget.value)}>
          <option value="">{WORDS.forGood}</option>
          {WORDS.units.map(({ minutes, choice }) => (
            <option value={minutes}>{choice}</option>
          ))}
        </select>
      </label>
      {unit && (
        <label class="number">
          {unit.field}
          <input name="units" type="number" required min={1} max={36_500} defaultValue="1" />
        </label>
      )}
    </>
  );
}

/** Undefined for a ban that is for good. */
export function minutesIn(field: (name: string) => string): number | undefined {
  return field("unit") ? Number(field("unit")) * Number(field("units")) : undefined;
}

export function timeText(at: number): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}
