import { bodyFits, type Grid } from "../../../shared/grid/grid.ts";
import { findPath, straighten } from "../../../shared/grid/paths.ts";
import { distance, isWithinTiles, type Point } from "../../../shared/grid/point.ts";
import { canWalkStraight } from "../../../shared/grid/sight.ts";
import type { Fighter } from "../state/entities.ts";
import type { Player } from "../state/player.ts";
import { moveTo } from "../state/presence.ts";
import { ticksIn, type Zone } from "../state/zone.ts";

/** Cells searched in a second, by all walkers together, and in one search. */
const CELLS_PER_SECOND = 60_000;
const MAX_CELLS = { player: 20_000, mob: 1_200 };

const REPLAN_SECONDS = 0.3;

export function gridFor(zone: Zone, walker: Fighter): Grid {
  return walker.kind === "mob" && walker.definition.flies ? zone.air : zone.grid;
}

/** Sets off at once if the way is straight, and otherwise waits its turn for a search. */
export function headFor(zone: Zone, walker: Fighter, goal: Point): void {
  walker.aim = { x: goal.x, y: goal.y };
  if (isWithinTiles(walker, goal, 32) && canWalkStraight(gridFor(zone, walker), walker, goal)) {
    walker.route = [walker.aim];
    zone.pathQueue.delete(walker);
  } else {
    zone.pathQueue.add(walker);
  }
}

/** Follows something that may move, planning again only when it has. */
export function pursue(zone: Zone, walker: Fighter, quarry: Point): void {
  const hasMoved = !walker.aim || !isWithinTiles(walker.aim, quarry, 1);
  if (zone.tick < walker.replanAt || (!hasMoved && isUnderWay(zone, walker))) return;
  walker.replanAt = zone.tick + ticksIn(zone, REPLAN_SECONDS);
  headFor(zone, walker, quarry);
}

export function isUnderWay(zone: Zone, walker: Fighter): boolean {
  return walker.route.length > 0 || zone.pathQueue.has(walker);
}

export function halt(zone: Zone, walker: Fighter): void {
  walker.route.length = 0;
  walker.aim = undefined;
  zone.pathQueue.delete(walker);
}

/** Puts a walker somewhere without walking there. It passes through nothing on the way. */
export function placeWalker(zone: Zone, walker: Fighter, at: Point): void {
  halt(zone, walker);
  moveTo(zone, walker, at);
  if (walker.kind !== "player") return;
  walker.steering.trail.length = 0;
  walker.lastSeen = { ...at, cell: zone.grid.cellAt(at.x, at.y) };
}

/** A long search may overdraw the budget. Those behind it then wait until that is paid off. */
export function findPaths(zone: Zone): void {
  const allowance = Math.round(CELLS_PER_SECOND / zone.rules.tickRate);
  zone.pathBudget = Math.min(allowance, zone.pathBudget + allowance);
  for (const walker of zone.pathQueue) {
    if (zone.pathBudget <= 0) return;
    zone.pathQueue.delete(walker);
    if (walker.aim) zone.pathBudget -= plan(gridFor(zone, walker), walker, walker.aim);
  }
}

function plan(grid: Grid, walker: Fighter, goal: Point): number {
  const start = grid.cellAt(walker.x, walker.y);
  const { cells, outcome, cellsSearched } = findPath(grid, start, goal, {
    maxCells: MAX_CELLS[walker.kind],
  });
  const waypoints = cells.map(grid.centreOf);
  // Going back to the middle of its own cell is only for getting clear of a corner.
  const isClear =
    waypoints[0] && canWalkStraight({ ...grid, ground: undefined }, walker, waypoints[0]);
  if (!isClear) waypoints.unshift(grid.centreOf(start));
  if (outcome === "reached" && bodyFits(grid, goal.x, goal.y)) waypoints.push(goal);
  const isNoNearer =
    cells.length === 0 &&
    waypoints.every((point) => distance(point, goal) >= distance(walker, goal));
  walker.route = isNoNearer ? [] : straighten(grid, walker, waypoints);
  return cellsSearched + waypoints.length;
}

/** A player stops going for whatever it had clicked. */
export function endErrand(zone: Zone, player: Player): void {
  halt(zone, player);
  player.target = 0;
  player.busyUntil = 0;
  player.isApproaching = false;
}
