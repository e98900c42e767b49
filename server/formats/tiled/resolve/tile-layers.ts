import { cellOfIndex, type Layout } from "../../../../shared/grid/layout.ts";
import { tileNumberOf } from "../../../../shared/protocol/scenery.ts";
import { quote, type Problems } from "../../../content/problems.ts";
import type { Chunk, Layer, TileLayer } from "../document/model/layer.ts";
import type { TiledMap } from "../document/model/map.ts";
import { sourceOf } from "../document/syntax/reading.ts";
import type { ResolvedTileLayer } from "./resolved-map.ts";

type LayerCells = Pick<ResolvedTileLayer, "gids" | "usedGids">;

export function tileLayersIn(layers: Layer[]): TileLayer[] {
  return layers.flatMap((layer) => {
    if (layer.kind === "group") return tileLayersIn(layer.layers);
    return layer.kind === "tiles" ? layer : [];
  });
}

/** The rectangles of cells that a layer is made of, placed on the map. */
export function piecesOf(layer: TileLayer, map: TiledMap): Chunk[] {
  const [x, y] = [Math.trunc(layer.x ?? 0), Math.trunc(layer.y ?? 0)];
  const chunks = (layer.chunks ?? []).map((chunk) => ({
    ...chunk,
    x: x + chunk.x,
    y: y + chunk.y,
  }));
  if (layer.gids.length === 0) return chunks;
  const whole = {
    x: x + (layer.startX ?? 0),
    y: y + (layer.startY ?? 0),
    width: layer.width || map.width,
    height: layer.height || map.height,
    gids: layer.gids,
  };
  return [whole, ...chunks];
}

/** One gid for each cell of the layout. What is lacking is empty, and what is over is cut. */
export function denseGids(layer: TileLayer, map: TiledMap, layout: Layout): Uint32Array {
  const { columns, rows, origin = { column: 0, row: 0 } } = layout;
  const pieces = piecesOf(layer, map);
  const [first] = pieces;
  const isExact =
    pieces.length === 1 &&
    first?.x === origin.column &&
    first.y === origin.row &&
    first.width === columns &&
    first.height === rows &&
    first.gids.length === columns * rows;
  if (isExact) return first.gids;

  const dense = new Uint32Array(columns * rows);
  for (const { x, y, width, height, gids } of pieces) {
    const [left, top] = [x - origin.column, y - origin.row];
    const [from, to] = [Math.max(0, -left), Math.min(width, columns - left)];
    if (from >= to) continue;
    const lastRow = Math.min(height, rows - top, Math.ceil(gids.length / width));
    for (let row = Math.max(0, -top); row < lastRow; row++) {
      const cells = gids.subarray(row * width + from, row * width + to);
      dense.set(cells, (top + row) * columns + left + from);
    }
  }
  return dense;
}

export function checkLayerSize(layer: TileLayer, map: TiledMap, problems: Problems): void {
  const fault = sizeFault(layer, map);
  if (fault === undefined) return;
  problems.error(
    "wrong-layer-size",
    sourceOf(fault.part),
    `layer ${quote(layer.name)} ${fault.text}. Missing cells are left empty and spare ones are cut. Correct the size or the data.`,
  );
}

function sizeFault(layer: TileLayer, map: TiledMap): { part: object; text: string } | undefined {
  const chunk = layer.chunks?.find(({ gids, width, height }) => gids.length !== width * height);
  if (chunk) {
    const text = `has a chunk of ${chunk.gids.length} cells that says it is ${chunk.width} by ${chunk.height}`;
    return { part: chunk, text };
  }
  if (layer.gids.length === 0 && (map.infinite || layer.chunks)) return undefined;
  const [width, height] = [layer.width || map.width, layer.height || map.height];
  if (layer.gids.length !== width * height) {
    const text = `has ${layer.gids.length} cells, but ${width} by ${height} is ${width * height}`;
    return { part: layer, text };
  }
  if (map.infinite || (width === map.width && height === map.height)) return undefined;
  return {
    part: layer,
    text: `is ${width} by ${height}, but the map is ${map.width} by ${map.height}`,
  };
}

export interface Strays {
  count: number;
  /** The first of them: its number, and where it is. */
  first: string;
}

/** A layer's gids, and each of them once, less 0, in the order of first use. */
export function layerCells(gids: Uint32Array): LayerCells {
  const found = new Set<number>();
  // Nearly every cell repeats a gid, and this is a far quicker way to tell than asking the set.
  const recent = new Uint32Array(4096);
  for (let cell = 0; cell < gids.length; cell++) {
    const gid = gids[cell] ?? 0;
    if (gid === 0 || recent[gid & 4095] === gid) continue;
    recent[gid & 4095] = gid;
    found.add(gid);
  }
  return { gids, usedGids: [...found] };
}

/** The cells whose tile is in no tileset. */
export function strayCells(
  { gids, usedGids }: LayerCells,
  layout: Layout,
  isKnown: (gid: number) => boolean,
): Strays | undefined {
  const unknown = new Set(usedGids.filter((gid) => tileNumberOf(gid) !== 0 && !isKnown(gid)));
  const [first] = unknown;
  if (first === undefined) return undefined;
  const { column, row } = cellOfIndex(layout, gids.indexOf(first));
  return {
    count: gids.reduce((count, gid) => count + Number(unknown.has(gid)), 0),
    first: `tile ${tileNumberOf(first)} at column ${column}, row ${row}`,
  };
}
