import type { Cell, CellIndex } from "../../shared/grid/layout.ts";
import type { Point } from "../../shared/grid/point.ts";
import type { TimeOfDay } from "../../shared/protocol/ambience.ts";
import type { Drops } from "./drops.ts";
import type { Source } from "./problems.ts";
import type { Range } from "./range.ts";

/**
 * When something happens, if some things hold, do some things. Portals, chests, levers, signs,
 * traps and checkpoints are all triggers. One always fires for a player, whose flags it reads.
 */
export interface Trigger {
  name: string;
  when: When;
  cells: CellIndex[];
  /** With "stay": only while the player walks against this of the cell's `sides`, as into a wall or off the map. */
  against?: number;
  /** Lets a player fire it by clicking too. An "interact" trigger fires no other way. */
  hotspot?: Hotspot;
  conditions: Condition[];
  actions: Action[];
  /** Done instead when a condition fails. */
  otherwise: Action[];
  /** The least time between two firings for one player; for a timer, between any two. */
  cooldownSeconds: number;
  delaySeconds: number;
  /** Fires once for each character in each running copy of the zone. */
  once: boolean;
  /** Set if `once`, its cooldown and the tiles that it changes outlive the copy. It is known by this in the store. */
  lastsAs?: string;
  source: Source;
}

/**
 * - enter, leave: a player steps onto or off the cells. Arriving on them is not entering.
 * - stay: a player is on the cells; again after each cooldown.
 * - interact: a player uses the hotspot.
 * - arrive, depart: a player comes into or goes out of the zone.
 * - cleared: the last mob that can be attacked dies. Fires for everyone in the zone.
 * - timer: each cooldown, for the nearest player, while one is in sight of the cells.
 */
export const WHENS = [
  "enter",
  "leave",
  "stay",
  "interact",
  "arrive",
  "depart",
  "cleared",
  "timer",
] as const;
export type When = (typeof WHENS)[number];

export interface Hotspot {
  position: Point;
  tooltip: string;
  /** As a mob's; empty where the map's own tiles show the thing. */
  look: string;
  reachTiles: number;
  /** If any are given, it can be used only from these cells. */
  from: CellIndex[];
}

export type Condition =
  | { type: "flag"; flag: string }
  /** Has at least this many, in the bag or worn. COINS is an item here. */
  | { type: "item"; item: string; count: number }
  | { type: "level"; atLeast: number }
  | { type: "time"; is: TimeOfDay }
  | { type: "quest"; quest: string; is: "active" | "done" }
  | { type: "standing"; faction: string; atLeast: number }
  | { type: "chance"; percent: number }
  | { type: "not"; condition: Condition }
  | { type: "healthBelow"; percent: number }
  /** By its name or a tag. */
  | { type: "effect"; effect: string }
  | { type: "variable"; variable: string; is?: number | string; atLeast?: number; atMost?: number }
  | { type: "class"; name: string }
  | { type: "stat"; atLeast: Record<string, number> }
  | PluginCall;

export type Action =
  /** With `shift`, the player arrives at their own position plus that, as over the edge between two maps. */
  | { type: "travel"; to: Destination; shift?: Point }
  /** Makes where the player stands, or `at`, the place they return to after dying. */
  | { type: "checkpoint"; at?: Point }
  | { type: "say"; text: string }
  | { type: "flag"; flag: string; set: boolean }
  /** What the bag has no room for lands at the player's feet. */
  | { type: "give"; item: string; count: number }
  | { type: "take"; item: string; count: number }
  | { type: "xp"; amount: number }
  | { type: "standing"; faction: string; amount: number }
  /** With an `amount`, that in place of the percent. */
  | { type: "heal"; percent: number; amount?: Amount }
  | { type: "hurt"; damage: Range; per?: Amount["per"]; kind?: string }
  | { type: "effect"; effect: string; seconds?: number }
  | { type: "cleanse"; tags: string[] }
  | { type: "restore"; pools: Record<string, number> }
  | { type: "push"; tiles: number }
  | { type: "dash"; tiles: number }
  | { type: "summon"; mob: string; count: number; seconds?: number }
  /** With no mob, all that follow stop. */
  | { type: "follow"; mob?: string }
  | { type: "threat"; amount: number }
  | { type: "cast"; ability: string }
  | { type: "learn"; abilities: string[] }
  | { type: "class"; name: string }
  /** With no name, back to that of its class, or the usual one. */
  | { type: "look"; name?: string }
  /** Done to the caster. */
  | { type: "self"; actions: Action[] }
  /** A trap: a missile from one point to another or at the player, or with no `to` a blast. With an `ability`, that in their place. */
  | { type: "strike"; from: Point; to?: Point | "player"; damage: Range; ability?: string }
  | { type: "loot"; drops: Drops; level: number; at?: Point }
  | { type: "tiles"; changes: TileChange[]; lasts?: true }
  | { type: "set"; variable: string; value: number | string }
  | { type: "add"; variable: string; amount: number }
  /** To everyone in the world. */
  | { type: "announce"; text: string }
  /** Opens the crafting panel, at a station of this name. */
  | { type: "crafting"; station: string }
  /** Opens the dialogue of the nearest mob of this name; with none, ends the conversation. */
  | { type: "talk"; mob?: string }
  /** Opens the shop of whoever the player is talking to. */
  | { type: "shop" }
  | { type: "stash" }
  | { type: "quest"; quest: string; step: "start" | "finish" }
  | { type: "sound"; source: string }
  | { type: "branch"; conditions: Condition[]; actions: Action[]; otherwise: Action[] }
  | { type: "oneOf"; choices: Action[] }
  | OtherActions[keyof OtherActions]
  | PluginCall;

/** A roll, plus so much for each point of some of the caster's stats. */
export interface Amount extends Range {
  per?: Record<string, number>;
}

/** Added to by a module whose own types hold actions, and which this one therefore cannot import. */
export interface OtherActions {}

/** A condition or an action that one of the world's plugins defines. */
export interface PluginCall {
  type: "plugin";
  name: string;
  value: unknown;
  source: Source;
}

/** Stands in for a condition that could not be read. */
export const NEVER: Condition = { type: "chance", percent: 0 };

/** With neither `place` nor `cell`, the zone's start. */
export interface Destination {
  zone: string;
  place?: string;
  cell?: Cell;
}

/** With `or`, a cell that already has the first value gets that one: a toggle. */
export type TileChange =
  /** `layer` is a place in the scenery's list, and the values are tile numbers. */
  | { cell: CellIndex; layer: number; value: number; or?: number }
  /** The values are `Stops`. */
  | { cell: CellIndex; layer: "collision"; value: number; or?: number };

/** A trigger that fires every time, at once, for a reader to fill in. */
export function plainTrigger(name: string, when: When, source: Source): Trigger {
  return {
    name,
    when,
    cells: [],
    conditions: [],
    actions: [],
    otherwise: [],
    cooldownSeconds: 0,
    delaySeconds: 0,
    once: false,
    source,
  };
}

export function onlyIf(conditions: Condition[], actions: Action[]): Action {
  return { type: "branch", conditions, actions, otherwise: [] };
}

/** These actions and all those inside them. */
export function flattenActions(actions: readonly Action[]): Action[] {
  return actions.flatMap((action) => {
    if (action.type === "oneOf") return [action, ...flattenActions(action.choices)];
    if (action.type === "self") return [action, ...flattenActions(action.actions)];
    if (action.type === "branch")
      return [action, ...flattenActions([...action.actions, ...action.otherwise])];
    return [action];
  });
}

export function destinationsOf(actions: readonly Action[]): Destination[] {
  return flattenActions(actions).flatMap((action) => (action.type === "travel" ? [action.to] : []));
}
