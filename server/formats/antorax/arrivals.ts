import { isOpen } from "../../../shared/grid/grid.ts";
import { indexOfCell, type Cell } from "../../../shared/grid/layout.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { Source } from "../../content/problems.ts";
import type { Destination } from "../../content/triggers.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { once } from "../once.ts";
import { cellAt, centreOf, HERO, TILE_PIXELS, tilesAt } from "./chart.ts";
import type { Game } from "./game.ts";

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
