import { breakOffCast } from "../abilities/casting.ts";
import { loseDuel } from "../combat/duels.ts";
import { beginGrace } from "../combat/health.ts";
import { rollDrops } from "../items/drops.ts";
import { leaveLoot } from "../items/loot.ts";
import { endErrand } from "../movement/routes.ts";
import { stopSteering } from "../movement/steering.ts";
import { travel } from "../movement/travel.ts";
import type { Mob } from "../state/entities.ts";
import { tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import { runActions } from "../state/scripts.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { answer, clearVitals } from "../stats/effects.ts";
import { grantExperience } from "../stats/experience.ts";
import { changeStanding } from "../stats/factions.ts";
import { bury } from "./graves.ts";
import { despawn } from "./spawn.ts";

const DEAD_SECONDS = 3;

export function settleDeaths(zone: Zone): void {
  for (let fallen = zone.fallen.shift(); fallen; fallen = zone.fallen.shift()) {
    if (!zone.entities.has(fallen.id)) continue;
    answer(zone, fallen, "onDeath", fallen);
    breakOffCast(zone, fallen);
    clearVitals(zone, fallen);
    if (fallen.kind === "mob") slay(zone, fallen);
    else fall(zone, fallen);
  }
}

/** All who hurt it, and their parties, share the experience. Each has a roll of their own for loot. */
function slay(zone: Zone, mob: Mob): void {
  const { definition, rank } = mob;
  despawn(zone, mob);
  // Or there would be no end to what can be had from a mob that summons.
  if (mob.isSummoned) return;
  const sharers = new Set(mob.attackers.flatMap((id) => zone.players.get(id) ?? []));
  zone.rulebook.announce(zone, "slain", { mob, sharers });
  bury(zone, mob, [...sharers][0]);
  for (const player of sharers) {
    const xp = zone.rulebook.experience(zone, {
      xp: definition.xp,
      rank,
      mob,
      player,
      sharers: sharers.size,
    });
    tell(player, { type: "killed", name: mob.name, xp });
    grantExperience(zone, player, xp);
    for (const [faction, amount] of Object.entries(definition.standingOnKill))
      changeStanding(player, faction, amount);
    const finder = { level: player.level, magicFind: player.stats.magicFind };
    const items = rollDrops(zone, definition.ranks[rank].drops, mob.level, finder);
    zone.rulebook.announce(zone, "dropping", { mob, player, items });
    leaveLoot(zone, player, items, mob);
    runActions(zone, player, definition.onKill);
    zone.rulebook.announce(zone, "kill", { player, mob });
  }
  if (zone.foesAlive === 0) zone.rulebook.announce(zone, "cleared", {});
}

function fall(zone: Zone, player: Player): void {
  loseDuel(zone, player);
  player.fightsUntil = undefined;
  stopSteering(player);
  endErrand(zone, player);
  zone.rulebook.announce(zone, "fell", { player });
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
    clearVitals(zone, player);
    beginGrace(zone, player);
    const home =
      checkpoint && zone.rules.zoneNames.has(checkpoint.zone) ? checkpoint : zone.rules.start;
    travel(zone, player, { ...home, isRisen: true });
  }
}
