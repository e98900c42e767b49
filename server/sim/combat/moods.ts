import { canSee } from "../../../shared/grid/sight.ts";
import { halt, headFor } from "../movement/routes.ts";
import type { Fight, Fighter, Mob } from "../state/entities.ts";
import { fighterWithId, masterOf } from "../state/presence.ts";
import { rouse } from "../state/waking.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { endEffects } from "../stats/effects.ts";
import { areFoes, fightersNear, sideOf } from "./sides.ts";

/** A chase with no blow struck or taken for this long is given up. */
const PATIENCE_SECONDS = 12;
const RETURN_SECONDS = 20;

export function engage(zone: Zone, mob: Mob, foe: Fighter): void {
  const { patrol, isFenced } = mob.nest.spawner;
  // One that roams measures its chase from where it was disturbed.
  if (mob.mood === "idle" && (patrol.length > 0 || isFenced)) mob.home = { x: mob.x, y: mob.y };
  halt(zone, mob);
  rouse(zone, mob);
  mob.mood = "chasing";
  mob.target = foe.id;
  mob.fight = { threat: new Map([[foe.id, 0]]), unreached: [] };
  keepAtIt(zone, mob);
  const tiles = mob.definition.helpRangeTiles;
  for (const other of tiles ? fightersNear(zone, mob, tiles) : []) {
    const isKin = sideOf(zone, { caster: mob.id, isPlayers: false }, other) === "allies";
    if (other.kind === "mob" && isKin && canSee(zone.grid, mob, other)) joinIn(zone, other, foe);
  }
}

export function fightOf(mob: Mob): Fight {
  return (mob.fight ??= { threat: new Map(), unreached: [] });
}

export function canFight({ definition }: Mob): boolean {
  const { spells, tactics, attackable, enemies } = definition;
  return (attackable || enemies !== undefined) && (spells.length > 0 || tactics !== undefined);
}

function joinIn(zone: Zone, mob: Mob, foe: Fighter): void {
  if (mob.mood === "idle" && canFight(mob) && foe.health > 0 && areFoes(zone, mob, foe))
    engage(zone, mob, foe);
}

/** A mob that has been harmed fights back, and minds whoever did it so much the more. */
export function provoke(zone: Zone, mob: Mob, attacker: Fighter, threat: number): void {
  const master = masterOf(zone, attacker);
  if (
    mob.mood === "returning" ||
    !(mob.definition.attackable || canFight(mob)) ||
    !areFoes(zone, mob, attacker)
  )
    return;
  if (master.kind === "player" && !mob.attackers.includes(master.characterId))
    mob.attackers.push(master.characterId);
  if (mob.mood === "idle") engage(zone, mob, attacker);
  else keepAtIt(zone, mob);
  const fight = fightOf(mob);
  fight.threat.set(attacker.id, Math.max(0, (fight.threat.get(attacker.id) ?? 0) + threat));
  fight.provokedAt = zone.tick;
}

export function rallyFollowers(zone: Zone, master: Fighter, foe: Fighter): void {
  for (const id of master.vitals?.followers ?? []) {
    const follower = fighterWithId(zone, id);
    if (follower?.kind === "mob") joinIn(zone, follower, foe);
  }
}

export function keepAtIt(zone: Zone, mob: Mob): void {
  mob.moodUntil = zone.tick + ticksIn(zone, PATIENCE_SECONDS);
}

/** It heals, and cannot be hurt until it is home, so luring it to the end of its leash gains nothing. */
export function giveUp(zone: Zone, mob: Mob): void {
  Object.assign(mob, { target: 0, attackers: [], fight: undefined });
  halt(zone, mob);
  // A follower only goes back to following.
  if (mob.master) return void Object.assign(mob, { mood: "idle", moodUntil: zone.tick });
  mob.mood = "returning";
  mob.moodUntil = zone.tick + ticksIn(zone, RETURN_SECONDS);
  endEffects(
    zone,
    mob,
    (effect) =>
      !mob.definition.effects?.some((own) => own.toLowerCase() === effect.name.toLowerCase()),
  );
  mob.health = mob.maxHealth;
  headFor(zone, mob, mob.home);
}
