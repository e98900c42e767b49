import { z } from "zod";
import { nearestLevel } from "../../content/limits.ts";
import type { MobDefinition } from "../../content/mobs.ts";
import type { QuestDefinition } from "../../content/people.ts";
import { exactly } from "../../content/range.ts";
import type { Action, Condition } from "../../content/triggers.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { leaveOut } from "../messages.ts";
import { once } from "../once.ts";
import { child, entriesOf, membersOf, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { FESTIVALS, readFields, tablesIn } from "./fields.ts";
import type { Game } from "./game.ts";
import { stacksIn, type Stack } from "./items.ts";
import type { Site } from "./site.ts";
import { speechOf } from "./speech.ts";

const OBJECTIVES = "quest objectives other than items to hand in (removeItems) and people to see";

const QUEST = {
  name: "a quest",
  schema: z.object({
    quest: v.name,
    levelRequirement: v.count.default(1),
    questRequirements: v.oneOrMore(v.name).default([]),
    eventRequirement: v.name.optional(),
    repeatTime: v.name.optional(),
  }),
  others: `id questArea startName finishName steps startChat finishChat startRewards rewards
    removeItems autofinish`,
  leftOut: { [OBJECTIVES]: "objectives objectivesList isCompleted" },
  isOpenEnded: true,
};

const STEP = {
  name: QUEST.name,
  schema: z.object({}),
  others: "stepNum name chat rewards removeItems autofinish",
  isOpenEnded: true,
};

const REWARDS = {
  name: QUEST.name,
  schema: z.object({ xp: v.count.default(0) }),
  others: "items",
  isOpenEnded: true,
};

/** Which end of a quest a character sees to, or which of its steps. */
type Part = "start" | "finish" | "both" | readonly number[];

/** A role may name one quest or a list of them. */
export function giveQuests(site: Site, mob: MobDefinition, quests: Data, part: Part): void {
  const { zone, game, problems } = site;
  for (const data of tablesIn(QUEST.name, quests, problems)) {
    const quest = once(game.quests, data.value, () => questOf(site, data));
    if (!quest) continue;
    if (!zone.quests.includes(quest)) zone.quests.push(quest);
    const steps = membersOf(child(data, "steps"));
    const sees = (end: "start" | "finish", step: number): boolean =>
      typeof part === "string" ? part === end || part === "both" : part.includes(step);
    const starts = sees("start", 0);
    const endsItself = [data, ...steps.slice(-1)].some(
      (each) => child(each, "autofinish").value === true,
    );
    const finishes = sees("finish", Math.max(0, steps.length - 1)) || (starts && endsItself);

    if (starts || finishes) mob.quests.push({ quest: quest.id, starts, finishes });
    else if (!quest.objectives.some((each) => each.type === "talk" && each.mob === mob.name)) {
      quest.objectives.push({ type: "talk", mob: mob.name });
    }
  }
}

/** A quest is written with a start and a finish, or as steps, of which those are the first and last. */
function questOf(site: Site, data: Data): QuestDefinition | undefined {
  const { problems } = site;
  const written = readFields(QUEST, data, problems);
  if (!written) return undefined;
  if (written.eventRequirement) {
    leaveOut(problems, sourceOf(data), FESTIVALS);
    return undefined;
  }
  const steps = tablesIn("a step", child(data, "steps"), problems).filter((step) =>
    readFields(STEP, step, problems),
  );
  const [first, ...later] = steps;
  const last = later.at(-1);
  const opening = rewardsOf(
    site,
    first ? [child(first, "rewards")] : [child(data, "startRewards")],
  );
  const midway = rewardsOf(
    site,
    later.slice(0, -1).map((step) => child(step, "rewards")),
  );
  const closing = rewardsOf(
    site,
    [data, ...later.slice(-1)].map((each) => child(each, "rewards")),
  );

  // What one step hands out and a later one takes back never needs to change hands.
  const taken = [data, ...steps].flatMap((each) => stacksIn(site, child(each, "removeItems")));
  const lacks =
    (stacks: readonly Stack[]) =>
    (stack: Stack): boolean =>
      !stacks.some(({ item }) => item === stack.item);
  const wanted = taken.filter(lacks(midway.stacks));
  const xp = opening.xp + midway.xp + closing.xp;
  return {
    id: written.quest,
    name: written.quest,
    conditions: conditionsOf(written),
    objectives: wanted.map(({ item, count }) => ({ type: "gather", item, count: exactly(count) })),
    onStart: opening.stacks.map(give),
    rewards: [
      ...(xp > 0 ? [{ type: "xp", amount: xp } as const] : []),
      ...[...midway.stacks.filter(lacks(taken)), ...closing.stacks].map(give),
    ],
    lines: {
      offer: speechOf(site, first ? child(first, "chat") : child(data, "startChat")),
      complete: speechOf(site, last ? child(last, "chat") : child(data, "finishChat")),
    },
    // With nothing to fetch, repeating it would pay without end.
    repeatable: written.repeatTime !== undefined && wanted.some(lacks(opening.stacks)),
    automatic: false,
    source: sourceOf(data),
  };
}

function conditionsOf(written: z.output<typeof QUEST.schema>): Condition[] {
  const { levelRequirement, questRequirements } = written;
  const atLeast = nearestLevel(levelRequirement);
  const earlier = questRequirements.map((quest): Condition => ({
    type: "quest",
    quest,
    is: "done",
  }));
  return atLeast > 1 ? [{ type: "level", atLeast }, ...earlier] : earlier;
}

function rewardsOf(site: Site, lists: readonly Data[]): { xp: number; stacks: Stack[] } {
  const all = lists.flatMap((list) => tablesIn("rewards", list, site.problems));
  return {
    xp: all.reduce((sum, data) => sum + (readFields(REWARDS, data, site.problems)?.xp ?? 0), 0),
    stacks: all.flatMap((data) => stacksIn(site, child(data, "items"))),
  };
}

function give(stack: Stack): Action {
  return { type: "give", ...stack };
}

/** A quest that only the game's code starts or ends would hold up every quest after it. */
export function dropUnmeetableRequirements(zones: readonly ZoneDefinition[], game: Game): void {
  const roles = zones.flatMap(({ mobs }) => mobs).flatMap(({ quests }) => quests);
  const started = new Set(roles.filter(({ starts }) => starts).map(({ quest }) => quest));
  const finished = new Set(roles.filter(({ finishes }) => finishes).map(({ quest }) => quest));
  const all = entriesOf(game.global("Quests")).flatMap(([, list]) => membersOf(list));
  const written = new Set(all.map((quest) => child(quest, "quest").value));
  const isUnmeetable = (id: string): boolean =>
    written.has(id) && !(started.has(id) && finished.has(id));

  for (const quest of game.quests.values()) {
    if (!quest) continue;
    const kept = quest.conditions.filter(
      (each) => each.type !== "quest" || !isUnmeetable(each.quest),
    );
    if (kept.length === quest.conditions.length) continue;
    quest.conditions = kept;
    const message =
      "a quest is not held back by an earlier one that no character starts and finishes.";
    game.problems.warn("left-out", quest.source, message);
  }
}
