import { z } from "zod";
import { Stops } from "../../../shared/grid/grid.ts";
import { cellOfIndex, type CellIndex } from "../../../shared/grid/layout.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import { NEVER, plainTrigger } from "../../content/triggers.ts";
import { countPortal } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { once } from "../once.ts";
import { child, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { destinationOf } from "./arrivals.ts";
import { boxAround, HERO, length, pixel, pixels, tilesAt, touchesMap } from "./chart.ts";
import { answerOf, readFields, tablesIn } from "./fields.ts";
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
