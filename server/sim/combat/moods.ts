import { halt, headFor } from "../movement/routes.ts";
import type { Mob } from "../state/entities.ts";
import type { Player } from "../state/player.ts";
import { rouse } from "../state/waking.ts";
import { ticksIn, type Zone } from "../state/zone.ts";

/** A chase with no blow struck or taken for this long is given up. */
const PATIENCE_SECONDS = 12;
const RETURN_SECONDS = 20;

export function engage(zone: Zone, mob: Mob, player: Player): void {
  const { patrol, isFenced } = mob.nest.spawner;
  // One that roams measures its chase from where it was disturbed.
  if (mob.mood === "idle" && (patrol.length > 0 || isFenced)) mob.home = { x: mob.x, y: mob.y };
  halt(zone, mob);
  rouse(zone, mob);
  mob.mood = "chasing";
  mob.target = player.id;
  keepAtIt(zone, mob);
}

export function keepAtIt(zone: Zone, mob: Mob): void {
  mob.moodUntil = zone.tick + ticksIn(zone, PATIENCE_SECONDS);
}

/** It heals, and cannot be hurt until it is home, so luring it to the end of its leash gains nothing. */
export function giveUp(zone: Zone, mob: Mob): void {
  mob.mood = "returning";
  mob.moodUntil = zone.tick + ticksIn(zone, RETURN_SECONDS);
  mob.target = 0;
  mob.health = mob.maxHealth;
  mob.attackers = [];
  halt(zone, mob);
  headFor(zone, mob, mob.home);
}
