import { STATS, type Stats } from "../../../shared/protocol/items.ts";
import type { Character } from "../../content/character.ts";
import { damageAt } from "../../content/levels.ts";
import type { PlayerRules } from "../../content/world.ts";

const HEALTH_PER_LEVEL = 0.3;

export function statsOf({ level, equipment }: Character, rules: PlayerRules): Stats {
  const stats: Stats = {
    damage: damageAt(level, rules),
    armor: 0,
    health: Math.round(rules.health * (1 + HEALTH_PER_LEVEL * (level - 1))),
    magicFind: 0,
  };
  for (const item of Object.values(equipment)) {
    for (const stat of STATS) stats[stat] += item.stats?.[stat] ?? 0;
  }
  return {
    damage: Math.max(1, stats.damage),
    armor: Math.max(0, stats.armor),
    health: Math.max(1, stats.health),
    magicFind: Math.max(0, stats.magicFind),
  };
}
