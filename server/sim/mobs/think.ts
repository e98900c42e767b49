import { isWithinTiles } from "../../../shared/grid/point.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import { worded } from "../../../shared/protocol/words.ts";
import { canFight, engage } from "../combat/moods.ts";
import { areFoes, fightersNear, fights, isExposed } from "../combat/sides.ts";
import { placeWalker, pursue } from "../movement/routes.ts";
import { pick, rollChance } from "../state/dice.ts";
import type { Fighter, Mob } from "../state/entities.ts";
import { tell } from "../state/news.ts";
import { isShownTo, livingPlayersNear, masterOf } from "../state/presence.ts";
import { isDue, type Zone } from "../state/zone.ts";
import { attacksOnSight } from "../stats/factions.ts";
import { shown } from "../stats/variables.ts";
import { chase } from "./chase.ts";
import { CHATTER_SECONDS, chatterTurnOf, isWatchful, NOTICE_SECONDS } from "./rest.ts";

const CHATTER_CHANCE = 35;
const SPEECH_TILES = 12;

export function thinkMobs(zone: Zone): void {
  for (const mob of zone.awake) {
    if (mob.mood === "idle") idle(zone, mob);
    else if (mob.mood === "chasing") chase(zone, mob);
    else goHome(zone, mob);
  }
}

function idle(zone: Zone, mob: Mob): void {
  const { definition } = mob;
  const prey = isWatchful(mob) && isDue(zone, mob.id, NOTICE_SECONDS) && notice(zone, mob);
  if (prey) return engage(zone, mob, prey);
  if (definition.chatter.length > 0 && isDue(zone, chatterTurnOf(mob), CHATTER_SECONDS))
    chatter(zone, mob);
  if (zone.tick < mob.moodUntil || mob.route.length > 0 || mob.master || mob.vitals?.cast) return;
  const behaviour =
    definition.behaviour ?? (mob.nest.spawner.patrol.length > 0 ? "patrol" : "wander");
  zone.rulebook.behaviours.get(behaviour)?.(zone, mob);
}

function notice(zone: Zone, mob: Mob): Fighter | undefined {
  if (!canFight(mob)) return undefined;
  const near = (zone.mobsFight ? fightersNear : livingPlayersNear)(
    zone,
    mob,
    mob.definition.aggroRangeTiles,
  );
  return near.find(
    (other) => isExposed(zone, other) && goesFor(zone, mob, other) && canSee(zone.grid, mob, other),
  );
}

/** Whether it attacks on sight. It takes a player's followers as it takes the player. */
function goesFor(zone: Zone, mob: Mob, other: Fighter): boolean {
  if (!areFoes(zone, mob, other)) return false;
  const side = masterOf(zone, other);
  if (side.kind === "mob") return fights(mob, side) || fights(side, mob);
  return !mob.master && attacksOnSight(zone, mob.definition, side) && isShownTo(zone, side, mob);
}

function chatter(zone: Zone, mob: Mob): void {
  const text = rollChance(zone.dice, CHATTER_CHANCE)
    ? pick(zone.dice, mob.definition.chatter)
    : undefined;
  if (text !== undefined) sayAloud(zone, mob, text);
}

export function sayAloud(zone: Zone, mob: Mob, text: string): void {
  for (const player of livingPlayersNear(zone, mob, SPEECH_TILES)) {
    if (isShownTo(zone, player, mob))
      tell(player, { type: "said", ...worded(shown(zone, player, text)), speaker: mob.id });
  }
}

function goHome(zone: Zone, mob: Mob): void {
  if (zone.tick >= mob.moodUntil) placeWalker(zone, mob, mob.home);
  if (!isWithinTiles(mob, mob.home, 0.5)) return pursue(zone, mob, mob.home);
  mob.mood = "idle";
  mob.moodUntil = zone.tick;
}
