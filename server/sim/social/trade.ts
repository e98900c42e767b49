import { isWithinTiles } from "../../../shared/grid/point.ts";
import type { TradeSide } from "../../../shared/protocol/events.ts";
import type { IntentOf } from "../../../shared/protocol/intents.ts";
import type { Item } from "../../../shared/protocol/items.ts";
import { phrase } from "../../../shared/protocol/words.ts";
import { copyOf } from "../../content/copy.ts";
import { COINS, MAX_COINS } from "../../content/items.ts";
import { draftOf, pay, put, remove, settle, type Draft } from "../items/belongings.ts";
import { makeItem } from "../items/catalogue.ts";
import { inform, isRefused, refuse, tell } from "../state/news.ts";
import { isAlive, type Player, type TradeOffer } from "../state/player.ts";
import { isShownTo, playerWithId } from "../state/presence.ts";
import type { Zone } from "../state/zone.ts";
import { hasBlocked } from "./blocking.ts";

const TRADE_TILES = 8;

type Trader = Player & { trade: TradeOffer };

export function askToTrade(zone: Zone, player: Player, { target }: IntentOf<"trade">): void {
  const other = playerWithId(zone, target);
  if (!other || other === player || !isAlive(other) || !isShownTo(zone, player, other))
    return refuse(player, "noTarget");
  if (!isWithinTiles(player, other, TRADE_TILES))
    return refuse(player, "noTarget", "They are too far away.");
  if (player.trade || other.trade) return refuse(player, "noUse", "A trade is already open.");
  if (other.wantsTradeWith === player.id) return open(player, other);
  if (player.wantsTradeWith !== other.id && !hasBlocked(other, player.name, player.characterId)) {
    tell(other, { type: "invited", to: "trade", from: player.name, speaker: player.id });
  }
  player.wantsTradeWith = other.id;
  inform(player, phrase("You ask {name} to trade.", { name: other.name }));
}

function open(one: Player, other: Player): void {
  // Never a version of an earlier trade, for which a confirmation may still be on its way.
  const version = Math.max(one.lastTradeVersion, other.lastTradeVersion);
  const sit = (player: Player, partner: Player): Trader =>
    Object.assign(player, {
      wantsTradeWith: 0,
      trade: { partner: partner.id, version, items: [], coins: 0, hasConfirmed: false },
    });
  revise(sit(one, other), sit(other, one));
}

export function makeOffer(zone: Zone, player: Player, { stacks, coins }: IntentOf<"offer">): void {
  const pair = pairOf(zone, player);
  if (!pair) return refuse(player, "notOpen");
  const draft = draftOf(player.character, 0);
  const items = stacks.flatMap(({ key, count }) => {
    const item = remove(draft, key, count);
    return item ? [{ ...item, key }] : [];
  });
  if (items.length < stacks.length || !pay(draft, coins)) return refuse(player, "noItem");
  Object.assign(pair[0].trade, { items, coins });
  revise(...pair);
}

export function confirmTrade(zone: Zone, player: Player, { version }: IntentOf<"confirm">): void {
  const pair = pairOf(zone, player);
  if (!pair) return refuse(player, "notOpen");
  const [one, other] = pair;
  if (version !== one.trade.version) return refuse(player, "changed");
  one.trade.hasConfirmed = true;
  if (other.trade.hasConfirmed) exchange(zone, one, other);
  else showBoth(one, other);
}

/** Both sides are drafted first, then settled together and linked so that they are stored as one. */
function exchange(zone: Zone, one: Trader, other: Trader): void {
  const offerOf = ({ trade }: Trader): Item[] =>
    copyOf([...trade.items, makeItem(zone, COINS, trade.coins)].filter(({ count }) => count > 0));
  const act = { player: one, partner: other, gives: offerOf(one), takes: offerOf(other) };
  // Before the drafts are made, since a plugin that is asked may itself give or take.
  if (isRefused(zone, one, "trade", act)) return endTrade(zone, one);
  const [mine, theirs] = [giveUpOffer(zone, one), giveUpOffer(zone, other)];
  if (!mine || !theirs) {
    for (const each of [one, other]) refuse(each, "changed", "Something that was offered is gone.");
    return endTrade(zone, one);
  }
  const fits = (draft: Draft, goods: Item[]): boolean =>
    goods.every((item) => put(draft, item) === 0);
  if (!fits(mine.draft, theirs.goods) || !fits(theirs.draft, mine.goods)) {
    const isTooRich = [mine, theirs].some(({ draft }) => draft.belongings.coins >= MAX_COINS);
    for (const each of [one, other])
      refuse(each, isTooRich ? "purseFull" : "bagFull", "One of you has no room for this trade.");
    return revise(one, other);
  }
  settle(one, mine.draft, "trade");
  settle(other, theirs.draft, "trade");
  one.news.linked.push(other.characterId);
  other.news.linked.push(one.characterId);
  endTrade(zone, one, true);
  zone.rulebook.announce(zone, "trade", act);
}

function giveUpOffer(
  zone: Zone,
  { character, trade }: Trader,
): { draft: Draft; goods: Item[] } | undefined {
  const draft = draftOf(character, zone.rules.player.bagSlots);
  const goods = trade.items.flatMap(({ key, count }) => remove(draft, key, count) ?? []);
  if (goods.length < trade.items.length || !pay(draft, trade.coins)) return undefined;
  return { draft, goods: [...goods, makeItem(zone, COINS, trade.coins)] };
}

export function endTrade(zone: Zone, player: Player, isDone = false): void {
  const pair: Player[] = pairOf(zone, player) ?? [];
  for (const each of pair) {
    each.trade = undefined;
    tell(each, { type: "trade", isDone });
  }
}

export function endDistantTrades(zone: Zone): void {
  for (const player of zone.players.values()) {
    const pair = player.trade && pairOf(zone, player);
    if (pair && !isWithinTiles(...pair, TRADE_TILES)) endTrade(zone, player);
  }
}

function pairOf(zone: Zone, player: Player): [Trader, Trader] | undefined {
  const isTrading = (each: Player | undefined): each is Trader => each?.trade !== undefined;
  const partner = playerWithId(zone, player.trade?.partner ?? 0);
  return isTrading(player) && isTrading(partner) ? [player, partner] : undefined;
}

/** Any change takes back both confirmations. */
function revise(one: Trader, other: Trader): void {
  for (const each of [one, other]) {
    each.lastTradeVersion = ++each.trade.version;
    each.trade.hasConfirmed = false;
  }
  showBoth(one, other);
}

function showBoth(one: Trader, other: Trader): void {
  const sideOf = ({ trade: { items, coins, hasConfirmed } }: Trader): TradeSide => ({
    items,
    coins,
    hasConfirmed,
  });
  const show = (me: Trader, them: Trader): void =>
    tell(me, {
      type: "trade",
      trade: {
        partner: them.name,
        version: me.trade.version,
        mine: sideOf(me),
        theirs: sideOf(them),
      },
    });
  show(one, other);
  show(other, one);
}
