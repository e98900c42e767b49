import type { Sheet } from "../../../shared/protocol/sheet.ts";
import type { Character } from "../../content/character.ts";
import { xpForNextLevel } from "../../content/levels.ts";
import { questLogOf, questMarksOf } from "../people/quest-log.ts";
import { STASH_SLOTS } from "../people/stash.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";
import { standingWith } from "../stats/factions.ts";
import { statsOf } from "../stats/stats.ts";
import { repertoireOf } from "./status.ts";

/** `stored` is a copy of the player's character that later play will not change. */
export function sheetOf(zone: Zone, player: Player, stored: Character): Sheet {
  const { name, level, xp, coins, bag, equipment, stash } = stored;
  const stats = statsOf(stored, zone.rules);
  const { slots } = zone.rules.player;
  return {
    ...repertoireOf(zone, stored, stats),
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
