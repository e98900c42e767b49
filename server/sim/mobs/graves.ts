import type { Spawner } from "../../content/mobs.ts";
import type { Fighter, Mob } from "../state/entities.ts";
import { dateNow, ownRecord, recall, remember } from "../state/memory.ts";
import type { Zone } from "../state/zone.ts";

/** The dates at which the killed members of a spawner that lasts come back, soonest first. */
export function gravesOf(zone: Zone, { lastsAs }: Spawner): number[] {
  const dates = lastsAs && recall(zone, ownRecord(zone, lastsAs));
  return Array.isArray(dates) ? dates.map(Number).filter((ms) => ms > dateNow(zone)) : [];
}

export function bury(zone: Zone, { nest: { spawner } }: Mob, killer: Fighter | undefined): void {
  if (!spawner.lastsAs) return;
  const ms = Math.min(dateNow(zone) + spawner.respawnSeconds * 1000, Number.MAX_SAFE_INTEGER);
  const value = [...gravesOf(zone, spawner), ms].slice(-spawner.count.max);
  remember(zone, { ...ownRecord(zone, spawner.lastsAs), set: { value } }, killer);
}

export function membersOf(zone: Zone, spawner: Spawner): Mob[] {
  return [...zone.entities.values()].filter(
    (entity): entity is Mob => entity.kind === "mob" && entity.nest.spawner === spawner,
  );
}
