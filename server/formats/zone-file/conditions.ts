import { z } from "zod";
import { COINS } from "../../content/items.ts";
import { NEVER, type Condition } from "../../content/triggers.ts";
import { entriesOf, isRecord, membersOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { FIGHT_CONDITIONS } from "./fight-words.ts";
import type { Site } from "./site.ts";
import { trace } from "./trace.ts";
import { amount, conditions, count, level, name, oneOrMore, percent, stack } from "./values.ts";
import { VARIABLE_CONDITIONS } from "./variable-words.ts";
import { lookUp, word, type Word } from "./vocabulary.ts";

/** A plugin written for 0.1.0 may have a word of one of these names, and then its own wins. */
const NEWER = { ...FIGHT_CONDITIONS, ...VARIABLE_CONDITIONS };

export const CONDITIONS: Record<string, Word<Condition[]>> = {
  flag: word(oneOrMore(name).describe("The character has these flags."), (flags) =>
    flags.map((flag) => ({ type: "flag", flag })),
  ),
  item: word(oneOrMore(stack).describe("Has at least these, in the bag or worn."), (stacks) =>
    stacks.map((each) => ({ type: "item", ...each })),
  ),
  coins: word(count.describe("Has at least this many coins."), (coins) => [
    { type: "item", item: COINS, count: coins },
  ]),
  level: word(level.describe("Is at least this level."), (atLeast) => [{ type: "level", atLeast }]),
  time: word(z.enum(["day", "night"]).describe("It is this time of day in the zone."), (is) => [
    { type: "time", is },
  ]),
  questActive: word(name.describe("Is on this quest."), (quest) => [
    { type: "quest", quest, is: "active" },
  ]),
  questDone: word(name.describe("Has finished this quest."), (quest) => [
    { type: "quest", quest, is: "done" },
  ]),
  standing: word(
    z
      .strictObject({
        faction: name.describe("The faction's name."),
        atLeast: amount.describe("The least reputation."),
      })
      .describe("Has at least this much reputation with a faction."),
    (standing) => [{ type: "standing", ...standing }],
  ),
  chance: word(percent.describe("Is true with this percent chance."), (chance) => [
    { type: "chance", percent: chance },
  ]),
  not: word(conditions.describe("None of these conditions is true."), (_, site, data) =>
    readConditions(data, site).map((condition) =>
      condition === NEVER ? NEVER : { type: "not", condition },
    ),
  ),
  ...NEWER,
};

/**
 * `{flag: met, level: 3}`, or a list of such: all must hold. One that cannot be read never holds,
 * so that a slip leaves a gate shut and not open.
 */
export function readConditions(data: Data, site: Site): Condition[] {
  return membersOf(data).flatMap((member) => {
    if (!isRecord(member.value)) {
      site.problems.error(
        "invalid-value",
        sourceOf(member),
        "a condition is a word and a value, such as {level: 3}.",
      );
      return [NEVER];
    }
    return entriesOf(member).flatMap(([key, written]): Condition[] => {
      const isPlugins = Object.hasOwn(NEWER, key) && site.pluginWords?.conditions.has(key);
      const known = isPlugins ? undefined : lookUp(CONDITIONS, key);
      if (!known)
        return [{ type: "plugin", name: key, value: written.value, source: sourceOf(written) }];
      const read = known.read(written, site);
      return read ? trace(read, written) : [NEVER];
    });
  });
}
