import { COINS } from "../../../content/items.ts";
import { nearestLevel } from "../../../content/limits.ts";
import { didYouMean, quote } from "../../../content/problems.ts";
import { NEVER, type Condition } from "../../../content/triggers.ts";
import { leaveOut } from "../../messages.ts";
import { lookUp } from "../../zone-file/vocabulary.ts";
import { stacksOf } from "../items/catalogue.ts";
import type { Game } from "../mods/game.ts";
import { classesOf } from "../powers/classes.ts";
import type { Entry } from "../text/syntax.ts";
import { amountOf, namesOf } from "../text/values.ts";

/** Each has a `requires_` form and a `requires_not_` form. */
const REQUIREMENTS: Record<string, (entry: Entry, game: Game) => Condition[]> = {
  status: (entry) => namesOf(entry).map(flagIsSet),
  item: (entry, game) => stacksOf(entry, game).map((stack) => ({ type: "item", ...stack })),
  level: (entry) => [{ type: "level", atLeast: nearestLevel(amountOf(entry)) }],
  currency: (entry) => [{ type: "item", item: COINS, count: amountOf(entry) }],
  class(entry, game) {
    const classes = classesOf(game);
    const name = classes.get(entry.value);
    if (name !== undefined) return [{ type: "class", name }];
    const message = `engine/classes.txt has no class ${quote(entry.value)}, so nobody is of it.${didYouMean(entry.value, classes.keys())}`;
    game.problems.warn("unknown-name", entry, message);
    return [NEVER];
  },
  tile(entry, { problems }) {
    leaveOut(problems, entry, "conditions on tiles (requires_tile), which never hold,");
    return [NEVER];
  },
};

export const CONDITION_KEYS = Object.keys(REQUIREMENTS)
  .flatMap((name) => [`requires_${name}`, `requires_not_${name}`])
  .concat("requires_not")
  .join(" ");

/** One that cannot be read never holds, so that a slip of the pen opens no door. */
export function conditionsOf(entries: readonly Entry[], game: Game): Condition[] {
  return entries.flatMap((entry) => {
    const key = entry.key === "requires_not" ? "requires_not_status" : entry.key;
    const [, isNegated, name = ""] = /^requires_(not_)?(\w+)$/.exec(key) ?? [];
    const read = lookUp(REQUIREMENTS, name);
    if (!read) return [];
    const conditions = game.problems.attempt(() => read(entry, game));
    if (!conditions || name === "tile") return [NEVER];
    return isNegated ? conditions.map(not) : conditions;
  });
}

export function flagIsSet(flag: string): Condition {
  return { type: "flag", flag };
}

export function not(condition: Condition): Condition {
  return { type: "not", condition };
}
