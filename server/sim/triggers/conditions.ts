import { idOf } from "../../content/lore.ts";
import type { Condition } from "../../content/triggers.ts";
import { countOwned } from "../items/belongings.ts";
import { rollChance } from "../state/dice.ts";
import type { Fighter } from "../state/entities.ts";
import type { Player } from "../state/player.ts";
import { judge } from "../state/scripts.ts";
import type { Zone } from "../state/zone.ts";
import { answersTo, effectsOn } from "../stats/effects.ts";
import { standingWith } from "../stats/factions.ts";
import { poolOf } from "../stats/pools.ts";
import { statsNow } from "../stats/stats.ts";
import { meets } from "../stats/variables.ts";

export const OF_ANYONE = {
  level: (_, subject, { atLeast }) =>
    (subject.kind === "player" ? subject.character : subject).level >= atLeast,
  time: (zone, _, { is }) => zone.time === is,
  chance: (zone, _, { percent }) => rollChance(zone.dice, percent),
  not: (zone, subject, { condition }) => judge(zone, subject, condition) === false,
  variable: (zone, subject, { variable, is, atLeast, atMost }) =>
    meets(zone, subject, variable, { is, atLeast, atMost }),
  healthBelow: (_, { health, maxHealth }, { percent }) => health * 100 < maxHealth * percent,
  effect: (zone, subject, { effect: name }) =>
    effectsOn(zone, subject).some(([, effect]) => answersTo(effect, name)),
  class: (_, subject, { name }) =>
    subject.kind === "player" && idOf(subject.character.class ?? "") === idOf(name),
  stat: (zone, subject, { atLeast }) =>
    Object.entries(atLeast).every(
      ([stat, least]) =>
        (zone.rules.lore.pools.has(stat)
          ? poolOf(zone, subject, stat)
          : (statsNow(zone, subject)[stat] ?? 0)) >= least,
    ),
} satisfies {
  [Each in Condition as Each["type"]]?: (zone: Zone, subject: Fighter, condition: Each) => boolean;
};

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
