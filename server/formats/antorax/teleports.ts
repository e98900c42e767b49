import { z } from "zod";
import { isOpen, Stops } from "../../../shared/grid/grid.ts";
import {
  cellOfIndex,
  indexOfCell,
  type Cell,
  type CellIndex,
} from "../../../shared/grid/layout.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { Source } from "../../content/problems.ts";
import { NEVER, plainTrigger, type Destination } from "../../content/triggers.ts";
import { countPortal, type ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { once } from "../once.ts";
import { child, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import {
  boxAround,
  cellAt,
  centreOf,
  HERO,
  length,
  pixel,
  pixels,
  TILE_PIXELS,
  tilesAt,
  touchesMap,
} from "./chart.ts";
import { answerOf, readFields, tablesIn } from "./fields.ts";
import type { Game } from "./game.ts";
import { countEntities, cover, type Site } from "./site.ts";
import { prose } from "./speech.ts";

const TELEPORT = {
  name: "a teleport",
  schema: pixel.extend({
    width: length.default(0),
    height: length.default(0),
    teleportTo: v.name,
    destinationX: pixels.optional(),
    destinationY: pixels.optional(),
    playerAdjustX: pixels.optional(),
    playerAdjustY: pixels.optional(),
    teleportFailText: prose.optional(),
  }),
  others: "teleportCondition",
};
type Teleport = z.output<typeof TELEPORT.schema>;

const MAX_MARGIN_TILES = 2;

export function placeTeleports(site: Site): void {
  const { zone, problems } = site;
  for (const data of tablesIn(TELEPORT.name, child(site.area, "areaTeleports"), problems)) {
    const teleport = readFields(TELEPORT, data, problems);
    if (!teleport) continue;
    const { teleportTo, teleportFailText: text } = teleport;
    const isOpen = answerOf(data, "teleportCondition", "the teleport stays open", problems) ?? true;
    const source = sourceOf(data);
    const lanes = lanesOf(site, teleport, cellsOf(site, teleport, data));
    // One whose arrival follows the place of crossing has a lane for each.
    const only = lanes.length === 1 ? lanes[0] : undefined;
    const { cell } = only ? destinationOf(site.game, teleportTo, only.arrival, source) : {};
    countPortal(zone, { zone: teleportTo, cell });
    for (const { arrival, cells } of lanes) {
      countEntities(site, 1, data);
      zone.triggers.push({
        ...plainTrigger(`teleport to ${teleportTo}`, "enter", source),
        cells,
        conditions: isOpen ? [] : [NEVER],
        actions: [{ type: "travel", to: destinationOf(site.game, teleportTo, arrival, source) }],
        otherwise: text && !isOpen ? [{ type: "say", text }] : [],
      });
    }
  }
}

/** Where the hero's feet are while any of its body touches the rectangle. */
function cellsOf(site: Site, teleport: Teleport, data: Data): CellIndex[] {
  const { chart, zone, problems } = site;
  const width = teleport.width / chart.layout.tileWidth + HERO.width;
  const height = teleport.height / chart.layout.tileHeight + HERO.height;
  if (!touchesMap(chart, boxAround(tilesAt(chart, teleport), width, height))) {
    const message =
      "this teleport is too far off the map for anyone to touch. Its x and y are its centre, in pixels.";
    problems.warn("off-map", sourceOf(data), message);
    return [];
  }
  const feet = tilesAt(chart, teleport, HERO.feet);
  // A door or a stair is often drawn in a wall, and is then taken from the nearest open ground.
  for (let margin = 0; margin <= MAX_MARGIN_TILES; margin += 0.5) {
    const box = boxAround(feet, width + 2 * margin, height + 2 * margin);
    const open = cover(site, box, data).filter(
      (cell) => zone.terrain.stops[cell] === Stops.nothing,
    );
    if (open.length > 0) return open;
  }
  return cover(site, boxAround(feet, width, height), data);
}

interface Lane {
  /** In the destination's pixels. */
  arrival: Pixel | undefined;
  cells: CellIndex[];
}

/** A destination that follows the hero's own x or y differs for each column or row. */
function lanesOf({ chart }: Site, teleport: Teleport, cells: CellIndex[]): Lane[] {
  const { destinationX, destinationY, playerAdjustX, playerAdjustY } = teleport;
  const isAimed =
    destinationX || destinationY || playerAdjustX !== undefined || playerAdjustY !== undefined;
  if (!isAimed || cells.length === 0) return [{ arrival: undefined, cells }];

  const { layout, origin } = chart;
  const lanes = new Map<string, Lane>();
  for (const cell of cells) {
    const { column, row } = cellOfIndex(layout, cell);
    const x = destinationX || (column + 0.5) * layout.tileWidth - origin.x + (playerAdjustX ?? 0);
    const y =
      destinationY || (row + 0.5 - HERO.feet) * layout.tileHeight - origin.y + (playerAdjustY ?? 0);
    once(lanes, `${x},${y}`, (): Lane => ({ arrival: { x, y }, cells: [] })).cells.push(cell);
  }
  return [...lanes.values()];
}

/** An area of this file is entered feet first, from its own origin. Any other zone is taken plainly. */
export function destinationOf(
  game: Game,
  zone: string,
  at: Pixel | undefined,
  source: Source,
): Destination {
  if (!at) return { zone };
  const chart = game.charts.get(zone);
  if (!chart) {
    return {
      zone,
      cell: { column: Math.floor(at.x / TILE_PIXELS), row: Math.floor(at.y / TILE_PIXELS) },
    };
  }
  const to = { zone, cell: cellAt(chart, tilesAt(chart, at, HERO.feet)) };
  once(game.arrivals, zone, () => []).push({ to, source });
  return to;
}

/**
 * Widened to cells, a teleport may cover the spot where people come in, and they could not turn
 * back through it. They arrive a step away instead. The first way in also serves as a start.
 */
export function settleArrivals(zone: ZoneDefinition, game: Game): void {
  const { layout, terrain, triggers } = zone;
  const teleports = new Set(triggers.flatMap(({ cells }) => cells));
  const isClear = (cell: Cell): boolean =>
    isOpen(terrain, indexOfCell(layout, cell)) && !teleports.has(indexOfCell(layout, cell));

  for (const { to, source } of game.arrivals.get(zone.id) ?? []) {
    if (!isOpen(terrain, indexOfCell(layout, to.cell))) continue;
    to.cell = [to.cell, ...cellsBeside(to.cell)].find(isClear) ?? to.cell;
    zone.start ??= { name: "start", position: centreOf(to.cell), source };
  }
}

function cellsBeside({ column, row }: Cell): Cell[] {
  return [
    { column, row: row - 1 },
    { column, row: row + 1 },
    { column: column - 1, row },
    { column: column + 1, row },
  ];
}
