import { idOf, type Ability, type CharacterClass, type Effect } from "../content/lore.ts";
import type { Lore, PoolDefinition, StatDefinition, Tactic } from "../content/lore.ts";
import type { Source } from "../content/problems.ts";
import type { Action, Amount, Condition } from "../content/triggers.ts";
import { once } from "./once.ts";

/** A zone file allows 100, and a number may follow. */
const MAX_NAME_LENGTH = 90;

/** Entries that differ only in these are alike, or art would change what stacks with what. */
const UNPLAYED = new Set(["source", "icon", "look", "sounds"]);

/** The tables that a reader fills from another game's spells, for all its zones to share. */
export class Grimoire implements Lore {
  readonly stats = new Map<string, StatDefinition>();
  readonly pools = new Map<string, PoolDefinition>();
  readonly damageKinds = new Set<string>();
  readonly effects = new Map<string, Effect>();
  readonly abilities = new Map<string, Ability>();
  readonly classes = new Map<string, CharacterClass>();
  /** By content; and the last number that each name was given. */
  readonly #names = new Map<string, string>();
  readonly #numbers = new Map<string, number>();

  /** Answers with the action that gives it. */
  addEffect(effect: Partial<Effect> & Named, seconds?: number): Action & { type: "effect" } {
    return {
      type: "effect",
      effect: this.#enter(this.effects, { ...plainEffect(), ...effect }),
      seconds,
    };
  }

  /** Answers with the name that it goes by. */
  addAbility(ability: Partial<Ability> & Named): string {
    return this.#enter(this.abilities, { ...plainAbility(), ...ability });
  }

  addClass(heroClass: CharacterClass): string {
    return this.#enter(this.classes, heroClass);
  }

  /** Entries that are alike are one. Those that only share a name are numbered, as in "Slow 2". */
  #enter<Entry extends Named>(table: Map<string, Entry>, entry: Entry): string {
    const stem =
      entry.name
        .replace(/[,\p{Cc}]/gu, "")
        .slice(0, MAX_NAME_LENGTH)
        .trim() || "Unnamed";
    const played = Object.entries(entry).filter(([key]) => !UNPLAYED.has(key));
    return once(this.#names, JSON.stringify(Object.fromEntries(played)), () => {
      let name = stem;
      while (table.has(idOf(name)) || name in Object.prototype) {
        const number = (this.#numbers.get(stem) ?? 1) + 1;
        this.#numbers.set(stem, number);
        name = `${stem} ${number}`;
      }
      table.set(idOf(name), { ...entry, name });
      return name;
    });
  }
}

interface Named {
  name: string;
  source: Source;
}

export function tacticOf(ability: string, ...conditions: Condition[]): Tactic {
  return { ability, conditions, targetConditions: [] };
}

export function healBy(amount: Amount): Action {
  return { type: "heal", percent: 0, amount };
}

export function hurtBy({ per, ...damage }: Amount, kind?: string): Action {
  return { type: "hurt", damage, per, kind };
}

function plainEffect(): Omit<Effect, keyof Named> {
  return {
    seconds: Infinity,
    actions: [],
    onHurt: [],
    onStrike: [],
    onDeath: [],
    onEnd: [],
    stacks: 1,
    stats: {},
    stops: [],
    tags: [],
    immune: [],
    whileAway: "pauses",
    isBoundToZone: false,
  };
}

function plainAbility(): Omit<Ability, keyof Named> {
  return {
    aim: "foe",
    rangeTiles: 1.5,
    radiusTiles: 0,
    arcDegrees: 90,
    hits: ["foes"],
    cost: {},
    consumes: [],
    cooldownSeconds: 1,
    castSeconds: 0,
    warningSeconds: 0,
    conditions: [],
    actions: [],
  };
}
