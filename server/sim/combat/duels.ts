import { isWithinTiles } from "../../../shared/grid/point.ts";
import { phrase } from "../../../shared/protocol/words.ts";
import { inform } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { playerWithId } from "../state/presence.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { endEffects } from "../stats/effects.ts";
import { stir } from "../stats/vitals.ts";

export const DUEL_TILES = 20;

/** A blow between two players keeps both in a fight for this long. */
const FIGHT_SECONDS = 10;

export function beginDuel(zone: Zone, one: Player, other: Player): void {
  for (const [player, rival] of [
    [one, other],
    [other, one],
  ] as const) {
    Object.assign(player, { duel: rival.id, challenges: undefined });
    stir(zone, player);
    inform(player, phrase("Your duel with {name} has begun.", { name: rival.name }));
  }
}

export function loseDuel(zone: Zone, loser: Player): void {
  const winner = playerWithId(zone, loser.duel ?? 0);
  if (!winner) return;
  for (const [player, rival] of [
    [loser, winner],
    [winner, loser],
  ] as const) {
    player.duel = undefined;
    const theirs = [rival.id, ...(rival.vitals?.followers ?? [])];
    endEffects(zone, player, (_, { origin }) => theirs.includes(origin.caster));
    stir(zone, player);
    inform(
      player,
      phrase("{winner} has won the duel with {loser}.", { winner: winner.name, loser: loser.name }),
    );
  }
}

/** Whoever is on the move when they come too far apart has run away. */
export function watchDuel(zone: Zone, player: Player): void {
  const rival = playerWithId(zone, player.duel ?? 0);
  const isMoving = player.steering.heading !== null || player.route.length > 0;
  if (rival && !isWithinTiles(player, rival, DUEL_TILES)) loseDuel(zone, isMoving ? player : rival);
}

export function noteFight(zone: Zone, ...players: Player[]): void {
  for (const player of players) player.fightsUntil = zone.tick + ticksIn(zone, FIGHT_SECONDS);
}

export function isInFight(zone: Zone, { fightsUntil = 0 }: Player): boolean {
  return zone.tick < fightsUntil;
}
