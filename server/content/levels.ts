import type { PlayerRules } from "./world.ts";

export function xpForNextLevel(level: number): number {
  return 30 * level * level;
}

/** Grows with the square of the level, to keep pace with mobs' health. */
export function damageAt(level: number, { damage }: PlayerRules): number {
  return damage + level * level - 1;
}
