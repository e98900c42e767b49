import { cellsInBox } from "./areas.ts";
import { bodyFits, canStep, isOpen, Stops, type Grid } from "./grid.ts";
import type { CellIndex } from "./layout.ts";
import { distance, UNITS_PER_TILE, type Point } from "./point.ts";
import { cellBeyond, isShut } from "./sides.ts";

/** Stretches of open ground: a walker can get between two cells, and back, if they are in the same one. */
export interface Regions {
  /** Each cell's region, counted from 1; 0 on a closed cell. */
  readonly of: Uint32Array;
  /** The number of cells in each region. */
  readonly sizes: readonly number[];
}

export function findRegions(grid: Grid): Regions {
  const of = new Uint32Array(grid.stops.length);
  const sizes = [0];
  const { stops, closedBy = Stops.walking } = grid;
  for (let seed = 0; seed < of.length; seed++) {
    if (of[seed] === 0 && ((stops[seed] ?? 0) & closedBy) === 0)
      sizes.push(flood(grid, of, seed, sizes.length));
  }
  return { of, sizes };
}

function flood(grid: Grid, regionOf: Uint32Array, seed: CellIndex, region: number): number {
  const { columns, stagger } = grid.layout;
  const frontier = [seed];
  function reach(cell: CellIndex, next: CellIndex): void {
    if (regionOf[next] !== 0 || !canStep(grid, cell, next)) return;
    if (isShut(grid, cell, next) || isShut(grid, next, cell)) return;
    regionOf[next] = region;
    frontier.push(next);
  }
  let size = 0;
  regionOf[seed] = region;
  for (let cell = frontier.pop(); cell !== undefined; cell = frontier.pop()) {
    size++;
    if (stagger) {
      for (let side = 0; side < grid.sides.length; side++)
        reach(cell, cellBeyond(grid, cell, side));
      continue;
    }
    // Among squares, counting is several times quicker than measuring.
    if (cell % columns > 0) reach(cell, cell - 1);
    if (cell % columns < columns - 1) reach(cell, cell + 1);
    if (cell >= columns) reach(cell, cell - columns);
    if (cell + columns < regionOf.length) reach(cell, cell + columns);
  }
  return size;
}

/** The steps that can be taken one way only, as off a ledge. They are all that joins one region to another. */
export function oneWaySteps(grid: Grid): { from: CellIndex; to: CellIndex }[] {
  const steps: { from: CellIndex; to: CellIndex }[] = [];
  grid.shutSides?.forEach((shut, to) => {
    if (shut === 0) return;
    for (const from of grid.sides.map((_, side) => cellBeyond(grid, to, side))) {
      const isOneWay = isShut(grid, to, from) && !isShut(grid, from, to);
      if (isOneWay && isOpen(grid, from) && canStep(grid, from, to)) steps.push({ from, to });
    }
  });
  return steps;
}

/** Most answers are this close, and finding them here saves a look at every cell of the map. */
const NEARBY_UNITS = 4 * UNITS_PER_TILE;

/** The accepted cell nearest to a point, which may lie off the map. */
export function nearestCell(
  grid: Grid,
  point: Point,
  accepts: (cell: CellIndex) => boolean = (cell) => isOpen(grid, cell),
): CellIndex | undefined {
  let least = Infinity;
  function nearestOf(cells: Iterable<CellIndex>): CellIndex | undefined {
    let nearest: CellIndex | undefined;
    least = Infinity;
    for (const cell of cells) {
      const away = accepts(cell) ? distance(point, grid.centreOf(cell)) : Infinity;
      if (away < least) [nearest, least] = [cell, away];
    }
    return nearest;
  }
  const box = [-NEARBY_UNITS, NEARBY_UNITS].map((offset) => ({
    x: point.x + offset,
    y: point.y + offset,
  }));
  const nearby = nearestOf(cellsInBox(grid, box));
  return least <= NEARBY_UNITS ? nearby : nearestOf(grid.stops.keys());
}

/** The point itself if a body fits there, and otherwise the middle of the nearest open cell. */
export function nearestFooting(grid: Grid, point: Point): Point {
  const cell = bodyFits(grid, point.x, point.y) ? undefined : nearestCell(grid, point);
  return cell === undefined ? { x: point.x, y: point.y } : grid.centreOf(cell);
}
