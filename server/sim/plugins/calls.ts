import type { IntentOf } from "../../../shared/protocol/intents.ts";
import { copyOf } from "../../content/copy.ts";
import type { Outcome } from "../state/commands.ts";
import { refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { fighterWithId } from "../state/presence.ts";
import { nameIn } from "../state/rulebook.ts";
import { ticksIn, type Zone } from "../state/zone.ts";

/* What calls on one plugin by name: a client, a timer, or its own work. Each gets a copy, so that a recording holds what came. */

/** Five a second from each player, after a burst of twenty. */
const MESSAGES = { seconds: 0.2, burst: 20 };

export function passToPlugin(
  zone: Zone,
  player: Player,
  { plugin, message, data }: IntentOf<"plugin">,
): void {
  const [gap, readyAt] = [ticksIn(zone, MESSAGES.seconds), player.messageReadyAt ?? 0];
  if (readyAt - zone.tick > gap * (MESSAGES.burst - 1)) return refuse(player, "tooFast");
  player.messageReadyAt = Math.max(readyAt, zone.tick) + gap;
  const hook = zone.rulebook.messages.get(nameIn(plugin, message));
  if (hook) hook(zone, player, copyOf(data));
  else refuse(player, "invalid");
}

export function passOnOutcome(
  zone: Zone,
  player: Player | undefined,
  { plugin, name, value, error }: Outcome,
): void {
  zone.rulebook.answers.get(nameIn(plugin, name))?.(zone, {
    player,
    value: copyOf(value),
    error,
  });
}

export function runTimers(zone: Zone): void {
  const due = zone.timers.get(zone.tick) ?? [];
  zone.timers.delete(zone.tick);
  for (const { plugin, name, data, actor: id } of due) {
    const actor = fighterWithId(zone, id);
    if (actor || id === undefined)
      zone.rulebook.timers.get(nameIn(plugin, name))?.(zone, data, actor);
  }
}
