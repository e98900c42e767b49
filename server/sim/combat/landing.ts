import { UNITS_PER_TILE, type Point } from "../../../shared/grid/point.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import type { Ability } from "../../content/lore.ts";
import type { Action } from "../../content/triggers.ts";
import type { Fighter } from "../state/entities.ts";
import { fighterWithId } from "../state/presence.ts";
import { runActions } from "../state/scripts.ts";
import type { Origin } from "../state/vitals.ts";
import type { Zone } from "../state/zone.ts";
import { provoke } from "./moods.ts";
import { fightersNear, isExposed, sideOf } from "./sides.ts";

/** What is cast at a point with no radius still strikes whoever stands there. */
const LEAST_RADIUS_TILES = 0.5;

/** These are about the caster, so they are done once, however many it strikes. */
const isCastersOwn = ({ type }: Action): boolean =>
  type === "self" || type === "dash" || type === "summon";

export function isArc({ aim, missileSpeed }: Ability): boolean {
  return aim === "direction" && missileSpeed === undefined;
}

export function isStruckBy(
  zone: Zone,
  { hits }: Ability,
  origin: Origin,
  fighter: Fighter,
): boolean {
  const side = sideOf(zone, origin, fighter);
  return side !== undefined && hits.includes(side) && (side !== "foes" || isExposed(zone, fighter));
}

/** An ability comes down at a point, on its one target or on all in its area that no wall shelters. */
export function land(
  zone: Zone,
  ability: Ability,
  origin: Origin,
  at: Point,
  target: Fighter | undefined,
): void {
  const isArea = ability.radiusTiles > 0 || !target;
  const victims = isArea ? victimsOf(zone, ability, origin, at) : [target];
  const caster = fighterWithId(zone, origin.caster);
  const own = ability.actions.filter(isCastersOwn);
  if (caster) runActions(zone, caster, own, { ...origin, aim: origin.aim ?? at });
  const rest =
    own.length === 0 ? ability.actions : ability.actions.filter((action) => !isCastersOwn(action));
  const from = ability.radiusTiles > 0 && !isArc(ability) ? at : origin.from;
  for (const victim of victims) {
    const isFoe = sideOf(zone, origin, victim) === "foes";
    if (isFoe && !isExposed(zone, victim)) continue;
    // One who stands at the very middle is pushed away from the caster.
    runActions(zone, victim, rest, {
      ...origin,
      from: victim.x === from.x && victim.y === from.y ? origin.from : from,
    });
    if (caster && isFoe && victim.kind === "mob" && victim.health > 0)
      provoke(zone, victim, caster, 0);
  }
}

function victimsOf(zone: Zone, ability: Ability, origin: Origin, at: Point): Fighter[] {
  const [centre, tiles] = isArc(ability)
    ? [origin.from, ability.rangeTiles]
    : [at, Math.max(ability.radiusTiles, LEAST_RADIUS_TILES)];
  return fightersNear(zone, centre, tiles).filter(
    (fighter) =>
      isStruckBy(zone, ability, origin, fighter) &&
      (!isArc(ability) || isWithinArc(centre, origin.aim ?? at, fighter, ability.arcDegrees)) &&
      canSee(zone.grid, centre, fighter),
  );
}

function isWithinArc(from: Point, aim: Point, { x, y }: Point, degrees: number): boolean {
  const [ax, ay, bx, by] = [aim.x - from.x, aim.y - from.y, x - from.x, y - from.y];
  const away = Math.sqrt(bx * bx + by * by);
  // Rounded, because engines disagree on the last digits of a cosine.
  const least = Math.round(Math.cos((degrees * Math.PI) / 360) * 1e4) / 1e4;
  return (
    away < UNITS_PER_TILE / 4 || ax * bx + ay * by >= least * away * Math.sqrt(ax * ax + ay * ay)
  );
}
