import { z } from "zod";
import type { Layout } from "../../../shared/grid/layout.ts";
import { quote, Unreadable, type Problems, type Source } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { Unread } from "../files/script.ts";
import { checkCells } from "../quota.ts";
import type { ResolvedMap } from "../tiled/resolve/resolved-map.ts";
import { child, membersOf, sourceOf } from "../files/cursor.ts";
import { length, pixels, TILE_PIXELS, type Chart } from "./chart.ts";
import { readFields, reportUnread } from "./fields.ts";
import type { Game } from "./game.ts";
import { readTilemap } from "./tilemaps.ts";

const MAX_TILE_NUMBER = 0xffff_ffff;

const tile = z.int().min(-MAX_TILE_NUMBER).max(MAX_TILE_NUMBER);
const tiles = z.array(tile).default([]);

const MAP_DATA = {
  name: "mapData",
  schema: z.object({
    cols: z.int().min(1),
    rows: z.int().min(1),
    tsize: z.int().min(1).max(4096).default(TILE_PIXELS),
    tilesPerRow: z.int().min(1).optional(),
    origin: z.object({ x: pixels.default(0), y: pixels.default(0) }).default({ x: 0, y: 0 }),
    solidTiles: tiles,
    waterTiles: tiles,
    mudTiles: tiles,
    iceTiles: tiles,
    pathTiles: tiles,
    tallGrassBottoms: tiles,
    underwaterTiles: tiles,
    transparentTiles: tiles,
    dayTiles: tiles,
    nightTiles: tiles,
    objectTiles: z
      .array(z.union([tile, z.object({ tile }).transform((each) => each.tile)]))
      .default([]),
    animateTiles: z
      .array(z.object({ tiles: z.array(tile).max(256), animateTime: length.min(1).default(200) }))
      .default([]),
    lightEmitTiles: z.array(z.object({ tile, radius: length.default(150) })).default([]),
  }),
  others: "layers numberOfLayers",
  leftOut: {
    "tiles that repeat or come and go (repeatTiles, showIfTiles)": "repeatTiles showIfTiles",
  },
};

export type MapData = z.output<typeof MAP_DATA.schema>;

export interface Layers {
  /** Bottom first, in the area's own tile numbers. */
  numbers: Uint32Array[];
  /** Set where they came from a Tiled map. */
  tilemap?: ResolvedMap;
}

export function readMapData(id: string, data: Data, problems: Problems): MapData {
  const mapData = readFields(MAP_DATA, data, problems);
  if (!mapData) {
    const message = `the area ${quote(id)} is left out. It needs a mapData with cols and rows.`;
    throw new Unreadable("no-map", sourceOf(data), message);
  }
  checkCells(mapData.cols * mapData.rows, () => data.sourceOf(["cols"]));
  return mapData;
}

export function chartOf({ cols, rows, tsize, origin }: MapData): Chart {
  return {
    layout: { orientation: "orthogonal", columns: cols, rows, tileWidth: tsize, tileHeight: tsize },
    origin,
  };
}

/** As in the game, a layer of the wrong length is dropped and the area goes on without it. */
export function readLayers(id: string, mapData: Data, layout: Layout, game: Game): Layers {
  const { problems } = game;
  const cells = layout.columns * layout.rows;
  const spend = (layers: number): void =>
    game.quotas.layerCells.spend(layers * cells, () => sourceOf(mapData));
  function fits(count: number, source: Source): boolean {
    if (count === cells) return true;
    const message = `this layer has ${count} tiles, so it is left out. With cols ${layout.columns} and rows ${layout.rows} it needs ${cells}.`;
    problems.error("layer-size", source, message);
    return false;
  }

  // The terrain takes as much room as a layer, even where there is none.
  spend(1);
  const written = child(mapData, "layers");
  if (written.value === undefined) {
    const tilemap = readTilemap(id, mapData, game);
    const numbers = tilemap.layers.flatMap((layer) =>
      layer.kind === "tiles" && fits(layer.gids.length, layer.source) ? [layer.gids] : [],
    );
    spend(numbers.length);
    return { numbers, tilemap };
  }
  const numbers = listsIn(written, problems).flatMap(({ list, layer }) => {
    if (list.length === 0 || !fits(list.length, sourceOf(layer))) return [];
    spend(1);
    return [numbersIn(list, layer, problems)];
  });
  return { numbers };
}

function listsIn(layers: Data, problems: Problems): { list: unknown[]; layer: Data }[] {
  const { value } = layers;
  const isOneLayer = Array.isArray(value) && typeof value[0] === "number";
  return (isOneLayer ? [layers] : membersOf(layers)).flatMap((layer) => {
    if (Array.isArray(layer.value)) return [{ list: layer.value, layer }];
    if (layer.value instanceof Unread) reportUnread(layer.value, problems);
    else
      problems.error("invalid-value", sourceOf(layer), "a layer must be a list of tile numbers.");
    return [];
  });
}

function numbersIn(list: readonly unknown[], layer: Data, problems: Problems): Uint32Array {
  const numbers = new Uint32Array(list.length);
  let firstFault: number | undefined;
  list.forEach((written, cell) => {
    const number = typeof written === "string" ? Number(written) : written;
    const isWhole = typeof number === "number" && Number.isInteger(number);
    if (isWhole && number >= 0 && number <= MAX_TILE_NUMBER) numbers[cell] = number;
    else firstFault ??= cell;
  });
  if (firstFault !== undefined) {
    const message = `entry ${firstFault + 1} of this layer is not a tile number, so its cell is empty. Write a whole number from 0 up.`;
    problems.error("invalid-value", layer.sourceOf([firstFault]), message);
  }
  return numbers;
}
