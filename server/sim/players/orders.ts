import { phrase } from "../../../shared/protocol/words.ts";
import type { Character, LedgerEntry } from "../../content/character.ts";
import { COINS, MAX_COINS } from "../../content/items.ts";
import type { WorldRules } from "../../content/world.ts";
import { draftOf, put, removeByName, settle, unstow, type Draft } from "../items/belongings.ts";
import { itemNamed, makeItem } from "../items/catalogue.ts";
import { travel } from "../movement/travel.ts";
import type { Order } from "../state/commands.ts";
import { inform, noteChange } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";

/** Answers with why not, if it cannot be done. */
export function obey(zone: Zone, player: Player, order: Order): string | void {
  if (order.type === "teleport") return travel(zone, player, order.to);
  if (order.type === "silence") {
    player.character.isSilenced = order.isSilenced;
    return noteChange(player);
  }
  const draft = adjustment(player.character, zone.rules, order);
  if (typeof draft === "string") return draft;
  settle(player, draft, "admin");
  if (order.count < 0)
    inform(
      player,
      phrase("An admin has taken {count} × {item}.", {
        count: -order.count,
        item: phrase(itemNamed(zone, order.item).name),
      }),
    );
}

/** The same for a character that is in no zone. Answers with what moved, or why it cannot be done. */
export function obeyInAbsence(
  character: Character,
  rules: WorldRules,
  order: Order,
): LedgerEntry[] | string {
  if (order.type === "teleport") character.whereabouts = order.to;
  if (order.type === "silence") character.isSilenced = order.isSilenced;
  if (order.type !== "adjust") return [];
  const draft = adjustment(character, rules, order);
  if (typeof draft === "string") return draft;
  Object.assign(character, draft.belongings);
  return draft.moves.map((move) => ({ ...move, reason: "admin" }));
}

/** All of it or none. It takes from the bag, then from what is worn, then from the stash. */
function adjustment(
  character: Character,
  rules: WorldRules,
  { item, count }: Extract<Order, { type: "adjust" }>,
): Draft | string {
  const draft = draftOf(character, rules.player.bagSlots);
  const { id, name } = itemNamed({ rules }, item);
  if (count > 0) {
    if (put(draft, makeItem({ rules }, item, count)) === 0) return draft;
    return id === COINS
      ? `A character holds at most ${MAX_COINS} coins.`
      : "Its bag has no room for that.";
  }
  removeByName(draft, id, -count);
  const { stash } = draft.belongings;
  const short = (): number => draft.moves.reduce((left, move) => left + move.count, -count);
  for (const stack of stash.filter((each) => each.id === id)) {
    const taken = Math.min(short(), stack.count);
    if (taken > 0 && unstow(stash, stack.key, taken)) draft.moves.push({ item: id, count: -taken });
  }
  return short() === 0 ? draft : `It has only ${-count - short()} × ${name}.`;
}
