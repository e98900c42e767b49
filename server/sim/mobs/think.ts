import { isWithinTiles } from "../../../shared/grid/point.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import { hasGrace } from "../combat/health.ts";
import { engage, giveUp } from "../combat/moods.ts";
import { halt, placeWalker, pursue } from "../movement/routes.ts";
import { pick, rollChance } from "../state/dice.ts";
import type { Mob } from "../state/entities.ts";
import { tell } from "../state/news.ts";
import { isAlive, type Player } from "../state/player.ts";
import { isShownTo, livingPlayersNear, playerWithId } from "../state/presence.ts";
import { isDue, type Zone } from "../state/zone.ts";
import { attacksOnSight } from "../stats/factions.ts";
import { CHATTER_SECONDS, chatterTurnOf, NOTICE_SECONDS } from "./rest.ts";

const CHATTER = { chance: 35, tiles: 12 };

export function thinkMobs(zone: Zone): void {
  for (const mob of zone.awake) {
    if (mob.mood === "idle") idle(zone, mob);
    else if (mob.mood === "chasing") chase(zone, mob);
    else goHome(zone, mob);
  }
}

function idle(zone: Zone, mob: Mob): void {
  const { definition } = mob;
  const prey =
    definition.faction !== undefined && isDue(zone, mob.id, NOTICE_SECONDS) && notice(zone, mob);
  if (prey) return engage(zone, mob, prey);
  if (definition.chatter.length > 0 && isDue(zone, chatterTurnOf(mob), CHATTER_SECONDS))
    chatter(zone, mob);
  if (zone.tick < mob.moodUntil || mob.route.length > 0) return;
  const behaviour =
    definition.behaviour ?? (mob.nest.spawner.patrol.length > 0 ? "patrol" : "wander");
  zone.rulebook.behaviours.get(behaviour)?.(zone, mob);
}

function notice(zone: Zone, mob: Mob): Player | undefined {
  const { definition } = mob;
  if (!definition.attackable || definition.spells.length === 0) return undefined;
  return livingPlayersNear(zone, mob, definition.aggroRangeTiles).find(
    (player) =>
      attacksOnSight(zone, definition, player) &&
      !hasGrace(zone, player) &&
      isShownTo(zone, player, mob) &&
      canSee(zone.grid, mob, player),
  );
}

function chatter(zone: Zone, mob: Mob): void {
  const text = rollChance(zone.dice, CHATTER.chance)
    ? pick(zone.dice, mob.definition.chatter)
    : undefined;
  if (text === undefined) return;
  for (const player of livingPlayersNear(zone, mob, CHATTER.tiles)) {
    if (isShownTo(zone, player, mob)) tell(player, { type: "said", text, speaker: mob.id });
  }
}

function chase(zone: Zone, mob: Mob): void {
  const { spells, chaseRangeTiles } = mob.definition;
  if (zone.tick >= mob.moodUntil || !isWithinTiles(mob, mob.home, chaseRangeTiles))
    return giveUp(zone, mob);
  const prey = [
    playerWithId(zone, mob.target),
    ...mob.attackers.map((id) => zone.players.get(id)),
  ].find((player) => player && isAlive(player) && !hasGrace(zone, player));
  if (!prey) return giveUp(zone, mob);
  mob.target = prey.id;
  // Its first spell is how it fights; the others are cast when they happen to be in range.
  const reachTiles = spells[0]?.rangeTiles;
  if (
    reachTiles === undefined ||
    (isWithinTiles(mob, prey, reachTiles * 0.9) && canSee(zone.grid, mob, prey))
  )
    halt(zone, mob);
  else pursue(zone, mob, prey);
}

function goHome(zone: Zone, mob: Mob): void {
  if (zone.tick >= mob.moodUntil) placeWalker(zone, mob, mob.home);
  if (!isWithinTiles(mob, mob.home, 0.5)) return pursue(zone, mob, mob.home);
  mob.mood = "idle";
  mob.moodUntil = zone.tick;
}
