import type { IntentOf } from "../../../shared/protocol/intents.ts";
import type { OwnedItem, Slot } from "../../../shared/protocol/items.ts";
import { itemIdOf } from "../../content/items.ts";
import { slotsOf } from "../../content/world.ts";
import { refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { heal } from "../stats/vitals.ts";
import { draftOf, remove, settle, unstow, type Draft } from "./belongings.ts";

export function useItem(zone: Zone, player: Player, { key }: IntentOf<"use">): void {
  const item = player.character.bag.find((stack) => stack.key === key);
  if (!item) return refuse(player, "noItem");
  if (item.slot && slotsOf(zone.rules).includes(item.slot))
    return equip(zone, player, item, item.slot);
  if (!item.heals) return refuse(player, "noUse");
  if (player.health >= player.maxHealth) return refuse(player, "noUse", "You are not hurt.");
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  remove(draft, key, 1);
  settle(player, draft, "use");
  heal(player, item.heals);
}

/** What was worn takes the place of the new piece. Only an item that has become equipment lies in a stack. */
function equip(zone: Zone, player: Player, item: OwnedItem, slot: Slot): void {
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  const { bag, equipment } = draft.belongings;
  const worn = equipment[slot];
  if (worn && item.count > 1 && bag.length >= draft.bagSlots) return refuse(player, "bagFull");
  const key = item.count > 1 ? ++draft.belongings.lastKey : item.key;
  equipment[slot] = { ...item, ...unstow(bag, item.key, 1), key, maxStack: 1 };
  if (worn) bag.push(worn);
  settle(player, draft);
}

/** Puts on each of these that is in the bag, where its slot is free. */
export function wearAll(
  { belongings: { bag, equipment } }: Draft,
  names: readonly { item: string }[],
): void {
  for (const { item } of names) {
    const stack = bag.find(({ id }) => id === itemIdOf(item));
    if (stack?.slot && !equipment[stack.slot]) equipment[stack.slot] = unstow(bag, stack.key);
  }
}

export function unequip(zone: Zone, player: Player, intent: IntentOf<"unequip">): void {
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  const { bag, equipment } = draft.belongings;
  const slot = intent.slot as Slot;
  const worn = Object.hasOwn(equipment, slot) && equipment[slot];
  if (!worn) return refuse(player, "noItem");
  if (bag.length >= draft.bagSlots) return refuse(player, "bagFull");
  delete equipment[slot];
  bag.push(worn);
  settle(player, draft);
}
