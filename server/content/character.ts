import type { Point } from "../../shared/grid/point.ts";
import type { OwnedItem, Slot } from "../../shared/protocol/items.ts";
import { COINS } from "./items.ts";
import type { Destination } from "./triggers.ts";

/** All that is kept of a player between visits. It is stored as JSON. */
export interface Character {
  name: string;
  level: number;
  /** Since the last level. */
  xp: number;
  coins: number;
  bag: OwnedItem[];
  equipment: Partial<Record<Slot, OwnedItem>>;
  /** The last key given to a stack. */
  lastKey: number;
  stash: OwnedItem[];
  flags: string[];
  quests: QuestProgress[];
  questsDone: string[];
  /** With each faction, apart from where everyone starts. */
  standing: { faction: string; points: number }[];
  party?: string;
  /** Players, in lower case, and channels that this one does not want to hear. */
  blocked: string[];
  muted: string[];
  /** Of the blocked whose ids are known, the name that each has in that list. A block follows the id. */
  blockedIds?: Record<string, string>;
  /** Set by an admin: may not chat. */
  isSilenced?: boolean;
  /** Its cheaply bought items have their `maxValue`. One that 0.1.0 stored lacks this until it next plays. */
  marksBargains?: true;
  class?: string;
  /** The one that it has chosen, or that a trigger has given it. */
  look?: string;
  /** The ids of the classes whose items it has been given. */
  classesHad?: string[];
  /** Abilities that triggers have taught it. */
  learned?: string[];
  lasting?: Lasting;
  variables?: Record<string, number | string>;
  /** By zone and then by trigger, when each one that lasts can fire again; -1 for never. Like the next, in ms since 1970. */
  spent?: Record<string, Record<string, number>>;
  /** By schedule, the last firing that it has had its share of. */
  firings?: Record<string, number>;
  /** What each plugin keeps, by its name. */
  pluginData: Record<string, unknown>;
  /** Absent means full. */
  health?: number;
  whereabouts: Whereabouts;
  checkpoint?: Whereabouts;
}

/** What was running down as a character was stored, in the seconds that were left of it. */
export interface Lasting {
  /** By the wall clock, which is the only one that two processes share. */
  storedAtMs?: number;
  waits: { blow: number; chat: number; fight: number; message?: number };
  cooldowns?: { ability: string; seconds: number }[];
  pools?: { pool: string; value: number }[];
  effects?: {
    effect: string;
    stacks: number;
    age: number;
    /** Both are absent if it does not end by itself. */
    seconds?: number;
    length?: number;
    pulses: number;
    absorbs?: number;
    caster: { name: string; stats: Partial<Record<string, number>>; power: number };
  }[];
  followers?: { mob: string; health: number; seconds?: number }[];
}

/** One entry in each list for each of the quest's objectives. */
export interface QuestProgress {
  id: string;
  goals: number[];
  counts: number[];
}

/** Something coming to a character, or with a negative count going, and by which rule. */
export interface LedgerEntry {
  item: string;
  count: number;
  reason:
    | "start"
    | "loot"
    | "gather"
    | "use"
    | "drop"
    | "buy"
    | "sell"
    | "trade"
    | "quest"
    | "trigger"
    | "key"
    | "craft"
    | "plugin"
    | "admin"
    /** The world has renamed the item, or a count could not stand. */
    | "update";
}

export function stacksOf({ bag, stash, equipment }: Character): OwnedItem[] {
  return [...bag, ...stash, ...Object.values(equipment)];
}

/** How many of each item a character has anywhere, coins included. */
export function holdingsOf(character: Character): Map<string, number> {
  const holdings = new Map(character.coins === 0 ? [] : [[COINS, character.coins]]);
  for (const { id, count } of stacksOf(character)) {
    holdings.set(id, (holdings.get(id) ?? 0) + count);
  }
  return holdings;
}

/** A destination, or an exact point once the character has stood in the zone. */
export interface Whereabouts extends Destination {
  point?: Point;
  /** It came through a portal with a key held down. */
  wasSteering?: boolean;
  /** It comes back from the dead. */
  isRisen?: boolean;
}
