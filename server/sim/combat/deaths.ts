import type { Mob } from "../entities.ts";
import { rollDrops } from "../items/drops.ts";
import { leaveLoot } from "../items/loot.ts";
import { changeStanding } from "../mobs/factions.ts";
import { despawn } from "../mobs/spawn.ts";
import { stopSteering } from "../movement/steering.ts";
import { countKill } from "../people/quests.ts";
import { endVisit } from "../people/visits.ts";
import { endErrand } from "../players/errands.ts";
import { tell } from "../players/news.ts";
import type { Player } from "../players/player.ts";
import { withPartyNear } from "../social/parties.ts";
import { endTrade } from "../social/trade.ts";
import { fireZoneWide } from "../triggers/fire.ts";
import { runActions } from "../triggers/run.ts";
import { travel } from "../triggers/travel.ts";
import { ticksIn, type Zone } from "../zone.ts";
import { grantExperience } from "./experience.ts";
import { beginGrace } from "./health.ts";

const DEAD_SECONDS = 3;

export function settleDeaths(zone: Zone): void {
  for (let fallen = zone.fallen.shift(); fallen; fallen = zone.fallen.shift()) {
    if (!zone.entities.has(fallen.id)) continue;
    if (fallen.kind === "mob") slay(zone, fallen);
    else fall(zone, fallen);
  }
}

/** All who hurt it, and their parties, share the experience. Each has a roll of their own for loot. */
function slay(zone: Zone, mob: Mob): void {
  const { definition, rank } = mob;
  despawn(zone, mob);
  const attackers = mob.attackers.flatMap((id) => zone.players.get(id) ?? []);
  const sharers = withPartyNear(zone, attackers, mob);
  for (const player of sharers) {
    const xp = zone.rulebook.experience(zone, {
      xp: definition.xp,
      rank,
      mob,
      player,
      sharers: sharers.length,
    });
    tell(player, { type: "killed", name: mob.name, xp });
    grantExperience(zone, player, xp);
    for (const [faction, amount] of Object.entries(definition.standingOnKill))
      changeStanding(player, faction, amount);
    const finder = { level: player.level, magicFind: player.stats.magicFind };
    const drops = rollDrops(zone, definition.ranks[rank].drops, mob.level, finder);
    leaveLoot(zone, player, [...drops, ...countKill(zone, player, mob)], mob);
    runActions(zone, player, definition.onKill);
    zone.rulebook.announce(zone, "kill", { player, mob });
  }
  if (zone.foesAlive === 0)
    for (const player of zone.players.values()) fireZoneWide(zone, "cleared", player);
}

function fall(zone: Zone, player: Player): void {
  stopSteering(player);
  endErrand(zone, player);
  endVisit(zone, player);
  endTrade(zone, player);
  player.risesAt = zone.tick + ticksIn(zone, DEAD_SECONDS);
  tell(player, { type: "died", killer: player.lastHurtBy });
  zone.rulebook.announce(zone, "death", { player });
}

/** The dead return, whole, to their checkpoint; or to the world's start if that zone is gone. */
export function raiseTheDead(zone: Zone): void {
  for (const player of zone.players.values()) {
    if (player.risesAt === 0 || zone.tick < player.risesAt) continue;
    const { checkpoint } = player.character;
    player.risesAt = 0;
    player.health = player.maxHealth;
    beginGrace(zone, player);
    const home =
      checkpoint && zone.rules.zoneIds.has(checkpoint.zone) ? checkpoint : zone.rules.start;
    travel(zone, player, { ...home, isRisen: true });
  }
}
