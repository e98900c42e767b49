import type { Blow, Kill } from "../state/plugin.ts";

/** 50 armor halves a blow, and 100 cuts it to a third. Any blow at all does at least 1. */
export function damageOf({ amount, armor }: Blow): number {
  return amount <= 0 ? 0 : Math.max(1, Math.round((amount * 50) / (50 + armor)));
}

const RANK_BONUS = { regular: 1, rare: 3, champion: 5 };

/** Falls by a fifth for each level that the killer is ahead beyond the second. Shared equally. */
export function experienceOf({ xp, rank, mob, player, sharers }: Kill): number {
  const falloff = Math.min(1, Math.max(0, 1 - (player.level - mob.level - 2) / 5));
  return Math.ceil((xp * RANK_BONUS[rank] * falloff) / sharers);
}
