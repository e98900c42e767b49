import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Api, Changes } from "./api.ts";
import { Form } from "./form.tsx";

const WORDS = {
  title: "Prune guests",
  about:
    "Erases guests who have been away for long. A character with a password, a plugin's account or a reset code is kept.",
  days: "Days away, at least",
  count: "Count",
  counted: (guests: number, days: string) => `Guests away for ${days} days or more: ${guests}.`,
  erase: (guests: number) => (guests === 1 ? "Erase 1 guest" : `Erase ${guests} guests`),
  erased: (guests: number) => `Guests erased: ${guests}.`,
};

/** Nothing can be erased until it has been counted, for the very days that are in the field. */
export function Pruning({ api, changes }: { api: Api; changes: Changes }): VNode {
  const [days, setDays] = useState("90");
  const [found, setFound] = useState<{ days: string; guests: number }>();

  async function submit(field: (name: string) => string): Promise<string> {
    const dryRun = field("step") !== "erase";
    const { guests } = await api.prune(Number(days), dryRun);
    setFound(dryRun ? { days, guests } : undefined);
    if (dryRun) return WORDS.counted(guests, days);
    changes.note();
    return WORDS.erased(guests);
  }

  return (
    <section aria-label={WORDS.title}>
      <h2>{WORDS.title}</h2>
      <p class="quiet">{WORDS.about}</p>
      <Form onSubmit={submit}>
        <label>
          {WORDS.days}
          <input
            type="number"
            required
            min={1}
            max={36_500}
            value={days}
            onInput={(event) => setDays(event.currentTarget.value)}
          />
        </label>
        <button>{WORDS.count}</button>
        {found?.days === days && found.guests > 0 && (
          <button name="step" value="erase" class="grave">
            {WORDS.erase(found.guests)}
          </button>
        )}
      </Form>
    </section>
  );
}
