import { phrase, type Wording } from "../../shared/protocol/words.ts";
import type { Source } from "./problems.ts";
import type { Action, Condition } from "./triggers.ts";

/** What a world remembers, makes, and does at set times. Recipes go by `idOf` their names. */
export interface Customs {
  variables: ReadonlyMap<string, Variable>;
  recipes: ReadonlyMap<string, Recipe>;
  schedules: ReadonlyMap<string, Schedule>;
}

/** Later ones replace earlier ones of the same name. */
export function joinCustoms(all: readonly Customs[]): Customs {
  return {
    variables: new Map(all.flatMap(({ variables }) => [...variables])),
    recipes: new Map(all.flatMap(({ recipes }) => [...recipes])),
    schedules: new Map(all.flatMap(({ schedules }) => [...schedules])),
  };
}

export type Value = number | string;

export const MAX_VALUE_LENGTH = 1000;

export interface Variable {
  scope: "character" | "zone" | "world";
  start: Value;
  /** Of a zone's: it outlives the zone's reset, and is the same in every copy. */
  lasts: boolean;
  /** What a player's sheet calls it, if it is shown there. */
  shown?: string;
}

/** In any text, it stands for the name of the player. */
export const PLAYER = "player";

export function holesIn(text: string): string[] {
  return text.includes("{") ? [...text.matchAll(/\{(\w+)\}/g)].map(([, name = ""]) => name) : [];
}

/** A hole that names nothing is left as it is written. */
export function withValues(text: string, valueOf: (name: string) => Value | undefined): Wording {
  const values = holesIn(text).flatMap((name): [string, Value][] => {
    const value = valueOf(name);
    return value === undefined ? [] : [[name, value]];
  });
  return values.length === 0 ? text : phrase(text, Object.fromEntries(values));
}

export interface Recipe {
  name: string;
  description?: string;
  ingredients: { item: string; count: number }[];
  makes: { item: string; count: number }[];
  station?: string;
  seconds: number;
  chance: number;
  conditions: Condition[];
  /** Done when it is made, and when it fails. */
  actions: Action[];
  otherwise: Action[];
  source: Source;
}

export interface Schedule {
  name: string;
  cron: string;
  timeZone: string;
  /** How long each firing is on for. With 0 it is only for those who are there. */
  seconds: number;
  /** The zone whose file has it. Without one it is for all. */
  zone?: string;
  actions: Action[];
  source: Source;
}

/** A schedule's record. Before its first firing, `at` is when it was first seen. */
export interface Firing {
  /** The schedule's `cron` and `timeZone` then. */
  plan: string;
  at: number;
  hasFired: boolean;
}

/** Time for word of a firing to reach every zone, even over a short outage. */
const LEAST_WINDOW_MS = 30_000;

export function endOf({ seconds }: Schedule, { at }: Firing): number {
  return at + (seconds * 1000 || LEAST_WINDOW_MS);
}

/** For whom a schedule's action is done once with each firing. */
export function scopeOf(action: Action, { variables }: Customs): Variable["scope"] {
  if (action.type === "set" || action.type === "add")
    return variables.get(action.variable)?.scope ?? "character";
  if (action.type === "announce") return "world";
  return action.type === "spawn" || action.type === "tiles" ? "zone" : "character";
}
