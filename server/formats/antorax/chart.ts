import { z } from "zod";
import { cellsInRectangle } from "../../../shared/grid/areas.ts";
import type { Cell, CellIndex, Layout } from "../../../shared/grid/layout.ts";
import { unitsOf, type Point } from "../../../shared/grid/point.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";

/** The side of a tile in the game, in pixels. */
export const TILE_PIXELS = 60;

/** In tiles. A position is the centre of a body, and the ground is felt by its feet, lower down. */
export const HERO = { width: 52 / TILE_PIXELS, height: 127 / TILE_PIXELS, feet: 53 / TILE_PIXELS };

export const pixels = z.number().min(-1e7).max(1e7);
export const length = z.number().min(0).max(1e7);
export const pixel = z.object({ x: pixels, y: pixels });

/** How an area's pixels lie on its cells. */
export interface Chart {
  readonly layout: Layout;
  /** Where the area's 0,0 is on the map. */
  readonly origin: Pixel;
}

/** In tiles from the map's corner. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** In tiles from the map's corner, and `lower` tiles further down. */
export function tilesAt({ layout, origin }: Chart, { x, y }: Pixel, lower = 0): Pixel {
  return { x: (x + origin.x) / layout.tileWidth, y: (y + origin.y) / layout.tileHeight + lower };
}

/** The nearest cell, as in the game, where the map's edge reaches outward for ever. */
export function cellAt({ layout }: Chart, { x, y }: Pixel): Cell {
  return {
    column: Math.min(Math.max(0, Math.floor(x)), layout.columns - 1),
    row: Math.min(Math.max(0, Math.floor(y)), layout.rows - 1),
  };
}

export function centreOf({ column, row }: Cell): Point {
  return { x: unitsOf(column + 0.5), y: unitsOf(row + 0.5) };
}

export function boxAround({ x, y }: Pixel, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

/** The cells whose centres a box holds. One that is too thin, or off the map, gets the nearest. */
export function cellsIn({ layout }: Chart, box: Box): CellIndex[] {
  const [column, columns] = spanOf(box.left, box.right, layout.columns);
  const [row, rows] = spanOf(box.top, box.bottom, layout.rows);
  return cellsInRectangle(layout, column, row, columns, rows);
}

function spanOf(from: number, to: number, cells: number): [first: number, count: number] {
  const [first, end] = [Math.max(0, Math.round(from)), Math.min(cells, Math.round(to))];
  if (first < end) return [first, end - first];
  return [Math.min(Math.max(0, Math.floor((from + to) / 2)), cells - 1), 1];
}

export function touchesMap({ layout }: Chart, { left, top, right, bottom }: Box): boolean {
  return right >= 0 && bottom >= 0 && left <= layout.columns && top <= layout.rows;
}
