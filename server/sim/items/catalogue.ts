import { STATS, type Item } from "../../../shared/protocol/items.ts";
import { copyOf } from "../../content/copy.ts";
import { itemIdOf, plainItem, type ItemDefinition } from "../../content/items.ts";
import { currentName } from "../../content/renames.ts";
import type { WorldRules } from "../../content/world.ts";

/** What each quality multiplies an item's stats and value by. */
const QUALITY_BONUS = [1, 1.5, 2, 3, 4];

export function itemNamed({ rules }: { rules: WorldRules }, name: string): ItemDefinition {
  return rules.items.get(currentName(rules, "items", itemIdOf(name))) ?? plainItem(name);
}

/** A stack of the named item, just as the world defines it. */
export function makeItem(world: { rules: WorldRules }, name: string, count: number): Item {
  return forge(itemNamed(world, name), { count, level: 1, quality: 0 });
}

/** A stack as the world defines it now, with what was rolled for it. With no sound definition, as it is. */
export function asDefinedNow(rules: WorldRules, item: Item): Item {
  const id = currentName(rules, "items", item.id);
  const definition = rules.items.get(id);
  if (!definition || definition.isFlawed) return { ...item, id };
  const { count, level, quality } = item;
  const now = forge(definition, { count, level, quality });
  return item.maxValue === undefined ? now : worthAtMost(now, item.maxValue);
}

export function worthAtMost(item: Item, maxValue: number): Item {
  return { ...item, value: Math.min(item.value, maxValue), maxValue };
}

export function forge(
  definition: ItemDefinition,
  made: Pick<Item, "count" | "level" | "quality">,
): Item {
  const scale = made.level * (QUALITY_BONUS[made.quality] ?? 1);
  const { id, name, maxStack, slot, stats = {}, heals, facts } = definition;
  const item: Item = { id, name, maxStack, ...made, value: Math.round(definition.value * scale) };
  if (slot) item.slot = slot;
  if (heals) item.heals = heals;
  if (facts) item.facts = copyOf(facts);
  for (const [stat, amount] of Object.entries(stats)) {
    // Others, such as speed, are of use in fractions.
    const steps = STATS.some((whole) => whole === stat) ? 1 : 100;
    if (amount) item.stats = { ...item.stats, [stat]: Math.round(amount * scale * steps) / steps };
  }
  return item;
}
