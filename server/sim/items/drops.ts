import type { Item } from "../../../shared/protocol/items.ts";
import { cutWeights, WEIGHT_PER_MAGIC_FIND, type Drop, type Drops } from "../../content/drops.ts";
import { randomGearOf, type WorldRules } from "../../content/world.ts";
import { pick, pickByWeight, rollChance, rollRange, type Dice } from "../state/dice.ts";
import { forge, itemNamed } from "./catalogue.ts";

interface Roller {
  dice: Dice;
  rules: WorldRules;
}

export interface Finder {
  level: number;
  magicFind: number;
}

/** What one kill or chest of this level yields to one player. */
export function rollDrops(zone: Roller, drops: Drops, level: number, finder: Finder): Item[] {
  const { dice } = zone;
  const weights = cutWeights(drops.qualityWeights, [finder.magicFind * WEIGHT_PER_MAGIC_FIND]);
  const items: Item[] = [];
  for (let rolls = rollRange(dice, drops.rolls); rolls > 0; rolls--) {
    if (!rollChance(dice, drops.chance)) continue;
    const entry = pickByWeight(dice, drops.table, ({ weight }) => weight);
    items.push(...(entry ? [rollItem(zone, entry, weights)] : rollGear(zone, level, weights)));
  }
  for (const entry of drops.fixed) {
    if (finder.level <= (entry.maxLevel ?? Infinity) && rollChance(dice, entry.chance))
      items.push(rollItem(zone, entry, weights));
  }
  return items.filter((item) => item.count > 0);
}

export function rollGear(zone: Roller, level: number, qualityWeights: readonly number[]): Item[] {
  const name = pick(zone.dice, randomGearOf(zone.rules));
  if (!name) return [];
  return [
    forge(itemNamed(zone, name), {
      count: 1,
      level,
      quality: rollQuality(zone.dice, qualityWeights),
    }),
  ];
}

function rollItem(zone: Roller, drop: Drop, qualityWeights: readonly number[]): Item {
  const definition = itemNamed(zone, drop.item);
  const quality = drop.quality ?? (definition.slot ? rollQuality(zone.dice, qualityWeights) : 0);
  return forge(definition, { count: rollRange(zone.dice, drop.count), level: 1, quality });
}

function rollQuality(dice: Dice, weights: readonly number[]): number {
  return pickByWeight(dice, [...weights.keys()], (quality) => weights[quality] ?? 0) ?? 0;
}
