import type { Entity } from "../sim/state/entities.ts";
import { forEachSector, windowAround, windowHolds, type Window } from "../sim/state/sectors.ts";
import type { Zone } from "../sim/state/zone.ts";

/**
 * Entities are sorted into buckets that are seen whole or not at all: one for the open ground of
 * each sector, and one for each hidden room's part of it.
 */
export type BucketKey = number;

export const NOWHERE: BucketKey = -1;

/** What one player sees. */
export interface View {
  sector: number;
  hiddenRoom: number;
  window: Window;
}

export const BLIND: View = {
  sector: -1,
  hiddenRoom: 0,
  window: { left: 0, top: 0, right: -1, bottom: -1 },
};

export function viewFrom(zone: Zone, { sector, hiddenRoom }: Entity): View {
  return { sector, hiddenRoom, window: windowAround(zone.sectors, sector, zone.rules.viewSectors) };
}

export function bucketOf(
  { sectors }: Zone,
  { sector, hiddenRoom }: Pick<Entity, "sector" | "hiddenRoom">,
): BucketKey {
  return sector + hiddenRoom * sectors.columns * sectors.rows;
}

export function sees({ sectors }: Zone, view: View, bucket: BucketKey): boolean {
  if (bucket === NOWHERE) return false;
  const count = sectors.columns * sectors.rows;
  const hiddenRoom = Math.floor(bucket / count);
  return (
    (hiddenRoom === 0 || hiddenRoom === view.hiddenRoom) &&
    windowHolds(sectors, view.window, bucket % count)
  );
}

export function bucketsIn(zone: Zone, { window, hiddenRoom }: View): BucketKey[] {
  const buckets: BucketKey[] = [];
  forEachSector(zone.sectors, window, (sector) => {
    buckets.push(sector);
    if (hiddenRoom !== 0) buckets.push(bucketOf(zone, { sector, hiddenRoom }));
  });
  return buckets;
}
