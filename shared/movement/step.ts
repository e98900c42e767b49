import { canMove, groundOf, type Grid } from "../grid/grid.ts";
import { distance, type Point } from "../grid/point.ts";
import { moveAlong, type Heading } from "./heading.ts";

/** Well under a body's width, so that no speed carries one through a wall or between two corners. */
const MAX_STRIDE = 64;

/** How far off the mouth of a gap a walker may be and still be eased into it. */
const EASING_REACH = 96;

const ROUNDING_ERROR = 1e-6;

/**
 * One tick of steered walking. The server and the predicting client both call this, with whole
 * numbers only, and so agree to the unit.
 */
export function step(grid: Grid, body: Point, heading: Heading, unitsPerTick: number): void {
  for (let left = reachOf(grid, body, unitsPerTick); left > 0; left -= MAX_STRIDE) {
    stride(grid, body, moveAlong(heading, Math.min(left, MAX_STRIDE)));
  }
}

/** One tick of walking through waypoints. Those it reaches are taken off the front. */
export function stepThrough(
  grid: Grid,
  body: Point,
  waypoints: Point[],
  unitsPerTick: number,
): void {
  let left = reachOf(grid, body, unitsPerTick);
  for (let next = waypoints[0]; next && left > 0; next = waypoints[0]) {
    const away = distance(body, next);
    const units = Math.min(left, MAX_STRIDE, away);
    stride(grid, body, moveToward(body, next, units));
    if (body.x === next.x && body.y === next.y) waypoints.shift();
    left -= Math.ceil(units);
  }
}

/** The whole move that is nearest to the true one, and no longer. */
function moveToward(from: Point, to: Point, units: number): Point {
  const share = units === 0 ? 0 : units / distance(from, to);
  let x = Math.round((to.x - from.x) * share);
  let y = Math.round((to.y - from.y) * share);
  while (Math.sqrt(x * x + y * y) > units) {
    if (Math.abs(x) > Math.abs(y)) x -= Math.sign(x);
    else y -= Math.sign(y);
  }
  return { x, y };
}

function reachOf(grid: Grid, body: Point, unitsPerTick: number): number {
  return Math.round(unitsPerTick * groundOf(grid, grid.cellAt(body.x, body.y)).speed);
}

function stride(grid: Grid, body: Point, move: Point): void {
  const share = advance(grid, body, move.x, move.y);
  if (share === 1) return;
  const rest = { x: move.x * (1 - share), y: move.y * (1 - share) };
  if (!slide(grid, body, rest)) easeRoundCorner(grid, body, rest);
}

/** Goes as far as the body fits, and answers with the share of the move that it made. */
function advance(grid: Grid, body: Point, dx: number, dy: number): number {
  let made = 0;
  for (let part = 1; part >= 1 / MAX_STRIDE && made < 1; part /= 2) {
    const share = made + part;
    if (canMove(grid, body, body.x + Math.trunc(dx * share), body.y + Math.trunc(dy * share)))
      made = share;
  }
  body.x += Math.trunc(dx * made);
  body.y += Math.trunc(dy * made);
  return made;
}

/** Keeps the part of a move that runs along a wall, taking the wall that loses least of it. */
function slide(grid: Grid, body: Point, move: Point): boolean {
  let best: Point | undefined;
  let furthest = 0;
  for (const side of grid.sides) {
    const along = (side.x * move.y - side.y * move.x) / (side.x * side.x + side.y * side.y);
    if (along <= 0) continue;
    const end = { x: body.x, y: body.y };
    const { x, y } = clearOfWall({ x: -side.y * along, y: side.x * along }, move);
    advance(grid, end, x, y);
    if (distance(body, end) > furthest) [best, furthest] = [end, distance(body, end)];
  }
  if (best) [body.x, body.y] = [best.x, best.y];
  return best !== undefined;
}

/** A slide in whole units. On a slanting wall it is rounded away from the wall, or it would snag. */
function clearOfWall(slid: Point, move: Point): Point {
  const whole = { x: Math.trunc(slid.x), y: Math.trunc(slid.y) };
  const inward = { x: move.x - slid.x, y: move.y - slid.y };
  const depth = (whole.x - slid.x) * inward.x + (whole.y - slid.y) * inward.y;
  if (depth < ROUNDING_ERROR) return whole;
  // Shortening it on one axis leads away from the wall, and on the other into it.
  if (whole.x * inward.x > 0) return { x: whole.x - Math.sign(whole.x), y: whole.y };
  return { x: whole.x, y: whole.y - Math.sign(whole.y) };
}

/** Sidesteps a corner met head on, so that nobody has to line up exactly with a doorway. */
function easeRoundCorner(grid: Grid, body: Point, move: Point): void {
  const length = Math.sqrt(move.x * move.x + move.y * move.y);
  if (length < 2) return;
  for (let aside = 16; aside <= EASING_REACH; aside += 16) {
    for (const hand of [1, -1]) {
      const dx = (-move.y / length) * hand;
      const dy = (move.x / length) * hand;
      const x = body.x + Math.trunc(dx * aside);
      const y = body.y + Math.trunc(dy * aside);
      const isClear =
        canMove(grid, body, x, y) &&
        canMove(grid, { x, y }, x + Math.trunc(move.x), y + Math.trunc(move.y));
      if (!isClear) continue;
      advance(grid, body, dx * Math.min(aside, length), dy * Math.min(aside, length));
      return;
    }
  }
}
