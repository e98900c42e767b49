import type { World } from "../../server/content/world.ts";
import { trialFights } from "../../server/sim/fight-trial.ts";

interface Bout {
  class?: string;
  level?: number;
  items?: Record<string, number>;
  dodges?: boolean;
  fights?: number;
}

/** What `zonekeep fight` would report, without a process for each. */
export function fightsIn(world: World, name: string, bout: Bout = {}) {
  const { level = 1, items = {}, dodges = true, fights = 5 } = bout;
  const [found] = [...world.zones.values()].flatMap((home) =>
    home.mobs
      .filter((mob) => mob.name.toLowerCase() === name.toLowerCase())
      .map((mob) => ({ home, mob })),
  );
  return trialFights({
    ...found!,
    rules: world.rules,
    plugins: [],
    class: world.rules.lore.classes.get(bout.class?.toLowerCase() ?? ""),
    items: Object.entries(items).map(([item, count]) => ({ item, count })),
    level,
    dodges,
    fights,
    seed: 1,
  });
}
