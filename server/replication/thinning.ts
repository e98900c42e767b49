import type { Zone } from "../sim/state/zone.ts";
import type { Bucket, Changes, Slice } from "./changes.ts";
import type { View } from "./view.ts";

/** A view whose changes come to more than this is a crowd. The rest of 40 KB/s is for events and framing. */
const BYTES_PER_SECOND = 30_000;

function sizeOf({ start, end }: Slice): number {
  return end - start;
}

export function budgetOf({ rules }: Zone): number {
  return BYTES_PER_SECOND / rules.tickRate;
}

/** In a crowd every bucket sends its thin slice, and the nearest send their full ones too while those fit. */
export function crowdSlices(
  zone: Zone,
  changes: Changes,
  view: View,
  buckets: readonly Bucket[],
): Slice[] {
  const { columns, rows } = zone.sectors;
  function remoteness({ key }: Bucket): number {
    const sector = key % (columns * rows);
    return (
      ((sector % columns) - (view.sector % columns)) ** 2 +
      (Math.floor(sector / columns) - Math.floor(view.sector / columns)) ** 2
    );
  }
  const slices = buckets.map((bucket) => changes.thinOf(bucket));
  let left = budgetOf(zone) - slices.reduce((total, slice) => total + sizeOf(slice), 0);
  for (const full of buckets.toSorted((a, b) => remoteness(a) - remoteness(b))) {
    if (sizeOf(full) > left) continue;
    left -= sizeOf(full);
    slices.push(full);
  }
  return slices.filter((slice) => sizeOf(slice) > 0);
}
