import { unitsOf, type Point } from "../../../shared/grid/point.ts";
import { canWalkStraight } from "../../../shared/grid/sight.ts";
import { gridFor, headFor, isUnderWay } from "../movement/routes.ts";
import { pick, rollRange } from "../state/dice.ts";
import type { Mob } from "../state/entities.ts";
import { livingPlayersNear } from "../state/presence.ts";
import { ticksIn, type Zone } from "../state/zone.ts";

/** Strolls to a spot near home, or anywhere inside its fence, and rests. */
export function wander(zone: Zone, mob: Mob): void {
  mob.moodUntil =
    zone.tick + rollRange(zone.dice, { min: ticksIn(zone, 1.5), max: ticksIn(zone, 5) });
  if (mob.definition.walkDistanceTiles === 0 || isBeingVisited(zone, mob)) return;
  const goal = mob.nest.spawner.isFenced ? spotInFence(zone, mob) : spotNearHome(zone, mob);
  // A stroll is not worth a search: if the way is not straight, it tries another next time.
  if (goal && canWalkStraight(gridFor(zone, mob), mob, goal)) mob.route = [goal];
}

function spotNearHome({ dice }: Zone, { home, definition }: Mob): Point {
  const reach = {
    min: -unitsOf(definition.walkDistanceTiles),
    max: unitsOf(definition.walkDistanceTiles),
  };
  return { x: home.x + rollRange(dice, reach), y: home.y + rollRange(dice, reach) };
}

function spotInFence(zone: Zone, { nest }: Mob): Point | undefined {
  const cell = pick(zone.dice, nest.cells);
  return cell === undefined ? undefined : zone.grid.centreOf(cell);
}

/** Walks its spawner's route, round and round. */
export function patrol(zone: Zone, mob: Mob): void {
  const { patrol: stops } = mob.nest.spawner;
  if (isUnderWay(zone, mob) || isBeingVisited(zone, mob)) return;
  const next = stops[mob.patrolLeg];
  mob.patrolLeg = (mob.patrolLeg + 1) % Math.max(1, stops.length);
  mob.moodUntil = zone.tick + ticksIn(zone, 0.5);
  if (next) headFor(zone, mob, next);
}

function isBeingVisited(zone: Zone, mob: Mob): boolean {
  if (mob.definition.attackable) return false;
  return livingPlayersNear(zone, mob, 6).some(
    ({ visit }) => visit && "mob" in visit && visit.mob === mob.id,
  );
}
