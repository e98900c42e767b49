import type { Cell } from "../../../shared/grid/layout.ts";
import type { Point } from "../../../shared/grid/point.ts";
import type { TimeOfDay } from "../../../shared/protocol/ambience.ts";
import type { Item } from "../../../shared/protocol/items.ts";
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
  /** The date, in ms since 1970. */
  readonly now: number;
  /** The zone's seeded dice: a whole number from `min` to `max`, and true so many times in 100. */
  roll(min: number, max: number): number;
  chance(percent: number): boolean;
  /** The living ones, nearest first. */
  playersNear(point: Point, tiles: number): Actor[];
  mobsNear(point: Point, tiles: number): Actor[];
  /** Everyone in this copy of the zone. */
  players(): Actor[];
  actor(id: number): Actor | undefined;
  /** Unlike its `id` and its name, this is the same wherever and whenever it plays. */
  characterId(player: Actor): string;
  /** With its effects, and for each pool what it holds now. */
  stats(actor: Actor): Record<string, number>;
  effects(actor: Actor): { name: string; stacks: number; secondsLeft: number }[];
  bag(player: Actor): (Item & { isWorn: boolean })[];
  /** A character's takes the player. */
  variable(name: string, player?: Actor): number | string;

  /** Undefined off the map. */
  cellAt(point: Point): Cell | undefined;
  centreOf(cell: Cell): Point | undefined;
  isOpen(point: Point): boolean;
  canSee(from: Point, to: Point): boolean;
  /** The middles of the cells on the way. Undefined if a short search finds none. */
  path(from: Point, to: Point): Point[] | undefined;

  /** Takes what a trigger's `if` and `do` take, such as `{ effect: "burning" }`. */
  holds(actor: Actor, conditions: unknown): boolean;
  do(actor: Actor, actions: unknown): void;
  /** By the rules of range, cost and cooldown, whether or not the caster knows it. Answers with whether it could. */
  cast(caster: Actor, ability: string, at?: Actor | Point): boolean;

  /** For a channel of the plugin's own. It counts as chat: false, with the player told why, if they are silenced or a plugin refuses it. */
  allowChat(player: Actor, channel: string, text: string): boolean;
  /** Whether the player has blocked this character, who may be anywhere. */
  hasBlocked(player: Actor, other: { id: string; name: string }): boolean;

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
  spawn(name: string, at: Point): Actor | undefined;
  /** With no loot and no experience. One that the map has placed comes back in its time. */
  remove(mob: Actor): void;

  /** Calls one of this plugin's `timers`, unless this copy of the zone has closed by then, or the actor has gone. */
  after(seconds: number, timer: string, data?: unknown, actor?: Actor): void;
  /** Any JSON of up to 16 KB, to this plugin's part of the player's client. */
  send(player: Actor, message: string, data?: unknown): void;
  /** Shown to all who see the actor, until it leaves the zone. Undefined takes it off. */
  setField(actor: Actor, name: string, value: string | number | boolean | undefined): void;
  /** With a player, the change is stored together with that character, or not at all. Null removes a record. */
  setRecord(table: string, key: string, value: unknown, player?: Actor): void;
  addToRecord(table: string, key: string, amount: number, player?: Actor): void;
  /** Starts one of this plugin's `work`, once what has happened so far is stored. Its result comes to `answers`. */
  ask(work: string, data?: unknown, player?: Actor): void;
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

/** What `before` can refuse, and `on` then hears of. */
export interface Acts {
  use: { player: Actor; item: string };
  cast: { caster: Actor; ability: string; target: Actor | undefined };
  /** Before it, `amount` has not yet met armor or shields. */
  damage: { target: Actor; attacker: Actor | undefined; amount: number };
  trade: { player: Actor; partner: Actor; gives: Item[]; takes: Item[] };
  chat: { player: Actor; channel: string; text: string };
  craft: { player: Actor; recipe: string };
}

export interface GameEvents extends Acts {
  /** This copy of the zone has begun to run. */
  open: object;
  join: { player: Actor };
  leave: { player: Actor };
  kill: { player: Actor; mob: Actor };
  death: { player: Actor };
  level: { player: Actor; level: number };
  gather: { player: Actor; resource: string };
  quest: { player: Actor; quest: string };
}

export interface Answer {
  /** For whom it was asked, or to whom it was posted, if they are still here. */
  player: Actor | undefined;
  value: unknown;
  /** Set if the work threw, or took too long. */
  error: string | undefined;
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
  /** Answer false to refuse the act, or text to say why. */
  readonly before?: {
    [Name in keyof Acts]?: (game: Game, act: Acts[Name]) => boolean | string | void;
  };
  /** From a client, which may send any JSON at all as `data`. */
  readonly messages?: Record<string, (game: Game, player: Actor, data: unknown) => void>;
  readonly timers?: Record<string, (game: Game, data: unknown, actor: Actor | undefined) => void>;
  /** By the name of the work, or of what work has posted. */
  readonly answers?: Record<string, (game: Game, answer: Answer) => void>;
  /** The health that a blow takes. */
  readonly damage?: (game: Game, blow: Blow) => number;
  /** What one player gains from a kill. */
  readonly experience?: (game: Game, kill: Kill) => number;
}
