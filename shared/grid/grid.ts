import type { CellIndex, Layout } from "./layout.ts";
import type { Point } from "./point.ts";
import { isFenced, isShutRoundCorner } from "./sides.ts";
import { topologyOf, type Topology } from "./topology.ts";

/** What a cell stops, as bits. */
export const Stops = { nothing: 0, walking: 1, flight: 2, sight: 4, everything: 7 } as const;

/** What the rules need to know of each cell. Every array has one entry per cell. */
export interface Terrain {
  stops: Uint8Array;
  /** Thin walls: a bit for each of the cell's `sides` that a walker cannot leave by. Absent if there are none. */
  shutSides?: Uint8Array;
  /** Absent on a flat map. */
  heights?: Uint8Array;
  /** The most that a walker climbs or drops from one cell to the next. */
  maxStep: number;
  /** Each cell's place in `groundTypes`. Absent where all ground is ordinary. */
  ground?: Uint8Array;
  groundTypes: GroundType[];
  /** Which `Stops` close a cell. Default: those that stop walking. */
  closedBy?: number;
}

export interface GroundType {
  name: string;
  /** Multiplies walking speed. */
  speed: number;
  /** Shown to whoever stands on it, such as "Swimming". */
  status?: string;
  damagePerSecond?: number;
  /** Put on whoever stands on it. */
  effect?: string;
}

export const ORDINARY_GROUND: GroundType = { name: "ground", speed: 1 };

/** Flat, ordinary and open everywhere. */
export function openTerrain(layout: Layout): Terrain {
  const stops = new Uint8Array(layout.columns * layout.rows);
  return { stops, maxStep: 1, groundTypes: [ORDINARY_GROUND] };
}

export interface Grid extends Topology, Terrain {
  readonly layout: Layout;
  /** From a body's centre to its corners. */
  readonly body: readonly Point[];
}

/** A body has its cell's shape at this scale, so it overlaps a cell only if a corner is inside. */
const BODY_SCALE = 0.6;

/** A hexagon's side is half as long as the hexagon, and a body must pass through one. */
const HEXAGON_BODY_SCALE = 0.4;

export function createGrid(layout: Layout, terrain: Terrain): Grid {
  const topology = topologyOf(layout);
  const scale = topology.sides.length === 6 ? HEXAGON_BODY_SCALE : BODY_SCALE;
  const body = topology.corners.map(({ x, y }) => ({
    x: Math.trunc(x * scale),
    y: Math.trunc(y * scale),
  }));
  return { ...topology, ...terrain, layout, body };
}

/** The same cells as a flyer meets them. A later change to what they stop shows in both. */
export function seenFromAir(grid: Grid): Grid {
  return { ...grid, closedBy: Stops.flight, maxStep: Infinity, ground: undefined };
}

/** Whether the cell stops any of these. Outside the map stops everything. */
export function cellStops(grid: Terrain, cell: CellIndex, what: number): boolean {
  return cell < 0 || ((grid.stops[cell] ?? Stops.everything) & what) !== 0;
}

export function isOpen(grid: Terrain, cell: CellIndex): boolean {
  return !cellStops(grid, cell, grid.closedBy ?? Stops.walking);
}

export function heightOf(grid: Terrain, cell: CellIndex): number {
  return grid.heights?.[cell] ?? 0;
}

export function groundOf(grid: Terrain, cell: CellIndex): GroundType {
  return grid.groundTypes[grid.ground?.[cell] ?? 0] ?? ORDINARY_GROUND;
}

export function canStep(grid: Terrain, from: CellIndex, to: CellIndex): boolean {
  return isOpen(grid, to) && Math.abs(heightOf(grid, to) - heightOf(grid, from)) <= grid.maxStep;
}

/** Whether a walker's body can stand here. */
export function bodyFits(grid: Grid, x: number, y: number): boolean {
  const centre = grid.cellAt(x, y);
  for (const corner of grid.body) {
    if (!canStep(grid, centre, grid.cellAt(x + corner.x, y + corner.y))) return false;
  }
  return !grid.shutSides || !straddlesFence(grid, x, y);
}

export function straddlesFence(grid: Grid, x: number, y: number): boolean {
  const cells = grid.body.map((corner) => grid.cellAt(x + corner.x, y + corner.y));
  return cells.some((cell, index) => isFenced(grid, cell, cells.at(index - 1) ?? cell));
}

/** Whether a body may make this move, which is no longer than a cell. A ledge stops its middle. */
export function canMove(grid: Grid, from: Point, x: number, y: number): boolean {
  if (!bodyFits(grid, x, y)) return false;
  return (
    !grid.shutSides || !isShutRoundCorner(grid, grid.cellAt(from.x, from.y), grid.cellAt(x, y))
  );
}
