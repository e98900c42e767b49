import { DEFAULT_STACK, type ItemDefinition } from "../../../content/items.ts";
import type { Dialogue, Objective, QuestDefinition, QuestLines } from "../../../content/people.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { Names } from "./names.ts";
import { actionList, conditionList, scriptSettings } from "./scripts.ts";
import { listOrNothing, rangeOf, unlike, type Settings } from "./settings.ts";
import { mobsOf, type Wording } from "./wording.ts";

/** In a zone file a conversation begins at the node named "start". */
export function startingAtStart({ start, nodes }: Dialogue): Dialogue {
  const displaced = new Names(Object.keys(nodes)).take("start");
  const renamed = (key: string): string =>
    key === start ? "start" : key === "start" ? displaced : key;
  const entries = Object.entries(nodes).map(([key, node]) => {
    const lines = node.lines.map(({ text, choices }) => ({
      text,
      choices: choices.map((choice) => ({ ...choice, next: choice.next && renamed(choice.next) })),
    }));
    return [renamed(key), { ...node, lines }] as const;
  });
  return { start: "start", nodes: Object.fromEntries(entries) };
}

export function dialogueSettings(dialogue: Dialogue, wording: Wording): Settings {
  const entries = Object.entries(startingAtStart(dialogue).nodes).map(([key, node]) => {
    const choices = node.lines
      .flatMap((line) => line.choices)
      .map((choice) => ({
        text: choice.text,
        ...scriptSettings(choice, wording),
        goto: choice.next,
      }));
    // All the lines of a node share their choices.
    const distinct = new Map(choices.map((choice) => [JSON.stringify(choice), choice]));
    const settings = {
      say: node.lines.map(({ text }) => text),
      do: actionList(node.actions, wording),
      choices: listOrNothing(node.lines.length === 1 ? choices : [...distinct.values()]),
    };
    return [key, settings] as const;
  });
  return Object.fromEntries(entries);
}

/** A zone file gives lines to a quest and not to an NPC, so each quest borrows those it lacks. */
export function questsOf(zone: ZoneDefinition): QuestDefinition[] {
  const roles = mobsOf(zone)
    .flatMap((mob) => mob.quests)
    .sort((a, b) => Number(a.finishes) - Number(b.finishes));
  return zone.quests.map((quest) => {
    const borrowed = roles.filter((role) => role.quest === quest.id).map((role) => role.lines);
    const lines: QuestLines = {};
    for (const each of [...borrowed, quest.lines]) Object.assign(lines, unlike({}, { ...each }));
    return { ...quest, lines };
  });
}

export function questSettings(quest: QuestDefinition, wording: Wording): Settings {
  const { id, name, repeatable, automatic } = quest;
  return unlike(
    { name: id, repeatable: false, automatic: false },
    {
      name,
      if: conditionList(quest.conditions),
      objectives: listOrNothing(quest.objectives.map(objectiveSettings)),
      onStart: actionList(quest.onStart, wording),
      reward: actionList(quest.rewards, wording),
      ...quest.lines,
      repeatable,
      automatic,
      formerly: quest.formerly?.map((former) => former.name),
    },
  );
}

function objectiveSettings(objective: Objective): Settings {
  if (objective.type === "talk") return { talk: objective.mob };
  if (objective.type === "reach")
    return { reach: objective.zone, place: objective.place, with: objective.with };
  const count = rangeOf(objective.count);
  if (objective.type === "kill") return { kill: objective.mob ?? "any", count };
  const { item, from } = objective;
  return { gather: item, count, from: from && (from.mob ?? "any"), chance: from?.chance };
}

export function itemSettings(
  { id, maxStack, icon: _icon, sounds: _sounds, ...item }: ItemDefinition,
  wording: Wording,
): Settings {
  const formerly = item.formerly?.map(({ name }) => name);
  const use = actionList(item.use ?? [], wording);
  const stack = item.slot ? undefined : maxStack;
  return unlike(
    { name: id, stack: DEFAULT_STACK, value: 1 },
    { ...item, stack, formerly, use, source: undefined, facts: undefined, isFlawed: undefined },
  );
}
