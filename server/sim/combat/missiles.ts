import { isOpen } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { distance, UNITS_PER_TILE, unitsOf, type Point } from "../../../shared/grid/point.ts";
import { isFenced } from "../../../shared/grid/sides.ts";
import { canSee, traceLine } from "../../../shared/grid/sight.ts";
import { bodyOf } from "../state/body.ts";
import type { Blast, Missile, Mob } from "../state/entities.ts";
import type { Player } from "../state/player.ts";
import { addEntity, livingPlayersNear, nextId, noteMove, removeEntity } from "../state/presence.ts";
import { ticksIn, unitsPerTick, type Zone } from "../state/zone.ts";
import { hurt } from "./health.ts";

const MISSILE = { tilesPerSecond: 9, seconds: 2, hitTiles: 0.5 };

/** Short enough that a missile skips neither a wall nor a player. */
const MAX_HOP = UNITS_PER_TILE / 2;

/** A blast shows where it will land, for long enough to step out of it. */
const BLAST_WARNING_SECONDS = 0.8;

/** Who or what let it fly. */
export type Origin = Mob | (Point & { name: string; id?: undefined });

/** It flies straight on, over what only stops walkers, until it meets a player or a wall. */
export function loose(zone: Zone, from: Origin, at: Point, damage: number): void {
  const scale = unitsPerTick(zone, MISSILE.tilesPerSecond) / Math.max(1, distance(from, at));
  const missile: Missile = {
    ...bodyOf(nextId(zone), "missile", from.name, "missile", from),
    damage,
    caster: from.id ?? 0,
    velocity: { x: Math.round((at.x - from.x) * scale), y: Math.round((at.y - from.y) * scale) },
    firedFrom: zone.grid.cellAt(from.x, from.y),
    fallsAt: zone.tick + ticksIn(zone, MISSILE.seconds),
  };
  zone.inFlight.add(addEntity(zone, missile));
}

export function blast(
  zone: Zone,
  from: Origin,
  at: Point,
  damage: number,
  radiusTiles: number,
): void {
  const warning: Blast = {
    ...bodyOf(nextId(zone), "blast", from.name, "blast", at),
    level: unitsOf(radiusTiles),
    busyUntil: zone.tick + ticksIn(zone, BLAST_WARNING_SECONDS),
    damage,
    caster: from.id ?? 0,
  };
  zone.inFlight.add(addEntity(zone, warning));
}

export function flyMissiles(zone: Zone): void {
  for (const shot of zone.inFlight) {
    const struck = shot.kind === "missile" ? fly(zone, shot) : goOff(zone, shot);
    if (!struck) continue;
    const caster = zone.entities.get(shot.caster);
    for (const player of struck)
      hurt(zone, player, shot.damage, caster?.kind === "mob" ? caster : undefined, shot.name);
    removeEntity(zone, shot);
  }
}

/** Whom it has struck, perhaps nobody; or undefined while it is still on its way. */
function fly(zone: Zone, missile: Missile): Player[] | undefined {
  const { x, y, velocity } = missile;
  const hops = Math.ceil(distance({ x: 0, y: 0 }, velocity) / MAX_HOP) || 1;
  const isUnfenced = (cell: CellIndex, last: CellIndex): boolean => !isFenced(zone.air, last, cell);
  for (let hop = 1; hop <= hops; hop++) {
    const before = { x: missile.x, y: missile.y };
    missile.x = x + Math.round((velocity.x * hop) / hops);
    missile.y = y + Math.round((velocity.y * hop) / hops);
    const cell = zone.air.cellAt(missile.x, missile.y);
    // A trap may be set in a wall.
    if (cell !== missile.firedFrom && !isOpen(zone.air, cell)) return [];
    if (zone.air.shutSides && !traceLine(zone.air, before, missile, isUnfenced)) return [];
    const met = livingPlayersNear(zone, missile, MISSILE.hitTiles);
    if (met.length > 0) return met.slice(0, 1);
  }
  noteMove(zone, missile);
  return zone.tick >= missile.fallsAt ? [] : undefined;
}

function goOff(zone: Zone, warning: Blast): Player[] | undefined {
  if (zone.tick < warning.busyUntil) return undefined;
  return livingPlayersNear(zone, warning, warning.level / UNITS_PER_TILE).filter((player) =>
    canSee(zone.grid, warning, player),
  );
}
