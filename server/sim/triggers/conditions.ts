import type { Condition } from "../../content/triggers.ts";
import { countOwned } from "../items/belongings.ts";
import { rollChance } from "../state/dice.ts";
import type { Player } from "../state/player.ts";
import { judge } from "../state/scripts.ts";
import type { Zone } from "../state/zone.ts";
import { standingWith } from "../stats/factions.ts";

type BuiltIn = Exclude<Condition, { type: "plugin" }>;

export const CONDITIONS: {
  [Each in BuiltIn as Each["type"]]: (zone: Zone, player: Player, condition: Each) => boolean;
} = {
  flag: (_, { character }, { flag }) => character.flags.includes(flag),
  item: (_, { character }, { item, count }) => countOwned(character, item) >= count,
  level: (_, { character }, { atLeast }) => character.level >= atLeast,
  time: (zone, _, { is }) => zone.time === is,
  quest: (_, { character }, { quest, is }) =>
    is === "done"
      ? character.questsDone.includes(quest)
      : character.quests.some(({ id }) => id === quest),
  standing: (zone, player, { faction, atLeast }) => standingWith(zone, player, faction) >= atLeast,
  chance: (zone, _, { percent }) => rollChance(zone.dice, percent),
  not: (zone, player, { condition }) => judge(zone, player, condition) === false,
};
