import type { Point } from "../../../shared/grid/point.ts";
import type { Heading } from "../../../shared/movement/heading.ts";
import type { Stats } from "../../../shared/protocol/items.ts";

/** The built-in stats, and any others that are not 0. */
export type Figures = Stats & Partial<Record<string, number>>;

/** What abilities and effects keep on a player or a mob. One that has met neither has none. */
export interface Vitals {
  effects: Affliction[];
  /** What each pool held at a tick. It is worked out from that when it is asked for. */
  pools: Record<string, { value: number; at: number }>;
  /** By an ability's id, the tick from which it can be cast again. */
  cooldowns: Record<string, number>;
  cast?: { ability: string; wish: Wish; from: Point; startedAt: number; endsAt: number };
  /** A push or a dash, with the units that are left of it. */
  shove?: { heading: Heading; units: number };
  /** The ids of the mobs that follow it. */
  followers: number[];
  /** None of its effects has anything to do before this tick. */
  dueAt: number;
  /** Its player has not yet been told of a change. */
  isNews: boolean;
}

/** Where a caster asks for an ability to go: at an entity, or at a point. */
export interface Wish extends Partial<Point> {
  target?: number;
}

/** An effect on one bearer. Its times are in seconds, so that it does the same at any tick rate. */
export interface Affliction {
  /** The effect's id. */
  effect: string;
  stacks: number;
  /** It has run `age` seconds at the tick `since`, and ends at the age `seconds`. */
  age: number;
  since: number;
  seconds: number;
  /** Its length when it last landed. */
  length: number;
  pulses: number;
  absorbs?: number;
  /** A schedule gives it again to whoever lacks it, so it is never stored. */
  isScheduled?: true;
  origin: Origin;
}

/** Who or what is behind some actions. It holds all that they need, since the caster may be gone by then. */
export interface Origin {
  /** An entity's id; 0 for a trap or the ground. */
  caster: number;
  /** What the dead are told killed them, and the ability or effect. */
  name: string;
  means: string;
  isPlayers: boolean;
  /** The caster's as it cast. */
  stats: Partial<Record<string, number>>;
  /** Multiplies damage. */
  power: number;
  /** What a push is away from, and a dash toward. */
  from: Point;
  aim?: Point;
  /** Damage over time, and the answer to a hit, are never critical and are not answered. */
  isIndirect?: boolean;
}
