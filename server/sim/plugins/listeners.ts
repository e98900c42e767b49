import { recallDoor } from "../map/doors.ts";
import { recallTile } from "../map/lasting-tiles.ts";
import { recallGraves } from "../mobs/spawn.ts";
import { countKill } from "../people/quests.ts";
import { endVisit } from "../people/visits.ts";
import { shareWithParties } from "../social/parties.ts";
import { endTrade } from "../social/trade.ts";
import type { GameEvents } from "../state/plugin.ts";
import type { Happenings } from "../state/rulebook.ts";
import type { Zone } from "../state/zone.ts";
import { fireZoneWide } from "../triggers/fire.ts";

type Listeners = { [Name in keyof Happenings]?: ((zone: Zone, news: Happenings[Name]) => void)[] };

/** What the features do about the game's own news, in order. */
export const LISTENERS: Listeners = {
  struck: [
    (zone, { target, attacker, damage: amount }) =>
      zone.rulebook.announce(zone, "damage", { target, attacker, amount }),
  ],
  recalled: [recallDoor, recallTile, recallGraves],
  slain: [shareWithParties],
  dropping: [(zone, { player, mob, items }) => items.push(...countKill(zone, player, mob))],
  cleared: [(zone) => zone.players.forEach((player) => fireZoneWide(zone, "cleared", player))],
  fell: [
    (zone, { player }) => endVisit(zone, player),
    (zone, { player }) => endTrade(zone, player),
  ],
} satisfies Required<Omit<Listeners, keyof GameEvents>>;
