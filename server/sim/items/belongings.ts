import type { Refusal } from "../../../shared/protocol/events.ts";
import { countIn, type Item, type OwnedItem } from "../../../shared/protocol/items.ts";
import type { Character, LedgerEntry } from "../../content/character.ts";
import { COINS, itemIdOf, MAX_COINS } from "../../content/items.ts";
import { noteChange, tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";

type Belongings = Pick<Character, "bag" | "equipment" | "stash" | "coins" | "lastKey">;

/**
 * Items and coins move only in a draft: a copy of what a character owns, which is either settled
 * whole or thrown away. So nothing is half done, and every movement reaches the ledger.
 */
export interface Draft {
  readonly belongings: Belongings;
  readonly bagSlots: number;
  readonly moves: Omit<LedgerEntry, "reason">[];
  readonly gains: Item[];
}

export function draftOf(
  { bag, equipment, stash, coins, lastKey }: Character,
  bagSlots: number,
): Draft {
  // Stacks are replaced and never changed, so the lists alone need copying.
  const belongings = {
    bag: [...bag],
    equipment: { ...equipment },
    stash: [...stash],
    coins,
    lastKey,
  };
  return { belongings, bagSlots, moves: [], gains: [] };
}

export function settle(player: Player, draft: Draft, reason?: LedgerEntry["reason"]): void {
  Object.assign(player.character, draft.belongings);
  noteChange(player);
  if (reason) player.news.ledger.push(...draft.moves.map((move) => ({ ...move, reason })));
  for (const { id, name, count, quality } of draft.gains)
    tell(player, { type: "gained", item: id, name, count, quality });
}

/** Brings in as many as fit, and answers with how many did not. */
export function put(draft: Draft, item: Item): number {
  const { belongings } = draft;
  const left =
    item.id === COINS
      ? pocket(belongings, item.count)
      : stow(belongings, belongings.bag, draft.bagSlots, item);
  if (left < item.count) {
    draft.moves.push({ item: item.id, count: item.count - left });
    draft.gains.push({ ...item, count: item.count - left });
  }
  return left;
}

/** Why `put` left some over. */
export function noRoomFor({ id }: Item): Refusal {
  return id === COINS ? "purseFull" : "bagFull";
}

function pocket(belongings: Belongings, coins: number): number {
  const taken = Math.max(0, Math.min(coins, MAX_COINS - belongings.coins));
  belongings.coins += taken;
  return coins - taken;
}

/** Tops up stacks of the same thing, then opens new ones. Answers with how many did not fit. */
export function stow(
  belongings: Belongings,
  stacks: OwnedItem[],
  slots: number,
  item: Item,
): number {
  let left = item.count;
  stacks.forEach((stack, index) => {
    const added = isSameThing(stack, item) ? Math.min(left, stack.maxStack - stack.count) : 0;
    if (added <= 0) return;
    stacks[index] = { ...stack, count: stack.count + added };
    left -= added;
  });
  while (left > 0 && stacks.length < slots) {
    const count = Math.min(left, item.maxStack);
    stacks.push({ ...item, count, key: ++belongings.lastKey });
    left -= count;
  }
  return left;
}

/** One that the world no longer defines may differ from a new one of its name in anything. */
function isSameThing(a: Item, b: Item): boolean {
  const figures = ["id", "quality", "level", "value", "maxValue", "heals", "slot"] as const;
  return figures.every((figure) => a[figure] === b[figure]) && a.slot === undefined;
}

/** Takes some of a stack out of a list; all of it by default; nothing if it has too few. */
export function unstow(stacks: OwnedItem[], key: number, wanted?: number): OwnedItem | undefined {
  const index = stacks.findIndex((stack) => stack.key === key);
  const stack = stacks[index];
  const count = wanted ?? stack?.count ?? 0;
  if (!stack || count > stack.count) return undefined;
  stacks.splice(
    index,
    1,
    ...(count < stack.count ? [{ ...stack, count: stack.count - count }] : []),
  );
  return { ...stack, count };
}

/** Sends some of a stack in the bag out of the character's keeping. */
export function remove(draft: Draft, key: number, count?: number): Item | undefined {
  const taken = unstow(draft.belongings.bag, key, count);
  if (!taken) return undefined;
  draft.moves.push({ item: taken.id, count: -taken.count });
  const { key: _key, ...item } = taken;
  return item;
}

export function pay(draft: Draft, coins: number): boolean {
  if (draft.belongings.coins < coins) return false;
  draft.belongings.coins -= coins;
  if (coins > 0) draft.moves.push({ item: COINS, count: -coins });
  return true;
}

/** Removes up to this many of an item, from the bag first and then from what is worn. */
export function removeByName(draft: Draft, name: string, count: number): void {
  const id = itemIdOf(name);
  const { bag, equipment, coins } = draft.belongings;
  let left = count;
  if (id === COINS) pay(draft, Math.min(count, coins));
  for (const stack of bag.filter((each) => each.id === id)) {
    if (left > 0) left -= remove(draft, stack.key, Math.min(left, stack.count))?.count ?? 0;
  }
  for (const worn of Object.values(equipment)) {
    if (left === 0 || worn.id !== id || !worn.slot) continue;
    delete equipment[worn.slot];
    draft.moves.push({ item: id, count: -1 });
    left--;
  }
}

export function takeItems(
  player: Player,
  name: string,
  count: number,
  reason: LedgerEntry["reason"],
): void {
  const draft = draftOf(player.character, 0);
  removeByName(draft, name, count);
  if (draft.moves.length > 0) settle(player, draft, reason);
}

/** In the bag or worn, but not in the stash. */
export function countOwned({ bag, equipment, coins }: Character, name: string): number {
  const id = itemIdOf(name);
  return id === COINS ? coins : countIn([...bag, ...Object.values(equipment)], id);
}
