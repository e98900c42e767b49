import { cellsAlong, cellsInBox, holds } from "../../../../shared/grid/areas.ts";
import { OUTSIDE, type CellIndex } from "../../../../shared/grid/layout.ts";
import { UNITS_PER_TILE, type Point } from "../../../../shared/grid/point.ts";
import { cellBeyond } from "../../../../shared/grid/sides.ts";
import type { Topology } from "../../../../shared/grid/topology.ts";
import type { Conventions } from "../conventions/language.ts";

/** Something solid that need not fill its cells. */
export interface Shape {
  outline: readonly Point[];
  /** A polygon, and not a line. */
  closed: boolean;
  /** What it closes where collision is by whole cells. */
  cells: readonly CellIndex[];
  stops: number;
}

interface Rounded {
  cells: readonly CellIndex[];
  sides: [cell: CellIndex, side: number][];
  /** Whether those are all that it is, or all that they are meant to be. */
  isExact: boolean;
  /** Whether it is too small to cover a middle or to lie between two. */
  isSpeck?: boolean;
}

/**
 * A shape closes the cells whose middles it covers, and shuts the sides where it lies between two
 * middles. One too small for either closes the cell that it is in.
 */
export function roundShape(shape: Shape, mode: Conventions["shapes"], topology: Topology): Rounded {
  const { closed } = shape;
  const outline = mode === "snapped" ? shape.outline.map(snap) : shape.outline;
  const isExact =
    mode === "snapped" || (topology.sides.length === 4 && followsBorders(outline, closed));
  if (mode === "cells" && (closed || !isExact))
    return { cells: shape.cells, sides: [], isExact: true };
  const cells = closed
    ? cellsInBox(topology, outline).filter((cell) => covers(outline, topology.centreOf(cell)))
    : [];
  if (isExact && closed) return { cells, sides: [], isExact };
  const sides = sidesCutBy(
    closed ? [...outline, ...outline.slice(0, 1)] : outline,
    new Set(cells),
    topology,
  );
  // A frame round the map may reach a little way into it.
  const isFrame = outline.some(({ x, y }) => topology.cellAt(x, y) === OUTSIDE);
  const isSpeck = cells.length + sides.length === 0 && !isExact && !isFrame;
  return { cells: isSpeck ? shape.cells : cells, sides, isExact, isSpeck };
}

function snap({ x, y }: Point): Point {
  const nearest = (units: number): number => Math.round(units / UNITS_PER_TILE) * UNITS_PER_TILE;
  return { x: nearest(x), y: nearest(y) };
}

function followsBorders(outline: readonly Point[], closed: boolean): boolean {
  return outline.every(({ x, y }, index) => {
    const last = index > 0 || closed ? outline.at(index - 1) : undefined;
    const isStraight = !last || last.x === x || last.y === y;
    return isStraight && x % UNITS_PER_TILE === 0 && y % UNITS_PER_TILE === 0;
  });
}

/** An edge through a cell's very middle counts, whichever side the shape lies on. */
function covers(outline: readonly Point[], { x, y }: Point): boolean {
  return [-2, 2].some((dx) => [-2, 2].some((dy) => holds(outline, { x: x + dx, y: y + dy })));
}

function sidesCutBy(
  line: readonly Point[],
  covered: ReadonlySet<CellIndex>,
  topology: Topology,
): Rounded["sides"] {
  const sides: Rounded["sides"] = [];
  // A little off, so that a line through a cell's middle has it on one side.
  const middleOf = (cell: CellIndex): Point => {
    const { x, y } = topology.centreOf(cell);
    return { x: x + 0.25, y: y + 0.125 };
  };
  line.slice(1).forEach((to, index) => {
    const from = line[index] ?? to;
    const along = cellsAlong(topology, [from, to]);
    const near = along.flatMap((cell) => [
      cell,
      ...topology.sides.map((_, side) => cellBeyond(topology, cell, side)),
    ]);
    for (const cell of new Set(near)) {
      for (let side = 0; side < topology.sides.length / 2; side++) {
        const beyond = cell === OUTSIDE ? cell : cellBeyond(topology, cell, side);
        if (beyond === OUTSIDE || covered.has(cell) || covered.has(beyond)) continue;
        if (cross(from, to, middleOf(cell), middleOf(beyond))) sides.push([cell, side]);
      }
    }
  });
  return sides;
}

function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  const isLeft = (from: Point, to: Point, point: Point): boolean =>
    (to.x - from.x) * (point.y - from.y) > (to.y - from.y) * (point.x - from.x);
  return isLeft(a, b, c) !== isLeft(a, b, d) && isLeft(c, d, a) !== isLeft(c, d, b);
}
