import type { Point } from "../../../shared/grid/point.ts";
import type { Letter } from "../commands.ts";
import { inform, noteChange, tell } from "../players/news.ts";
import type { Player } from "../players/player.ts";
import { livingPlayersNear } from "../presence.ts";
import type { Zone } from "../zone.ts";
import { hasBlocked } from "./blocking.ts";

/*
 * A party is an id that its members' characters carry. So it holds across zones, processes and
 * restarts with nothing to keep in step, and has no leader: any member may invite.
 */

export const MAX_PARTY = 6;

const SHARING_TILES = 20;

export function invite(zone: Zone, player: Player, name: string): void {
  const { character, characterId } = player;
  if (name === "" || name.toLowerCase() === player.name.toLowerCase())
    return inform(player, "Name someone else to invite.");
  if (player.partySize >= MAX_PARTY) return inform(player, `A party holds at most ${MAX_PARTY}.`);
  if (character.party === undefined) {
    character.party = `${characterId}-${zone.dice.state[0] >>> 0}-${zone.tick}`;
    noteChange(player);
  }
  const letter = {
    type: "invite",
    from: player.name,
    fromId: characterId,
    party: character.party,
  } as const;
  zone.reports.push({ type: "post", from: characterId, to: { name }, letter });
}

export function receiveInvitation(
  player: Player,
  { from, fromId, party }: Extract<Letter, { type: "invite" }>,
): void {
  if (hasBlocked(player, from, fromId) || player.character.party === party) return;
  player.invitation = party;
  tell(player, { type: "invited", to: "party", from });
}

export function acceptInvitation(player: Player): void {
  if (player.invitation === undefined) return inform(player, "Nobody has invited you.");
  player.character.party = player.invitation;
  player.invitation = undefined;
  noteChange(player);
}

export function leaveParty(player: Player): void {
  if (player.character.party === undefined) return inform(player, "You are not in a party.");
  delete player.character.party;
  player.partySize = 0;
  noteChange(player);
  tell(player, { type: "party", members: [] });
}

/** These players, and any of their parties who are near enough to have been part of it. */
export function withPartyNear(zone: Zone, players: readonly Player[], at: Point): Player[] {
  const parties = new Set(players.flatMap(({ character }) => character.party ?? []));
  if (parties.size === 0) return [...players];
  const mates = livingPlayersNear(zone, at, SHARING_TILES).filter(({ character }) =>
    parties.has(character.party ?? ""),
  );
  return [...new Set([...players, ...mates])];
}
