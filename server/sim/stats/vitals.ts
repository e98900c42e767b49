import type { Point } from "../../../shared/grid/point.ts";
import type { Fighter } from "../state/entities.ts";
import type { Origin, Vitals } from "../state/vitals.ts";
import type { Zone } from "../state/zone.ts";

/** To be changed: its player is told at the end of the tick, and it is looked at each tick until it settles. */
export function stir(zone: Zone, fighter: Fighter): Vitals {
  zone.astir.add(fighter);
  const vitals = (fighter.vitals ??= {
    effects: [],
    pools: {},
    cooldowns: {},
    followers: [],
    dueAt: 0,
    isNews: true,
  });
  vitals.isNews = true;
  vitals.dueAt = 0;
  return vitals;
}

export function heal(target: Fighter, amount: number): void {
  if (target.health > 0)
    target.health = Math.min(target.maxHealth, target.health + Math.ceil(amount));
}

/** For traps, triggers and the ground. */
export function wildOrigin(name: string, { x, y }: Point): Origin {
  return { caster: 0, name, means: name, isPlayers: false, stats: {}, power: 1, from: { x, y } };
}
