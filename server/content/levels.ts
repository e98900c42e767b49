import { MOST } from "./limits.ts";
import type { PlayerRules } from "./world.ts";

export const USUAL_XP = { base: 30, power: 2 };

export function xpForNextLevel(
  level: number,
  { xp = USUAL_XP }: Pick<PlayerRules, "xp"> = {},
): number {
  return Array.isArray(xp)
    ? (xp[Math.min(level, xp.length) - 1] ?? 1)
    : Math.max(1, Math.round(xp.base * level ** xp.power));
}

export function topLevelOf({ xp, maxLevel = MOST.level }: PlayerRules): number {
  return Array.isArray(xp) ? Math.min(maxLevel, xp.length + 1) : maxLevel;
}

/** Grows with the square of the level, to keep pace with mobs' health. */
export function damageAt(level: number, { damage }: PlayerRules): number {
  return damage + level * level - 1;
}
