import type { Character, LedgerEntry } from "../../content/character.ts";
import { idOf, type CharacterClass } from "../../content/lore.ts";
import type { WorldRules } from "../../content/world.ts";
import { draftOf, put } from "../items/belongings.ts";
import { makeItem } from "../items/catalogue.ts";
import { wearAll } from "../items/equipment.ts";
import { kitOf } from "../people/classes.ts";

/** What a player picks as they begin. */
export interface Choices {
  class?: CharacterClass;
  look?: string;
}

export function newCharacter(
  name: string,
  rules: WorldRules,
  { class: chosen, look }: Choices = {},
): { character: Character; ledger: LedgerEntry[] } {
  const bare: Character = {
    name,
    level: 1,
    xp: 0,
    coins: 0,
    bag: [],
    equipment: {},
    lastKey: 0,
    stash: [],
    flags: [],
    quests: [],
    questsDone: [],
    standing: [],
    blocked: [],
    muted: [],
    marksBargains: true,
    ...(look !== undefined && { look }),
    pluginData: {},
    whereabouts: rules.start,
  };
  // A bag that starts overfull only takes nothing more until there is room.
  const draft = draftOf(bare, Infinity);
  for (const { item, count } of rules.player.items) put(draft, makeItem({ rules }, item, count));
  if (chosen) {
    Object.assign(bare, { class: chosen.name, classesHad: [idOf(chosen.name)] });
    for (const item of kitOf({ rules }, chosen)) put(draft, item);
    wearAll(draft, chosen.wears);
  }
  return {
    character: { ...bare, ...draft.belongings },
    ledger: draft.moves.map((move) => ({ ...move, reason: "start" })),
  };
}
