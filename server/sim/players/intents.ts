import type { Intent, IntentOf } from "../../../shared/protocol/intents.ts";
import { craft } from "../crafting/crafting.ts";
import { unequip } from "../items/equipment.ts";
import { dropStack } from "../items/loot.ts";
import { chooseClass } from "../people/classes.ts";
import { choose } from "../people/dialogue.ts";
import { chooseLook } from "../people/looks.ts";
import { abandonQuest } from "../people/quests.ts";
import { buy, sell } from "../people/shops.ts";
import { moveStashed } from "../people/stash.ts";
import { endVisit } from "../people/visits.ts";
import { passToPlugin } from "../plugins/calls.ts";
import { chat } from "../social/chat.ts";
import { askToTrade, confirmTrade, endTrade, makeOffer } from "../social/trade.ts";
import type { Command } from "../state/commands.ts";
import { refuse } from "../state/news.ts";
import { isAlive, type Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { castByName, use } from "./casts.ts";
import { interact, steerBy, walkTo } from "./errands.ts";

type Handler<Type extends Intent["type"]> = (
  zone: Zone,
  player: Player,
  intent: IntentOf<Type>,
) => void;

const HANDLERS: { [Type in Intent["type"]]: Handler<Type> } = {
  steer: steerBy,
  walk: walkTo,
  interact,
  cast: castByName,
  class: chooseClass,
  look: chooseLook,
  use,
  unequip,
  drop: dropStack,
  choose,
  close: endVisit,
  buy,
  sell,
  stash: moveStashed,
  abandon: abandonQuest,
  craft,
  plugin: passToPlugin,
  chat,
  trade: askToTrade,
  offer: makeOffer,
  confirm: confirmTrade,
  cancelTrade: (zone, player) => endTrade(zone, player),
};

/** These change no character, so the dead may send them, and they need no store. */
const ALWAYS_ALLOWED = new Set<Intent["type"]>(["steer", "chat", "close", "cancelTrade"]);

/** With this many changes waiting on the store, a player can only walk and talk. */
const MAX_UNCONFIRMED = 64;

export function applyIntents(zone: Zone, commands: readonly Command[]): void {
  for (const command of commands) {
    const player = command.type === "intent" && zone.players.get(command.characterId);
    if (!player) continue;
    const { intent } = command;
    const isAllowed = ALWAYS_ALLOWED.has(intent.type);
    // A plugin decides for itself what the dead may ask of it.
    if (!isAllowed && !isAlive(player) && intent.type !== "plugin") refuse(player, "dead");
    else if (!isAllowed && intent.type !== "walk" && player.unconfirmed.length >= MAX_UNCONFIRMED)
      refuse(player, "busy");
    else handle(zone, player, intent.type, intent);
  }
}

function handle<Type extends Intent["type"]>(
  zone: Zone,
  player: Player,
  type: Type,
  intent: IntentOf<Type>,
): void {
  HANDLERS[type](zone, player, intent);
}
