import { cellsInBox } from "../../../shared/grid/areas.ts";
import { cellStops, createGrid, Stops, type Grid } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { isWithinTiles, unitsOf, type Point } from "../../../shared/grid/point.ts";
import { nearestCell } from "../../../shared/grid/reach.ts";
import { canSee } from "../../../shared/grid/sight.ts";
import { actionsIn } from "../../content/actions-in.ts";
import type { Destination, Hotspot, Trigger } from "../../content/triggers.ts";
import type { PlayableZone } from "../../content/world.ts";
import { pointAimedAt } from "../../content/zone.ts";
import { regionsOf } from "../../formats/regions.ts";

/** A zone with every door open and every lever pulled, cut into the stretches that can be walked. */
export class Floor {
  readonly zone: PlayableZone;
  readonly grid: Grid;
  readonly #regionOf: Uint32Array;

  constructor(zone: PlayableZone) {
    const stops = zone.terrain.stops.slice();
    for (const { cells } of zone.doors) for (const cell of cells) stops[cell] = Stops.nothing;
    for (const { action } of actionsIn(zone)) {
      for (const { layer, cell, value, or } of action.type === "tiles" ? action.changes : []) {
        if (layer === "collision") stops[cell] = (stops[cell] ?? 0) & value & (or ?? value);
      }
    }
    this.zone = zone;
    const isAsDrawn = Buffer.compare(stops, zone.terrain.stops) === 0;
    const terrain = isAsDrawn ? zone.terrain : { ...zone.terrain, stops };
    this.grid = createGrid(zone.layout, terrain);
    this.#regionOf = regionsOf({ layout: zone.layout, terrain }).of;
  }

  arrivalCell(to: Destination): CellIndex {
    return nearestCell(this.grid, pointAimedAt(this.zone, to) ?? this.zone.start.position) ?? 0;
  }

  regionsOn(cells: readonly CellIndex[]): number[] {
    return [...new Set(cells.map((cell) => this.#regionOf[cell] ?? 0))].filter(
      (region) => region !== 0,
    );
  }

  regionsNear(point: Point, tiles: number, needsSight = false): number[] {
    const box = [-1, 1].map((sign) => ({
      x: point.x + sign * unitsOf(tiles),
      y: point.y + sign * unitsOf(tiles),
    }));
    return this.regionsOn(
      cellsInBox(this.grid, box).filter((cell) => {
        const centre = this.grid.centreOf(cell);
        return (
          isWithinTiles(point, centre, tiles) && (!needsSight || canSee(this.grid, centre, point))
        );
      }),
    );
  }

  /** As in play, one that stands in the open has to be in sight, unless it names its own cells. */
  regionsUsing({ position, reachTiles, from }: Hotspot): number[] {
    const isInWall = cellStops(
      this.zone.terrain,
      this.grid.cellAt(position.x, position.y),
      Stops.sight,
    );
    if (from.length === 0) return this.regionsNear(position, reachTiles, !isInWall);
    const near = this.regionsNear(position, reachTiles);
    return this.regionsOn(from).filter((region) => near.includes(region));
  }

  /** Undefined for one that fires wherever the player is. */
  regionsFiring({ when, cells, hotspot }: Trigger): number[] | undefined {
    if (!["enter", "leave", "stay", "interact"].includes(when)) return undefined;
    return [
      ...(when === "interact" ? [] : this.regionsOn(cells)),
      ...(hotspot ? this.regionsUsing(hotspot) : []),
    ];
  }
}
