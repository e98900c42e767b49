import type { Point } from "../../../shared/grid/point.ts";
import type { Destination } from "../../content/triggers.ts";
import type { Fighter, Mob } from "../state/entities.ts";
import type { Player } from "../state/player.ts";
import type { Actor } from "../state/plugin.ts";
import { rouse } from "../state/waking.ts";
import type { Zone } from "../state/zone.ts";

/* A plugin may be plain JavaScript, so all that it hands over is checked. */

export function actorOf(zone: Zone, actor: Actor): Fighter {
  const entity = zone.entities.get(actor.id);
  if (entity?.kind === "mob") rouse(zone, entity);
  if (entity?.kind === "player" || entity?.kind === "mob") return entity;
  throw new TypeError(`${actor.name} is no longer in this zone`);
}

export function playerOf(zone: Zone, actor: Actor): Player {
  const entity = actorOf(zone, actor);
  if (entity.kind !== "player") throw new TypeError(`${actor.name} is not a player`);
  return entity;
}

export function mobOf(zone: Zone, actor: Actor): Mob {
  const entity = actorOf(zone, actor);
  if (entity.kind !== "mob") throw new TypeError(`${actor.name} is not a mob`);
  return entity;
}

export function whole(amount: number): number {
  if (!Number.isFinite(amount) || amount < 0 || amount > 1e9)
    throw new RangeError(`${amount} is not a number from 0 to a billion`);
  return Math.round(amount);
}

export function pointOf({ x, y }: Point): Point {
  return { x: whole(Math.max(0, x)), y: whole(Math.max(0, y)) };
}

export function nameOf(name: unknown): string {
  if (typeof name !== "string") throw new TypeError(`a name must be text, not ${typeof name}`);
  return name;
}

export function destinationOf({ zone, place, cell }: Destination): Destination {
  if (cell && ![cell.column, cell.row].every(Number.isInteger))
    throw new TypeError("a cell is {column, row}, in whole numbers");
  return {
    zone: nameOf(zone),
    place: place === undefined ? undefined : nameOf(place),
    cell: cell && { column: cell.column, row: cell.row },
  };
}
