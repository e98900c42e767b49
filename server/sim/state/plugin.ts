import type { Point } from "../../../shared/grid/point.ts";
import type { TimeOfDay } from "../../../shared/protocol/ambience.ts";
import type { Rank } from "../../../shared/protocol/state.ts";
import type { Destination } from "../../content/triggers.ts";

/** A player or a mob, as a plugin sees it. Change it through `Game`. */
export interface Actor extends Readonly<Point> {
  readonly id: number;
  readonly kind: "player" | "mob";
  readonly name: string;
  readonly level: number;
  readonly health: number;
  readonly maxHealth: number;
}

/** All that a plugin may do to a zone. Using only this, and no clock or `Math.random`, keeps replay exact. */
export interface Game {
  readonly zoneId: string;
  /** How long this copy of the zone has run. */
  readonly seconds: number;
  readonly time: TimeOfDay;
  /** The zone's seeded dice: a whole number from `min` to `max`, and true so many times in 100. */
  roll(min: number, max: number): number;
  chance(percent: number): boolean;
  /** The living ones, nearest first. */
  playersNear(point: Point, tiles: number): Actor[];

  say(player: Actor, text: string): void;
  give(player: Actor, item: string, count?: number): void;
  /** Takes all of them or, answering false, none. */
  take(player: Actor, item: string, count?: number): boolean;
  count(player: Actor, item: string): number;
  hasFlag(player: Actor, flag: string): boolean;
  setFlag(player: Actor, flag: string, isSet?: boolean): void;
  travel(player: Actor, to: Destination): void;
  /** This plugin's own data on a character: any JSON of up to 16 KB, stored with it. */
  load(player: Actor): unknown;
  save(player: Actor, data: unknown): void;

  hurt(target: Actor, amount: number, attacker?: Actor): void;
  heal(target: Actor, amount: number): void;
  /** Sets a mob walking, round walls if need be. */
  walk(mob: Actor, to: Point): void;
  /** Leaves a mob's behaviour uncalled for this long. */
  rest(mob: Actor, seconds: number): void;
  /** A mob that the zone describes, which does not come back once killed. */
  spawn(name: string, at: Point): void;
}

export interface Cast {
  mob: Actor;
  target: Actor;
  /** Rolled, with the rank's multiplier. */
  damage: number;
  radiusTiles: number;
}

export interface Blow {
  amount: number;
  armor: number;
  target: Actor;
  /** Absent for traps and harmful ground. */
  attacker: Actor | undefined;
  /** One of the world's `damageKinds`. Resistance has then been taken off, and `armor` is 0. */
  kind?: string;
}

export interface Kill {
  /** What the mob is worth, before its rank. */
  xp: number;
  rank: Rank;
  mob: Actor;
  player: Actor;
  /** How many players share the kill. */
  sharers: number;
}

export interface GameEvents {
  join: { player: Actor };
  leave: { player: Actor };
  kill: { player: Actor; mob: Actor };
  death: { player: Actor };
  level: { player: Actor; level: number };
  gather: { player: Actor; resource: string };
  quest: { player: Actor; quest: string };
}

/** What a plugin adds to the rules. Every hook runs inside the tick, and must not wait. */
export interface Rules {
  readonly name: string;
  /** `value` is whatever the zone file wrote after the name. */
  readonly actions?: Record<string, (game: Game, player: Actor, value: unknown) => void>;
  readonly conditions?: Record<string, (game: Game, player: Actor, value: unknown) => boolean>;
  /** Called each tick that a mob with this `behaviour` is idle, rested and standing still. */
  readonly behaviours?: Record<string, (game: Game, mob: Actor) => void>;
  readonly spells?: Record<string, (game: Game, cast: Cast) => void>;
  readonly chatCommands?: Record<string, (game: Game, player: Actor, rest: string) => void>;
  readonly on?: { [Name in keyof GameEvents]?: (game: Game, event: GameEvents[Name]) => void };
  /** The health that a blow takes. */
  readonly damage?: (game: Game, blow: Blow) => number;
  /** What one player gains from a kill. */
  readonly experience?: (game: Game, kill: Kill) => number;
}
