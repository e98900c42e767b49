import type { Source } from "./problems.ts";
import type { Range } from "./range.ts";
import type { FormerName } from "./renames.ts";
import type { Action, Condition } from "./triggers.ts";

/** A conversation. The player can always walk away from it. */
export interface Dialogue {
  start: string;
  nodes: Record<string, DialogueNode>;
}

export interface DialogueNode {
  /** One is picked at random. A node with none only acts, and ends the conversation. */
  lines: { text: string; choices: Choice[] }[];
  actions: Action[];
  source: Source;
}

export interface Choice {
  text: string;
  /** It is offered only while these hold. */
  conditions: Condition[];
  actions: Action[];
  /** The node that it leads to. Without one the conversation ends. */
  next?: string;
  source: Source;
}

export interface Shop {
  /** Without a price, an item costs its value times `markup`. */
  wares: { item: string; price?: number }[];
  /** How many pieces of random gear it also stocks, at the merchant's level. */
  randomGear: Range;
  markup: number;
  /** The share of an item's value that the merchant pays for it. */
  buyRate: number;
  greeting?: string;
  farewell?: string;
}

/** What an NPC does for a quest. */
export interface QuestRole {
  quest: string;
  starts: boolean;
  finishes: boolean;
  /** What this NPC says, where the quest itself has no line. */
  lines?: QuestLines;
}

export interface QuestLines {
  offer?: string;
  progress?: string;
  complete?: string;
  bagFull?: string;
}

export interface QuestDefinition {
  /** The same in every zone of a world. */
  id: string;
  name: string;
  /** What it takes to be offered: a level, a flag, or the quest before it in a chain. */
  conditions: Condition[];
  objectives: Objective[];
  onStart: Action[];
  rewards: Action[];
  lines: QuestLines;
  repeatable: boolean;
  /** Needs no NPC: a player in its zone always has one such, and it ends as soon as it is done. */
  automatic: boolean;
  /** Who takes it in, once all of the world is known. */
  finishers?: { mob: string; zoneId: string }[];
  formerly?: FormerName[];
  /** A slip has left out an objective, so nobody can finish it yet. */
  isFlawed?: boolean;
  source: Source;
}

/** Names of mobs match in any letter case. A count is rolled as the quest starts. */
export type Objective =
  /** With no name, any mob. */
  | { type: "kill"; mob?: string; count: Range }
  /** Handed over at the end. With `from`, those mobs drop it, but only for someone on the quest. */
  | { type: "gather"; item: string; count: Range; from?: { mob?: string; chance: number } }
  | { type: "talk"; mob: string }
  | { type: "variable"; variable: string; count: Range; text?: string }
  /** With `with`, only while a mob of that name follows the player and is near. */
  | { type: "reach"; zone: string; place?: string; with?: string };

/** What a shop asks for a thing of this value, and the most that it may be worth once bought, or it could be sold back at a profit. */
export function termsOf(
  { markup, buyRate }: Shop,
  value: number,
  listed: number | undefined,
): { price: number; maxValue: number } {
  const price = listed ?? Math.ceil(value * markup);
  return { price, maxValue: Math.floor(price / Math.max(1, buyRate)) };
}
