import type { Game } from "../mods/game.ts";
import { statOf } from "../mods/scale.ts";
import { allOf, lastOf, type Entry } from "../text/syntax.ts";
import { levelOf, namesOf } from "../text/values.ts";
import { nameOf } from "../mods/atlas.ts";
import type { Range } from "../../../content/range.ts";

/** A file in enemies/, read only as far as choosing among them needs. */
export interface Enemy {
  reference: string;
  name: string;
  entries: readonly Entry[];
  categories: string[];
  level: number;
  /** How often it is drawn for a group. */
  weight: number;
}

const COMMON_WEIGHT = 6;
const WEIGHTS = new Map([
  ["common", COMMON_WEIGHT],
  ["uncommon", 3],
  ["rare", 1],
]);

export function allEnemies(game: Game): Enemy[] {
  return game.once("enemies", () => game.list("enemies").map((each) => enemyAt(each, game)));
}

export function enemyAt(reference: string, game: Game): Enemy {
  return game.once(`enemy ${reference}`, () => {
    const entries = game.read(reference).flatMap((section) => section.entries);
    return {
      reference,
      name: lastOf(entries, "name")?.value || nameOf(reference),
      entries,
      categories: allOf(entries, "categories").flatMap((entry) => namesOf(entry)),
      level: game.problems.attempt(() => levelOf(entries)) ?? 1,
      weight: WEIGHTS.get(lastOf(entries, "rarity")?.value.toLowerCase() ?? "") ?? COMMON_WEIGHT,
    };
  });
}

export function statAtLevel({ entries, level }: Enemy, name: string): number {
  return statOf(entries, name) + (level - 1) * statOf(entries, name, "stat_per_level");
}

/** Of one of the game's damage types, in the game's own figures. */
export function damageOf(enemy: Enemy, type: string): Range {
  const min = statAtLevel(enemy, `dmg_${type}_min`);
  return { min, max: Math.max(min, statAtLevel(enemy, `dmg_${type}_max`)) };
}
