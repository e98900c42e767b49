import { distance } from "../../../shared/grid/point.ts";
import { stepThrough } from "../../../shared/movement/step.ts";
import type { Fighter } from "../state/entities.ts";
import { noteMove } from "../state/presence.ts";
import type { Zone } from "../state/zone.ts";
import { gridFor } from "./routes.ts";
import { steer } from "./steering.ts";

export function moveBodies(zone: Zone): void {
  for (const player of zone.players.values()) {
    steer(zone, player);
    if (player.steering.heading === null) followRoute(zone, player);
    noteMove(zone, player);
  }
  for (const mob of zone.awake) {
    if (mob.route.length === 0) continue;
    followRoute(zone, mob);
    noteMove(zone, mob);
  }
}

function followRoute(zone: Zone, walker: Fighter): void {
  const [next] = walker.route;
  // One that is held keeps its way for when it is free.
  if (!next || walker.vitals?.shove || (walker.vitals && walker.speed === 0)) return;
  const before = distance(walker, next);
  stepThrough(gridFor(zone, walker), walker, walker.route, walker.speed);
  // Something has closed the way since it was planned.
  if (walker.route[0] === next && distance(walker, next) >= before) walker.route.length = 0;
}
