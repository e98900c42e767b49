import { exactly, type Range } from "./range.ts";

/** What a kill, a chest or a trigger may yield. */
export interface Drops {
  /** Independent tries, each of which gives one pick from `table` with `chance` percent. */
  rolls: Range;
  chance: number;
  /** If empty, a pick is a piece of random gear at the mob's level. */
  table: WeightedDrop[];
  /** Each is tried once, apart from the rolls. */
  fixed: FixedDrop[];
  /** The odds of each quality, for equipment. */
  qualityWeights: number[];
}

export interface Drop {
  /** An item's name or id, or COINS. */
  item: string;
  count: Range;
  /** Skips the roll for quality. */
  quality?: number;
}

export interface WeightedDrop extends Drop {
  weight: number;
}

export interface FixedDrop extends Drop {
  /** In percent. */
  chance: number;
  /** Not dropped for a killer above this level. */
  maxLevel?: number;
}

export const QUALITY_WEIGHTS: readonly number[] = [2000, 350, 80, 17, 1];

/** One point of a player's magic find takes this much from the weight of normal quality. */
export const WEIGHT_PER_MAGIC_FIND = 7;

/** Takes each cut from its weight, worst quality first, for as long as the one before reached 0. */
export function cutWeights(weights: readonly number[], cuts: readonly number[]): number[] {
  const cut = [...weights];
  for (const [quality, amount] of cuts.slice(0, weights.length - 1).entries()) {
    cut[quality] = Math.max(0, (weights[quality] ?? 0) - amount);
    if (cut[quality] !== 0) break;
  }
  return cut;
}

export function noDrops(): Drops {
  return {
    rolls: exactly(0),
    chance: 0,
    table: [],
    fixed: [],
    qualityWeights: [...QUALITY_WEIGHTS],
  };
}

/** The names of the items that it lists. */
export function itemsIn({ table, fixed }: Drops): string[] {
  return [...table, ...fixed].map(({ item }) => item);
}
