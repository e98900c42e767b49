import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { QUALITIES, STATS, type Item } from "../../shared/protocol/items.ts";
import type { Sheet } from "../../shared/protocol/sheet.ts";
import { capitalised, wordForStat } from "../../shared/protocol/words.ts";
import { cssColor, qualityColor } from "../colors.ts";
import { numeral, say } from "../face.ts";
import { trappingsOf } from "../trappings.ts";
import { Coins } from "./icon.tsx";

/** A world's own "fireResist" is shown as "Fire resist". */
export function nameOfStat(stat: string): string {
  return capitalised(say(wordForStat(stat)));
}

/** To two places at most. */
export function rounded(amount: number): number {
  return Math.round(amount * 100) / 100;
}

export function qualityStyle({ quality }: Item): Record<string, string> {
  return { "--quality": cssColor(qualityColor(quality)) };
}

function amountsOf(item: Item | undefined): Map<string, number> {
  return new Map(Object.entries(item?.stats ?? {}));
}

/** Such as "Level 3 rare shield", for equipment. */
export function Grade({ item: { level, quality, slot } }: { item: Item }): VNode | null {
  if (!slot) return null;
  const grade = { level, quality: say(QUALITIES[quality] ?? ""), slot: say(slot) };
  return <small>{say("Level {level} {quality} {slot}", grade)}</small>;
}

/** What an item does, and how it compares with what is worn. */
export function Merits({ item, sheet }: { item: Item; sheet: Sheet }): VNode {
  const worn = item.slot && sheet.equipment[item.slot];
  const [own, other] = [amountsOf(item), amountsOf(worn)];
  const stats = [...new Set([...STATS, ...own.keys(), ...other.keys()])].filter(
    (stat) => own.get(stat) || other.get(stat),
  );
  return (
    <>
      {stats.map((stat) => {
        const amount = own.get(stat) ?? 0;
        const gain = worn ? rounded(amount - (other.get(stat) ?? 0)) : 0;
        return (
          <span key={stat}>
            {nameOfStat(stat)} {numeral(amount)}{" "}
            {gain !== 0 && (
              <em class={gain > 0 ? "better" : "worse"}>{(gain > 0 ? "+" : "") + numeral(gain)}</em>
            )}
          </span>
        );
      })}
      {item.heals ? <span>{say("Restores {amount} health", { amount: item.heals })}</span> : null}
      {item.facts?.map((fact) => (
        <span>{say(fact)}</span>
      ))}
    </>
  );
}

/** All that there is to know of an item. */
export function ItemFacts({ item, sheet }: { item: Item; sheet: Sheet }): VNode {
  const { description } = trappingsOf("items", item.id);
  return (
    <div class="facts" style={qualityStyle(item)}>
      <strong>{say(item.name)}</strong>
      <Grade item={item} />
      {description && <i>{say(description)}</i>}
      <Merits item={item} sheet={sheet} />
      {item.value > 0 && (
        <small>
          {say("Worth")} <Coins count={item.value} />
        </small>
      )}
    </div>
  );
}

interface ChoiceProps {
  item: Item | undefined;
  sheet: Sheet;
  hint: string;
  children: ComponentChildren;
}

/** The item that has been picked, with buttons for what can be done with it. */
export function Choice({ item, sheet, hint, children }: ChoiceProps): VNode {
  const buttons = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // Picked by keyboard: the next Enter does the obvious thing.
    if (document.activeElement?.matches(".slot:focus-visible"))
      buttons.current?.querySelector("button")?.focus();
  }, [item]);
  return (
    <div class="choice">
      {item ? <ItemFacts item={item} sheet={sheet} /> : <p class="hint">{hint}</p>}
      {item && (
        <div ref={buttons} class="buttons">
          {children}
        </div>
      )}
    </div>
  );
}
