import { cellStops, groundOf, heightOf, isOpen, Stops, straddlesFence, type Grid } from "./grid.ts";
import { OUTSIDE, type CellIndex } from "./layout.ts";
import { distance, UNITS_PER_TILE, type Point } from "./point.ts";
import { isFenced, isShut } from "./sides.ts";
import type { Topology } from "./topology.ts";

/**
 * Walks every cell that a line enters after its first, and says whether all of them pass. It goes
 * from side to side, never across a corner, so no wall is thin enough to be skipped.
 */
export function traceLine(
  topology: Topology,
  from: Point,
  to: Point,
  passes: (cell: CellIndex, previous: CellIndex) => boolean,
): boolean {
  let cell = topology.cellAt(from.x, from.y);
  if (cell === OUTSIDE) return false;
  const last = topology.cellAt(to.x, to.y);
  while (cell !== last) {
    const next = nextCellOnLine(topology, cell, from, to);
    if (next === cell) break;
    if (next === OUTSIDE || !passes(next, cell)) return false;
    cell = next;
  }
  return true;
}

/** The neighbour whose side the line meets first; the cell itself if the line ends in it. */
function nextCellOnLine(topology: Topology, cell: CellIndex, from: Point, to: Point): CellIndex {
  const centre = topology.centreOf(cell);
  let exit: Point | undefined;
  let soonest = Infinity;
  for (const side of topology.sides) {
    const approach = (to.x - from.x) * side.x + (to.y - from.y) * side.y;
    if (approach <= 0) continue;
    const gap =
      (centre.x + side.x / 2 - from.x) * side.x + (centre.y + side.y / 2 - from.y) * side.y;
    if (gap > approach || gap / approach >= soonest) continue;
    soonest = gap / approach;
    exit = side;
  }
  return exit ? topology.cellAt(centre.x + exit.x, centre.y + exit.y) : cell;
}

/** Walls and fences block sight, and so does ground higher than both ends. A wall itself can be seen. */
export function canSee(grid: Grid, from: Point, to: Point): boolean {
  // Always traced the same way round, so that whoever is seen can see back.
  if (from.x > to.x || (from.x === to.x && from.y > to.y)) return canSee(grid, to, from);
  const last = grid.cellAt(to.x, to.y);
  const eyeLevel = Math.max(heightOf(grid, grid.cellAt(from.x, from.y)), heightOf(grid, last));
  return traceLine(
    grid,
    from,
    to,
    (cell, previous) =>
      !isFenced(grid, previous, cell) &&
      (cell === last || (!cellStops(grid, cell, Stops.sight) && heightOf(grid, cell) <= eyeLevel)),
  );
}

/**
 * Whether a whole body gets there in a straight line, without a change of ground. It may be on any
 * two of the cells at once, so all of them must be within one step of each other.
 */
export function canWalkStraight(grid: Grid, from: Point, to: Point): boolean {
  const ground = groundOf(grid, grid.cellAt(from.x, from.y));
  let lowest = Infinity;
  let highest = -Infinity;
  function isLevel(cell: CellIndex): boolean {
    lowest = Math.min(lowest, heightOf(grid, cell));
    highest = Math.max(highest, heightOf(grid, cell));
    return highest - lowest <= grid.maxStep;
  }
  const isUnshut = (cell: CellIndex, previous: CellIndex): boolean => !isShut(grid, previous, cell);
  if (grid.shutSides && (!traceLine(grid, from, to, isUnshut) || grazesFence(grid, from, to)))
    return false;
  return grid.body.every(
    ({ x, y }) =>
      isLevel(grid.cellAt(from.x + x, from.y + y)) &&
      traceLine(
        grid,
        { x: from.x + x, y: from.y + y },
        { x: to.x + x, y: to.y + y },
        (cell, previous) =>
          isOpen(grid, cell) &&
          isUnshut(cell, previous) &&
          isLevel(cell) &&
          groundOf(grid, cell) === ground,
      ),
  );
}

/** A fence that runs the same way as a body can lie between the lines of its corners. */
function grazesFence(grid: Grid, from: Point, to: Point): boolean {
  const steps = Math.ceil(distance(from, to) / (UNITS_PER_TILE / 8));
  for (let step = 1; step <= steps; step++) {
    const [x, y] = [(to.x - from.x) * (step / steps), (to.y - from.y) * (step / steps)];
    if (straddlesFence(grid, from.x + x, from.y + y)) return true;
  }
  return false;
}
