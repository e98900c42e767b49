import { indexOfCell, type CellIndex } from "../../../shared/grid/layout.ts";
import { cellsInRectangle } from "../../../shared/grid/areas.ts";
import { tileNumberOf } from "../../../shared/protocol/scenery.ts";
import { LIMITS } from "../../content/limits.ts";
import { Quota } from "../quota.ts";
import type { ResolvedMap } from "../tiled/resolve/resolved-map.ts";
import { layerCells } from "../tiled/resolve/tile-layers.ts";
import { isNamed } from "./map.ts";
import { areaOf, hasFlag, roomsOf, type Area } from "./rooms.ts";

/** A palette has its tile at the top left, then a gap, and then what may stand in for that tile. */
const FIRST_CHOICE_COLUMN = 2;

/** Swaps each palette's tile, all over the map, for one of its choices, and rubs the palettes out. */
export function applyPalettes(map: ResolvedMap): ResolvedMap {
  const palettes = roomsOf(map).filter((room) => hasFlag(room, "mapping"));
  if (palettes.length === 0) return map;
  const stack = map.layers
    .filter((layer) => layer.kind === "tiles")
    .filter((layer) => !isNamed(layer, "hiddenWalls", "hiddenTiles"));
  const topTileAt = (cell: CellIndex): number =>
    tileNumberOf(stack.findLast(({ gids }) => gids[cell])?.gids[cell] ?? 0);

  const quota = new Quota(LIMITS.areaCells, "cells in palettes, counting every layer");
  const isPalette = new Uint8Array(map.layout.columns * map.layout.rows);
  const choices = new Map<number, number[]>();
  for (const palette of palettes) {
    const area = areaOf(palette, map);
    const cells = cellsOf(area, 0, map);
    quota.spend(cells.length * (stack.length + 1), () => palette.source);
    for (const cell of cells) isPalette[cell] = 1;
    // These two fill the gaps between the rooms of a generated dungeon.
    if (hasFlag(palette, "wall") || hasFlag(palette, "floor")) continue;
    const tile = topTileAt(indexOfCell(map.layout, area));
    if (tile !== 0) choices.set(tile, cellsOf(area, FIRST_CHOICE_COLUMN, map).map(topTileAt));
  }

  function vary(gid: number, cell: CellIndex): number {
    if (isPalette[cell]) return 0;
    const listed = choices.get(tileNumberOf(gid));
    const choice = listed?.[scramble(cell) % listed.length];
    if (choice === undefined) return gid;
    const flips = gid - tileNumberOf(gid);
    return choice === 0 ? 0 : choice + flips;
  }

  return {
    ...map,
    layers: map.layers.map((layer) =>
      layer.kind === "tiles" ? { ...layer, ...layerCells(layer.gids.map(vary)) } : layer,
    ),
  };
}

function cellsOf(area: Area, fromColumn: number, { layout }: ResolvedMap): CellIndex[] {
  const column = area.column - (layout.origin?.column ?? 0) + fromColumn;
  const row = area.row - (layout.origin?.row ?? 0);
  return cellsInRectangle(layout, column, row, area.columns - fromColumn, area.rows);
}

/** Looks random, but is the same at every start and in every process, as walls have to be. */
function scramble(cell: CellIndex): number {
  const once = Math.imul(cell ^ (cell >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return (twice ^ (twice >>> 16)) >>> 0;
}
