import { REFUSALS, type GameEvent, type Refusal } from "../../../shared/protocol/events.ts";
import { worded, type Wording } from "../../../shared/protocol/words.ts";
import type { Player } from "./player.ts";
import type { Acts } from "./plugin.ts";
import type { Zone } from "./zone.ts";

/** Events wait behind any change not yet stored, so no event can give one away early. */
export function tell(player: Player, event: GameEvent): void {
  player.news.events.push(event);
}

export function refuse(player: Player, reason: Refusal, why: Wording = REFUSALS[reason]): void {
  tell(player, { type: "refused", reason, ...worded(why) });
}

/** Asks the plugins, and tells the player if one of them says no. */
export function isRefused<Name extends keyof Acts>(
  zone: Zone,
  player: Player,
  name: Name,
  act: Acts[Name],
): boolean {
  const why = zone.rulebook.objection(zone, name, act);
  if (why !== undefined) refuse(player, "forbidden", why || undefined);
  return why !== undefined;
}

export function tellEveryone(zone: Zone, event: GameEvent): void {
  for (const player of zone.players.values()) tell(player, event);
}

/** A line in the chat from the game itself. */
export function inform(player: Player, line: Wording): void {
  tell(player, { type: "chat", channel: "system", from: "", ...worded(line) });
}

/** Must follow every change to a character, so that it is stored at the end of the tick. */
export function noteChange(player: Player): void {
  player.news.isChanged = true;
}
