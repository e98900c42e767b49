import { cellsAlong, cellsInPolygon, middleOf } from "../../../../shared/grid/areas.ts";
import type { CellIndex, Layout } from "../../../../shared/grid/layout.ts";
import { projectionOf, type Pixel } from "../../../../shared/grid/projection.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import { Flip, type LayerStyle } from "../../../../shared/protocol/scenery.ts";
import type { ResolvedObject, ResolvedTile } from "../resolve/resolved-map.ts";
import type { Shape } from "./rounding.ts";

/** Given the cell that a tile is seen in, and the one that it is written in, its collision shapes on the ground. */
export function shapesOfTile(
  layout: Layout,
  tile: ResolvedTile,
  gid: number,
  style: LayerStyle,
  stops: number,
): (cell: CellIndex, written: CellIndex) => Shape[] {
  const { width, height, offsetX, offsetY } = tile.picture;
  const isSmall = width <= layout.tileWidth && height <= layout.tileHeight;
  const topology = topologyOf(layout);
  const { toScreen, toGround } = projectionOf(layout);
  const shapes = tile.shapes.map(({ outline, closed }) => ({
    closed,
    outline: outline.map((pixel) => flipped(pixel, gid, width, height)),
  }));
  return (cell, written) => {
    const centre = toScreen(topology.centreOf(written));
    const [left, top] = [centre.x + offsetX + style.offsetX, centre.y + offsetY + style.offsetY];
    return shapes.map(({ outline: pixels, closed }) => {
      const outline = pixels.map(({ x, y }) => toGround({ x: left + x, y: top + y }));
      const cells = isSmall ? [cell] : (closed ? cellsInPolygon : cellsAlong)(topology, outline);
      return { outline, closed, cells, stops };
    });
  };
}

/** With one shape, as large as its picture. */
export function filledOut(tile: ResolvedTile): ResolvedTile {
  const { width: x, height: y } = tile.picture;
  const outline = [
    { x: 0, y: 0 },
    { x, y: 0 },
    { x, y },
    { x: 0, y },
  ];
  return { ...tile, shapes: [{ outline, closed: true }] };
}

/** A tile object's shapes, stretched and turned as its picture is. With none, all of its picture, or its lower half. */
export function outlinesOfTileObject(
  { gid, outline }: ResolvedObject,
  tile: ResolvedTile | undefined,
  isProp: boolean,
): Pick<Shape, "outline" | "closed">[] {
  const [corner, right, across, below] = outline;
  if (!corner || !right || !across || !below) return [{ outline, closed: true }];
  if (!tile?.shapes.length) {
    const foot = [middleOf([corner, below]), middleOf([right, across]), across, below];
    return [{ outline: isProp ? foot : outline, closed: true }];
  }
  const { width, height } = tile.picture;
  return tile.shapes.map(({ outline: pixels, closed }) => ({
    closed,
    outline: pixels.map((pixel) => {
      const { x, y } = flipped(pixel, gid, width, height);
      const along = (axis: "x" | "y"): number =>
        corner[axis] +
        ((right[axis] - corner[axis]) * x) / width +
        ((below[axis] - corner[axis]) * y) / height;
      return { x: Math.round(along("x")), y: Math.round(along("y")) };
    }),
  }));
}

function flipped(pixel: Pixel, gid: number, width: number, height: number): Pixel {
  const isSwapped = (gid & Flip.diagonal) !== 0;
  const [across, down] = isSwapped ? [height, width] : [width, height];
  const { x, y } = isSwapped ? { x: pixel.y, y: pixel.x } : pixel;
  return {
    x: gid & Flip.horizontal ? across - x : x,
    y: (gid & Flip.vertical ? down - y : y) + height - down,
  };
}
