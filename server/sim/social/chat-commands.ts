import { phrase } from "../../../shared/protocol/words.ts";
import { inform } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { setBlocked, setMuted } from "./blocking.ts";
import { challenge } from "./challenges.ts";
import { speak } from "./chat.ts";
import { acceptInvitation, invite, leaveParty } from "./parties.ts";
import { askForRescue } from "./rescue.ts";

export const CHAT_COMMANDS: Record<string, (zone: Zone, player: Player, rest: string) => void> = {
  s: (zone, player, text) => speak(zone, player, "near", text),
  z: (zone, player, text) => speak(zone, player, "zone", text),
  p: (zone, player, text) => speak(zone, player, "party", text),
  w(zone, player, rest) {
    const [, quoted, bare, text] = /^(?:"([^"]+)"|(\S+))\s+(.+)$/.exec(rest) ?? [];
    if (text === undefined)
      inform(player, 'Whisper like this: /w Ada hello, or /w "Old Tom" hello.');
    else speak(zone, player, "whisper", text, quoted ?? bare);
  },
  invite: (zone, player, name) => invite(zone, player, unquoted(name)),
  accept: (_, player) => acceptInvitation(player),
  leave: (_, player) => leaveParty(player),
  block: (zone, player, name) => setBlocked(zone, player, unquoted(name), true),
  unblock: (zone, player, name) => setBlocked(zone, player, unquoted(name), false),
  mute: (_, player, channel) => setMuted(player, channel, true),
  unmute: (_, player, channel) => setMuted(player, channel, false),
  duel: (zone, player, name) => challenge(zone, player, unquoted(name)),
  stuck: askForRescue,
  help: (zone, player) =>
    inform(
      player,
      phrase("Commands: {commands}", {
        commands: [...zone.rulebook.chatCommands.keys()].map((name) => `/${name}`).join(" "),
      }),
    ),
};

function unquoted(name: string): string {
  return name.replace(/^"(.*)"$/, "$1");
}
