import type { Sheet } from "../../../shared/protocol/sheet.ts";
import type { Character } from "../../content/character.ts";
import { xpForNextLevel } from "../../content/levels.ts";
import { STASH_SLOTS } from "../items/stash.ts";
import { standingWith } from "../mobs/factions.ts";
import { questLogOf, questMarksOf } from "../people/quest-log.ts";
import type { Zone } from "../zone.ts";
import type { Player } from "./player.ts";
import { statsOf } from "./stats.ts";

/** `stored` is a copy of the player's character that later play will not change. */
export function sheetOf(zone: Zone, player: Player, stored: Character): Sheet {
  const { name, level, xp, coins, bag, equipment, stash } = stored;
  return {
    name,
    level,
    xp,
    xpForNextLevel: xpForNextLevel(level),
    coins,
    stats: statsOf(stored, zone.rules.player),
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
