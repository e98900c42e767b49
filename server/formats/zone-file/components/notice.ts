import { z } from "zod";
import type { Problems, Source } from "../../../content/problems.ts";
import { valueAt } from "../../files/cursor.ts";
import { leaveOut } from "../../messages.ts";
import * as v from "../values.ts";
import { lookUp, word } from "../vocabulary.ts";
import { partOf, type Component } from "./component.ts";

/** Isleward acts by naming a method of one of the player's components. */
const Call = z.object({ cpn: v.name, method: v.name, args: z.array(z.unknown()).default([]) });
type Call = z.output<typeof Call>;

const talk = (argument: unknown): object[] => [{ talk: valueAt(argument, ["targetName"]) }];
const trade = (argument: unknown): object[] => [...talk(argument), { open: "shop" }];

/** Each gives a zone file's actions, from the call's first argument. */
const CALLS: Record<string, (argument: unknown) => object[]> = {
  "dialogue.talk": talk,
  "dialogue.stopTalk": () => [{ talk: false }],
  "trade.startBuy": trade,
  "trade.startSell": trade,
  "trade.startBuyback": trade,
  "stash.setActive": (isActive) => (isActive ? [{ open: "stash" }] : []),
};

export const notice: Component = word(
  z.strictObject({
    msg: v.html.optional(),
    announce: z.boolean().optional(),
    maxLevel: v.count.optional(),
    actions: z.strictObject({ enter: Call.optional(), exit: Call.optional() }).default({}),
  }),
  ({ msg, maxLevel, actions }, { problems }, data) => {
    const called = (when: "enter" | "exit"): object[] =>
      actionsOf(actions[when], data.sourceOf(["actions", when]), problems);
    const scripts = {
      enter: [...(msg ? [{ say: msg }] : []), ...called("enter")],
      leave: called("exit"),
    };
    return Object.entries(scripts)
      .filter(([, script]) => script.length > 0)
      .map(([when, script]) =>
        partOf("trigger", data, { when, if: upToLevel(maxLevel), do: script }),
      );
  },
);

function actionsOf(call: Call | undefined, source: Source, problems: Problems): object[] {
  if (!call) return [];
  const translate = lookUp(CALLS, `${call.cpn}.${call.method}`);
  if (!translate)
    leaveOut(problems, source, "notices that do more than talk, trade or open the stash");
  return translate?.(call.args[0]) ?? [];
}

/** A zone file's conditions for Isleward's `maxLevel`, where 0 or an unreachable level is no limit. */
export function upToLevel(maxLevel = 0): object[] {
  const isLimit = maxLevel > 0 && v.level.safeParse(maxLevel + 1).success;
  return isLimit ? [{ not: { level: maxLevel + 1 } }] : [];
}
