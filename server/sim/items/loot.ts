import type { Point } from "../../../shared/grid/point.ts";
import { nearestFooting } from "../../../shared/grid/reach.ts";
import type { IntentOf } from "../../../shared/protocol/intents.ts";
import { countIn, type Item } from "../../../shared/protocol/items.ts";
import type { LedgerEntry } from "../../content/character.ts";
import { COINS } from "../../content/items.ts";
import { bodyOf } from "../state/body.ts";
import type { Loot } from "../state/entities.ts";
import { noteChange, refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { addEntity, nextId, removeEntity } from "../state/presence.ts";
import { isDue, ticksIn, type Zone } from "../state/zone.ts";
import { draftOf, noRoomFor, put, remove, settle } from "./belongings.ts";

const LOOT_SECONDS = 300;

/** With more piles than this, a new one takes in the oldest, as far as it has room. */
const MAX_PILES = 48;
const MAX_STACKS_IN_PILE = 200;

/** Leaves a pile that only this player sees. */
export function leaveLoot(zone: Zone, player: Player, items: readonly Item[], at: Point): void {
  if (items.length === 0) return;
  const piles = zone.loot.get(player.characterId) ?? [];
  const oldest =
    piles.length >= MAX_PILES ? piles.find((pile) => pile.items.length > 0) : undefined;
  if (oldest) removeEntity(zone, oldest);
  const room = Math.max(0, MAX_STACKS_IN_PILE - items.length);
  const contents = [...items, ...(oldest?.items.slice(0, room) ?? [])];
  const look = contents.every((item) => item.id === COINS) ? "coins" : "loot";
  const name = contents
    .slice(0, 4)
    .map(({ name, count }) => (count > 1 ? `${name} ×${count}` : name))
    .join(", ");
  const loot = addEntity<Loot>(zone, {
    ...bodyOf(
      nextId(zone),
      "loot",
      contents.length > 4 ? `${name}…` : name,
      look,
      nearestFooting(zone.grid, at),
    ),
    level: Math.max(...contents.map((item) => item.quality)),
    owner: player.characterId,
    items: contents,
    fadesAt: zone.tick + ticksIn(zone, LOOT_SECONDS),
  });
  zone.loot.set(player.characterId, [...(zone.loot.get(player.characterId) ?? []), loot]);
}

/** For a pile that would give away what the player has gained or given up. */
function leaveOnceStored(player: Player, items: readonly Item[], { x, y }: Point): void {
  if (items.length === 0) return;
  player.news.piles.push({ items, at: { x, y } });
  noteChange(player);
}

/** Puts items in the bag. What does not fit lands at the player's feet. */
export function giveItems(
  zone: Zone,
  player: Player,
  items: readonly Item[],
  reason: LedgerEntry["reason"],
): void {
  leaveOnceStored(player, fillBag(zone, player, items, reason), player);
}

/** What does not fit stays on the ground, and is kept there for longer. */
export function pickUp(zone: Zone, player: Player, loot: Loot): void {
  if (loot.items.length === 0) return;
  const { coins, bag } = player.character;
  const left = fillBag(zone, player, loot.items, "loot");
  loot.fadesAt = zone.tick + ticksIn(zone, LOOT_SECONDS);
  if (player.character.coins === coins && player.character.bag === bag) return;
  loot.items = [];
  player.news.taken.push(loot.id);
  leaveOnceStored(player, left, loot);
}

function fillBag(
  zone: Zone,
  player: Player,
  items: readonly Item[],
  reason: LedgerEntry["reason"],
): Item[] {
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  const left = items
    .map((item) => ({ ...item, count: put(draft, item) }))
    .filter((item) => item.count > 0);
  if (draft.moves.length > 0) settle(player, draft, reason);
  if (left[0]) refuse(player, noRoomFor(left[0]));
  return left;
}

/** How many of an item lie in this zone for a player, or are about to. */
export function countLying(zone: Zone, player: Player, id: string): number {
  const coming = [...player.unconfirmed, player.news].flatMap(({ piles }) => piles);
  const piles = [...(zone.loot.get(player.characterId) ?? []), ...coming];
  return piles.reduce((total, { items }) => total + countIn(items, id), 0);
}

export function dropStack(zone: Zone, player: Player, { key }: IntentOf<"drop">): void {
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  const item = remove(draft, key);
  if (!item) return refuse(player, "noItem");
  settle(player, draft, "drop");
  leaveOnceStored(player, [item], player);
}

export function fadeLoot(zone: Zone): void {
  if (!isDue(zone, 0, 1)) return;
  for (const piles of zone.loot.values())
    for (const loot of piles) if (zone.tick >= loot.fadesAt) removeEntity(zone, loot);
}
