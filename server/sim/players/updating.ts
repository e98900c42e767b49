import type { OwnedItem, Slot } from "../../../shared/protocol/items.ts";
import { welcomeFlagOf } from "../../content/anterooms.ts";
import {
  stacksOf,
  type Character,
  type LedgerEntry,
  type QuestProgress,
} from "../../content/character.ts";
import { COINS } from "../../content/items.ts";
import { spaceOfZone } from "../../content/records.ts";
import { currentName } from "../../content/renames.ts";
import { slotsOf, type WorldRules } from "../../content/world.ts";
import { asDefinedNow } from "../items/catalogue.ts";
import { STASH_SLOTS } from "../people/stash.ts";

/** Release 0.1.0 let a purse grow past what a number holds exactly, and then nothing could be taken from it. */
const MOST_EXACT_COINS = 1e15;

/**
 * Makes a character that was stored under another version of the world agree with this one.
 * Answers with the entries for its ledger, or undefined if it already did.
 */
export function bringUpToDate(character: Character, rules: WorldRules): LedgerEntry[] | undefined {
  const before = likenessOf(character);
  const moves = [...renamesIn(character, rules), ...trimPurse(character)];
  if (!character.marksBargains) markBargains(character, rules);
  updateStacks(character, rules);
  updateQuests(character, rules);
  updateZones(character, rules);
  return likenessOf(character) === before
    ? undefined
    : moves.map((move) => ({ ...move, reason: "update" }));
}

type Move = Omit<LedgerEntry, "reason">;

function renamesIn(character: Character, { renames }: WorldRules): Move[] {
  return stacksOf(character).flatMap(({ id, count }) => {
    const now = renames.items.get(id);
    return now === undefined
      ? []
      : [
          { item: id, count: -count },
          { item: now, count },
        ];
  });
}

function trimPurse(character: Character): Move[] {
  if (character.coins <= Number.MAX_SAFE_INTEGER) return [];
  const count = MOST_EXACT_COINS - character.coins;
  character.coins = MOST_EXACT_COINS;
  return [{ item: COINS, count }];
}

/** Release 0.1.0 lowered a bargain's value and left no mark. Back at full value, it would sell for more than it cost. */
function markBargains(character: Character, rules: WorldRules): void {
  for (const stack of stacksOf(character)) {
    const { id, value } = asDefinedNow(rules, stack);
    if (rules.pricedWares.has(id) && stack.value < value) stack.maxValue = stack.value;
  }
  character.marksBargains = true;
}

function updateStacks(character: Character, rules: WorldRules): void {
  const updated = (stack: OwnedItem): OwnedItem => ({
    ...asDefinedNow(rules, stack),
    key: stack.key,
  });
  const bag = character.bag.map(updated);
  const equipment: Character["equipment"] = {};
  for (const [slot, worn] of Object.entries(character.equipment)) {
    const item = updated(worn);
    // A bag that is overfull only takes nothing more until there is room.
    if (item.slot === slot && slotsOf(rules).includes(slot)) equipment[slot as Slot] = item;
    else bag.push(item);
  }
  character.equipment = equipment;
  character.bag = spread(character, bag, rules.player.bagSlots);
  character.stash = spread(character, character.stash.map(updated), STASH_SLOTS);
}

/** Splits stacks that are now too large, as far as there are slots. What is left stays as one. */
function spread(character: Character, stacks: OwnedItem[], slots: number): OwnedItem[] {
  for (const stack of stacks) {
    while (stack.count > stack.maxStack && stacks.length < slots) {
      stacks.push({ ...stack, count: stack.maxStack, key: ++character.lastKey });
      stack.count -= stack.maxStack;
    }
    stack.maxStack = Math.max(stack.maxStack, stack.count);
  }
  return stacks;
}

function updateQuests(character: Character, rules: WorldRules): void {
  const idOf = (id: string): string => currentName(rules, "quests", id);
  const quests = character.quests.map((progress) =>
    withGoalsOf(rules, { ...progress, id: idOf(progress.id) }),
  );
  // It may have taken the quest again under its new name, before `formerly` was written.
  character.quests = quests.filter(
    ({ id }, index) => quests.findIndex((each) => each.id === id) === index,
  );
  character.questsDone = [...new Set(character.questsDone.map(idOf))];
}

/** A goal that was rolled stands, as long as the quest could still roll it. */
function withGoalsOf({ quests }: WorldRules, progress: QuestProgress): QuestProgress {
  const quest = quests.get(progress.id);
  if (!quest || quest.isFlawed) return progress;
  const goals = quest.objectives.map((objective, index) => {
    const { min, max } = "count" in objective ? objective.count : { min: 1, max: 1 };
    return Math.min(max, Math.max(min, progress.goals[index] ?? min));
  });
  const counts = [...progress.counts, ...goals.slice(progress.counts.length).map(() => 0)];
  return { ...progress, goals, counts };
}

function updateZones(character: Character, rules: WorldRules): void {
  for (const place of [character.whereabouts, character.checkpoint])
    if (place) place.zone = currentName(rules, "zones", place.zone);
  for (const [former, now] of rules.renames.zones) {
    const { [spaceOfZone(former)]: spent, ...others } = character.spent ?? {};
    if (spent)
      character.spent = {
        ...others,
        [spaceOfZone(now)]: { ...spent, ...others[spaceOfZone(now)] },
      };
    character.flags = character.flags.map((flag) =>
      flag === welcomeFlagOf(former) ? welcomeFlagOf(now) : flag,
    );
  }
}

/** The same whatever the order of a stack's keys. */
function likenessOf(character: Character): string {
  const { coins, flags, quests, questsDone, whereabouts, checkpoint } = character;
  const stacks = stacksOf(character).map((stack) =>
    Object.entries(stack).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  return JSON.stringify([stacks, coins, flags, quests, questsDone, whereabouts, checkpoint]);
}
