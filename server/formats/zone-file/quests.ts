import { z } from "zod";
import type { Objective, QuestDefinition } from "../../content/people.ts";
import { isSlip } from "../../content/problems.ts";
import { exactly } from "../../content/range.ts";
import { NEVER, type Condition } from "../../content/triggers.ts";
import { child, entriesOf, membersOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { readActions } from "./actions.ts";
import { readConditions } from "./conditions.ts";
import { formerly, formerNamesIn } from "./former-names.ts";
import type { Site } from "./site.ts";
import { trace, traceEach } from "./trace.ts";
import { validate } from "./validate.ts";
import { variableName } from "./variable-words.ts";
import * as v from "./values.ts";

const ANY_MOB = "any";

const ObjectiveSettings = z
  .strictObject({
    kill: v.name.optional().describe('A mob\'s name, or "any".'),
    gather: v.name.optional().describe("An item, handed over at the end."),
    talk: v.name.optional().describe("A mob to talk to."),
    reach: v.name.optional().describe("A zone to get to."),
    variable: variableName.optional().describe("A variable that must come to `count`."),
    text: v.text.optional().describe("With variable: what the quest log says."),
    place: v.name.optional().describe("With reach: the place in that zone."),
    with: v.name.optional().describe("With reach: a mob that must be following the player."),
    count: v
      .rangeOf(z.int().min(1).max(1_000_000))
      .default(exactly(1))
      .describe("With kill, gather or variable. A range is rolled as the quest starts."),
    from: v.name
      .optional()
      .describe('With gather: a mob, or "any", that drops it during the quest.'),
    chance: v.percent.default(100).describe("With `from`: the percent chance that the item drops."),
  })
  .refine(
    ({ kill, gather, talk, reach, variable }) =>
      [kill, gather, talk, reach, variable].filter(Boolean).length === 1,
    "an objective has one of kill, gather, talk, reach and variable",
  )
  .transform(
    ({
      kill,
      gather,
      talk,
      reach = "",
      place,
      count,
      from,
      chance,
      variable,
      text,
      ...escort
    }): Objective => {
      if (variable) return { type: "variable", variable, count, text };
      const mobOf = (name: string): string | undefined => (name === ANY_MOB ? undefined : name);
      if (kill) return { type: "kill", mob: mobOf(kill), count };
      if (gather)
        return {
          type: "gather",
          item: gather,
          count,
          from: from ? { mob: mobOf(from), chance } : undefined,
        };
      return talk ? { type: "talk", mob: talk } : { type: "reach", zone: reach, place, ...escort };
    },
  );

export const QuestSettings = z.strictObject({
  name: v.name.optional().describe("Shown in place of its id."),
  after: v.oneOrMore(v.name).default([]).describe("Quests that must be done first."),
  if: v.conditions.describe("It is offered only while these hold."),
  objectives: v.oneOrMore(ObjectiveSettings).default([]).describe("All must be met, in any order."),
  onStart: v.actions.describe("Done each time it is taken."),
  reward: v.actions.describe("Done when it is finished."),
  offer: v.text.optional().describe("Said when it is offered."),
  progress: v.text.optional().describe("Said while it is under way."),
  complete: v.text.optional().describe("Said when it is handed in."),
  bagFull: v.text.optional().describe("Said when the reward does not fit."),
  repeatable: z.boolean().default(false).describe("Can be taken again once finished."),
  automatic: z
    .boolean()
    .default(false)
    .describe("Starts and ends by itself, for anyone in the zone."),
  formerly: formerly.describe("Ids that it had before, so that players keep their progress."),
});

export function readQuests(data: Data, site: Site): QuestDefinition[] {
  return entriesOf(data).flatMap(([id, block]) => {
    const known = site.problems.list.length;
    const settings = validate(QuestSettings, block, site.problems);
    if (!settings) return [];
    const { offer, progress, complete, bagFull } = settings;
    const earlier = settings.after.map((quest): Condition => ({
      type: "quest",
      quest,
      is: "done",
    }));
    const isWhole = settings.objectives.length === membersOf(child(block, "objectives")).length;
    const rewards = readActions(child(block, "reward"), site);
    const isFlawed = !isWhole || site.problems.list.slice(known).some(isSlip);
    return {
      id,
      name: settings.name ?? id,
      conditions: [
        ...trace(earlier, child(block, "after")),
        ...readConditions(child(block, "if"), site),
        ...(isWhole ? [] : [NEVER]),
      ],
      objectives: traceEach(settings.objectives, child(block, "objectives")),
      onStart: readActions(child(block, "onStart"), site),
      rewards,
      lines: { offer, progress, complete, bagFull },
      repeatable: settings.repeatable,
      automatic: settings.automatic,
      source: sourceOf(block),
      ...(settings.formerly && { formerly: formerNamesIn(block, settings.formerly) }),
      ...(isFlawed && { isFlawed }),
    };
  });
}
