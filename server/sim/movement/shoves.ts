import { UNITS_PER_TILE, type Point } from "../../../shared/grid/point.ts";
import { headingOf, HEADINGS } from "../../../shared/movement/heading.ts";
import { step } from "../../../shared/movement/step.ts";
import type { Fighter } from "../state/entities.ts";
import { noteMove } from "../state/presence.ts";
import { rouse } from "../state/waking.ts";
import { unitsPerTick, type Zone } from "../state/zone.ts";
import { stir } from "../stats/vitals.ts";
import { gridFor, halt } from "./routes.ts";

const TILES_PER_SECOND = 16;

/** Starts a push or a dash toward a point, no further than to it; or with `tiles` below 0 away from it. */
export function shove(zone: Zone, fighter: Fighter, toward: Point, tiles: number): void {
  const [dx, dy] = [toward.x - fighter.x, toward.y - fighter.y];
  const wanted = Math.abs(tiles) * UNITS_PER_TILE;
  const units = Math.round(tiles < 0 ? wanted : Math.min(wanted, Math.sqrt(dx * dx + dy * dy)));
  const heading = (headingOf(dx, dy) + (tiles < 0 ? HEADINGS / 2 : 0)) % HEADINGS;
  if (units === 0 || fighter.health === 0) return;
  stir(zone, fighter).shove = { heading, units };
  halt(zone, fighter);
}

/** By the step function, so that no shove goes through a wall. Slow ground does not shorten it. */
export function moveShoved(zone: Zone, fighter: Fighter): void {
  const { vitals } = fighter;
  if (!vitals?.shove || fighter.health === 0) return;
  const units = Math.min(vitals.shove.units, unitsPerTick(zone, TILES_PER_SECOND));
  step({ ...gridFor(zone, fighter), ground: undefined }, fighter, vitals.shove.heading, units);
  if ((vitals.shove.units -= units) === 0) vitals.shove = undefined;
  noteMove(zone, fighter);
  if (fighter.kind === "mob") rouse(zone, fighter);
  // A late turn must not take the player back to before it.
  else fighter.steering.trail.length = 0;
}
