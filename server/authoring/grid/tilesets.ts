import { Problems } from "../../content/problems.ts";
import { plainZone } from "../../content/zone.ts";
import { GridArt } from "../../formats/grid/art.ts";
import type { Tile, Tileset } from "../../formats/tiled/document/index.ts";
import { propertiesOf } from "../../formats/tiled/from-zone/settings.ts";
import { child, sourceOf } from "../../formats/files/cursor.ts";
import { loadArt } from "../../world/render/art.ts";
import { drawLabel, labelBox } from "../../world/render/lettering.ts";
import { blankRaster, encodePng, type Raster } from "../../world/render/raster.ts";
import { quadOf, stamp } from "../../world/render/stamp.ts";
import { layoutOfGrid, type GridFile } from "./grid-file.ts";
import { FILE_PROPERTY, KEY_PROPERTY, TABLE_PROPERTY, type Swatch, type Table } from "./palette.ts";

const UNKNOWN_COLOR = 0xff00ff;
const LABEL_LETTERS = 3;

/** A tile for each swatch, with its settings as properties and its picture embedded. */
export async function tilesetOfTable(
  grid: GridFile,
  table: Table,
  palette: readonly Swatch[],
): Promise<Tileset> {
  const [layout, problems] = [layoutOfGrid(grid), new Problems()];
  const { tileWidth: width, tileHeight } = layout;
  const zone = plainZone(table, "grid", layout, sourceOf(grid.data));
  const pictures = new GridArt(zone.scenery, layout, child(grid.data, "textures"), problems);
  const drawn = palette.map(({ type }) => type && zone.scenery.tiles[pictures.numberOf(type) - 1]);
  const art = await loadArt(zone, problems);
  const unknown = { frames: [], color: UNKNOWN_COLOR, width, height: 0, offsetX: 0, offsetY: 0 };

  const tiles = palette.map(({ key, type, settings }, id) => {
    const tile = drawn[id] ?? unknown;
    // Tiled stands a tile on its cell's corner, so a wider one would lean to the right.
    const size = { width, height: Math.ceil((tile.height * width) / tile.width) || 1 };
    const picture = art.frame(tile.frames[0], size);
    const box = { x: 0, y: 0, width, height: picture ? size.height : tileHeight };
    const canvas = blankRaster(width, box.height);
    stamp(canvas, picture ?? art.standIn(tile), quadOf(box));
    if (!picture && (!type || type.thing)) label(canvas, type?.thing?.name ?? key);
    return tileOf(id, canvas, { ...settings, [KEY_PROPERTY]: key });
  });
  return collectionOf(grid, table, tiles);
}

/** The tile with the id n is the height n + 1, and no tile is 0. */
export function tilesetOfHeights(grid: GridFile, highest: number): Tileset {
  const { tileWidth, tileHeight } = layoutOfGrid(grid);
  const tiles = Array.from({ length: highest }, (_, id) => {
    const canvas = blankRaster(tileWidth, tileHeight);
    label(canvas, String(id + 1));
    return tileOf(id, canvas, { [KEY_PROPERTY]: String(id + 1) });
  });
  return collectionOf(grid, "heights", tiles);
}

function label(canvas: Raster, name: string): void {
  const text = name.slice(0, LABEL_LETTERS);
  const dot = Math.max(1, Math.floor(Math.min(canvas.width, canvas.height) / 16));
  const top = { x: canvas.width / 2, y: canvas.height / 2 - 3.5 * dot };
  drawLabel(canvas, text, labelBox(canvas, text, top, dot), 0xffffff);
}

function tileOf(id: number, canvas: Raster, settings: Record<string, unknown>): Tile {
  const source = `data:image/png;base64,${encodePng(canvas).toString("base64")}`;
  const image = { source, width: canvas.width, height: canvas.height };
  return { id, image, properties: propertiesOf(settings) };
}

function collectionOf(grid: GridFile, name: string, tiles: Tile[]): Tileset {
  const { tileWidth, tileHeight } = layoutOfGrid(grid);
  return {
    name,
    tileWidth,
    tileHeight: tiles.reduce((most, { image }) => Math.max(most, image?.height ?? 0), tileHeight),
    tileCount: tiles.length,
    columns: 0,
    properties: propertiesOf({ [TABLE_PROPERTY]: name, [FILE_PROPERTY]: grid.file }),
    tiles,
  };
}
