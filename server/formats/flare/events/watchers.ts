import type { CellIndex } from "../../../../shared/grid/layout.ts";
import type { Source } from "../../../content/problems.ts";
import { plainTrigger, type Action, type Condition } from "../../../content/triggers.ts";
import { catalogueOf } from "../items/catalogue.ts";
import type { Site } from "../site.ts";
import { placeOf } from "../text/syntax.ts";
import { flagIsSet, not } from "./conditions.ts";

/** Every cell. A timer fires for one player, but a trigger that stays on these fires for each. */
export function everywhere(site: Site, source: Source): CellIndex[] {
  const { length } = site.zone.terrain.stops;
  site.allowances.coveredCells.spend(length, () => source);
  return site.game.once(`cells ${length}`, () => Array.from({ length }, (_, cell) => cell));
}

/** Does something for any player in the zone, as soon as some things hold of them. */
function watch(site: Site, conditions: Condition[], actions: Action[], source: Source): void {
  site.problems.attempt(() =>
    site.zone.triggers.push({
      ...plainTrigger("event", "stay", placeOf(source)),
      cells: everywhere(site, source),
      conditions,
      actions,
    }),
  );
}

/** Sets the `pickup_status` of the items that can be had here, for whoever holds one. */
export function watchPickups(site: Site): void {
  for (const [item, entry] of catalogueOf(site.game).pickups) {
    if (!site.itemsGiven.has(item)) continue;
    const flag = entry.value;
    const conditions: Condition[] = [not(flagIsSet(flag)), { type: "item", item, count: 1 }];
    watch(site, conditions, [{ type: "flag", flag, set: true }], entry);
  }
}
