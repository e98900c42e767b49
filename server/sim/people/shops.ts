import type { IntentOf } from "../../../shared/protocol/intents.ts";
import type { Item } from "../../../shared/protocol/items.ts";
import { worded } from "../../../shared/protocol/words.ts";
import { QUALITY_WEIGHTS } from "../../content/drops.ts";
import { COINS } from "../../content/items.ts";
import { termsOf, type Shop } from "../../content/people.ts";
import { draftOf, noRoomFor, pay, put, remove, settle } from "../items/belongings.ts";
import { makeItem, worthAtMost } from "../items/catalogue.ts";
import { rollGear } from "../items/drops.ts";
import { rollRange } from "../state/dice.ts";
import type { Mob } from "../state/entities.ts";
import { refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { shown } from "../stats/variables.ts";
import { beginVisit, hostOf } from "./visits.ts";

export function openShop(zone: Zone, player: Player, merchant: Mob): void {
  const { shop } = merchant.definition;
  if (!shop) return;
  const wares = (merchant.wares ??= stock(zone, shop, merchant.level));
  beginVisit(
    player,
    { type: "shop", mob: merchant.id, at: { x: player.x, y: player.y } },
    {
      type: "shop",
      name: merchant.name,
      ...worded(shown(zone, player, shop.greeting ?? "")),
      wares,
      buyRate: shop.buyRate,
    },
  );
}

export function openShopOfHost(zone: Zone, player: Player): void {
  const host = hostOf(zone, player);
  if (host) openShop(zone, player, host);
}

function stock(zone: Zone, shop: Shop, level: number): { item: Item; price: number }[] {
  const gear = Array.from({ length: rollRange(zone.dice, shop.randomGear) }, () =>
    rollGear(zone, level, QUALITY_WEIGHTS),
  );
  const listed = shop.wares.map(({ item, price }) => ({ item: makeItem(zone, item, 1), price }));
  return [...listed, ...gear.flat().map((item) => ({ item, price: undefined }))].map(
    ({ item, price }) => {
      const { maxValue, price: asked } = termsOf(shop, item.value, price);
      return { item: item.value > maxValue ? worthAtMost(item, maxValue) : item, price: asked };
    },
  );
}

export function buy(zone: Zone, player: Player, { index }: IntentOf<"buy">): void {
  if (player.visit?.type !== "shop") return refuse(player, "notOpen");
  const ware = hostOf(zone, player)?.wares?.[index];
  if (!ware) return refuse(player, "noTarget");
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  if (!pay(draft, ware.price)) return refuse(player, "tooDear");
  if (put(draft, ware.item) > 0) return refuse(player, noRoomFor(ware.item));
  settle(player, draft, "buy");
}

export function sell(zone: Zone, player: Player, { key, count }: IntentOf<"sell">): void {
  const shop = player.visit?.type === "shop" && hostOf(zone, player)?.definition.shop;
  if (!shop) return refuse(player, "notOpen");
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  const item = remove(draft, key, count);
  if (!item) return refuse(player, "noItem");
  const paid = Math.floor(item.value * shop.buyRate) * item.count;
  if (paid === 0) return refuse(player, "noUse", "The merchant has no use for that.");
  if (put(draft, makeItem(zone, COINS, paid)) > 0) return refuse(player, "purseFull");
  settle(player, draft, "sell");
}
