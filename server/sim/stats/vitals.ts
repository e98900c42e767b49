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

export function fighterWithId(zone: Zone, id: number | undefined): Fighter | undefined {
  const entity = id === undefined ? undefined : zone.entities.get(id);
  return entity?.kind === "player" || entity?.kind === "mob" ? entity : undefined;
}

/** Whoever a summoned or following mob fights for; anyone else fights for itself. */
export function masterOf(zone: Zone, fighter: Fighter): Fighter {
  return (fighter.kind === "mob" && fighterWithId(zone, fighter.master?.id)) || fighter;
}

/** For traps, triggers and the ground. */
export function wildOrigin(name: string, { x, y }: { x: number; y: number }): Origin {
  return { caster: 0, name, means: name, isPlayers: false, stats: {}, power: 1, from: { x, y } };
}
