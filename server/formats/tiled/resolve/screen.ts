import type { Layout } from "../../../../shared/grid/layout.ts";
import type { Point } from "../../../../shared/grid/point.ts";
import { projectionOf, type Pixel } from "../../../../shared/grid/projection.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import { Unreadable, type Problems } from "../../../content/problems.ts";
import { checkCells, layerCellQuota } from "../../quota.ts";
import { boundsOf, type Area } from "../document/bounds.ts";
import type { TiledMap } from "../document/model/map.ts";
import { sourceOf } from "../document/syntax/reading.ts";
import type { Size } from "./files.ts";
import { isometricStep } from "./shapes.ts";
import { piecesOf, tileLayersIn } from "./tile-layers.ts";

/** How Tiled's coordinates lie on our screen, which starts at the first cell in use. */
export interface Screen {
  layout: Layout;
  /** The box that a cell is drawn in. */
  cell: Size;
  /** Added to a pixel of Tiled's screen to give ours. */
  shift: Pixel;
  /** Where an object's x and y are on screen. */
  anchorOf: (written: Pixel) => Pixel;
  /** How far a step in an object's coordinates goes on screen. */
  stepOf: (written: Pixel) => Pixel;
  toGround: (pixel: Pixel) => Point;
}

export function screenOf(map: TiledMap, problems: Problems): Screen {
  const layout = layoutOf(map, problems);
  const { tileWidth, tileHeight, stagger } = layout;
  const isIsometric = layout.orientation === "isometric";
  const shift = shiftOf(layout, map.height);
  // Tiles stand on the bottom of their cells, and our cell is then a pixel shorter than Tiled's.
  if (hasOddHexagons(map) && stagger?.axis === "y") shift.y--;
  const startX = shift.x + (isIsometric ? (map.height * tileWidth) / 2 : 0);
  const stepOf = (step: Pixel): Pixel =>
    isIsometric ? isometricStep(step, tileWidth, tileHeight) : step;
  const drawn = (size: number): number => (stagger ? Math.max(2, size - (size % 2)) : size);
  return {
    layout,
    cell: { width: drawn(tileWidth), height: drawn(tileHeight) },
    shift,
    anchorOf(written) {
      const { x, y } = stepOf(written);
      return { x: x + startX, y: y + shift.y };
    },
    stepOf,
    toGround: projectionOf(layout).toGround,
  };
}

/** The projection works in 32-bit integers. */
const MAX_TILE_PIXELS = 65_536;

function layoutOf(map: TiledMap, problems: Problems): Layout {
  const source = sourceOf(map);
  const { tileWidth, tileHeight } = map;
  const { x, y, width, height } = areaOf(map);
  if (width < 1 || height < 1) {
    const message = `the map is ${width} by ${height} cells. Give it a width and a height of 1 or more.`;
    throw new Unreadable("bad-map-size", source, message);
  }
  if ([tileWidth, tileHeight].some((size) => size < 1 || size > MAX_TILE_PIXELS)) {
    const message = `the map's tiles are ${tileWidth} by ${tileHeight} pixels. Give each side from 1 to ${MAX_TILE_PIXELS}.`;
    throw new Unreadable("bad-map-size", source, message);
  }
  checkCells(width * height, () => source);
  layerCellQuota().spend(width * height * tileLayersIn(map.layers).length, () => source);
  if (map.orientation === "oblique") {
    problems.warn(
      "oblique-map",
      source,
      "an oblique map is played and drawn as an orthogonal one, without its skew. Make it orthogonal in Tiled to see what players will.",
    );
  }

  const orientation = map.orientation === "oblique" ? "orthogonal" : map.orientation;
  const layout: Layout = { orientation, columns: width, rows: height, tileWidth, tileHeight };
  if (x !== 0 || y !== 0) layout.origin = { column: x, row: y };
  if (orientation === "staggered" || orientation === "hexagonal") {
    const axis = map.staggerAxis ?? "y";
    const startsOnOdd = ((axis === "x" ? x : y) & 1) === 1;
    const side =
      orientation === "hexagonal" ? (map.hexSideLength ?? 0) + Number(hasOddHexagons(map)) : 0;
    layout.stagger = {
      axis,
      shifted: (map.staggerIndex === "even") === startsOnOdd ? "odd" : "even",
      sideLength: Math.max(0, Math.min(side, MAX_TILE_PIXELS)),
    };
  }
  return layout;
}

/**
 * Our projection rounds a hexagon's size down to an even one, as Tiled did until 1.10.1. Since then
 * an odd size with an odd side is kept, which spaces the cells as a side one pixel longer does.
 */
function hasOddHexagons(map: TiledMap): boolean {
  const size = map.staggerAxis === "x" ? map.tileWidth : map.tileHeight;
  if (map.orientation !== "hexagonal" || (size & (map.hexSideLength ?? 0) & 1) === 0) return false;
  const version = map.tiledVersion ?? "";
  // Early snapshots have a date for a version.
  const first = /^\d{4}\./.test(version) ? "2023.04.04" : "1.10.1";
  return version.localeCompare(first, "en", { numeric: true }) >= 0;
}

function areaOf(map: TiledMap): Area {
  const { width, height } = map;
  if (!map.infinite) return { x: 0, y: 0, width, height };
  const blank = { x: 0, y: 0, width: width || 1, height: height || 1 };
  const pieces = tileLayersIn(map.layers).flatMap((layer) => piecesOf(layer, map));
  return boundsOf(pieces.filter(({ gids }) => gids.some((gid) => gid !== 0))) ?? blank;
}

function shiftOf(layout: Layout, writtenRows: number): Pixel {
  const { column, row } = layout.origin ?? { column: 0, row: 0 };
  if (layout.orientation === "isometric") {
    return {
      x: ((row - column + layout.rows - writtenRows) * layout.tileWidth) / 2,
      y: ((0 - column - row) * layout.tileHeight) / 2,
    };
  }
  // Two cells on, any stagger repeats.
  const sample = { ...layout, columns: 3, rows: 3 };
  const [{ toScreen }, { centreOf }] = [projectionOf(sample), topologyOf(sample)];
  const [first, last] = [toScreen(centreOf(0)), toScreen(centreOf(8))];
  return {
    x: 0 - column * Math.round((last.x - first.x) / 2),
    y: 0 - row * Math.round((last.y - first.y) / 2),
  };
}
