import { resistanceTo } from "../../../content/lore.ts";
import { quote } from "../../../content/problems.ts";
import type { Game } from "../mods/game.ts";
import { statOf } from "../mods/scale.ts";
import { allOf, entriesIn, lastOf } from "../text/syntax.ts";
import { powersIn, type Power } from "./power-file.ts";

export const MANA = "mana";

/** The most of any amount that a zone file can say. */
export const MOST_POINTS = 1_000_000;

/** A pool fills at one pace, and a potion gives one amount: those of a hero of this level. */
const TYPICAL_LEVEL = 5;

export function pointsOf(amount: number): number {
  return Math.max(-MOST_POINTS, Math.min(MOST_POINTS, Math.round(amount)));
}

/** Short enough to read in a converted zone file. */
export function shareOf(amount: number): number {
  return Math.min(10_000, Math.round(amount * 1000) / 1000);
}

/** How much mana a typical hero has: 0 in a game that has none, or no powers to spend it on. */
export function manaOf(game: Game): number {
  return game.once("mana", () => game.problems.attempt(() => addMana(game)) ?? 0);
}

function addMana(game: Game): number {
  if (powersIn(game).size === 0) return 0;
  const stats = game.settings("engine/stats.txt");
  const growth = (name: string): number => statOf(stats, name, "stat_per_level");
  const typical = (name: string): number =>
    statOf(stats, name) + (TYPICAL_LEVEL - 1) * growth(name);
  if (typical("mp") === 0) return 0;
  game.lore.pools.set(MANA, {
    max: pointsOf(statOf(stats, "mp")),
    perLevel: shareOf(growth("mp")),
    perSecond: shareOf(typical("mp_regen") / 60),
    startPercent: 100,
  });
  return typical("mp");
}

export function elementsOf(game: Game): ReadonlySet<string> {
  return game.once("elements", () => {
    const ids = allOf(entriesIn(game.read("engine/elements.txt"), "element"), "id")
      .map(({ value }) => value)
      .filter((id) => /^[^,]{1,100}$/.test(id) && !(id in Object.prototype));
    for (const id of ids) game.lore.damageKinds.add(id);
    return new Set(ids);
  });
}

export function elementOf({ entries }: Power, game: Game): string | undefined {
  const entry = lastOf(entries, "trait_elemental");
  if (!entry || elementsOf(game).has(entry.value)) return entry?.value;
  const message = `there is no element ${quote(entry.value)}, so the damage is plain. Add it to engine/elements.txt.`;
  game.problems.warn("unknown-name", entry, message);
  return undefined;
}

/** Ours for one of the game's stats that is counted in the same units. */
export function statNamed(name: string, game: Game): string | undefined {
  if (name === "mp") return manaOf(game) ? MANA : undefined;
  if (name === "crit") return "critChance";
  if (name === "item_find") return "magicFind";
  const element = /^(.+)_resist$/.exec(name)?.[1];
  return element && elementsOf(game).has(element) ? resistanceTo(element) : undefined;
}
