import { ours, type Wording } from "./words.ts";

/** The usual ones. A world may have others, which its sheets then list. */
export const SLOTS = ours(["weapon", "shield", "head", "body", "feet", "trinket"]);
export type Slot = (typeof SLOTS)[number];

/** An item's quality is its place in this list. */
export const QUALITIES = ours(["normal", "magic", "rare", "epic", "legendary"]);

export const STATS = ["damage", "armor", "health", "magicFind"] as const;
export type Stats = Record<(typeof STATS)[number], number>;

/** A stack of things. It follows its definition, but carries all that it is, in case the world loses that. */
export interface Item {
  id: string;
  name: string;
  count: number;
  maxStack: number;
  quality: number;
  level: number;
  /** In coins, for one. */
  value: number;
  /** Set if it was bought below its worth, which it then never passes. */
  maxValue?: number;
  /** Where it is worn, if it is equipment. */
  slot?: Slot;
  /** A world's own stats are here too, by their names. */
  stats?: Partial<Stats>;
  /** The health that using one restores, if it is a consumable. */
  heals?: number;
  /** What else using or wearing it does, a sentence each. With these and no slot, it can be used. */
  facts?: Wording[];
}

/** Commands name a stack by its key, which stays the same as the bag changes round it. */
export interface OwnedItem extends Item {
  key: number;
}

export function countIn(stacks: readonly Item[], id: string): number {
  return stacks.reduce((total, stack) => total + (stack.id === id ? stack.count : 0), 0);
}
