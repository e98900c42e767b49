import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { QUALITIES, STATS, type Item } from "../../shared/protocol/items.ts";
import type { Sheet } from "../../shared/protocol/sheet.ts";
import { cssColor, qualityColor } from "../colors.ts";
import { Coins } from "./icon.tsx";

const STAT_NAMES = new Map(
  Object.entries({
    damage: "Damage",
    armor: "Armor",
    health: "Health",
    magicFind: "Magic find",
  }),
);

/** A world's own "fireResist" is shown as "Fire resist". */
export function nameOfStat(stat: string): string {
  const spaced = stat.replace(/(?<=\p{Ll})\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`);
  return STAT_NAMES.get(stat) ?? spaced.replace(/^./u, (letter) => letter.toUpperCase());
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

/** All that there is to know of an item, and how it compares with what is worn. */
export function ItemFacts({ item, sheet }: { item: Item; sheet: Sheet }): VNode {
  const worn = item.slot && sheet.equipment[item.slot];
  const [own, other] = [amountsOf(item), amountsOf(worn)];
  const stats = [...new Set([...STATS, ...own.keys(), ...other.keys()])].filter(
    (stat) => own.get(stat) || other.get(stat),
  );
  return (
    <div class="facts" style={qualityStyle(item)}>
      <strong>{item.name}</strong>
      {item.slot && (
        <small>
          Level {item.level} {QUALITIES[item.quality]} {item.slot}
        </small>
      )}
      {stats.map((stat) => {
        const amount = own.get(stat) ?? 0;
        const gain = worn ? rounded(amount - (other.get(stat) ?? 0)) : 0;
        return (
          <span key={stat}>
            {nameOfStat(stat)} {amount}{" "}
            {gain !== 0 && (
              <em class={gain > 0 ? "better" : "worse"}>{gain > 0 ? `+${gain}` : gain}</em>
            )}
          </span>
        );
      })}
      {item.heals ? <span>Restores {item.heals} health</span> : null}
      {item.facts?.map((fact) => (
        <span>{fact}</span>
      ))}
      {item.value > 0 && (
        <small>
          Worth <Coins count={item.value} />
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
