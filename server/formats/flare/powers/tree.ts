import { MOST } from "../../../content/limits.ts";
import type { Game } from "../mods/game.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { allOf, lastOf, type Entry } from "../text/syntax.ts";
import { amountOf, decimalOf, isTrue, partsOf } from "../text/values.ts";

/** A power that a class comes to, and the least level at which it can. */
export interface Branch {
  entry: Entry;
  id: string;
  level: number;
  takesPoint: boolean;
}

const USUAL_TREE = "powers/trees/default.txt";

const KEYS = keysOf(
  `id tab position requires_point requires_level requires_primary requires_power visible
  visible_check_locked visible_check_status`,
  {
    "higher ranks of powers (upgrades)": "upgrades",
    "powers that wait for a status": `requires_status requires_not_status visible_requires_status
      visible_requires_not_status`,
  },
);

/** `key=stat,points` lines. */
export function primariesIn(entries: readonly Entry[], key: string): Map<string, number> {
  return new Map(
    allOf(entries, key).map((entry) => {
      const [name = "", points] = partsOf(entry);
      return [name, Math.max(0, decimalOf(entry, points))];
    }),
  );
}

/** The powers on a class's own tab of its tree, soonest first. */
export function treeOf(heroClass: readonly Entry[], game: Game): Branch[] {
  const [named, tab] = [lastOf(heroClass, "power_tree"), lastOf(heroClass, "default_power_tab")];
  const file = named ? game.locate("file", named.value, named) : USUAL_TREE;
  const sections = file === undefined ? [] : game.read(file);
  const branches = sections.flatMap(({ name, entries }): Branch[] => {
    const entry = lastOf(entries, "id");
    if (name !== "power" || !entry) return [];
    if (tab && amountOf(tab) !== amountOf(lastOf(entries, "tab"))) return [];
    checkKeys(entries, KEYS, game.problems);
    const level = levelFor(entries, heroClass, game);
    if (level > MOST.level || lastOf(entries, "requires_status")) return [];
    return [
      { entry, id: entry.value, level, takesPoint: isTrue(lastOf(entries, "requires_point")) },
    ];
  });
  return branches.sort((a, b) => a.level - b.level);
}

/** A hero has 1 of each primary stat, and is taken to spend new points as the class spent its first. */
function levelFor(power: readonly Entry[], heroClass: readonly Entry[], game: Game): number {
  const own = primariesIn(heroClass, "primary");
  const total = [...own.values()].reduce((sum, points) => sum + points, 0);
  const stats = game.settings("engine/stats.txt");
  const pointsPerLevel = amountOf(lastOf(stats, "stat_points_per_level"), 1);
  const levels = [...primariesIn(power, "requires_primary")].map(([name, needed]) => {
    const start = own.get(name) ?? 0;
    const lacking = needed - 1 - start;
    return lacking > 0 ? 1 + lacking / (pointsPerLevel * (total > 0 ? start / total : 1)) : 1;
  });
  return Math.ceil(Math.max(1, amountOf(lastOf(power, "requires_level")), ...levels));
}
