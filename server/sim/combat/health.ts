import { groundOf } from "../../../shared/grid/grid.ts";
import { resistanceTo } from "../../content/lore.ts";
import { rollChance } from "../state/dice.ts";
import type { Fighter } from "../state/entities.ts";
import { isAlive, type Player } from "../state/player.ts";
import { masterOf } from "../state/presence.ts";
import type { Figures } from "../state/vitals.ts";
import { isDue, ticksIn, type Zone } from "../state/zone.ts";
import { absorb, afflict, afflictionOf, answer } from "../stats/effects.ts";
import { statsNow } from "../stats/stats.ts";
import { heal, wildOrigin } from "../stats/vitals.ts";
import { loseDuel, noteFight } from "./duels.ts";
import { provoke, rallyFollowers } from "./moods.ts";
import { isExposed } from "./sides.ts";

/** Multipliers can make more than this, which is the most that a hook may pass on. */
export const MAX_BLOW = 1e9;
const GRACE_SECONDS = 5;
const REST_SECONDS = 6;
const REST_HEALS_PER_SECOND = 0.05;
const CRIT_PERCENT = 150;

export interface Manner {
  kind?: string;
  /** The ability or effect. */
  means?: string;
  isIndirect?: boolean;
}

/** The one path to damage. `attacker` is absent for traps and ground, and `cause` is what the dead are told killed them. */
export function hurt(
  zone: Zone,
  target: Fighter,
  amount: number,
  attacker: Fighter | undefined,
  cause: string,
  manner: Manner = {},
): void {
  if (!isExposed(zone, target)) return;
  // A plugin that is asked may itself have killed the target.
  if (
    zone.rulebook.objection(zone, "damage", { target, attacker, amount }) !== undefined ||
    target.health === 0
  )
    return;
  const damage = absorb(zone, target, damageTo(zone, target, amount, attacker, manner));
  const master = attacker && masterOf(zone, attacker);
  const isDuel =
    target.kind === "player" && target.duel !== undefined && target.duel === master?.id;
  const taken = Math.min(damage, target.health - Number(isDuel));
  target.health -= taken;
  if (target.health === 0) zone.fallen.push(target);

  if (target.kind === "player") Object.assign(target, { lastHurtAt: zone.tick, lastHurtBy: cause });
  if (attacker && attacker !== target) react(zone, target, attacker, damage, manner);
  if (isDuel && taken < damage) loseDuel(zone, target);
  zone.rulebook.announce(zone, "struck", { target, attacker, damage: taken, means: manner.means });
}

function react(
  zone: Zone,
  target: Fighter,
  attacker: Fighter,
  damage: number,
  manner: Manner,
): void {
  const master = masterOf(zone, attacker);
  if (master.kind === "player") master.graceUntil = 0;
  if (target.kind === "mob") provoke(zone, target, attacker, damage);
  else if (master.kind === "player" && target.duel !== master.id) noteFight(zone, target, master);
  rallyFollowers(zone, target, attacker);
  rallyFollowers(zone, attacker, target);
  if (!manner.isIndirect) {
    answer(zone, target, "onHurt", attacker);
    answer(zone, attacker, "onStrike", target);
  }
}

function damageTo(
  zone: Zone,
  target: Fighter,
  amount: number,
  attacker: Fighter | undefined,
  { kind, isIndirect }: Manner,
): number {
  const stats = statsNow(zone, target);
  const { critChance = 0, critBonus = 0 }: Partial<Figures> =
    attacker && !isIndirect ? statsNow(zone, attacker) : {};
  const crit =
    critChance > 0 && rollChance(zone.dice, critChance) ? (CRIT_PERCENT + critBonus) / 100 : 1;
  const taken = kind === undefined ? 1 : Math.max(0, 1 - (stats[resistanceTo(kind)] ?? 0) / 100);
  return zone.rulebook.damage(zone, {
    amount: Math.max(0, Math.min(amount * crit * taken, MAX_BLOW)),
    armor: kind === undefined ? stats.armor : 0,
    target,
    attacker,
    ...(kind !== undefined && { kind }),
  });
}

/** Time for the risen to get away from whatever lives where they return. Striking a blow ends it. */
export function beginGrace(zone: Zone, player: Player): void {
  player.graceUntil = zone.tick + ticksIn(zone, GRACE_SECONDS);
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

/** Ground gives its effect to whoever lacks it at once, and renews it once a second. */
export function soakUpGround(zone: Zone): void {
  const { grid } = zone;
  if (!grid.groundTypes.some(({ effect }) => effect)) return;
  for (const fighter of [...zone.players.values(), ...zone.awake]) {
    const { effect, name } = groundOf(grid, grid.cellAt(fighter.x, fighter.y));
    if (
      !effect ||
      !isExposed(zone, fighter) ||
      (fighter.kind === "mob" && fighter.definition.flies)
    )
      continue;
    if (!afflictionOf(fighter, effect) || isDue(zone, fighter.id, 1))
      afflict(zone, fighter, effect, wildOrigin(name, fighter));
  }
}
