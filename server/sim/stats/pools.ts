import type { Fighter } from "../state/entities.ts";
import type { Zone } from "../state/zone.ts";
import { statsNow } from "./stats.ts";
import { stir } from "./vitals.ts";

export function poolMax(zone: Zone, fighter: Fighter, name: string): number {
  return Math.max(0, statsNow(zone, fighter)[name] ?? 0);
}

/** 0 for a pool that the world does not have. */
export function poolOf(zone: Zone, fighter: Fighter, name: string): number {
  const { perSecond = 0, startPercent = 0 } = zone.rules.lore.pools.get(name) ?? {};
  const [max, known] = [poolMax(zone, fighter, name), fighter.vitals?.pools[name]];
  if (!known) return (max * startPercent) / 100;
  const value = known.value + (perSecond * (zone.tick - known.at)) / zone.rules.tickRate;
  // Rounded, or twenty twentieths might not pay for one.
  return Math.max(0, Math.min(max, Math.round(value * 1e6) / 1e6));
}

export function addToPool(zone: Zone, fighter: Fighter, name: string, amount: number): void {
  if (!zone.rules.lore.pools.has(name)) return;
  const value = Math.max(
    0,
    Math.min(poolMax(zone, fighter, name), poolOf(zone, fighter, name) + amount),
  );
  stir(zone, fighter).pools[name] = { value, at: zone.tick };
}

/** Starts each pool's clock from what it holds now. A larger pool then fills, and is not found full. */
export function notePools(zone: Zone, fighter: Fighter): void {
  for (const name of zone.rules.lore.pools.keys()) addToPool(zone, fighter, name, 0);
}
