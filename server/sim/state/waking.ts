import type { Mob } from "./entities.ts";
import { forEachSector, windowAround } from "./sectors.ts";
import type { Zone } from "./zone.ts";

/*
 * Most mobs have nothing to do on most ticks, so only those in `zone.awake` think, move or are
 * looked at for changes. One that is resting sets an alarm; one out of everyone's view sleeps until
 * a player comes near. Whatever acts on a mob from outside must `rouse` it.
 */

export function rouse(zone: Zone, mob: Mob): void {
  mob.rousedAt = zone.tick;
  wake(zone, mob);
}

export function wake(zone: Zone, mob: Mob): void {
  if (mob.isAwake || mob.health === 0 || !zone.watchers.has(mob.sector)) return;
  mob.isAwake = true;
  zone.awake.push(mob);
}

/** Counts a player in or out of the watchers of all that is seen from a sector. */
export function watchFrom(zone: Zone, viewpoint: number, change: 1 | -1): void {
  forEachSector(
    zone.sectors,
    windowAround(zone.sectors, viewpoint, zone.rules.viewSectors),
    (sector) => {
      const before = zone.watchers.get(sector) ?? 0;
      if (before + change > 0) zone.watchers.set(sector, before + change);
      else zone.watchers.delete(sector);
      if (before > 0 && before + change > 0) return;
      for (const entity of zone.sectors.members.get(sector) ?? []) {
        zone.disturbed?.add(entity.id);
        if (entity.kind === "mob") wake(zone, entity);
      }
    },
  );
}
