import { itemIdOf } from "./items.ts";
import type { Renames } from "./renames.ts";
import type { World } from "./world.ts";

/** Wherever text stands under one of these keys, it names one of that kind. A door's `key` is an item. */
const KINDS = new Map<string, keyof Renames>([
  ["item", "items"],
  ["key", "items"],
  ["quest", "quests"],
  ["zone", "zones"],
]);

/** Goes through every place where a world names an item, a quest or a zone. What `visit` answers replaces the name. */
export function visitNames(
  { zones, rules }: World,
  visit: (kind: keyof Renames, name: string) => string | undefined,
): void {
  const parts = new Set<object>([rules.start, rules.player]);
  const { lore, customs } = rules;
  for (const table of [
    lore.effects,
    lore.abilities,
    lore.classes,
    customs.recipes,
    customs.schedules,
  ])
    parts.add([...table.values()]);
  for (const { use } of rules.items.values()) parts.add(use ?? []);
  for (const { mobs, spawners, resources, triggers, doors, quests } of zones.values())
    parts.add([mobs, spawners, resources, triggers, doors, quests]);
  for (const part of parts) {
    // What follows a plugin's word is the plugin's own, and a list of cells names nothing.
    const isOpaque = Array.isArray(part)
      ? typeof part[0] === "number"
      : "type" in part && part.type === "plugin";
    for (const [key, member] of isOpaque ? [] : Object.entries(part)) {
      if (typeof member === "object" && member !== null) parts.add(member as object);
      const kind = KINDS.get(key);
      const replacement = kind && typeof member === "string" ? visit(kind, member) : undefined;
      if (replacement !== undefined) Reflect.set(part, key, replacement);
    }
  }
}

/** The name of every item that the world defines or only mentions, by its id. */
export function itemsOf(world: World): Map<string, string> {
  const names = new Map([...world.rules.items].map(([id, { name }]) => [id, name]));
  visitNames(world, (kind, name) => {
    if (kind === "items" && !names.has(itemIdOf(name))) names.set(itemIdOf(name), name);
    return undefined;
  });
  return names;
}
