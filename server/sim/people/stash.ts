import type { IntentOf } from "../../../shared/protocol/intents.ts";
import { draftOf, settle, stow, unstow } from "../items/belongings.ts";
import { refuse } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { beginVisit } from "./visits.ts";

export const STASH_SLOTS = 60;

export function openStash(player: Player): void {
  beginVisit(player, { type: "stash", at: { x: player.x, y: player.y } }, { type: "stash" });
}

/** Moves a stack to the other side, whole or not at all. */
export function moveStashed(zone: Zone, player: Player, { key }: IntentOf<"stash">): void {
  if (player.visit?.type !== "stash") return refuse(player, "notOpen");
  const draft = draftOf(player.character, zone.rules.player.bagSlots);
  const { belongings } = draft;
  const fromBag = unstow(belongings.bag, key);
  const fromStash = unstow(belongings.stash, key);
  if (!fromBag && !fromStash) return refuse(player, "noItem");
  if (fromBag && stow(belongings, belongings.stash, STASH_SLOTS, fromBag) > 0)
    return refuse(player, "stashFull");
  if (fromStash && stow(belongings, belongings.bag, draft.bagSlots, fromStash) > 0)
    return refuse(player, "bagFull");
  settle(player, draft);
}
