import { cellOfIndex } from "../../shared/grid/layout.ts";
import type { Point } from "../../shared/grid/point.ts";
import { FACTS, figuresOf, type EntityView } from "../../shared/protocol/state.ts";
import type { Entity } from "../sim/state/entities.ts";
import type { Zone } from "../sim/state/zone.ts";

/** An entity as a client would be shown it just now, with the cell that it is in. */
export interface Figure extends EntityView {
  id: number;
  cell: Point;
}

export function cellOf({ grid, definition }: Zone, { x, y }: Point): Point {
  const { column, row } = cellOfIndex(definition.layout, grid.cellAt(x, y));
  return { x: column, y: row };
}

export function figureOf(zone: Zone, entity: Entity): Figure {
  const facts = Object.fromEntries(FACTS.map((fact) => [fact, entity[fact]])) as Pick<
    Entity,
    (typeof FACTS)[number]
  >;
  return { id: entity.id, ...facts, ...figuresOf(entity), cell: cellOf(zone, entity) };
}

/** By its name in any letter case, or by its kind, such as "loot". */
export function answersTo(entity: EntityView, name: string): boolean {
  return entity.kind === name || entity.name.toLowerCase() === name.toLowerCase();
}
