import type { CellIndex } from "../../../../shared/grid/layout.ts";
import type { Source } from "../../../content/problems.ts";
import { plainTrigger } from "../../../content/triggers.ts";
import { catalogueOf } from "../items/catalogue.ts";
import type { Site } from "../site.ts";
import { sourceOf } from "../text/syntax.ts";
import { flagIsSet, not } from "./conditions.ts";

/** Every cell. A timer fires for one player, but a trigger that stays on these fires for each. */
export function everywhere(site: Site, source: Source): CellIndex[] {
  const { length } = site.zone.terrain.stops;
  site.quotas.coveredCells.spend(length, () => source);
  return site.game.once(`cells ${length}`, () => Array.from({ length }, (_, cell) => cell));
}

/** Sets the `pickup_status` of the items that can be had here, for whoever holds one. */
export function watchPickups(site: Site): void {
  for (const [item, entry] of catalogueOf(site.game).pickups) {
    if (!site.itemsGiven.has(item)) continue;
    const flag = entry.value;
    site.problems.attempt(() =>
      site.zone.triggers.push({
        ...plainTrigger("event", "stay", sourceOf(entry)),
        cells: everywhere(site, entry),
        conditions: [not(flagIsSet(flag)), { type: "item", item, count: 1 }],
        actions: [{ type: "flag", flag, set: true }],
      }),
    );
  }
}
