import type { Condition } from "../../content/triggers.ts";
import { countOwned } from "../items/belongings.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { standingWith } from "../stats/factions.ts";
import type { OF_ANYONE } from "./fight-actions.ts";

type ForPlayers = Exclude<Condition, { type: "plugin" | keyof typeof OF_ANYONE }>;

/** None of these holds of a mob. */
export const OF_PLAYERS: {
  [Each in ForPlayers as Each["type"]]: (zone: Zone, player: Player, condition: Each) => boolean;
} = {
  flag: (_, { character }, { flag }) => character.flags.includes(flag),
  item: (_, { character }, { item, count }) => countOwned(character, item) >= count,
  quest: (_, { character }, { quest, is }) =>
    is === "done"
      ? character.questsDone.includes(quest)
      : character.quests.some(({ id }) => id === quest),
  standing: (zone, player, { faction, atLeast }) => standingWith(zone, player, faction) >= atLeast,
};
