import { cellsAlong, cellsInPolygon, middleOf } from "../../../../shared/grid/areas.ts";
import {
  createGrid,
  isOpen,
  Stops,
  type Grid,
  type Terrain,
} from "../../../../shared/grid/grid.ts";
import { OUTSIDE, type CellIndex, type Layout } from "../../../../shared/grid/layout.ts";
import { cellBeyond, isShut, oppositeOf } from "../../../../shared/grid/sides.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import type { Shape } from "./rounding.ts";

/*
 * A gap between two shapes may hold no cell's middle, and rounding then shuts it. So the shapes are
 * drawn again at four times the detail, and a body half a cell wide spreads out from every open cell.
 * Where two meet whose cells have no short way between them, the cells that they came by are opened.
 */

const DETAIL = 4;

/** A way round of up to this many steps will do. */
const MAX_DETOUR = 10;

/** A map past this, 1000 by 1000, keeps its rounding. */
const MAX_CELLS = 1_000_000;

/** `firm` is what is closed whatever the `shapes` are. */
export function reopenGaps(
  layout: Layout,
  terrain: Terrain,
  firm: Uint8Array,
  shapes: readonly Shape[],
): void {
  if (layout.stagger || firm.length > MAX_CELLS) return;
  const hadSides = terrain.shutSides !== undefined;
  const shut = (terrain.shutSides ??= new Uint8Array(firm.length));
  const grid = createGrid(layout, terrain);
  const width = layout.columns * DETAIL;
  const cellOf = (spot: number): CellIndex =>
    Math.floor(spot / width / DETAIL) * layout.columns + Math.floor((spot % width) / DETAIL);
  const solid = drawFinely(layout, shapes);
  const isFree = (spot: number): boolean =>
    solid[spot] === 0 && ((firm[cellOf(spot)] ?? 1) & Stops.walking) === 0;
  // A body's spot is the last of the four small cells that it covers.
  const fits = (spot: number): boolean =>
    spot % width > 0 &&
    isFree(spot) &&
    isFree(spot - 1) &&
    isFree(spot - width) &&
    isFree(spot - width - 1);

  const cameFrom = new Int32Array(solid.length).fill(-1);
  const home = new Int32Array(solid.length).fill(-1);
  const frontier: number[] = [];
  firm.forEach((stops, cell) => {
    if ((stops & Stops.walking) !== 0 || !isOpen(grid, cell)) return;
    const [column, row] = [cell % layout.columns, Math.floor(cell / layout.columns)];
    const spot = (row * DETAIL + DETAIL / 2) * width + column * DETAIL + DETAIL / 2;
    if (fits(spot)) home[frontier[frontier.push(spot) - 1] ?? 0] = cell;
  });
  function trail(end: number): CellIndex[] {
    const cells: CellIndex[] = [];
    for (let spot = end; spot >= 0; spot = cameFrom[spot] ?? -1) cells.push(cellOf(spot));
    return cells;
  }

  const met = new Set<number>();
  for (const spot of frontier) {
    for (const next of [spot + 1, spot + width, spot - 1, spot - width]) {
      const [mine = 0, theirs = 0] = [home[spot], home[next]];
      if (mine === theirs || !fits(next)) continue;
      if (theirs < 0) {
        [home[next], cameFrom[next]] = [mine, spot];
        frontier.push(next);
      } else if (mine < theirs && met.size < met.add(mine * firm.length + theirs).size) {
        if (!isNear(grid, mine, theirs))
          carve(grid, shut, [...trail(spot).reverse(), ...trail(next)]);
      }
    }
  }
  if (!hadSides && shut.every((sides) => sides === 0)) delete terrain.shutSides;
}

function drawFinely(layout: Layout, shapes: readonly Shape[]): Uint8Array {
  const [columns, rows] = [layout.columns * DETAIL, layout.rows * DETAIL];
  const [topology, solid] = [
    topologyOf({ ...layout, columns, rows }),
    new Uint8Array(columns * rows),
  ];
  for (const { outline, closed } of shapes) {
    const middle = middleOf(outline);
    // Drawn in a little, so that an edge on a border does not claim what lies beyond it.
    const fine = outline.map(({ x, y }) => ({
      x: x * DETAIL + Math.sign(middle.x - x),
      y: y * DETAIL + Math.sign(middle.y - y),
    }));
    for (const cell of cellsAlong(topology, closed ? [...fine, ...fine.slice(0, 1)] : fine))
      solid[cell] = 1;
    for (const cell of closed ? cellsInPolygon(topology, fine) : []) solid[cell] = 1;
  }
  return solid;
}

function isNear(grid: Grid, from: CellIndex, to: CellIndex): boolean {
  const steps = new Map([[from, 0]]);
  for (const [cell, taken] of steps) {
    if (taken === MAX_DETOUR) break;
    for (let side = 0; side < grid.sides.length; side++) {
      const next = cellBeyond(grid, cell, side);
      if (steps.has(next) || !isOpen(grid, next) || isShut(grid, cell, next)) continue;
      if (next === to) return true;
      steps.set(next, taken + 1);
    }
  }
  return false;
}

/** A cell that is opened so is joined only along the way, or it might let a walker through a wall. */
function carve(grid: Grid, shut: Uint8Array, way: readonly CellIndex[]): void {
  function set(cell: CellIndex, side: number, isClosed: boolean): void {
    for (const [each, bit] of [
      [cell, 1 << side],
      [cellBeyond(grid, cell, side), 1 << oppositeOf(grid, side)],
    ] as const)
      if (each !== OUTSIDE)
        shut[each] = isClosed ? (shut[each] ?? 0) | bit : (shut[each] ?? 0) & ~bit;
  }
  for (const cell of way.filter((each) => !isOpen(grid, each))) {
    grid.stops[cell] = Stops.nothing;
    grid.sides.forEach((_, side) => set(cell, side, true));
  }
  way.forEach((cell, index) =>
    grid.sides.forEach(
      (_, side) => cellBeyond(grid, cell, side) === way[index + 1] && set(cell, side, false),
    ),
  );
}
