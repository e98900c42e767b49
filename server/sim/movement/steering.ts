import { step } from "../../../shared/movement/step.ts";
import type { Player, Turn } from "../state/player.ts";
import { ticksIn, type Zone } from "../state/zone.ts";

/*
 * A client sends only its turns, each with the step at which it made it. The server takes exactly
 * one step a tick whatever is sent, so no message can buy speed. A turn that comes early waits for
 * its step. One that comes a little late is made where it should have been, and the steps since
 * are taken again. Either way the server ends up just where the client predicted.
 */

/** How late a turn may be and still be made in its right place. */
const MAX_LATE_SECONDS = 0.2;

/** Past these the client is too far ahead to follow, and the server skips to its newest turn. */
const MAX_EARLY_SECONDS = 0.6;
const MAX_WAITING = 16;

export function queueTurn(zone: Zone, { steering }: Player, turn: Turn): void {
  const lead = (turn.step ?? steering.step) - steering.step;
  if (lead > ticksIn(zone, MAX_EARLY_SECONDS) || steering.waiting.length >= MAX_WAITING) {
    steering.turns += steering.waiting.splice(0).length;
    steering.step = turn.step ?? steering.step;
  }
  steering.waiting.push(turn);
}

/** Makes the turns that are due, and takes this tick's step. */
export function steer(zone: Zone, player: Player): void {
  const { steering } = player;
  for (let turn = steering.waiting[0]; turn; turn = steering.waiting[0]) {
    if (steering.heading !== null && (turn.step ?? 0) > steering.step) break;
    steering.waiting.shift();
    makeTurn(zone, player, turn);
  }
  if (steering.heading === null) steering.trail.length = 0;
  else takeStep(zone, player);
}

function makeTurn(zone: Zone, player: Player, turn: Turn): void {
  const { steering } = player;
  const turnStep = turn.step ?? steering.step;
  const late = steering.step - turnStep;
  const [origin] = late > 0 && late <= steering.trail.length ? steering.trail.splice(-late) : [];
  if (origin) [player.x, player.y] = [origin.x, origin.y];
  // Only a turn too late to undo, in the middle of a run, leaves the count as time has made it.
  if (origin || steering.heading === null || turn.heading === null) steering.step = turnStep;
  steering.heading = turn.heading;
  steering.turns++;
  for (let again = origin ? late : 0; again > 0; again--) takeStep(zone, player);
}

function takeStep(zone: Zone, player: Player): void {
  const { steering } = player;
  if (steering.heading === null) return;
  if (steering.trail.push({ x: player.x, y: player.y }) > ticksIn(zone, MAX_LATE_SECONDS))
    steering.trail.shift();
  steering.step++;
  step(zone.grid, player, steering.heading, player.speed);
}

/** Forgets the keys, as if every turn sent so far had been made and the last was a stop. */
export function stopSteering({ steering }: Player): void {
  steering.turns += steering.waiting.splice(0).length;
  steering.heading = null;
}
