import { groundOf } from "../../../shared/grid/grid.ts";
import type { Mob } from "../state/entities.ts";
import { isAlive, type Player } from "../state/player.ts";
import { isDue, ticksIn, type Zone } from "../state/zone.ts";
import { heal } from "../stats/healing.ts";
import { engage, keepAtIt } from "./moods.ts";

/** Multipliers can make more than this, which is the most that a hook may pass on. */
export const MAX_BLOW = 1e9;
const GRACE_SECONDS = 5;
const REST_SECONDS = 6;
const REST_HEALS_PER_SECOND = 0.05;

/** `attacker` is absent for traps and ground, and `cause` is what the dead are told killed them. */
export function hurt(
  zone: Zone,
  target: Player | Mob,
  amount: number,
  attacker: Player | Mob | undefined,
  cause: string,
): void {
  if (
    target.health === 0 ||
    (target.kind === "mob"
      ? target.mood === "returning" || !target.definition.attackable
      : hasGrace(zone, target))
  )
    return;
  const armor = target.kind === "player" ? target.stats.armor : 0;
  const damage = zone.rulebook.damage(zone, {
    amount: Math.min(amount, MAX_BLOW),
    armor,
    target,
    attacker,
  });
  target.health = Math.max(0, target.health - damage);
  if (target.health === 0) zone.fallen.push(target);

  if (target.kind === "player") {
    target.lastHurtAt = zone.tick;
    target.lastHurtBy = cause;
  } else if (attacker?.kind === "player") {
    attacker.graceUntil = 0;
    if (!target.attackers.includes(attacker.characterId))
      target.attackers.push(attacker.characterId);
    if (target.mood === "idle") engage(zone, target, attacker);
    else keepAtIt(zone, target);
  }
}

/** Time for the risen to get away from whatever lives where they return. Striking a blow ends it. */
export function beginGrace(zone: Zone, player: Player): void {
  player.graceUntil = zone.tick + ticksIn(zone, GRACE_SECONDS);
}

export function hasGrace(zone: Zone, player: Player): boolean {
  return zone.tick < player.graceUntil;
}

/** Once a second, harmful ground hurts a player, and rest heals one. */
export function wearAndRest(zone: Zone): void {
  for (const player of zone.players.values()) {
    if (!isDue(zone, player.id, 1) || !isAlive(player)) continue;
    const ground = groundOf(zone.grid, zone.grid.cellAt(player.x, player.y));
    if (ground.damagePerSecond) hurt(zone, player, ground.damagePerSecond, undefined, ground.name);
    if (zone.tick - player.lastHurtAt >= ticksIn(zone, REST_SECONDS))
      heal(player, player.maxHealth * REST_HEALS_PER_SECOND);
  }
}
