import { phrase } from "../../../shared/protocol/words.ts";
import type { Letter } from "../state/commands.ts";
import { inform, noteChange, tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { livingPlayersNear } from "../state/presence.ts";
import type { Happenings } from "../state/rulebook.ts";
import type { Zone } from "../state/zone.ts";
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
  if (player.partySize >= MAX_PARTY)
    return inform(player, phrase("A party holds at most {count}.", { count: MAX_PARTY }));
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

/** Any of their parties who are near enough to have been part of it share a kill too. */
export function shareWithParties(zone: Zone, { mob, sharers }: Happenings["slain"]): void {
  const parties = new Set([...sharers].flatMap(({ character }) => character.party ?? []));
  for (const mate of parties.size > 0 ? livingPlayersNear(zone, mob, SHARING_TILES) : [])
    if (parties.has(mate.character.party ?? "")) sharers.add(mate);
}
