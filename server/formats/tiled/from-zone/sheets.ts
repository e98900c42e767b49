import type { Frame, Tile } from "../../../../shared/protocol/scenery.ts";
import type { Area } from "../document/bounds.ts";
import type { Tile as TiledTile } from "../document/model/tileset.ts";
import type { Draft } from "./draft.ts";
import { propertiesOf, type Settings } from "./settings.ts";

/** One tile of a sheet. */
export interface Slot {
  tile: Tile;
  frame?: Frame;
  /** Where its picture is, from the top-left corner of a cell's box. */
  area: Area;
  animation?: TiledTile["animation"];
  settings?: Settings;
}

/** A tile with no picture fills its cell. */
export function areaOf(tile: Tile, draft: Draft): Area {
  if (tile.frames.length === 0) return cellBoxOf(draft);
  const { map } = draft;
  return {
    x: Math.round(tile.offsetX + map.tileWidth / 2),
    y: Math.round(tile.offsetY + map.tileHeight / 2),
    width: wholePixels(tile.width),
    height: wholePixels(tile.height),
  };
}

export function wholePixels(side: number): number {
  return Math.max(1, Math.round(side));
}

export function cellBoxOf({ map }: Draft): Area {
  return { x: 0, y: 0, width: map.tileWidth, height: map.tileHeight };
}

/** A slot for each of its frames, the first of which plays them all. */
export function slotsOf(tile: Tile, area: Area, firstId: number): Slot[] {
  const [first, ...others] = tile.frames;
  const animation = tile.frames.map(({ ms = 0 }, step) => ({
    tileId: firstId + step,
    duration: Math.round(ms),
  }));
  return [
    { tile, frame: first, area, animation: others.length > 0 ? animation : undefined },
    ...others.map((frame) => ({ tile, frame, area })),
  ];
}

/** Paints the slots into a grid of boxes, and answers with the first one's gid. */
export function addSheet(draft: Draft, name: string, box: Area, slots: readonly Slot[]): number {
  const squarest = Math.round(Math.sqrt((slots.length * box.height) / box.width));
  const columns = Math.max(1, Math.min(slots.length, squarest));
  const rows = Math.ceil(slots.length / columns);
  const pictures = slots.map(({ tile, frame, area }, id) => ({
    ...area,
    tile,
    frame,
    x: (id % columns) * box.width + area.x - box.x,
    y: Math.floor(id / columns) * box.height + area.y - box.y,
  }));
  const sheet = { width: columns * box.width, height: rows * box.height, pictures };
  // Tiled stands a tile on its cell's bottom-left corner.
  const offset = { x: box.x, y: box.y + box.height - draft.map.tileHeight };
  return draft.addTileset({
    name,
    tileWidth: box.width,
    tileHeight: box.height,
    columns,
    tileCount: columns * rows,
    tileOffset: offset.x === 0 && offset.y === 0 ? undefined : offset,
    image: draft.addImage(name, sheet),
    tiles: slots.flatMap(({ animation, settings }, id) =>
      animation || settings ? { id, animation, properties: propertiesOf(settings ?? {}) } : [],
    ),
  });
}
