import { createGrid, isOpen, type Grid } from "../../shared/grid/grid.ts";
import { cellOfIndex, type CellIndex } from "../../shared/grid/layout.ts";
import { nearestCell } from "../../shared/grid/reach.ts";
import type { Problems } from "../content/problems.ts";
import type { PlayableZone } from "../content/world.ts";
import type { ZoneDefinition } from "../content/zone.ts";
import { regionsOf } from "../formats/regions.ts";

/** Gives a zone a start on open ground. A zone with no open ground at all cannot be played. */
export function withStart(zone: ZoneDefinition, problems: Problems): PlayableZone | undefined {
  const grid = createGrid(zone.layout, zone.terrain);
  const given = zone.start;
  const givenCell = given && grid.cellAt(given.position.x, given.position.y);
  const cell =
    givenCell !== undefined && isOpen(grid, givenCell) ? givenCell : pickStart(zone, grid);
  if (cell === undefined) {
    problems.error(
      "no-open-ground",
      zone.source,
      "every cell of this zone is blocked, so it is left out.",
    );
    return undefined;
  }
  const { column, row } = cellOfIndex(zone.layout, cell);
  if (!given) {
    problems.note(
      "inferred",
      zone.source,
      `no start is marked, so players arrive at ${column},${row}, in the largest open area.`,
    );
  } else if (cell !== givenCell) {
    problems.error(
      "start-in-wall",
      given.source,
      `the start is in a wall or off the map, so players arrive at ${column},${row}. Move it onto open ground.`,
    );
  }
  return {
    ...zone,
    start: { name: "start", source: zone.source, ...given, position: grid.centreOf(cell) },
  };
}

/** Near the middle of the largest stretch of open ground, counting only cells with something drawn. */
function pickStart(zone: ZoneDefinition, grid: Grid): CellIndex | undefined {
  const layers = zone.scenery.layers.filter((layer) => layer.kind === "tiles");
  const isDrawn = (cell: CellIndex): boolean => layers.some((layer) => layer.tiles[cell] !== 0);
  const hasFloor = grid.stops.some((_, cell) => isOpen(grid, cell) && isDrawn(cell));
  const counts = (cell: CellIndex): boolean => isOpen(grid, cell) && (!hasFloor || isDrawn(cell));
  if (zone.start) return nearestCell(grid, zone.start.position, counts);

  const regions = regionsOf(zone);
  const sizes = regions.sizes.map(() => 0);
  regions.of.forEach(
    (region, cell) => (sizes[region] = (sizes[region] ?? 0) + Number(counts(cell))),
  );
  const largest = sizes.reduce(
    (best, size, region) => (size > (sizes[best] ?? 0) ? region : best),
    0,
  );
  const middle = { x: grid.extent.x / 2, y: grid.extent.y / 2 };
  return nearestCell(grid, middle, (cell) => regions.of[cell] === largest && counts(cell));
}
