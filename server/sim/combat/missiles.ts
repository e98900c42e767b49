import { isOpen } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import {
  distance,
  isWithinTiles,
  UNITS_PER_TILE,
  unitsOf,
  type Point,
} from "../../../shared/grid/point.ts";
import { isFenced } from "../../../shared/grid/sides.ts";
import { canSee, traceLine } from "../../../shared/grid/sight.ts";
import { headingOf } from "../../../shared/movement/heading.ts";
import { idOf, type Ability } from "../../content/lore.ts";
import { bodyOf } from "../state/body.ts";
import type { Blast, Fighter, Missile, Mob } from "../state/entities.ts";
import {
  addEntity,
  fighterWithId,
  livingPlayersNear,
  masterOf,
  nextId,
  noteMove,
  removeEntity,
} from "../state/presence.ts";
import type { Origin } from "../state/vitals.ts";
import { ticksIn, unitsPerTick, type Zone } from "../state/zone.ts";
import { hurt } from "./health.ts";
import { isArc, isStruckBy, land } from "./landing.ts";
import { fightersNear, sideOf } from "./sides.ts";

const MISSILE = { tilesPerSecond: 9, seconds: 2, hitTiles: 0.5 };

/** Short enough that a missile skips neither a wall nor a player. */
const MAX_HOP = UNITS_PER_TILE / 2;

/** A blast shows where it will land, for long enough to step out of it. */
const BLAST_WARNING_SECONDS = 0.8;

/** An area that gave no warning is shown for this long after it has landed. */
const FLASH_SECONDS = 0.15;

/** Missiles that cast more missiles stop at this many in a zone. */
const MAX_IN_FLIGHT = 5000;

/** Who or what let a plain shot fly. */
export type Shooter = Mob | (Point & { name: string; id?: undefined });

/** It flies straight on, over what only stops walkers, until it meets a foe or a wall. */
export function loose(zone: Zone, from: Shooter, at: Point, damage: number): void {
  zone.inFlight.add(
    addEntity(zone, missileOf(zone, from, at, damage, MISSILE.tilesPerSecond, MISSILE.seconds)),
  );
}

function missileOf(
  zone: Zone,
  from: Shooter,
  at: Point,
  damage: number,
  tilesPerSecond: number,
  seconds: number,
): Missile {
  return {
    ...bodyOf(nextId(zone), "missile", from.name, "missile", from),
    damage,
    caster: from.id ?? 0,
    velocity: velocityOf(from, at, unitsPerTick(zone, tilesPerSecond)),
    firedFrom: zone.grid.cellAt(from.x, from.y),
    fallsAt: zone.tick + ticksIn(zone, seconds),
  };
}

function velocityOf(from: Point, to: Point, units: number): Point {
  const scale = units / Math.max(1, distance(from, to));
  return { x: Math.round((to.x - from.x) * scale), y: Math.round((to.y - from.y) * scale) };
}

export function blast(
  zone: Zone,
  from: Shooter,
  at: Point,
  damage: number,
  radiusTiles: number,
): void {
  zone.inFlight.add(
    addEntity(zone, blastOf(zone, from, at, damage, radiusTiles, BLAST_WARNING_SECONDS)),
  );
}

function blastOf(
  zone: Zone,
  from: Shooter,
  at: Point,
  damage: number,
  radiusTiles: number,
  seconds: number,
): Blast {
  return {
    ...bodyOf(nextId(zone), "blast", from.name, "blast", at),
    level: unitsOf(radiusTiles),
    busyUntil: zone.tick + ticksIn(zone, seconds),
    damage,
    caster: from.id ?? 0,
  };
}

/** Sends an ability on its way: at once, as a missile, or after a warning on the ground. */
export function launch(
  zone: Zone,
  ability: Ability,
  origin: Origin,
  at: Point,
  target: Fighter | undefined,
): void {
  const { missileSpeed, rangeTiles, aim } = ability;
  if (missileSpeed === undefined || target?.id === origin.caster)
    return arrive(zone, ability, origin, at, target);
  // One that is cast at somebody follows them, and so may have further to go.
  const tiles =
    aim === "direction"
      ? rangeTiles
      : target
        ? 2 * rangeTiles + 2
        : distance(origin.from, at) / UNITS_PER_TILE;
  const missile = missileOf(
    zone,
    { ...origin.from, name: origin.name },
    at,
    0,
    missileSpeed,
    tiles / missileSpeed,
  );
  send(zone, { ...missile, target: target?.id ?? 0 }, ability, origin);
}

function arrive(
  zone: Zone,
  ability: Ability,
  origin: Origin,
  at: Point,
  target: Fighter | undefined,
): void {
  const { warningSeconds, radiusTiles } = ability;
  if (warningSeconds > 0)
    return send(zone, markOf(zone, ability, origin, at, warningSeconds), ability, origin);
  if (radiusTiles > 0 || isArc(ability))
    send(
      zone,
      { ...markOf(zone, ability, origin, at, FLASH_SECONDS), isSpent: true },
      ability,
      origin,
    );
  land(zone, ability, origin, { x: at.x, y: at.y }, target);
}

function markOf(
  zone: Zone,
  ability: Ability,
  { name, from }: Origin,
  at: Point,
  seconds: number,
): Blast {
  const caster = { ...from, name };
  if (!isArc(ability))
    return blastOf(zone, caster, at, 0, Math.max(ability.radiusTiles, MISSILE.hitTiles), seconds);
  const arc = `${headingOf(at.x - from.x, at.y - from.y)} ${ability.arcDegrees}`;
  return { ...blastOf(zone, caster, from, 0, ability.rangeTiles, seconds), arc };
}

function send(
  zone: Zone,
  shot: Missile | Blast,
  { name, look = shot.look }: Ability,
  origin: Origin,
): void {
  if (zone.inFlight.size >= MAX_IN_FLIGHT) return;
  zone.inFlight.add(
    addEntity(zone, {
      ...shot,
      look,
      stance: origin.isPlayers ? "friendly" : "hostile",
      casting: name,
      origin,
    }),
  );
}

export function flyMissiles(zone: Zone): void {
  // Those that these set off begin with the next tick.
  for (const shot of Array.from(zone.inFlight)) {
    const ability = zone.rules.lore.abilities.get(idOf(shot.casting));
    const struck =
      shot.kind === "missile"
        ? fly(zone, shot, ability)
        : zone.tick < shot.busyUntil
          ? undefined
          : [];
    if (!struck) continue;
    removeEntity(zone, shot);
    if (!shot.origin) landPlainly(zone, shot, struck);
    else if (!ability || (shot.kind === "blast" && shot.isSpent)) continue;
    else if (shot.kind === "blast") land(zone, ability, shot.origin, shot, undefined);
    else if (struck[0] || ability.radiusTiles > 0 || ability.aim === "ground")
      arrive(zone, ability, shot.origin, shot, struck[0]);
  }
}

function landPlainly(zone: Zone, shot: Missile | Blast, met: readonly Fighter[]): void {
  const struck =
    shot.kind === "missile"
      ? met
      : foesNear(zone, shot, shot.level / UNITS_PER_TILE).filter((foe) =>
          canSee(zone.grid, shot, foe),
        );
  const caster = fighterWithId(zone, shot.caster);
  for (const foe of struck) hurt(zone, foe, shot.damage, caster, shot.name);
}

function foesNear(zone: Zone, shot: Missile | Blast, tiles: number): Fighter[] {
  if (!zone.mobsFight) return livingPlayersNear(zone, shot, tiles);
  const caster = fighterWithId(zone, shot.caster);
  const origin = {
    caster: shot.caster,
    isPlayers: caster !== undefined && masterOf(zone, caster).kind === "player",
  };
  return fightersNear(zone, shot, tiles).filter(
    (fighter) => sideOf(zone, origin, fighter) === "foes",
  );
}

/** Whom it has struck, perhaps nobody; or undefined while it is still on its way. */
function fly(zone: Zone, missile: Missile, ability: Ability | undefined): Fighter[] | undefined {
  const { x, y, origin } = missile;
  const quarry = fighterWithId(zone, missile.target);
  const speed = distance({ x: 0, y: 0 }, missile.velocity);
  const velocity =
    quarry && ability
      ? velocityOf(missile, quarry, unitsPerTick(zone, ability.missileSpeed ?? 0))
      : missile.velocity;
  const hops = Math.ceil(speed / MAX_HOP) || 1;
  const isUnfenced = (cell: CellIndex, last: CellIndex): boolean => !isFenced(zone.air, last, cell);

  function met(): Fighter[] {
    if (!origin || !ability) return foesNear(zone, missile, MISSILE.hitTiles);
    if (missile.target !== 0)
      return quarry &&
        quarry.health > 0 &&
        isWithinTiles(missile, quarry, MISSILE.hitTiles) &&
        isStillAimedAt(zone, ability, origin, quarry)
        ? [quarry]
        : [];
    if (ability.aim === "ground") return [];
    return fightersNear(zone, missile, MISSILE.hitTiles).filter(
      (each) => each.id !== origin.caster && isStruckBy(zone, ability, origin, each),
    );
  }

  for (let hop = 1; hop <= hops; hop++) {
    const next = {
      x: x + Math.round((velocity.x * hop) / hops),
      y: y + Math.round((velocity.y * hop) / hops),
    };
    const cell = zone.air.cellAt(next.x, next.y);
    // A trap may be set in a wall.
    if (cell !== missile.firedFrom && !isOpen(zone.air, cell)) return [];
    if (zone.air.shutSides && !traceLine(zone.air, missile, next, isUnfenced)) return [];
    Object.assign(missile, next);
    const [first] = met();
    if (first) return [first];
  }
  noteMove(zone, missile);
  if (zone.tick < missile.fallsAt) return undefined;
  if (ability?.aim === "ground" && origin?.aim) Object.assign(missile, origin.aim);
  return [];
}

/** A duel may have ended while it flew. */
function isStillAimedAt(zone: Zone, { aim }: Ability, origin: Origin, quarry: Fighter): boolean {
  return aim !== "foe" || sideOf(zone, origin, quarry) === "foes";
}
