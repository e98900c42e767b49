import { isWithinTiles } from "../../../shared/grid/point.ts";
import { phrase } from "../../../shared/protocol/words.ts";
import type { Whereabouts } from "../../content/character.ts";
import { isInFight } from "../combat/duels.ts";
import { arrivalPoint, travel } from "../movement/travel.ts";
import { inform, refuse } from "../state/news.ts";
import { isAlive, type Player } from "../state/player.ts";
import { ticksIn, type Zone } from "../state/zone.ts";

/** Long enough that it is no way out of a fight. */
const WAIT_SECONDS = 10;
const STILL_TILES = 1;

/** A door that locks again, or a map that changes, can shut anyone in. */
export function askForRescue(zone: Zone, player: Player): void {
  if (!isAlive(player)) return refuse(player, "dead");
  if (isInFight(zone, player)) return refuse(player, "fighting");
  player.rescue ??= { x: player.x, y: player.y, at: zone.tick + ticksIn(zone, WAIT_SECONDS) };
  inform(
    player,
    phrase("Stand still for {count} seconds, and you will be taken out of here.", {
      count: WAIT_SECONDS,
    }),
  );
}

export function rescueTheStuck(zone: Zone): void {
  for (const player of zone.players.values()) {
    const { rescue } = player;
    if (!rescue) continue;
    const isWaiting = isAlive(player) && isWithinTiles(player, rescue, STILL_TILES);
    if (isWaiting && zone.tick < rescue.at) continue;
    player.rescue = undefined;
    if (isInFight(zone, player)) refuse(player, "fighting");
    else if (isWaiting) travel(zone, player, refugeFor(zone, player));
    else if (isAlive(player)) inform(player, "You have moved, so you stay where you are.");
  }
}

/** The start, since a checkpoint may be shut in too; and from there the checkpoint, since so may the start. */
function refugeFor(zone: Zone, player: Player): Whereabouts {
  const { start, zoneNames } = zone.rules;
  const { checkpoint } = player.character;
  const isAtStart =
    start.zone === zone.definition.id &&
    isWithinTiles(player, arrivalPoint(zone, start), STILL_TILES);
  return isAtStart && checkpoint && zoneNames.has(checkpoint.zone) ? checkpoint : start;
}
