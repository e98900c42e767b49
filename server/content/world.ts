import { SLOTS } from "../../shared/protocol/items.ts";
import type { Presentation } from "./art.ts";
import { joinCustoms, type Customs } from "./customs.ts";
import { BUILT_IN_ITEMS, RANDOM_GEAR, type ItemDefinition } from "./items.ts";
import { joinLore, type Lore } from "./lore.ts";
import { FACTION_HOSTILE, type MobDefinition } from "./mobs.ts";
import type { QuestDefinition } from "./people.ts";
import { NO_RENAMES, type Renames } from "./renames.ts";
import type { Action, Condition, Destination } from "./triggers.ts";
import type { Place, ZoneDefinition } from "./zone.ts";

/** What holds in every zone of a world. */
export interface WorldRules {
  name: string;
  /** Where a new character begins, and returns after dying until it has a checkpoint. */
  start: Destination;
  tickRate: number;
  /** How many sectors a player sees in each direction beyond their own. */
  viewSectors: number;
  /** How long a day and its night take together. Without it, they follow the server's clock. */
  dayMinutes?: number;
  /** The most players in one copy of a zone; the next one opens another. */
  playersPerCopy: number;
  player: PlayerRules;
  /** The items that random gear is picked from, where the world names its own. */
  randomGear?: readonly string[];
  /** Where everyone starts with each faction; 0 if it is not listed. Below 0 it attacks on sight. */
  factions: ReadonlyMap<string, number>;
  items: ReadonlyMap<string, ItemDefinition>;
  quests: ReadonlyMap<string, QuestDefinition>;
  lore: Lore;
  customs: Customs;
  /** Reads what a plugin has written as a zone file would, and throws at a slip. */
  interpreter?: Interpreter;
  /** The mobs that may follow a player into any zone, by the ids of their names. */
  summons: ReadonlyMap<string, MobDefinition>;
  /** The first is that of a player who has not chosen. */
  playerLooks: readonly string[];
  /** What players know each zone as, by its id. */
  zoneNames: ReadonlyMap<string, string>;
  renames: Renames;
  /** The items that a merchant may sell for less than they are worth. */
  pricedWares: ReadonlySet<string>;
}

export interface Interpreter {
  actions(zone: ZoneDefinition, written: unknown): Action[];
  conditions(zone: ZoneDefinition, written: unknown): Condition[];
}

export interface PlayerRules {
  /** At level 1. */
  health: number;
  damage: number;
  speedTilesPerSecond: number;
  rangeTiles: number;
  cooldownSeconds: number;
  bagSlots: number;
  /** What a new character is given. */
  items: { item: string; count: number }[];
  /** Where things are worn, if not in the usual slots. */
  slots?: string[];
  /** The experience from each level to the next. */
  xp?: number[] | { base: number; power: number };
  maxLevel?: number;
}

/** A zone that has been given a start on open ground. */
export interface PlayableZone extends ZoneDefinition {
  start: Place;
}

export interface World {
  rules: WorldRules;
  zones: ReadonlyMap<string, PlayableZone>;
  presentation: Presentation;
  /** The start as written, where that only sends new characters on to `rules.start`. */
  entrance?: Destination;
}

export const DEFAULT_PLAYER: PlayerRules = {
  health: 100,
  damage: 3,
  speedTilesPerSecond: 4.5,
  rangeTiles: 1.5,
  cooldownSeconds: 0.7,
  bagSlots: 24,
  items: [],
};

export function slotsOf({ player }: WorldRules): readonly string[] {
  return player.slots ?? SLOTS;
}

/** The names of the items that a roll with no table picks from. */
export function randomGearOf(rules: WorldRules): readonly string[] {
  const fitting = RANDOM_GEAR.filter(({ slot = "" }) => slotsOf(rules).includes(slot));
  return rules.randomGear ?? fitting.map(({ name }) => name);
}

/** From how far a player can take or use a thing, and talk. */
export const ARM_TILES = 1.5;
export const VOICE_TILES = 2.5;

export const DEFAULT_PLAYERS_PER_COPY = 2000;
export const DEFAULT_FACTIONS: WorldRules["factions"] = new Map([[FACTION_HOSTILE, -1_000_000]]);

export function plainRules(startZone: string): WorldRules {
  return {
    name: "Zonekeep",
    start: { zone: startZone },
    tickRate: 20,
    viewSectors: 2,
    playersPerCopy: DEFAULT_PLAYERS_PER_COPY,
    player: DEFAULT_PLAYER,
    factions: DEFAULT_FACTIONS,
    items: new Map(BUILT_IN_ITEMS.map((item) => [item.id, item])),
    quests: new Map(),
    lore: joinLore([]),
    customs: joinCustoms([]),
    summons: new Map(),
    playerLooks: [],
    zoneNames: new Map([[startZone, startZone]]),
    renames: NO_RENAMES,
    pricedWares: new Set(),
  };
}

export function allMobsOf({ zones }: World): MobDefinition[] {
  return [...zones.values()].flatMap(({ mobs }) => mobs);
}
