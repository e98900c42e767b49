import type { Sheet } from "../../../shared/protocol/sheet.ts";
import type { Character } from "../../content/character.ts";
import { xpForNextLevel } from "../../content/levels.ts";
import { knows } from "../crafting/crafting.ts";
import { questLogOf, questMarksOf } from "../people/quest-log.ts";
import { STASH_SLOTS } from "../people/stash.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { standingWith } from "../stats/factions.ts";
import { statsOf } from "../stats/stats.ts";
import { variableOf } from "../stats/variables.ts";
import { repertoireOf } from "./status.ts";

/** `stored` is a copy of the player's character that later play will not change. */
export function sheetOf(zone: Zone, player: Player, stored: Character): Sheet {
  const { name, level, xp, coins, bag, equipment, stash } = stored;
  const stats = statsOf(stored, zone.rules);
  const { slots } = zone.rules.player;
  return {
    ...repertoireOf(zone, stored, stats),
    ...customsOf(zone, player),
    ...(slots && { slots: [...slots] }),
    name,
    level,
    xp,
    xpForNextLevel: xpForNextLevel(level, zone.rules.player),
    coins,
    stats,
    bag,
    bagSlots: zone.rules.player.bagSlots,
    equipment,
    stash,
    stashSlots: STASH_SLOTS,
    quests: questLogOf(zone, player),
    marks: questMarksOf(zone, player),
    standing: stored.standing.map(({ faction }) => ({
      faction,
      points: standingWith(zone, player, faction),
    })),
  };
}

function customsOf(zone: Zone, player: Player): Pick<Sheet, "recipes" | "variables"> {
  const { recipes, variables } = zone.rules.customs;
  const shown = [...variables].flatMap(([key, { scope, shown: name, start }]) =>
    name !== undefined && scope === "character"
      ? { name, value: variableOf(zone, player, key) ?? start }
      : [],
  );
  return {
    ...(recipes.size > 0 && {
      recipes: [...recipes.values()]
        .filter((each) => knows(zone, player, each))
        .map(({ name }) => name),
    }),
    ...(shown.length > 0 && { variables: shown }),
  };
}
