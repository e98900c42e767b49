import { Problems } from "../../content/problems.ts";
import { plainZone } from "../../content/zone.ts";
import { MAX_HEIGHT } from "../../formats/grid/heights.ts";
import type { TiledMap, Tileset } from "../../formats/tiled/document/index.ts";
import { Draft } from "../../formats/tiled/from-zone/draft.ts";
import { surveyorOf } from "../../formats/tiled/from-zone/outlines.ts";
import { propertiesOf } from "../../formats/tiled/from-zone/settings.ts";
import { sourceOf } from "../../formats/files/cursor.ts";
import { painterFor } from "../../world/render/painter.ts";
import { placedBlocksOf } from "./blocks.ts";
import { keysOn, standingOn, type Keys } from "./cells.ts";
import { layoutOfGrid, notAGrid, openGrid, type GridFile } from "./grid-file.ts";
import { zoneSettingsOf } from "./header.ts";
import { FILE_PROPERTY, paletteOf, type Table } from "./palette.ts";
import { tilesetOfHeights, tilesetOfTable } from "./tilesets.ts";

/** Heights to paint with, above the highest that is there. */
const SPARE_HEIGHTS = 9;

const LAYERS_AND_CLASSES = {
  mobs: ["mobs", "mob"],
  resources: ["resources", "node"],
  objects: ["things", undefined],
} as const;

/** A grid as a map for Tiled to edit, which `packMap` turns back. */
export async function unpackMap(file: string): Promise<TiledMap> {
  const grid = openGrid(file);
  if (!grid.tiles) throw notAGrid(file, "tiles");
  const zone = plainZone("", "grid", layoutOfGrid(grid), sourceOf(grid.data));
  zone.scenery.background = grid.header.background;
  const draft = new Draft(zone, file, await painterFor(zone, new Problems()));
  draft.map.properties = propertiesOf({ ...zoneSettingsOf(grid), [FILE_PROPERTY]: file });

  await addTable(draft, grid, "types", "ground", [keysOn(grid, "tiles")]);
  await addTable(draft, grid, "objectDescriptors", "instances", instanceLayersOf(grid));
  if (grid.heights) addHeights(draft, grid);
  addBlocks(draft, grid);
  return draft.map;
}

export async function unpackTileset(file: string): Promise<Tileset> {
  const grid = openGrid(file);
  const palette = paletteOf(grid, "types");
  if (palette.length === 0) throw notAGrid(file, "types");
  return tilesetOfTable(grid, "types", palette);
}

async function addTable(
  draft: Draft,
  grid: GridFile,
  table: Table,
  name: string,
  layers: Keys[],
): Promise<void> {
  const palette = paletteOf(grid, table);
  if (palette.length === 0 && table !== "types") return;
  const firstGid = addTileset(draft.map, await tilesetOfTable(grid, table, palette));
  const gids = new Map<unknown, number>(palette.map(({ key }, id) => [key, firstGid + id]));
  for (const keys of layers) addLayer(draft, name, keys, (key) => gids.get(key) ?? 0);
}

function addHeights(draft: Draft, grid: GridFile): void {
  const keys = keysOn(grid, "heights");
  const highest = keys.reduce((most, key) => Math.max(most, Number(key ?? 0)), 0);
  const tileset = tilesetOfHeights(grid, Math.min(MAX_HEIGHT, highest + SPARE_HEIGHTS));
  const firstGid = addTileset(draft.map, tileset);
  addLayer(draft, "heights", keys, (key) => (key ? firstGid + Number(key) - 1 : 0));
}

function addTileset({ tilesets }: TiledMap, tileset: Tileset): number {
  const last = tilesets.at(-1);
  const firstGid = last && "tiles" in last ? last.firstGid + Math.max(1, last.tiles.length) : 1;
  tilesets.push({ ...tileset, firstGid });
  return firstGid;
}

function addLayer(draft: Draft, name: string, keys: Keys, gidOf: (key?: string) => number): void {
  const cells = draft.cellsOf(Uint32Array.from(keys, (key) => gidOf(key)));
  draft.addLayer({ ...cells, name: draft.layerNames.take(name), properties: [] });
}

/** As many as the most crowded cell needs. */
function instanceLayersOf(grid: GridFile): Keys[] {
  const { columns, rows } = layoutOfGrid(grid);
  const blank = (): Keys => Array.from({ length: columns * rows });
  const layers = [blank()];
  for (const { cell, key } of standingOn(grid).filter((each) => each !== undefined)) {
    const layer = layers.find((each) => each[cell] === undefined) ?? blank();
    if (!layers.includes(layer)) layers.push(layer);
    layer[cell] = key;
  }
  return layers;
}

function addBlocks(draft: Draft, grid: GridFile): void {
  const { shapeOver } = surveyorOf(draft);
  const blocks = placedBlocksOf(grid);
  for (const [section, [layer, usual]] of Object.entries(LAYERS_AND_CLASSES)) {
    const objects = blocks
      .filter((block) => block.section === section)
      .map(({ name, type, cells, settings }) =>
        draft.newObject({ name, class: usual ?? type, ...shapeOver(cells) }, settings),
      );
    draft.addLayer({ kind: "objects", name: layer, objects, properties: [] });
  }
}
