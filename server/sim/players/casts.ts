import type { Refusal } from "../../../shared/protocol/events.ts";
import type { IntentOf } from "../../../shared/protocol/intents.ts";
import type { OwnedItem } from "../../../shared/protocol/items.ts";
import { phrase } from "../../../shared/protocol/words.ts";
import { idOf, type Ability } from "../../content/lore.ts";
import { cast } from "../abilities/casting.ts";
import { strikePlainly } from "../combat/attacks.ts";
import { draftOf, remove, settle } from "../items/belongings.ts";
import { useItem } from "../items/equipment.ts";
import type { Fighter } from "../state/entities.ts";
import { isRefused, refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { areAllDefined, runActions } from "../state/scripts.ts";
import type { Wish } from "../state/vitals.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { abilitiesOf, attackOf } from "../stats/classes.ts";
import { isStopped } from "../stats/effects.ts";
import { originOf } from "../stats/stats.ts";

export function castByName(
  zone: Zone,
  player: Player,
  { ability: name, target, x, y }: Omit<IntentOf<"cast">, "type">,
): void {
  const isNamed = (each: Ability | undefined): each is Ability =>
    each !== undefined && idOf(each.name) === idOf(name);
  const plain = attackOf(player.character, zone.rules);
  const ability = abilitiesOf(player.character, zone.rules).find(isNamed);
  const wish = { target, x, y };
  const refusal = isNamed(plain)
    ? attackWith(zone, player, plain, wish)
    : ability
      ? cast(zone, player, ability, wish)
      : "unknown";
  if (refusal) refuse(player, refusal);
}

/** All plain attacks share one cooldown, so that a change of weapons gains nothing. */
function attackWith(zone: Zone, player: Player, ability: Ability, wish: Wish): Refusal | undefined {
  const refusal = zone.tick < player.readyAt ? "notReady" : cast(zone, player, ability, wish);
  if (!refusal)
    player.readyAt = zone.tick + ticksIn(zone, ability.castSeconds + ability.cooldownSeconds);
  return refusal;
}

export function reachOf(zone: Zone, { character }: Player): number {
  const own = attackOf(character, zone.rules);
  return own
    ? own.aim === "self"
      ? own.radiusTiles
      : own.rangeTiles
    : zone.rules.player.rangeTiles;
}

/** Called each tick that a player has a foe in reach and in sight. */
export function attack(zone: Zone, player: Player, foe: Fighter): "goesOn" | void {
  if (zone.tick < player.readyAt || foe.health === 0 || isStopped(zone, player, "abilities"))
    return "goesOn";
  const ability = attackOf(player.character, zone.rules);
  const refusal = ability
    ? attackWith(zone, player, ability, { target: foe.id })
    : strikePlainly(zone, player, foe);
  if (refusal === "forbidden") return refuse(player, refusal);
  // A pool fills again, and a quiver does not.
  return refusal === "noItem"
    ? refuse(
        player,
        refusal,
        phrase("You have nothing left for {ability}.", { ability: phrase(ability?.name ?? "") }),
      )
    : "goesOn";
}

export function use(zone: Zone, player: Player, intent: IntentOf<"use">): void {
  const find = (): OwnedItem | undefined =>
    player.character.bag.find(({ key }) => key === intent.key);
  const item = find();
  if (item && isRefused(zone, player, "use", { player, item: item.id })) return;
  tryToUse(zone, player, intent);
  // A stack that has been used is never the same object afterwards.
  if (item && find() !== item) zone.rulebook.announce(zone, "use", { player, item: item.id });
}

/** Puts it on, drinks it, does what its `use` says, or casts the ability that it carries. */
function tryToUse(zone: Zone, player: Player, intent: IntentOf<"use">): void {
  const item = player.character.bag.find(({ key }) => key === intent.key);
  if (!item || item.slot) return useItem(zone, player, intent);
  if (isStopped(zone, player, "abilities")) return refuse(player, "stunned");
  const { use: actions, abilities: [ability] = [], isFlawed } = zone.rules.items.get(item.id) ?? {};
  if (!actions)
    return ability === undefined
      ? useItem(zone, player, intent)
      : castByName(zone, player, { ability });
  if (isFlawed || !areAllDefined(zone, actions)) return refuse(player, "noUse");
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  remove(draft, item.key, 1);
  settle(player, draft, "use");
  const healing = item.heals
    ? [{ type: "heal" as const, percent: 0, amount: { min: item.heals, max: item.heals } }]
    : [];
  runActions(zone, player, [...healing, ...actions], originOf(zone, player, item.name));
}
