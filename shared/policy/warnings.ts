import { bodyFits, type Grid } from "../grid/grid.ts";
import { distance, unitsOf, type Point } from "../grid/point.ts";
import { canWalkStraight } from "../grid/sight.ts";
import { headingOf, HEADINGS, moveAlong } from "../movement/heading.ts";
import type { EntityView } from "../protocol/state.ts";

/** A place counts as safe this far outside a warning. */
const MARGIN = unitsOf(0.4);

/** Ways out are tried in 16 directions, a step further each time. */
const SEARCH = { step: unitsOf(0.5), furthest: unitsOf(12), turn: HEADINGS / 16 };

export function isWarning({ kind, stance }: EntityView): boolean {
  return kind === "blast" && stance !== "friendly";
}

export function isUnder(warnings: readonly EntityView[], point: Point, margin = 0): boolean {
  return warnings.some((warning) => {
    const away = distance(warning, point);
    if (away > warning.level + margin) return false;
    // At the point of an arc, there is no side to be on.
    if (!warning.arc || away < unitsOf(0.25) + margin) return true;
    const [heading = 0, degrees = 360] = warning.arc.split(" ").map(Number);
    const turn = Math.abs(headingOf(point.x - warning.x, point.y - warning.y) - heading);
    // Both headings are rounded, which may hide one more.
    const aside = Math.min(turn, HEADINGS - turn) - 1;
    return aside / HEADINGS <= degrees / 720 + margin / away / (2 * Math.PI);
  });
}

export function crosses(warnings: readonly EntityView[], from: Point, to: Point): boolean {
  const heading = headingOf(to.x - from.x, to.y - from.y);
  for (let units = distance(from, to); warnings.length > 0 && units > 0; units -= SEARCH.step)
    if (isUnder(warnings, ahead(from, heading, units))) return true;
  return false;
}

/** The nearest safe place with a straight way to it; of several, the nearest to the foe. */
export function wayOut(
  grid: Grid,
  warnings: readonly EntityView[],
  from: Point,
  foe: Point,
): Point | undefined {
  for (let units = SEARCH.step; units <= SEARCH.furthest; units += SEARCH.step) {
    const [best] = Array.from({ length: HEADINGS / SEARCH.turn }, (_, index) =>
      ahead(from, index * SEARCH.turn, units),
    )
      .filter((to) => !isUnder(warnings, to, MARGIN))
      .filter((to) => bodyFits(grid, to.x, to.y) && canWalkStraight(grid, from, to))
      .sort((a, b) => distance(a, foe) - distance(b, foe));
    if (best) return best;
  }
  return undefined;
}

function ahead(from: Point, heading: number, units: number): Point {
  const { x, y } = moveAlong(heading, units);
  return { x: from.x + x, y: from.y + y };
}
