import type { Trappings } from "../../shared/protocol/face.ts";
import type { Slot, Stats } from "../../shared/protocol/items.ts";
import { ours, type Wording } from "../../shared/protocol/words.ts";
import type { Source } from "./problems.ts";
import type { FormerName } from "./renames.ts";
import { storableText } from "./text.ts";
import type { Action } from "./triggers.ts";

/** Its `look` is drawn over its wearer. */
export interface ItemDefinition extends Trappings {
  /** Lower case, and the same in every zone of a world. */
  id: string;
  name: string;
  maxStack: number;
  value: number;
  slot?: Slot;
  stats?: Partial<Stats>;
  heals?: number;
  /** Done to whoever uses one up. */
  use?: Action[];
  /** Known while it is worn; or, if it is no equipment, while it is carried. */
  abilities?: string[];
  /** Its wearer's basic attack. */
  attack?: string;
  /** Those three in words, once the world's tables are known. */
  facts?: Wording[];
  source?: Source;
  formerly?: FormerName[];
  /** A slip has left some of it out, so it is no guide to what those already owned should be. */
  isFlawed?: boolean;
}

/** Coins are dropped, given and taken like an item with this id, but take no room in a bag. */
export const COINS = "coins";

/** Sums of many such purses must still be exact, and numbers are only up to 2^53. */
export const MAX_COINS = 999_999_999_999;

export const DEFAULT_STACK = 99;

export function itemIdOf(name: string): string {
  return storableText(name.trim().toLowerCase());
}

/** What a name stands for when nothing defines it: a thing that stacks and can be sold. */
export function plainItem(name: string): ItemDefinition {
  return { id: itemIdOf(name), name, maxStack: DEFAULT_STACK, value: 1 };
}

function gear(name: string, slot: Slot, stats: Partial<Stats>): ItemDefinition {
  return { id: itemIdOf(name), name, maxStack: 1, value: 4, slot, stats };
}

/** What a drop roll picks from when it has no table. The stats are at level 1 and normal quality. */
export const RANDOM_GEAR: readonly ItemDefinition[] = [
  gear(ours("Sword"), "weapon", { damage: 2 }),
  gear(ours("Axe"), "weapon", { damage: 3 }),
  gear(ours("Buckler"), "shield", { armor: 3 }),
  gear(ours("Cap"), "head", { armor: 1, health: 4 }),
  gear(ours("Jerkin"), "body", { armor: 3, health: 8 }),
  gear(ours("Boots"), "feet", { armor: 2 }),
  gear(ours("Charm"), "trinket", { health: 4, magicFind: 2 }),
];

/** Every world has these, unless it defines its own of the same name. */
export const BUILT_IN_ITEMS: readonly ItemDefinition[] = [
  ...RANDOM_GEAR,
  { id: COINS, name: ours("Coins"), maxStack: Number.MAX_SAFE_INTEGER, value: 1 },
  { id: "health potion", name: ours("Health Potion"), maxStack: 10, value: 5, heals: 60 },
];
