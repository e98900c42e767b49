import type { Aim, Hindrance } from "../../shared/protocol/abilities.ts";
import type { Trappings } from "../../shared/protocol/face.ts";
import { ours } from "../../shared/protocol/words.ts";
import type { Source } from "./problems.ts";
import type { Action, Amount, Condition } from "./triggers.ts";

/** A world's own rules of fighting. Stats, pools and kinds go by their names, and the rest by `idOf` theirs. */
export interface Lore {
  stats: ReadonlyMap<string, StatDefinition>;
  pools: ReadonlyMap<string, PoolDefinition>;
  damageKinds: ReadonlySet<string>;
  effects: ReadonlyMap<string, Effect>;
  abilities: ReadonlyMap<string, Ability>;
  classes: ReadonlyMap<string, CharacterClass>;
}

export function idOf(name: string): string {
  return name.trim().toLowerCase();
}

/** Later ones replace earlier ones of the same name. */
export function joinLore(all: readonly Lore[]): Lore {
  return {
    stats: new Map(all.flatMap(({ stats }) => [...stats])),
    pools: new Map(all.flatMap(({ pools }) => [...pools])),
    damageKinds: new Set(all.flatMap(({ damageKinds }) => [...damageKinds])),
    effects: new Map(all.flatMap(({ effects }) => [...effects])),
    abilities: new Map(all.flatMap(({ abilities }) => [...abilities])),
    classes: new Map(all.flatMap(({ classes }) => [...classes])),
  };
}

export const BUILT_IN_STATS: string[] = ours([
  "damage",
  "armor",
  "health",
  "magicFind",
  "speed",
  "critChance",
  "critBonus",
]);

/** The stat that is the percent of this kind of damage that is not taken. */
export function resistanceTo(kind: string): string {
  return `${kind}Resistance`;
}

/** A pool's own name is the stat for how much it holds. */
export function statNamesIn({ stats, pools, damageKinds }: Lore): string[] {
  return [
    ...new Set([
      ...BUILT_IN_STATS,
      ...stats.keys(),
      ...pools.keys(),
      ...[...damageKinds].map(resistanceTo),
    ]),
  ];
}

export interface StatDefinition {
  /** Absent for a built-in stat that keeps its own growth. */
  base?: number;
  perLevel: number;
  min: number;
  max: number;
}

export interface PoolDefinition {
  max: number;
  perLevel: number;
  /** Below 0 it drains. */
  perSecond: number;
  startPercent: number;
}

/** By stat. All that is flat is added first, and then all the percents together. */
export type Modifiers = Record<string, { flat: number; percent: number }>;

export interface Effect extends Trappings {
  name: string;
  /** Infinity if it does not end by itself. */
  seconds: number;
  /** Without it, `actions` are done once, as it lands. */
  everySeconds?: number;
  actions: Action[];
  /** Done to whoever hurts its bearer; to whomever its bearer hurts; and to its bearer. */
  onHurt: Action[];
  onStrike: Action[];
  onDeath: Action[];
  onEnd: Action[];
  stacks: number;
  /** For each stack. */
  stats: Modifiers;
  absorbs?: Amount;
  stops: Hindrance[];
  tags: string[];
  immune: string[];
  whileAway: "pauses" | "runs" | "ends";
  isBoundToZone: boolean;
  source: Source;
}

export type Side = "self" | "allies" | "foes";

export interface Ability extends Trappings {
  name: string;
  /** Of its missile, or its mark on the ground. */
  look?: string;
  aim: Aim;
  rangeTiles: number;
  radiusTiles: number;
  arcDegrees: number;
  hits: Side[];
  cost: Record<string, number>;
  consumes: { item: string; count: number }[];
  cooldownSeconds: number;
  castSeconds: number;
  /** Tiles a second. Absent if it is no missile. */
  missileSpeed?: number;
  warningSeconds: number;
  conditions: Condition[];
  actions: Action[];
  source: Source;
}

export interface CharacterClass extends Trappings {
  name: string;
  isOffered: boolean;
  abilities: { ability: string; level: number }[];
  /** In place of the basic attack. */
  attack?: string;
  items: { item: string; count: number }[];
  /** Given too, and put on where the slot is free. */
  wears: { item: string }[];
  stats: Modifiers;
  perLevel: Record<string, number>;
  source: Source;
}

/** How a mob uses an ability: when these hold of itself, and those of its target. */
export interface Tactic {
  ability: string;
  conditions: Condition[];
  targetConditions: Condition[];
}

export function actionsOfEffect({ actions, onHurt, onStrike, onDeath, onEnd }: Effect): Action[] {
  return [...actions, ...onHurt, ...onStrike, ...onDeath, ...onEnd];
}
