import type { Grid } from "../../../shared/grid/grid.ts";
import { UNITS_PER_TILE } from "../../../shared/grid/point.ts";
import type { TimeOfDay } from "../../../shared/protocol/ambience.ts";
import type { ChangedTile } from "../../../shared/protocol/events.ts";
import type { Trigger } from "../../content/triggers.ts";
import type { PlayableZone, WorldRules } from "../../content/world.ts";
import type { Report } from "./commands.ts";
import type { Dice } from "./dice.ts";
import type {
  Blast,
  DoorState,
  Entity,
  Fighter,
  Loot,
  Missile,
  Mob,
  Nest,
  Patch,
} from "./entities.ts";
import type { Player } from "./player.ts";
import type { Memory } from "./recollection.ts";
import type { Hooks } from "./rulebook.ts";
import type { Sectors } from "./sectors.ts";
import type { Survey } from "./survey.ts";

/** One running copy of a zone. */
export interface Zone extends Setting, ZoneState {}

export type Rulebook = Hooks<Zone>;

/** What play does not change, or changes only as `tileChanges` records. */
export interface Setting {
  readonly definition: PlayableZone;
  readonly rules: WorldRules;
  readonly rulebook: Rulebook;
  readonly survey: Survey;
  /** As walkers meet it, and as flyers and missiles do. */
  readonly grid: Grid;
  readonly air: Grid;
  /** The ids of entities that others may have begun or ceased to see. Replication, if there is any, puts this here and empties it. */
  disturbed: Set<number> | undefined;
}

/** Plain data, and all that a snapshot has to hold. */
export interface ZoneState {
  tick: number;
  readonly dice: Dice;
  time: TimeOfDay;
  lastId: number;

  readonly entities: Map<number, Entity>;
  /** By character id. */
  readonly players: Map<string, Player>;
  readonly loot: Map<string, Loot[]>;
  /** Everything but loot, which only its owner sees; and the players alone. */
  readonly sectors: Sectors<Entity>;
  readonly playerSectors: Sectors<Player>;

  /** How many players see each sector that any do. */
  readonly watchers: Map<number, number>;
  /** The mobs that act this tick, and by tick those that are to be woken then. */
  awake: Mob[];
  readonly alarms: Map<number, Mob[]>;
  /** Those that wait for their conditions, and the members that wait to come back. */
  dormantNests: Nest[];
  respawns: { nest: Nest; at: number }[];
  /** By lower-case name. */
  readonly raresAlive: Map<string, number>;
  foesAlive: number;
  readonly inFlight: Set<Missile | Blast>;
  /** Those with a cast, a shove or an effect under way, or news of one. */
  readonly astir: Set<Fighter>;
  readonly followers: Set<Mob>;
  /** Set once a mob here may have another mob for a foe. */
  mobsFight: boolean;
  /** Whose health ran out this tick. */
  fallen: Fighter[];

  readonly patches: Patch[];
  readonly doors: DoorState[];
  readonly tileChanges: Map<string, ChangedTile>;
  /** By trigger and character: the tick from which it may fire again. */
  readonly triggersReadyAt: Map<string, number>;
  delayed: { at: number; characterId: string; trigger: Trigger }[];

  readonly memory: Memory;
  /** Those of this copy alone. */
  readonly variables: Map<string, number | string>;
  /** Plugins', by the tick that they are due at. */
  readonly timers: Map<number, Timer[]>;
  /** Mobs that a schedule has called up, until this date. */
  visitors: { id: number; until: number }[];

  /** Walkers waiting for a path, first come first served, and how many cells may yet be searched. */
  readonly pathQueue: Set<Fighter>;
  pathBudget: number;

  reports: Report[];
}

export interface Timer {
  plugin: string;
  name: string;
  data: unknown;
  actor?: number;
}

/** At least one, so that nothing takes no time by rounding. */
export function ticksIn(zone: Zone, seconds: number): number {
  return Math.max(1, Math.round(seconds * zone.rules.tickRate));
}

export function unitsPerTick(zone: Zone, tilesPerSecond: number): number {
  return Math.round((tilesPerSecond * UNITS_PER_TILE) / zone.rules.tickRate);
}

/** True once in every so many seconds, on a different tick for each id so that work spreads out. */
export function isDue(zone: Zone, id: number, seconds: number): boolean {
  return ticksUntilDue(zone, id, seconds) === 0;
}

export function ticksUntilDue(zone: Zone, id: number, seconds: number): number {
  const period = ticksIn(zone, seconds);
  return (period - ((zone.tick + id) % period)) % period;
}
