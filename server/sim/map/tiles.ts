import { bodyFits, Stops } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { nearestFooting } from "../../../shared/grid/reach.ts";
import type { ChangedTile } from "../../../shared/protocol/events.ts";
import type { TileChange } from "../../content/triggers.ts";
import { gridFor, placeWalker } from "../movement/routes.ts";
import { tellEveryone } from "../state/news.ts";
import { walkersOn } from "../state/presence.ts";
import type { Zone } from "../state/zone.ts";

/** Changes tiles and collision in this copy of the zone, for everyone in it and all who come later. */
export function changeTiles(zone: Zone, changes: readonly TileChange[]): void {
  const made: ChangedTile[] = [];
  for (const { cell, layer, value, or } of changes) {
    const key = `${layer} ${cell}`;
    const now = zone.tileChanges.get(key)?.value ?? drawnValue(zone, { cell, layer });
    const change = { cell, layer, value: now === value ? (or ?? value) : value };
    if (change.value === now) continue;
    zone.tileChanges.set(key, change);
    made.push(change);
    if (layer === "collision") zone.grid.stops[cell] = change.value;
  }
  if (made.length > 0) tellEveryone(zone, { type: "tiles", changes: made });
  const closed = made.filter(
    ({ layer, value }) => layer === "collision" && value !== Stops.nothing,
  );
  for (const { cell } of closed) freeTheWalledIn(zone, cell);
  if (closed.length > 0) cutTrails(zone);
}

function drawnValue(
  { definition }: Zone,
  { cell, layer }: Omit<ChangedTile, "value">,
): number | undefined {
  if (layer === "collision") return definition.terrain.stops[cell];
  const drawn = definition.scenery.layers[layer];
  return drawn?.kind === "tiles" ? drawn.tiles[cell] : undefined;
}

function freeTheWalledIn(zone: Zone, cell: CellIndex): void {
  for (const walker of walkersOn(zone, cell)) {
    const grid = gridFor(zone, walker);
    if (!bodyFits(grid, walker.x, walker.y))
      placeWalker(zone, walker, nearestFooting(grid, walker));
  }
}

/** A late turn goes back along the trail, which must not lead through what has just closed. */
function cutTrails({ grid, players }: Zone): void {
  for (const { steering } of players.values())
    if (steering.trail.some(({ x, y }) => !bodyFits(grid, x, y))) steering.trail.length = 0;
}
