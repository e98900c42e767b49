import type { Wording } from "./words.ts";

export const AIMS = ["self", "foe", "ally", "ground", "direction"] as const;
export type Aim = (typeof AIMS)[number];

export const HINDRANCES = ["moving", "abilities"] as const;
export type Hindrance = (typeof HINDRANCES)[number];

/** An ability as its owner is shown it. `cast` takes its name. */
export interface AbilityView {
  name: string;
  description?: string;
  /** What it does, a sentence each, made from its settings. */
  facts: Wording[];
  aim: Aim;
  rangeTiles: number;
  /** 0 if it strikes only one. */
  radiusTiles: number;
  /** How wide it spreads, if it is aimed in a direction and is no missile. */
  arcDegrees?: number;
  /** From pools by their names, and from "health". */
  cost: Record<string, number>;
  /** Items from the bag, by their ids. */
  consumes: { item: string; name: string; count: number }[];
  cooldownSeconds: number;
  castSeconds: number;
}

export interface ClassView {
  name: string;
  description?: string;
  abilities: string[];
}

/** What changes too often in a fight to be in the sheet. Times are ticks of this room. */
export interface VitalsView {
  /** When this was so. Pools go on changing by `perSecond` from then. */
  tick: number;
  pools: { name: string; value: number; max: number; perSecond: number }[];
  effects: EffectView[];
  cooldowns: { ability: string; readyAt: number }[];
  /** With the effects, which the sheet's are without. */
  stats: Record<string, number>;
  stops: Hindrance[];
  casting?: { ability: string; startedAt: number; endsAt: number };
  /** The entity of the other player in a duel. */
  duel?: number;
}

export interface EffectView {
  name: string;
  description?: string;
  facts: Wording[];
  tags: string[];
  stacks: number;
  /** Its whole length, and its end. Absent if it does not end by itself. */
  seconds?: number;
  endsAt?: number;
  /** The damage that it can still take for its bearer. */
  absorbs?: number;
}
