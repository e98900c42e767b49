import { expect, test } from "vitest";
import fc from "fast-check";
import { bodyFits, createGrid, openTerrain } from "../../shared/grid/grid.ts";
import { findPath, straighten } from "../../shared/grid/paths.ts";
import { cellBeyond, isShut } from "../../shared/grid/sides.ts";
import { step, stepThrough } from "../../shared/movement/step.ts";

const LAYOUTS = [
  { orientation: "orthogonal" },
  { orientation: "hexagonal", stagger: { axis: "y", shifted: "odd", sideLength: 8 } },
].map((each) => ({ columns: 6, rows: 6, tileWidth: 16, tileHeight: 16, ...each }));

const grids = fc
  .tuple(
    fc.constantFrom(...LAYOUTS),
    fc.array(fc.tuple(fc.nat(63), fc.nat(63)), { minLength: 36, maxLength: 36 }),
  )
  .map(([layout, bits]) =>
    createGrid(layout, {
      ...openTerrain(layout),
      shutSides: Uint8Array.from(bits, ([a, b]) => a & b),
    }),
  );

function reachOf(grid, start) {
  const reached = new Set([start]);
  for (const cell of reached) {
    for (const next of grid.sides.map((_, side) => cellBeyond(grid, cell, side)))
      if (next >= 0 && !isShut(grid, cell, next)) reached.add(next);
  }
  return reached;
}

test("no steering at any speed takes a walker through a shut side", () => {
  const turns = fc.array(fc.tuple(fc.nat(63), fc.integer({ min: 10, max: 300 })), {
    minLength: 30,
    maxLength: 60,
  });
  fc.assert(
    fc.property(grids, turns, (grid, all) => {
      const body = grid.centreOf(14);
      for (const [heading, speed] of all) {
        const allowed = reachOf(grid, grid.cellAt(body.x, body.y));
        step(grid, body, heading, speed);
        expect([allowed.has(grid.cellAt(body.x, body.y)), bodyFits(grid, body.x, body.y)]).toEqual([
          true,
          true,
        ]);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("a path is found just where the sides allow one, and can be walked", () => {
  fc.assert(
    fc.property(grids, fc.nat(35), (grid, goal) => {
      const body = grid.centreOf(14);
      const { cells, outcome } = findPath(grid, 14, grid.centreOf(goal));
      expect(outcome === "reached").toBe(reachOf(grid, 14).has(goal));
      const route = straighten(grid, body, cells.map(grid.centreOf));
      for (let tick = 0; tick < 400; tick++) stepThrough(grid, body, route, 50);
      expect(body).toEqual(grid.centreOf(cells.at(-1) ?? 14));
    }),
    { seed: 1, numRuns: 400 },
  );
});
