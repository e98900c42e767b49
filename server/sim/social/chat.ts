import { unitsOf } from "../../../shared/grid/point.ts";
import type { Channel } from "../../../shared/protocol/events.ts";
import type { IntentOf } from "../../../shared/protocol/intents.ts";
import type { Line } from "../state/commands.ts";
import { inform, isRefused, refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { isShownTo } from "../state/presence.ts";
import { membersWithin } from "../state/sectors.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { hear } from "./blocking.ts";

const NEAR_TILES = 14;

/** One line a second, after a burst of five. */
const SECONDS_PER_LINE = 1;
const BURST = 5;

export function chat(
  zone: Zone,
  player: Player,
  { text, channel = "near" }: IntentOf<"chat">,
): void {
  const gap = ticksIn(zone, SECONDS_PER_LINE);
  if (player.chatReadyAt - zone.tick > gap * (BURST - 1)) return refuse(player, "tooFast");
  player.chatReadyAt = Math.max(player.chatReadyAt, zone.tick) + gap;

  // Control characters and direction overrides could forge the look of someone else's line.
  const line = text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, " ").trim();
  const [, name, rest = ""] = /^\/(\S+)\s*(.*)$/.exec(line) ?? [];
  if (name === undefined) return speak(zone, player, channel, line);
  const command = zone.rulebook.chatCommands.get(name.toLowerCase());
  if (command) command(zone, player, rest);
  else inform(player, "There is no such command. Try /help.");
}

/** What every line goes through, in the game's channels and in a plugin's. */
export function allowChat(zone: Zone, player: Player, channel: string, text: string): boolean {
  if (text === "") return false;
  if (player.character.isSilenced) return (refuse(player, "silenced"), false);
  if (isRefused(zone, player, "chat", { player, channel, text })) return false;
  zone.rulebook.announce(zone, "chat", { player, channel, text });
  return true;
}

export function speak(
  zone: Zone,
  player: Player,
  channel: Exclude<Channel, "system">,
  text: string,
  to?: string,
): void {
  const { characterId: from, character } = player;
  if (!allowChat(zone, player, channel, text)) return;
  const letter: Line = { type: "chat", channel, from: player.name, fromId: from, text, to };
  if (channel === "near") {
    const near = membersWithin(zone.playerSectors, player, unitsOf(NEAR_TILES));
    for (const other of near)
      if (isShownTo(zone, other, player)) hear(other, { ...letter, speaker: player.id });
  } else if (channel === "zone") {
    for (const other of zone.players.values()) hear(other, letter);
  } else if (to !== undefined) {
    zone.reports.push({ type: "post", from, to: { name: to }, letter });
  } else if (character.party === undefined) {
    inform(player, "You are not in a party.");
  } else {
    zone.reports.push({ type: "post", from, to: { party: character.party }, letter });
  }
}
