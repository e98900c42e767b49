import FlatQueue from "flatqueue";
import { canStep, groundOf, type Grid } from "./grid.ts";
import { OUTSIDE, type CellIndex } from "./layout.ts";
import { distance, type Point } from "./point.ts";
import { isShut, isShutRoundCorner } from "./sides.ts";
import { canWalkStraight } from "./sight.ts";

/** Guesses of the way left to go. Each takes the distances along the two axes. */
const HEURISTICS = {
  euclidean: (dx: number, dy: number): number => Math.sqrt(dx * dx + dy * dy),
  manhattan: (dx: number, dy: number): number => dx + dy,
  diagonal: (dx: number, dy: number): number =>
    Math.max(dx, dy) + (Math.SQRT2 - 1) * Math.min(dx, dy),
};

export interface PathOptions {
  /** The most cells to look at before settling for the closest one found. */
  maxCells?: number;
  /** Whether to step across corners, which is only ever done with both sides open. Default true. */
  diagonals?: boolean;
  heuristic?: keyof typeof HEURISTICS;
}

export interface Path {
  /** The cells to enter, in order, to the goal or as close to it as the search came. */
  cells: CellIndex[];
  outcome: "reached" | "unreachable" | "gaveUp";
  cellsSearched: number;
}

interface Visit {
  cell: CellIndex;
  cost: number;
  previous: Visit | undefined;
}

/** A*, for the quickest way rather than the shortest: slow ground costs more. */
export function findPath(
  grid: Grid,
  start: CellIndex,
  goal: Point,
  options: PathOptions = {},
): Path {
  const { maxCells = Infinity, diagonals = true, heuristic = "euclidean" } = options;
  const goalCell = grid.cellAt(goal.x, goal.y);
  const target = goalCell === OUTSIDE ? goal : grid.centreOf(goalCell);
  const topSpeed = Math.max(...grid.groundTypes.map((ground) => ground.speed));
  const guess = ({ x, y }: Point): number =>
    HEURISTICS[heuristic](Math.abs(target.x - x), Math.abs(target.y - y)) / topSpeed;

  let closest: Visit = { cell: start, cost: 0, previous: undefined };
  let closestGuess = Infinity;
  let cellsSearched = 0;
  const best = new Map([[start, closest]]);
  const frontier = new FlatQueue<Visit>();
  frontier.push(closest, 0);

  for (let visit = frontier.pop(); visit; visit = frontier.pop()) {
    if (best.get(visit.cell) !== visit) continue;
    if (visit.cell === goalCell)
      return { cells: cellsTo(visit), outcome: "reached", cellsSearched };
    if (cellsSearched >= maxCells)
      return { cells: cellsTo(closest), outcome: "gaveUp", cellsSearched };
    cellsSearched++;
    const centre = grid.centreOf(visit.cell);
    if (guess(centre) < closestGuess) [closest, closestGuess] = [visit, guess(centre)];

    for (const cell of stepsFrom(grid, visit.cell, diagonals)) {
      const there = grid.centreOf(cell);
      const cost = visit.cost + Math.round(distance(centre, there) / groundOf(grid, cell).speed);
      if (cost >= (best.get(cell)?.cost ?? Infinity)) continue;
      const next = { cell, cost, previous: visit };
      best.set(cell, next);
      frontier.push(next, cost + guess(there));
    }
  }
  return { cells: cellsTo(closest), outcome: "unreachable", cellsSearched };
}

function stepsFrom(grid: Grid, cell: CellIndex, diagonals: boolean): CellIndex[] {
  const { x, y } = grid.centreOf(cell);
  // Hexagons have no neighbour that they touch only at a corner.
  const hasCorners = diagonals && grid.sides.length === 4;
  const steps: CellIndex[] = [];
  grid.sides.forEach((side, index) => {
    const beside = grid.cellAt(x + side.x, y + side.y);
    if (!canStep(grid, cell, beside) || isShut(grid, cell, beside)) return;
    steps.push(beside);
    const other = hasCorners ? grid.sides[(index + 1) % 4] : undefined;
    if (!other) return;
    const otherBeside = grid.cellAt(x + other.x, y + other.y);
    const across = grid.cellAt(x + side.x + other.x, y + side.y + other.y);
    const isClear =
      canStep(grid, cell, otherBeside) &&
      canStep(grid, cell, across) &&
      canStep(grid, beside, otherBeside) &&
      canStep(grid, beside, across) &&
      canStep(grid, otherBeside, across) &&
      !isShutRoundCorner(grid, cell, across);
    if (isClear) steps.push(across);
  });
  return steps;
}

function cellsTo(end: Visit): CellIndex[] {
  const cells: CellIndex[] = [];
  for (let visit = end; visit.previous; visit = visit.previous) cells.push(visit.cell);
  return cells.reverse();
}

/** Bounds the cost of straightening, which checks each leg again as it grows. */
const MAX_SKIPPED = 12;

/** Drops the waypoints that a body can walk straight past, so that it does not zigzag. */
export function straighten(grid: Grid, start: Point, waypoints: readonly Point[]): Point[] {
  const kept: Point[] = [];
  let skipped = 0;
  waypoints.forEach((waypoint, index) => {
    const next = waypoints[index + 1];
    const isSpare =
      next && skipped < MAX_SKIPPED && canWalkStraight(grid, kept.at(-1) ?? start, next);
    skipped = isSpare ? skipped + 1 : 0;
    if (!isSpare) kept.push(waypoint);
  });
  return kept;
}
