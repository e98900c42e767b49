import type { CellIndex } from "../../../shared/grid/layout.ts";
import type { Point } from "../../../shared/grid/point.ts";
import type { Item } from "../../../shared/protocol/items.ts";
import type { Rank } from "../../../shared/protocol/state.ts";
import type { MobDefinition, Spawner } from "../../content/mobs.ts";
import type { Door, Resource } from "../../content/zone.ts";
import type { Body, Walker } from "./body.ts";
import type { Player } from "./player.ts";
import type { Figures, Origin, Vitals } from "./vitals.ts";

export type Entity = Player | Mob | ResourceNode | Loot | HotspotEntity | Missile | Blast;

export type Fighter = Player | Mob;

export interface Mob extends Body<"mob">, Walker {
  readonly definition: MobDefinition;
  readonly rank: Rank;
  readonly nest: Nest;
  isAwake: boolean;
  /** When something last acted on it, and when it is next to wake by itself. */
  rousedAt: number;
  alarmAt: number;
  home: Point;
  mood: "idle" | "chasing" | "returning";
  /** When it next stirs if idle; when it gives up if chasing or returning. */
  moodUntil: number;
  /** When each of its spells is ready, and when any is. */
  spellsReadyAt: number[];
  readyAt: number;
  /** The ids of the characters that have hurt it. */
  attackers: string[];
  patrolLeg: number;
  /** A merchant's, made when first asked for. */
  wares: { item: Item; price: number }[] | undefined;
  /** Absent until an effect or its settings have a say in them. */
  stats?: Figures;
  vitals?: Vitals;
  fight?: Fight;
  /** Whom it follows, until which tick, and where it lived before. */
  master?: { id: number; until?: number; home: Point };
  isSummoned?: true;
}

/** What a mob remembers of the fight that it is in. */
export interface Fight {
  /** By entity id. */
  threat: Map<number, number>;
  /** The foes that it has found no way to, and since when it has had none to its target. */
  unreached: number[];
  balkedAt?: number;
  provokedAt?: number;
  fleesUntil?: number;
}

/** A spawner at work in one running zone. */
export interface Nest {
  readonly spawner: Spawner;
  readonly cells: readonly CellIndex[];
  spawned: number;
}

export interface ResourceNode extends Body<"node"> {
  readonly patch: Patch;
}

/** A resource at work in one running zone. */
export interface Patch {
  readonly resource: Resource;
  readonly cells: readonly CellIndex[];
  /** The cells that have a node. */
  readonly taken: Set<CellIndex>;
  growsAt: number;
}

export interface Loot extends Body<"loot"> {
  /** The id of the only character that sees it. */
  readonly owner: string;
  items: Item[];
  fadesAt: number;
}

export interface HotspotEntity extends Body<"hotspot"> {
  /** A door, or a trigger's place in the zone's list. */
  readonly of: DoorState | number;
}

export interface DoorState {
  readonly door: Door;
  entity: number;
  isOpen: boolean;
  isLocked: boolean;
  closesAt: number;
}

interface Shot {
  readonly damage: number;
  readonly caster: number;
  /** Set if it carries the ability named in `casting`, in place of plain damage. */
  readonly origin?: Origin;
}

export interface Missile extends Body<"missile">, Shot {
  readonly velocity: Point;
  readonly firedFrom: CellIndex;
  readonly fallsAt: number;
}

export interface Blast extends Body<"blast">, Shot {
  /** It only shows where something has just landed. */
  readonly isSpent?: true;
}
