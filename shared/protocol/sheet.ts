import type { AbilityView, ClassView } from "./abilities.ts";
import type { OwnedItem, Slot, Stats } from "./items.ts";
import type { Phrase } from "./words.ts";

/** What a player knows of their own character. All of it has been stored before it is sent. */
export interface Sheet {
  name: string;
  level: number;
  /** Experience since the last level, and what the next one takes. */
  xp: number;
  xpForNextLevel: number;
  coins: number;
  /** Without effects. A world's own stats are here too, by their names. */
  stats: Stats;
  bag: OwnedItem[];
  bagSlots: number;
  equipment: Partial<Record<Slot, OwnedItem>>;
  stash: OwnedItem[];
  stashSlots: number;
  quests: QuestEntry[];
  /** The NPCs of this zone that have something to do with a quest, by name. */
  marks: { mob: string; mark: QuestMark }[];
  standing: { faction: string; points: number }[];
  /** In a world that has its own. */
  slots?: string[];
  abilities?: AbilityView[];
  /** What a click on a foe does, if not the plain blow. */
  attack?: AbilityView;
  class?: string;
  /** Those that it can choose from, while it has none. */
  classes?: ClassView[];
  /** Those of the face's that it meets the conditions of. */
  recipes?: string[];
  /** Those that the world shows its players, such as a profession's skill. */
  variables?: { name: string; value: number | string }[];
}

export interface QuestEntry {
  id: string;
  name: string;
  objectives: { text: string; phrase?: Phrase; count: number; goal: number }[];
  /** Whom to hand it in to, once it is done; with the name of their zone, if that is another. */
  returnTo?: { mob: string; zone?: string };
}

export type QuestMark = "offer" | "underWay" | "ready";

export const MAX_NAME_LENGTH = 24;
