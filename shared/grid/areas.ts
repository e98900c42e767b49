import { indexAt, OUTSIDE, type CellIndex, type Layout } from "./layout.ts";
import { distance, UNITS_PER_TILE, type Point } from "./point.ts";
import type { Topology } from "./topology.ts";

/** Cells from a corner, counted from the first cell. Whatever lies off the map is left out. */
export function cellsInRectangle(
  layout: Layout,
  column: number,
  row: number,
  columns: number,
  rows: number,
): CellIndex[] {
  const cells: CellIndex[] = [];
  for (let y = Math.max(0, row); y < Math.min(layout.rows, row + rows); y++) {
    for (let x = Math.max(0, column); x < Math.min(layout.columns, column + columns); x++) {
      cells.push(indexAt(layout, x, y));
    }
  }
  return cells;
}

/** The cells whose centres a polygon holds; or, if it is too thin to hold any, those along it. */
export function cellsInPolygon(topology: Topology, outline: readonly Point[]): CellIndex[] {
  const inside = cellsInBox(topology, outline).filter((cell) =>
    holds(outline, topology.centreOf(cell)),
  );
  if (inside.length > 0) return inside;
  // Drawn in a little, so that an edge lying on a cell's border does not claim the neighbour.
  const middle = middleOf(outline);
  const shrunk = outline.map(({ x, y }) => ({
    x: x + Math.sign(middle.x - x),
    y: y + Math.sign(middle.y - y),
  }));
  return cellsAlong(topology, [...shrunk, ...shrunk.slice(0, 1)]);
}

const SAMPLE_UNITS = UNITS_PER_TILE / 2;
const MAX_SAMPLES = 20_000;

export function cellsAlong(topology: Topology, line: readonly Point[]): CellIndex[] {
  const cells = new Set<CellIndex>();
  line.forEach((to, index) => {
    const from = line[index - 1] ?? to;
    const samples = Math.min(MAX_SAMPLES, Math.ceil(distance(from, to) / SAMPLE_UNITS) + 1);
    for (let sample = 0; sample <= samples; sample++) {
      const share = sample / samples;
      cells.add(
        topology.cellAt(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share),
      );
    }
  });
  cells.delete(OUTSIDE);
  return [...cells];
}

/** Every cell that touches the box round these points. */
export function cellsInBox(topology: Topology, points: readonly Point[]): CellIndex[] {
  const { min, max } = boundsOf(points);
  if (topology.sides.every(({ x, y }) => x === 0 || y === 0))
    return squaresInBox(topology, min, max);
  const cells = new Set<CellIndex>();
  for (
    let y = Math.max(0, min.y);
    y < Math.min(topology.extent.y, max.y + SAMPLE_UNITS);
    y += SAMPLE_UNITS
  ) {
    for (
      let x = Math.max(0, min.x);
      x < Math.min(topology.extent.x, max.x + SAMPLE_UNITS);
      x += SAMPLE_UNITS
    ) {
      cells.add(topology.cellAt(x, y));
    }
  }
  cells.delete(OUTSIDE);
  return [...cells].sort((a, b) => a - b);
}

/** A row of squares is counted from its first to its last, with no need to try each. */
function squaresInBox({ extent, cellAt }: Topology, min: Point, max: Point): CellIndex[] {
  const [left, top] = [Math.max(0, min.x), Math.max(0, min.y)];
  const samples = Math.ceil((Math.min(extent.x, max.x + SAMPLE_UNITS) - left) / SAMPLE_UNITS);
  const right = left + (samples - 1) * SAMPLE_UNITS;
  const cells: CellIndex[] = [];
  for (
    let y = top;
    samples > 0 && y < Math.min(extent.y, max.y + SAMPLE_UNITS);
    y += SAMPLE_UNITS
  ) {
    const last = cellAt(right, y);
    if (last !== cells.at(-1))
      for (let cell = cellAt(left, y); cell <= last; cell++) cells.push(cell);
  }
  return cells;
}

export function boundsOf(points: readonly Point[]): { min: Point; max: Point } {
  const min = { x: Infinity, y: Infinity };
  const max = { x: -Infinity, y: -Infinity };
  for (const { x, y } of points) {
    [min.x, min.y] = [Math.min(min.x, x), Math.min(min.y, y)];
    [max.x, max.y] = [Math.max(max.x, x), Math.max(max.y, y)];
  }
  return { min, max };
}

export function middleOf(points: readonly Point[]): Point {
  const { min, max } = boundsOf(points);
  return { x: Math.round((min.x + max.x) / 2), y: Math.round((min.y + max.y) / 2) };
}

/** Whether a point is inside a polygon, by the even-odd rule. */
export function holds(outline: readonly Point[], { x, y }: Point): boolean {
  let isInside = false;
  outline.forEach((a, index) => {
    const b = outline.at(index - 1) ?? a;
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y))
      isInside = !isInside;
  });
  return isInside;
}
