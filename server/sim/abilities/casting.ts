import type { Refusal } from "../../../shared/protocol/events.ts";
import { idOf, type Ability } from "../../content/lore.ts";
import { swing } from "../combat/attacks.ts";
import { launch } from "../combat/missiles.ts";
import { keepAtIt } from "../combat/moods.ts";
import { countOwned, takeItems } from "../items/belongings.ts";
import { halt } from "../movement/routes.ts";
import type { Fighter } from "../state/entities.ts";
import { inform, refuse } from "../state/news.ts";
import { allHold } from "../state/scripts.ts";
import type { Origin, Wish } from "../state/vitals.ts";
import { rouse } from "../state/waking.ts";
import { ticksIn, type Zone } from "../state/zone.ts";
import { isStopped } from "../stats/effects.ts";
import { addToPool, poolOf } from "../stats/pools.ts";
import { originOf } from "../stats/stats.ts";
import { stir } from "../stats/vitals.ts";
import { aimOf, type Aimed } from "./aiming.ts";

/* Players and mobs cast by this one path. Nothing is paid until the ability goes off. */

/** Why it cannot be cast now, wherever it is aimed. */
export function whyNot(zone: Zone, caster: Fighter, ability: Ability): Refusal | undefined {
  if (caster.health === 0) return "dead";
  if (isStopped(zone, caster, "abilities")) return "stunned";
  if (zone.tick < (caster.vitals?.cooldowns[idOf(ability.name)] ?? 0)) return "notReady";
  // Health cannot be spent to the last.
  const canPay = ([pool, amount]: [string, number]): boolean =>
    pool === "health" ? caster.health > amount : poolOf(zone, caster, pool) >= amount;
  if (!Object.entries(ability.cost).every(canPay)) return "tooDear";
  const lacks =
    caster.kind === "player" &&
    ability.consumes.some(({ item, count }) => countOwned(caster.character, item) < count);
  return lacks ? "noItem" : undefined;
}

/** Casts it, or begins to. Answers with why not, if it does neither. */
export function cast(
  zone: Zone,
  caster: Fighter,
  ability: Ability,
  wish: Wish,
): Refusal | undefined {
  const aimed = caster.vitals?.cast
    ? "notReady"
    : (whyNot(zone, caster, ability) ?? aimOf(zone, caster, ability, wish));
  if (typeof aimed === "string") return aimed;
  if (!allHold(zone, caster, ability.conditions)) return "noUse";
  const objection = zone.rulebook.objection(zone, "cast", {
    caster,
    ability: ability.name,
    target: aimed.target,
  });
  if (objection && caster.kind === "player") inform(caster, objection);
  if (objection !== undefined) return "forbidden";
  (ability.castSeconds === 0 ? release : begin)(zone, caster, ability, aimed);
  return undefined;
}

function begin(zone: Zone, caster: Fighter, ability: Ability, aimed: Aimed): void {
  const endsAt = zone.tick + ticksIn(zone, ability.castSeconds);
  // What is cast at the ground stays aimed there, so that it can be stepped out of.
  const fixed = aimed.target ? { target: aimed.target.id } : aimed.at;
  stir(zone, caster).cast = {
    ability: idOf(ability.name),
    wish: fixed,
    from: { x: caster.x, y: caster.y },
    startedAt: zone.tick,
    endsAt,
  };
  halt(zone, caster);
  show(zone, caster, ability.name, endsAt);
}

function show(zone: Zone, caster: Fighter, casting: string, busyUntil: number): void {
  Object.assign(caster, { casting, busyUntil });
  zone.disturbed?.add(caster.id);
  if (caster.kind === "mob") rouse(zone, caster);
}

export function breakOffCast(zone: Zone, caster: Fighter): void {
  if (!caster.vitals?.cast) return;
  stir(zone, caster).cast = undefined;
  show(zone, caster, "", 0);
}

/** A step, a push or a stun breaks a cast off. */
export function goOnCasting(zone: Zone, caster: Fighter): void {
  const underWay = caster.vitals?.cast;
  if (!underWay) return;
  const ability = zone.rules.lore.abilities.get(underWay.ability);
  const isUndisturbed =
    caster.x === underWay.from.x &&
    caster.y === underWay.from.y &&
    caster.health > 0 &&
    !isStopped(zone, caster, "abilities");
  if (ability && isUndisturbed && zone.tick < underWay.endsAt) return;
  breakOffCast(zone, caster);
  if (!ability) return;
  const aimed = isUndisturbed
    ? (whyNot(zone, caster, ability) ?? aimOf(zone, caster, ability, underWay.wish))
    : "interrupted";
  if (typeof aimed !== "string") release(zone, caster, ability, aimed);
  else if (caster.kind === "player" && caster.health > 0) refuse(caster, aimed);
}

function release(zone: Zone, caster: Fighter, ability: Ability, { at, target }: Aimed): void {
  stir(zone, caster).cooldowns[idOf(ability.name)] =
    zone.tick + ticksIn(zone, ability.cooldownSeconds);
  for (const [pool, amount] of Object.entries(ability.cost)) {
    if (pool === "health") caster.health -= amount;
    else addToPool(zone, caster, pool, -amount);
  }
  if (caster.kind === "player") {
    for (const { item, count } of ability.consumes) takeItems(caster, item, count, "use");
    if (ability.hits.includes("foes") && (target !== caster || ability.radiusTiles > 0))
      caster.graceUntil = 0;
  } else {
    rouse(zone, caster);
    if (caster.mood === "chasing" && target !== caster) keepAtIt(zone, caster);
  }
  swing(caster);
  launch(zone, ability, { ...originOf(zone, caster, ability.name), aim: at }, at, target);
  zone.rulebook.announce(zone, "cast", { caster, ability: ability.name, target });
}

/** For the action `cast`: no cost, no wait and no range, from wherever its origin is. */
export function castFreely(zone: Zone, name: string, origin: Origin, at: Fighter): void {
  const ability = zone.rules.lore.abilities.get(idOf(name));
  if (!ability) return;
  const point = { x: at.x, y: at.y };
  const isAtSomeone = ability.aim !== "ground" && ability.aim !== "direction";
  launch(
    zone,
    ability,
    { ...origin, means: ability.name, aim: point },
    point,
    isAtSomeone ? at : undefined,
  );
}
