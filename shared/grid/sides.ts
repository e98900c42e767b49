import { OUTSIDE, type CellIndex } from "./layout.ts";
import type { Topology } from "./topology.ts";

/*
 * Thin walls. A cell's bit in `shutSides` keeps a walker from leaving it by that side. A side that
 * is shut from both its cells is a fence, which no part of a body and no look crosses. One that is
 * shut from one cell only is a ledge.
 */

type Sided = Topology & { shutSides?: Uint8Array };

/** The cell beyond one of this one's `sides`. */
export function cellBeyond(topology: Topology, cell: CellIndex, side: number): CellIndex {
  const [centre, step] = [topology.centreOf(cell), topology.sides[side]];
  return step ? topology.cellAt(centre.x + step.x, centre.y + step.y) : OUTSIDE;
}

export function oppositeOf({ sides }: Topology, side: number): number {
  return (side + sides.length / 2) % sides.length;
}

/** Which of a cell's sides it shares with another; -1 if none. */
function sideToward(topology: Topology, from: CellIndex, to: CellIndex): number {
  const [here, there] = [topology.centreOf(from), topology.centreOf(to)];
  return topology.sides.findIndex(({ x, y }) => here.x + x === there.x && here.y + y === there.y);
}

/** Whether the way from a cell to one beside it is shut. */
export function isShut(grid: Sided, from: CellIndex, to: CellIndex): boolean {
  const shut = grid.shutSides?.[from];
  if (!shut || from === to || to === OUTSIDE) return false;
  const side = sideToward(grid, from, to);
  return side >= 0 && (shut & (1 << side)) !== 0;
}

export function isFenced(grid: Sided, one: CellIndex, other: CellIndex): boolean {
  return isShut(grid, one, other) && isShut(grid, other, one);
}

/** As `isShut`, for cells that may touch only at a corner. Then both ways round it must be open. */
export function isShutRoundCorner(grid: Sided, from: CellIndex, to: CellIndex): boolean {
  if (!grid.shutSides || from === to) return false;
  if (sideToward(grid, from, to) >= 0) return isShut(grid, from, to);
  return grid.sides.some((_, side) => {
    const between = cellBeyond(grid, from, side);
    if (between === OUTSIDE || sideToward(grid, between, to) < 0) return false;
    return isShut(grid, from, between) || isShut(grid, between, to);
  });
}
