import { idOf, type Ability, type Effect, type Lore } from "../../content/lore.ts";
import { quote } from "../../content/problems.ts";
import type { Action } from "../../content/triggers.ts";
import type { World } from "../../content/world.ts";
import type { Checking } from "./checking.ts";

type Link = Ability | Effect;

/** Effects and abilities that set each other off without end. What answers a hit is never answered itself, so makes no ring. */
export function checkRings({ rules: { lore } }: World, { problems }: Checking): void {
  const told = new Set<Link>();
  for (const atOnce of [true, false]) {
    for (const start of [...lore.effects.values(), ...lore.abilities.values()]) {
      const ring = told.has(start)
        ? undefined
        : ringFrom(start, (link) => setOffBy(link, lore, atOnce));
      if (!ring) continue;
      for (const link of ring) told.add(link);
      const names = [...ring, start].map(({ name }) => quote(name)).join(" → ");
      const outcome = atOnce
        ? "The game cuts them short each time."
        : "They go on until they are cleansed, or whoever has them dies.";
      problems[atOnce ? "error" : "warn"](
        "endless-effects",
        start.source,
        `these set each other off without end: ${names}. ${outcome}`,
      );
    }
  }
}

/** The shortest way back to `start`. */
function ringFrom(start: Link, next: (link: Link) => Link[]): Link[] | undefined {
  const ways = new Map([[start, [start]]]);
  for (const [link, way] of ways) {
    for (const each of next(link)) {
      if (each === start) return way;
      if (!ways.has(each)) ways.set(each, [...way, each]);
    }
  }
  return undefined;
}

function setOffBy(link: Link, lore: Lore, atOnce: boolean): Link[] {
  const isDelayed =
    "onEnd" in link
      ? link.everySeconds !== undefined
      : link.missileSpeed !== undefined || link.warningSeconds > 0;
  const later = "onEnd" in link ? [...link.actions, ...link.onEnd] : link.actions;
  return surelyDone(atOnce ? (isDelayed ? [] : link.actions) : later).flatMap(
    (action): Link | Link[] => {
      if (action.type === "effect") return lore.effects.get(idOf(action.effect)) ?? [];
      return (action.type === "cast" && lore.abilities.get(idOf(action.ability))) || [];
    },
  );
}

/** A condition or a choice may well be what ends it. */
function surelyDone(actions: readonly Action[]): Action[] {
  return actions.flatMap((action) =>
    action.type === "self" || (action.type === "branch" && action.conditions.length === 0)
      ? surelyDone(action.actions)
      : action,
  );
}
