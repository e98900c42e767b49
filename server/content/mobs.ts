import type { CellIndex } from "../../shared/grid/layout.ts";
import type { Point } from "../../shared/grid/point.ts";
import type { Rank } from "../../shared/protocol/state.ts";
import { noDrops, type Drops } from "./drops.ts";
import type { Modifiers, Tactic } from "./lore.ts";
import type { Dialogue, QuestRole, Shop } from "./people.ts";
import type { Source } from "./problems.ts";
import { around, exactly, type Range } from "./range.ts";
import type { Action, Condition } from "./triggers.ts";

/** Any creature that is not a player: an enemy, a villager or a merchant. */
export interface MobDefinition {
  name: string;
  /** The name of one of the world's looks, or "tile:" and a scenery tile's number. */
  look: string;
  level: number;
  /** Before the rank's multiplier. */
  health: number;
  xp: number;
  /** It attacks on sight those who stand badly with its faction. With none, it only fights back. */
  faction?: string;
  /** What killing it does to the killer's standing, by faction. */
  standingOnKill: Record<string, number>;
  /** Done for each player who shares the kill. */
  onKill: Action[];
  attackable: boolean;
  flies: boolean;
  speedTilesPerSecond: number;
  /** How far from home it wanders; 0 stands still. */
  walkDistanceTiles: number;
  aggroRangeTiles: number;
  /** How far from home it chases before it gives up. */
  chaseRangeTiles: number;
  spells: Spell[];
  /** Its abilities, in the order that it prefers them. */
  tactics?: Tactic[];
  stats?: Modifiers;
  /** Those that it always has; and the effects and tags that cannot land on it. */
  effects?: string[];
  immune?: string[];
  /** The factions whose mobs it attacks on sight. */
  enemies?: string[];
  /** Its idle kin within this join its fights. */
  helpRangeTiles?: number;
  fleesBelowPercent?: number;
  /** A reader has described it only for abilities to summon, so it is not one of the zone's own. */
  isMinion?: boolean;
  ranks: Record<Rank, RankDefinition>;
  /** At each spawn it is rare with `chance` percent, while fewer than `count` such are alive. */
  rarity: { chance: number; count: number };
  isChampion: boolean;
  /** Lines it says now and then while idle. */
  chatter: string[];
  dialogue?: Dialogue;
  shop?: Shop;
  quests: QuestRole[];
  /** What a plugin calls the way it acts when idle. Default: it wanders, or patrols. */
  behaviour?: string;
  source: Source;
}

export interface Spell {
  /** A blow, a missile that flies at its target, a blast round its target, or a plugin's spell. */
  kind: "melee" | "missile" | "area" | (string & {});
  /** Before the rank's multiplier and the target's armor. */
  damage: Range;
  rangeTiles: number;
  cooldownSeconds: number;
  /** Area spells only. */
  radiusTiles?: number;
}

export interface RankDefinition {
  name?: string;
  look?: string;
  hpMult: number;
  dmgMult: number;
  drops: Drops;
}

/** Keeps some mobs in a part of the zone. */
export interface Spawner {
  /** Each member is drawn from these by weight. */
  choices: { mob: MobDefinition; weight: number }[];
  /** Members appear on these cells. If there are none, anywhere that a player can reach. */
  cells: CellIndex[];
  /** How many members, and the percent chance that there are any. Rolled as the zone starts. */
  count: Range;
  chance: number;
  /** From a member's death to its return; Infinity for never. */
  respawnSeconds: number;
  /** The most spawns ever, in one running copy of the zone. */
  limit: number;
  /** Members wander only on `cells`, however far that is. */
  isFenced: boolean;
  /** Walked in a loop, in place of wandering. */
  patrol: Point[];
  /** Set if its members stay dead through a reset. It is known by this in the store. */
  lastsAs?: string;
  /** Members appear once someone in the zone meets these. */
  conditions: Condition[];
  source: Source;
}

declare module "./triggers.ts" {
  interface OtherActions {
    /** Its members do not come back. */
    spawn: { type: "spawn"; spawner: Spawner };
  }
}

export const SPELL_KINDS: readonly string[] = ["melee", "missile", "area"];
export const BEHAVIOURS: readonly string[] = ["wander", "patrol"];

export const FACTION_HOSTILE = "hostile";
export const DEFAULT_RESPAWN_SECONDS = 60;

const HEALTH_BY_LEVEL = [
  0.1, 0.2, 0.4, 0.7, 0.78, 0.91, 1.16, 1.19, 1.65, 2.36, 3.07, 3.55, 4.1, 4.85, 5.6, 5.9, 6.5, 7.1,
  7.9, 12,
];
const DAMAGE_BY_LEVEL = [0.25, 0.4, 0.575, 0.8];

export const DEFAULT_SPELL = { damage: 5, statMult: 0.1356 } as const;

function healthAtLevel(level: number): number {
  const scale = HEALTH_BY_LEVEL[Math.min(level, HEALTH_BY_LEVEL.length) - 1] ?? 1;
  // Rounded first: 40 x 4 x 0.7 is a hair under 112 in floating point.
  return Math.floor(Math.round(40 * level * scale * 1000) / 1000);
}

/** A mob's main stat is its level. */
export function damageAtLevel(
  level: number,
  spell: { damage: number; statMult: number } = DEFAULT_SPELL,
): Range {
  const scale = DAMAGE_BY_LEVEL[level - 1] ?? 1 + (level - 5) / 10;
  const average = spell.damage * level * spell.statMult * 4.5 * scale;
  return average === 0 ? exactly(0) : around(average, 0.2);
}

export function spellOfKind(kind: Spell["kind"], damage: Range): Spell {
  if (kind === "melee") return { kind, damage, rangeTiles: 1.25, cooldownSeconds: 1.5 };
  if (kind === "area") return { kind, damage, rangeTiles: 5, cooldownSeconds: 6, radiusTiles: 1.5 };
  return { kind, damage, rangeTiles: 6, cooldownSeconds: 2.5 };
}

/** A harmless-until-struck mob that drops nothing, for a reader to fill in. */
export function plainMob(name: string, level: number, source: Source): MobDefinition {
  const rank = (): RankDefinition => ({ hpMult: 1, dmgMult: 1, drops: noDrops() });
  return {
    name,
    look: name.toLowerCase(),
    level,
    health: healthAtLevel(level),
    xp: 10 * level,
    standingOnKill: {},
    onKill: [],
    attackable: true,
    flies: false,
    speedTilesPerSecond: 3,
    walkDistanceTiles: 1,
    aggroRangeTiles: 7,
    chaseRangeTiles: 25,
    spells: [spellOfKind("melee", damageAtLevel(level))],
    ranks: { regular: rank(), rare: rank(), champion: rank() },
    rarity: { chance: 0, count: 0 },
    isChampion: false,
    chatter: [],
    quests: [],
    source,
  };
}

/** One mob on these cells, which comes back when killed. */
export function plainSpawner(mob: MobDefinition, cells: CellIndex[], source: Source): Spawner {
  return {
    choices: [{ mob, weight: 1 }],
    cells,
    count: exactly(1),
    chance: 100,
    respawnSeconds: DEFAULT_RESPAWN_SECONDS,
    limit: Infinity,
    isFenced: false,
    patrol: [],
    conditions: [],
    source,
  };
}

/** For `JSON.stringify`. A mob may call up its own kind, so an action's mobs are only named. */
export function withoutRing(key: string, value: unknown): unknown {
  if (key !== "spawner" || typeof value !== "object" || !value) return value;
  const { choices, ...rest } = value as Spawner;
  return { ...rest, choices: choices?.map(({ mob, weight }) => [mob.name, mob.level, weight]) };
}
