import { createGrid, isOpen } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import type { Point } from "../../../shared/grid/point.ts";
import { findRegions } from "../../../shared/grid/reach.ts";
import { destinationsOf } from "../../content/triggers.ts";
import type { PlayableZone } from "../../content/world.ts";
import type { Resource } from "../../content/zone.ts";

/** Look-ups worked out from a zone's definition, once for all its copies. */
export interface Survey {
  /** The triggers that watch each cell, by their place in the zone's list. */
  readonly triggersAt: ReadonlyMap<CellIndex, readonly number[]>;
  readonly timers: readonly number[];
  /** Each cell's hidden room, counted from 1. Absent if there are none. */
  readonly hiddenRoomAt: Uint32Array | undefined;
  /** Where a player can walk to from the start, with every door open; portals left out. */
  readonly reachableCells: () => readonly CellIndex[];
  /** Where a resource's nodes can grow and be got at. */
  readonly cellsFor: (resource: Resource) => readonly CellIndex[];
}

const surveys = new WeakMap<PlayableZone, Survey>();

export function surveyOf(definition: PlayableZone): Survey {
  let survey = surveys.get(definition);
  if (!survey) {
    let reachable: CellIndex[] | undefined;
    const reachableCells = (): CellIndex[] => (reachable ??= findReachable(definition));
    survey = {
      triggersAt: indexTriggers(definition),
      timers: definition.triggers.flatMap(({ when }, index) => (when === "timer" ? [index] : [])),
      hiddenRoomAt: indexHiddenRooms(definition),
      reachableCells,
      cellsFor: ({ cells }) =>
        cells.length > 0 ? withinReach(definition, cells, reachableCells()) : reachableCells(),
    };
    surveys.set(definition, survey);
  }
  return survey;
}

function indexTriggers({ triggers }: PlayableZone): Map<CellIndex, number[]> {
  const triggersAt = new Map<CellIndex, number[]>();
  triggers.forEach(({ when, cells }, index) => {
    if (when !== "enter" && when !== "leave" && when !== "stay") return;
    for (const cell of cells) triggersAt.set(cell, [...(triggersAt.get(cell) ?? []), index]);
  });
  return triggersAt;
}

function indexHiddenRooms({ hiddenRooms, terrain }: PlayableZone): Uint32Array | undefined {
  if (hiddenRooms.length === 0) return undefined;
  const roomAt = new Uint32Array(terrain.stops.length);
  hiddenRooms.forEach(({ cells }, index) => cells.forEach((cell) => (roomAt[cell] = index + 1)));
  return roomAt;
}

/**
 * The open cells of an area, or if it has none, as on a lake, those at its shore. Where some can be
 * walked to from the start, only those: the rest of such an area is not behind a portal, but cut off.
 */
function withinReach(
  { layout, terrain }: PlayableZone,
  cells: readonly CellIndex[],
  reachable: readonly CellIndex[],
): CellIndex[] {
  const grid = createGrid(layout, terrain);
  const area = new Set(cells);
  const walkable = reachable.filter((cell) => area.has(cell));
  const open = walkable.length > 0 ? walkable : cells.filter((cell) => isOpen(grid, cell));
  const isAtShore = ({ x, y }: Point): boolean =>
    grid.sides.some((side) => isOpen(grid, grid.cellAt(x + side.x, y + side.y)));
  return open.length > 0 ? open : cells.filter((cell) => isAtShore(grid.centreOf(cell)));
}

function findReachable({ layout, terrain, start, triggers }: PlayableZone): CellIndex[] {
  const grid = createGrid(layout, terrain);
  const regions = findRegions(grid).of;
  const home = regions[grid.cellAt(start.position.x, start.position.y)];
  for (const trigger of triggers.filter(({ actions }) => destinationsOf(actions).length > 0)) {
    for (const cell of trigger.cells) regions[cell] = 0;
  }
  const cells: CellIndex[] = [];
  regions.forEach((region, cell) => region === home && cells.push(cell));
  return cells;
}
