import { copyOf } from "../../content/copy.ts";
import type { Named } from "../../content/names.ts";
import { passOnOutcome } from "../plugins/calls.ts";
import { followBlocked, hear } from "../social/blocking.ts";
import { leaveParty, receiveInvitation } from "../social/parties.ts";
import type { Command, Letter, Order } from "../state/commands.ts";
import { inform, noteChange, tell, tellEveryone } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { obey } from "./orders.ts";

/** Takes in the time of day, and word from other zones. */
export function hearFromOutside(zone: Zone, commands: readonly Command[]): void {
  for (const command of commands) {
    if (command.type === "clock" && command.time !== zone.time && !zone.definition.ambience.time) {
      zone.time = command.time;
      tellEveryone(zone, { type: "time", time: zone.time });
    }
    if (command.type === "renamed") rename(zone, command);
    if (command.type === "answer")
      passOnOutcome(zone, zone.players.get(command.characterId ?? ""), command);
    const player = command.type === "letter" && zone.players.get(command.characterId);
    if (player) open(zone, player, command.letter);
  }
}

function rename(zone: Zone, { id, name }: Named): void {
  for (const other of zone.players.values()) followBlocked(other, [{ id, name }], []);
  const player = zone.players.get(id);
  if (!player || player.name === name) return;
  player.name = player.character.name = name;
  zone.disturbed?.add(player.id);
  noteChange(player);
}

function open(zone: Zone, player: Player, sent: Letter): void {
  // Copied, since a snapshot tells one object that two players hold from two equal ones.
  const letter = copyOf(sent);
  switch (letter.type) {
    case "chat":
      return hear(player, letter);
    case "invite":
      return receiveInvitation(player, letter);
    case "party":
      if (player.character.party === undefined) return;
      player.partySize = letter.members.length;
      for (const member of letter.members)
        if (member.zone !== undefined) member.zoneName = zone.rules.zoneNames.get(member.zone);
      return tell(player, letter);
    case "partyFull":
      inform(player, "That party is full.");
      return leaveParty(player);
    case "outcome":
      return passOnOutcome(zone, player, letter);
    case "identities":
      return followBlocked(player, letter.found, letter.gone);
    default: {
      const refusal = obey(zone, player, letter) ?? undefined;
      zone.reports.push({ type: "obeyed", order: sent as Order, refusal });
    }
  }
}
