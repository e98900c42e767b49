import type { CellIndex } from "../../../shared/grid/layout.ts";
import { distance, unitsOf, type Point } from "../../../shared/grid/point.ts";
import type { Entity, Fighter } from "./entities.ts";
import { isAlive, type Player } from "./player.ts";
import {
  enterSector,
  leaveSector,
  membersWithin,
  sectorAt,
  windowAround,
  windowHolds,
} from "./sectors.ts";
import { rouse, watchFrom } from "./waking.ts";
import type { Zone } from "./zone.ts";

export function nextId(zone: Zone): number {
  return ++zone.lastId;
}

export function addEntity<Added extends Entity>(zone: Zone, entity: Added): Added {
  zone.entities.set(entity.id, entity);
  noteMove(zone, entity);
  return entity;
}

export function removeEntity(zone: Zone, entity: Entity): void {
  zone.entities.delete(entity.id);
  leaveSector(zone.sectors, entity.sector, entity);
  zone.disturbed?.add(entity.id);
  if (entity.kind === "player") {
    leaveSector(zone.playerSectors, entity.sector, entity);
    watchFrom(zone, entity.sector, -1);
  }
  if (entity.kind === "player" || entity.kind === "mob") zone.pathQueue.delete(entity);
  if (entity.kind === "missile" || entity.kind === "blast") zone.inFlight.delete(entity);
  if (entity.kind === "loot") {
    const others = zone.loot.get(entity.owner)?.filter((loot) => loot !== entity) ?? [];
    if (others.length > 0) zone.loot.set(entity.owner, others);
    else zone.loot.delete(entity.owner);
  }
}

/** Must follow every change of an entity's position. */
export function noteMove(zone: Zone, entity: Entity): void {
  const from = entity.sector;
  const to = sectorAt(zone.sectors, entity);
  const hiddenRoom = hiddenRoomOf(zone, entity);
  if (from === to && hiddenRoom === entity.hiddenRoom) return;
  entity.sector = to;
  entity.hiddenRoom = hiddenRoom;
  if (entity.kind === "loot") return;
  zone.disturbed?.add(entity.id);
  if (from === to) return;
  leaveSector(zone.sectors, from, entity);
  enterSector(zone.sectors, to, entity);
  if (entity.kind === "mob") rouse(zone, entity);
  if (entity.kind !== "player") return;
  leaveSector(zone.playerSectors, from, entity);
  enterSector(zone.playerSectors, to, entity);
  watchFrom(zone, to, 1);
  if (from >= 0) watchFrom(zone, from, -1);
}

/** A hidden room's door must be seen from outside, or nobody could open it. */
function hiddenRoomOf({ survey: { hiddenRoomAt }, grid }: Zone, entity: Entity): number {
  if (!hiddenRoomAt || (entity.kind === "hotspot" && typeof entity.of !== "number")) return 0;
  return hiddenRoomAt[grid.cellAt(entity.x, entity.y)] ?? 0;
}

export function moveTo(zone: Zone, entity: Entity, { x, y }: Point): void {
  [entity.x, entity.y] = [x, y];
  noteMove(zone, entity);
  if (entity.kind === "mob") rouse(zone, entity);
}

/** Whether a player is shown this entity. Nobody can act on what they are not shown. */
export function isShownTo(zone: Zone, player: Player, entity: Entity): boolean {
  if (entity.kind === "loot" && entity.owner !== player.characterId) return false;
  if (entity.hiddenRoom !== 0 && entity.hiddenRoom !== player.hiddenRoom) return false;
  return windowHolds(
    zone.sectors,
    windowAround(zone.sectors, player.sector, zone.rules.viewSectors),
    entity.sector,
  );
}

/** Nearest first. */
export function livingPlayersNear(zone: Zone, centre: Point, tiles: number): Player[] {
  return membersWithin(zone.playerSectors, centre, unitsOf(tiles))
    .filter(isAlive)
    .sort((a, b) => distance(a, centre) - distance(b, centre));
}

export function playerWithId(zone: Zone, id: number): Player | undefined {
  const entity = zone.entities.get(id);
  return entity?.kind === "player" ? entity : undefined;
}

export function fighterWithId(zone: Zone, id: number | undefined): Fighter | undefined {
  const entity = id === undefined ? undefined : zone.entities.get(id);
  return entity?.kind === "player" || entity?.kind === "mob" ? entity : undefined;
}

/** Whoever a summoned or following mob fights for; anyone else fights for itself. */
export function masterOf(zone: Zone, fighter: Fighter): Fighter {
  return (fighter.kind === "mob" && fighterWithId(zone, fighter.master?.id)) || fighter;
}

export function walkersOn({ grid, sectors }: Zone, cell: CellIndex): Fighter[] {
  return membersWithin(sectors, grid.centreOf(cell), unitsOf(2))
    .filter((entity) => entity.kind === "player" || entity.kind === "mob")
    .filter(({ x, y }) =>
      grid.body.some((corner) => grid.cellAt(x + corner.x, y + corner.y) === cell),
    );
}
