import { damageAt, xpForNextLevel } from "../../../content/levels.ts";
import type { Range } from "../../../content/range.ts";
import { DEFAULT_PLAYER } from "../../../content/world.ts";
import { allOf, type Entry } from "../text/syntax.ts";
import { decimalOf, partsOf, wholesOf } from "../text/values.ts";
import type { Game } from "./game.ts";

/** Turns a game's figures into ours. One that does not describe its hero keeps them as written. */
export interface Scale {
  /** A player's health, or damage to it. */
  readonly health: (amount: number) => number;
  /** An enemy's health, or a player's damage to it. */
  readonly might: (amount: number, level: number) => number;
  readonly killXp: (amount: number, level: number) => number;
  readonly rewardXp: (amount: number) => number;
}

/** In Flare's own campaign, a blow of the hero's is about this share of the hero's health. */
export const BLOW_SHARE = 1 / 12;

export function scaleOf(game: Game): Scale {
  return game.once("scale", (): Scale => {
    const stats = game.settings("engine/stats.txt");
    const hp = (key: string): number => game.problems.attempt(() => statOf(stats, "hp", key)) ?? 0;
    const [health, perLevel] = [hp("stat"), hp("stat_per_level")];
    const steps = game.problems.attempt(() => xpTableOf(game)) ?? [];
    const rewardXp = (amount: number): number => sameProgress(amount, steps);
    if (health < 1) return { health: same, might: same, killXp: same, rewardXp };
    return {
      health: (amount) => (amount * DEFAULT_PLAYER.health) / health,
      might: (amount, level) =>
        (amount / (BLOW_SHARE * (health + perLevel * (level - 1)))) *
        damageAt(level, DEFAULT_PLAYER),
      killXp: (amount, level) => (amount > 0 ? 10 * level : 0),
      rewardXp,
    };
  });
}

/** `stat=hp,60`, or in the 2013 dialect `hp=60`. */
export function statOf(entries: readonly Entry[], name: string, key = "stat"): number {
  const entry = entries.findLast((each) =>
    each.key === key ? partsOf(each)[0] === name : key === "stat" && each.key === name,
  );
  return entry ? Math.max(0, decimalOf(entry, partsOf(entry).at(-1))) : 0;
}

export function scaledDamage({ min, max }: Range, scale: Scale): Range {
  return { min: Math.ceil(scale.health(min)), max: Math.ceil(scale.health(max)) };
}

function same(amount: number): number {
  return amount;
}

/** The experience from each level to the next. */
function xpTableOf(game: Game): number[] {
  const levels = allOf(game.settings("engine/xp_table.txt"), "level");
  const totals = levels.map((entry) => wholesOf(entry)[1] ?? 0);
  return totals.slice(1).map((total, index) => Math.max(1, total - (totals[index] ?? 0)));
}

/** What takes a new character as far through our levels as this amount does through Flare's. */
function sameProgress(amount: number, steps: readonly number[]): number {
  if (steps.length === 0) return amount;
  let [left, ours] = [amount, 0];
  for (const [index, step] of steps.entries()) {
    ours += xpForNextLevel(index + 1) * Math.min(1, left / step);
    left = Math.max(0, left - step);
  }
  return Math.ceil(ours);
}
