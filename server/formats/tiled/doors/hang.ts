import { cellsAlong, cellsInBox, cellsInPolygon } from "../../../../shared/grid/areas.ts";
import { createGrid, isOpen, type Grid } from "../../../../shared/grid/grid.ts";
import {
  cellOfIndex,
  indexOfCell,
  OUTSIDE,
  type CellIndex,
} from "../../../../shared/grid/layout.ts";
import { distance, isWithinTiles, unitsOf, type Point } from "../../../../shared/grid/point.ts";
import { nearestCell, type Regions } from "../../../../shared/grid/reach.ts";
import { cellBeyond, isShut, oppositeOf } from "../../../../shared/grid/sides.ts";
import { topologyOf, type Topology } from "../../../../shared/grid/topology.ts";
import { destinationsOf, type Trigger } from "../../../content/triggers.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { dataAt } from "../../files/cursor.ts";
import { once } from "../../once.ts";
import { regionsOf } from "../../regions.ts";
import type { Steps } from "../../steps.ts";
import type { Placement } from "../../zone-file/site.ts";
import { cellsOfTiles, positionOf, type Thing } from "../conventions/things.ts";
import type { Chart } from "../chart.ts";
import type { Arrival } from "./arrivals.ts";
import type { Door } from "./door.ts";

/** A push that a condition has refused is tried again this often. */
export const PUSH_SECONDS = 0.5;

/** How far from a door or an entry open ground is looked for. */
const REACH_TILES = 3;

/** Whatever lies off the map is drawn in to its last cells. */
export function cellsOf({ map }: Chart, thing: Thing): CellIndex[] {
  const { object } = thing;
  if (!object) return cellsOfTiles(thing);
  const topology = topologyOf(map.layout);
  const outline = object.gid === 0 ? object.outline : [object.position];
  const cover = outline.length === 1 || object.shape === "polyline" ? cellsAlong : cellsInPolygon;
  const cells = cover(topology, outline);
  return cells.length > 0
    ? cells
    : cover(
        topology,
        outline.map((point) => ontoMap(point, topology)),
      );
}

function ontoMap({ x, y }: Point, { extent }: Topology): Point {
  return { x: Math.max(2, Math.min(extent.x - 2, x)), y: Math.max(2, Math.min(extent.y - 2, y)) };
}

/** As a portal of ours, so that a block of its name in the zone file can add to it. */
export function portalFor(door: Door, { cell }: Arrival = {}): Placement {
  const { chart, thing, to, position, source } = door;
  const settings = dataAt(source, { to, cell: cell && [cell.column, cell.row] });
  return {
    name: thing.name,
    type: "portal",
    position,
    cells: cellsOf(chart, thing),
    settings,
    source,
  };
}

interface Ground {
  zone: ZoneDefinition;
  grid: Grid;
  regions: Regions;
  /** The cells that lead away when they are stepped on. */
  doorways: Set<CellIndex>;
}

/** Once every zone has its walls: fits each door into them, and finds its arrival open ground. */
export function* hangDoors(
  arrivals: ReadonlyMap<Door, Arrival>,
  zones: ReadonlyMap<string, ZoneDefinition>,
  charts: ReadonlyMap<string, Chart>,
): Steps {
  const grounds = new Map<ZoneDefinition, Ground>();
  const groundOf = (zone: ZoneDefinition): Ground =>
    once(grounds, zone, () => {
      const grid = createGrid(zone.layout, zone.terrain);
      const portals = zone.triggers.filter(
        ({ when, actions }) => when === "enter" && destinationsOf(actions).length > 0,
      );
      return {
        zone,
        grid,
        regions: regionsOf(zone),
        doorways: new Set(portals.flatMap(({ cells }) => cells)),
      };
    });
  const doorThings = new Set([...arrivals.keys()].map(({ thing }) => thing));

  for (const [door, { cell, thing }] of arrivals) {
    yield;
    const [zone, target, chart] = [
      zones.get(door.chart.id),
      zones.get(door.to),
      charts.get(door.to),
    ];
    const trigger = zone?.triggers.find(({ source }) => source === door.source);
    const [to] = destinationsOf(trigger?.actions ?? []);
    if (!zone || !trigger || !to) continue;
    if (trigger.when === "enter")
      zone.triggers.splice(
        zone.triggers.indexOf(trigger),
        1,
        ...fitted(trigger, door, groundOf(zone)),
      );
    if (!target || !chart || to.place !== undefined) continue;

    const ground = groundOf(target);
    const { grid } = ground;
    const written = cell ? indexOfCell(target.layout, cell) : OUTSIDE;
    const point = thing
      ? positionOf(chart.map, thing)
      : written === OUTSIDE
        ? undefined
        : grid.centreOf(written);
    if (!point) continue;
    const isDoor = thing !== undefined && doorThings.has(thing);
    if (!isDoor && isOpen(grid, grid.cellAt(point.x, point.y))) {
      const place = target.places.find(
        ({ name }) => name.toLowerCase() === thing?.name.toLowerCase(),
      );
      if (place && distance(place.position, point) === 0) to.place = place.name;
      else to.cell = cellOfIndex(target.layout, grid.cellAt(point.x, point.y));
      continue;
    }
    const beside = groundBeside(
      ontoMap(point, grid),
      thing && isDoor ? cellsOf(chart, thing) : [],
      ground,
    );
    if (beside !== undefined) to.cell = cellOfIndex(target.layout, beside);
  }
}

/** A door that is drawn in a wall, or past the map's edge, is taken by walking against it. */
function fitted(trigger: Trigger, { position }: Door, { grid, regions }: Ground): Trigger[] {
  const own = new Set(trigger.cells);
  const pushes = grid.sides.map((): CellIndex[] => []);
  const isPocket = (cell: CellIndex): boolean =>
    (regions.sizes[regions.of[cell] ?? 0] ?? 0) <= own.size && !hasWayIn(cell);
  const hasWayIn = (cell: CellIndex): boolean =>
    isOpen(grid, cell) &&
    grid.sides.some((_, side) => {
      const from = cellBeyond(grid, cell, side);
      return !own.has(from) && isOpen(grid, from) && !isShut(grid, from, cell);
    });
  const isOffMap = grid.cellAt(position.x, position.y) === OUTSIDE;
  for (const cell of own) {
    grid.sides.forEach((step, side) => {
      const beyond = cellBeyond(grid, cell, side);
      const centre = grid.centreOf(cell);
      const isToward = (position.x - centre.x) * step.x + (position.y - centre.y) * step.y > 0;
      if (isOffMap && beyond === OUTSIDE && isToward && isOpen(grid, cell))
        pushes[side]?.push(cell);
      if (!own.has(beyond) && isOpen(grid, beyond) && isPocket(cell))
        pushes[oppositeOf(grid, side)]?.push(beyond);
    });
  }
  const isWalkedOnto = !isOffMap && trigger.cells.some((cell) => !isPocket(cell));
  if (isWalkedOnto) return [trigger];
  const pushed = pushes.flatMap((cells, against): Trigger[] =>
    cells.length > 0
      ? [
          {
            ...trigger,
            when: "stay",
            cooldownSeconds: trigger.cooldownSeconds || PUSH_SECONDS,
            against,
            cells,
          },
        ]
      : [],
  );
  if (pushed.length > 0) return pushed;
  const nearest = nearestCell(grid, position);
  const isNear =
    nearest !== undefined && isWithinTiles(position, grid.centreOf(nearest), REACH_TILES);
  return [isNear ? { ...trigger, cells: [nearest] } : trigger];
}

/** The nearest open cell that is no doorway, on the side where there is somewhere to go. */
function groundBeside(
  point: Point,
  own: readonly CellIndex[],
  { grid, regions, doorways }: Ground,
): CellIndex | undefined {
  const corners = [point, ...own.map(grid.centreOf)].flatMap(({ x, y }) =>
    [-1, 1].map((sign) => ({
      x: x + sign * unitsOf(REACH_TILES),
      y: y + sign * unitsOf(REACH_TILES),
    })),
  );
  const near = cellsInBox(grid, corners).filter(
    (cell) => isOpen(grid, cell) && !doorways.has(cell),
  );
  const ownRegions = new Set(own.map((cell) => regions.of[cell]));
  const middle = { x: grid.extent.x / 2, y: grid.extent.y / 2 };
  function costOf(cell: CellIndex): number {
    const [centre, region = 0] = [grid.centreOf(cell), regions.of[cell]];
    const isCramped = (regions.sizes[region] ?? 0) < 6 + own.length;
    return (
      distance(point, centre) +
      distance(middle, centre) / 8 +
      (ownRegions.has(region) ? 0 : unitsOf(2)) +
      (isCramped ? unitsOf(8) : 0)
    );
  }
  return (
    near.reduce<CellIndex | undefined>(
      (best, cell) => (best === undefined || costOf(cell) < costOf(best) ? cell : best),
      undefined,
    ) ?? nearestCell(grid, point)
  );
}
