import { actionsIn } from "../../content/actions-in.ts";
import type { World } from "../../content/world.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { wordsIn } from "./names.ts";

/** Every word that a player may read in a world, and those that name its pictures. */
export function wordsOf({ zones, rules, presentation }: World): Set<string> {
  const texts = [
    ...presentation.looks.keys(),
    ...[...rules.items.values()].map(({ name }) => name),
    ...[...zones.values()].flatMap(textsIn),
  ];
  return new Set([...new Set(texts)].flatMap(wordsIn));
}

function textsIn(zone: ZoneDefinition): string[] {
  const { banner, mobs, doors, triggers, quests } = zone;
  const lines = [...new Set(mobs.map(({ dialogue }) => dialogue))]
    .flatMap((dialogue) => Object.values(dialogue?.nodes ?? {}))
    .flatMap((node) => node.lines);
  return [
    ...[banner, ...mobs, ...doors, ...triggers, ...quests].map(({ name }) => name),
    ...mobs.flatMap(({ chatter }) => chatter),
    ...lines.flatMap((line) => [line, ...line.choices]).map(({ text }) => text),
    ...quests.flatMap(({ lines }) => [
      lines.offer ?? "",
      lines.progress ?? "",
      lines.complete ?? "",
    ]),
    ...actionsIn(zone).flatMap(({ action }) => (action.type === "say" ? action.text : [])),
  ];
}

/**
 * The names, in lower case, that are handed to actions that are not built in. A plugin's action may
 * well supply them; and where the action is a slip, such as `giev`, that is the fault to report.
 */
export function namesHandedOver(world: World): Set<string> {
  const values = new Set<unknown>(
    actionsIn(world).flatMap(({ action }) => (action.type === "plugin" ? [action.value] : [])),
  );
  for (const value of values)
    if (typeof value === "object") Object.values(value ?? {}).forEach((each) => values.add(each));
  return new Set(
    [...values].flatMap((each) => (typeof each === "string" ? each.trim().toLowerCase() : [])),
  );
}
