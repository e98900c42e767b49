import { heightOf } from "../grid/grid.ts";
import { OUTSIDE, type CellIndex } from "../grid/layout.ts";
import type { Pixel } from "../grid/projection.ts";
import {
  tileNumberOf,
  turnOf,
  type Frame,
  type Layer,
  type Scenery,
  type SceneryImage,
  type Sprite,
  type SpriteLayer,
  type Tile,
  type TileLayer,
} from "../protocol/scenery.ts";
import type { ClientZone } from "./client-zone.ts";
import type { Box, Lie } from "./lie.ts";

/** One picture to draw, in the map's pixels: scale it, turn it, and put its anchor at `x`, `y`. */
export interface Stamp {
  /** Without one, fill the shape of a cell with `tint`. */
  image?: SceneryImage;
  /** The part of the image. Without one, all of it. */
  frame?: { x: number; y: number; width: number; height: number };
  x: number;
  y: number;
  /** 0.5 for its middle, or 0 for its top-left corner. */
  anchor: number;
  /** A negative scale mirrors it. */
  scaleX: number;
  scaleY: number;
  /** Clockwise. */
  degrees: number;
  tint: number;
  opacity: number;
}

/** What is sorted among the bodies is drawn by rising depth. */
export type Placed = Stamp & { depth: number };

export const WHITE = 0xffffff;
export const PLAIN = { anchor: 0.5, scaleX: 1, scaleY: 1, degrees: 0, tint: WHITE, opacity: 1 };

const USUAL_FRAME_MS = 100;
const STAND_IN = 0x6b7280;
const SHADOW = 0x8c8494;

/** The tile with this number, whatever its flips, or the one that takes its place at night. */
export function tileOf({ tiles }: Scenery, number: number, isNight: boolean): Tile | undefined {
  const tile = tiles[tileNumberOf(number) - 1];
  return (isNight && tile?.atNight && tiles[tile.atNight - 1]) || tile;
}

/** Nothing if its art is missing. */
export function frameOf({ frames }: Tile, nowMs: number): Frame | undefined {
  const lengthOf = ({ ms }: Frame): number => ms || USUAL_FRAME_MS;
  let left = nowMs % frames.reduce((sum, each) => sum + lengthOf(each), 0);
  return frames.find((each) => (left -= lengthOf(each)) < 0);
}

/** Where a sprite's middle and its lowest point come to be, once it is rotated. */
export function placingOf({ x, y, width, height, rotation }: Sprite): Pixel & { foot: number } {
  const [sin, cos] = [Math.sin((rotation * Math.PI) / 180), Math.cos((rotation * Math.PI) / 180)];
  const middle = {
    x: x + (width * cos - height * sin) / 2,
    y: y + (width * sin + height * cos) / 2,
  };
  return { ...middle, foot: middle.y + (Math.abs(width * sin) + Math.abs(height * cos)) / 2 };
}

/** Turns a zone's scenery into stamps. */
export class Stamper {
  readonly #zone: ClientZone;
  readonly #lie: Lie;
  /** The furthest that any tile reaches from its cell's centre. */
  readonly #reach: number;

  constructor(zone: ClientZone, lie: Lie) {
    this.#zone = zone;
    this.#lie = lie;
    this.#reach = zone.payload.scenery.tiles.reduce(
      (most, { offsetX, offsetY, width, height }) =>
        Math.max(most, -offsetX, -offsetY, offsetX + width, offsetY + height),
      0,
    );
  }

  /** What one layer shows in a view, back to front. */
  layer(layer: Layer, view: Box, nowMs: number): Placed[] {
    const x = layer.offsetX + ((view.left + view.right) / 2) * (1 - layer.parallaxX);
    const y = layer.offsetY + ((view.top + view.bottom) / 2) * (1 - layer.parallaxY);
    const box = {
      left: view.left - x,
      top: view.top - y,
      right: view.right - x,
      bottom: view.bottom - y,
    };
    let stamps: Placed[];
    if (layer.kind === "tiles") stamps = this.#cells(layer, box, nowMs);
    else if (layer.kind === "sprites") stamps = this.#sprites(layer, box, nowMs);
    else {
      const image = this.#zone.payload.scenery.images[layer.image];
      stamps = image?.source ? [{ ...PLAIN, image, x: 0, y: 0, anchor: 0, depth: 0 }] : [];
    }
    for (const stamp of stamps) {
      stamp.x += x;
      stamp.y += y;
      stamp.opacity *= layer.opacity;
      if (stamp.tint === WHITE) stamp.tint = layer.tint;
    }
    return stamps;
  }

  /** The tile of this number, flips and all, as it stands in a cell whose centre is drawn there. */
  tile(number: number, { x, y }: Pixel, nowMs: number): Stamp | undefined {
    const tile = this.#tileOf(number);
    const stamp = tile && this.#stamp(number, tile, tile, nowMs);
    if (!stamp) return undefined;
    const { width, height, offsetX, offsetY } = tile;
    const [across, down] = stamp.degrees === 90 ? [height, width] : [width, height];
    return { ...stamp, x: x + offsetX + across / 2, y: y + offsetY + height - down / 2 };
  }

  #cells(layer: TileLayer, { left, top, right, bottom }: Box, nowMs: number): Placed[] {
    const [zone, lie, reach] = [this.#zone, this.#lie, this.#reach];
    const changed = zone.changedTiles.get(zone.payload.scenery.layers.indexOf(layer));
    const here = zone.me ? zone.grid.cellAt(zone.me.x, zone.me.y) : OUTSIDE;
    const room = layer.isCover
      ? zone.payload.hiddenRooms.find((cells) => cells.includes(here))
      : [];
    const uncovered = new Set(room);
    const near = {
      left: left - reach,
      top: top - reach,
      right: right + reach,
      bottom: bottom + reach + lie.highestLift,
    };
    const stamps: Placed[] = [];
    lie.forEachCellIn(near, (cell) => {
      const number = changed?.get(cell) ?? layer.tiles[cell] ?? 0;
      if (number === 0 || uncovered.has(cell)) return;
      const { x, y } = lie.centreOf(cell);
      if (x < near.left || x > near.right || y < near.top || y > near.bottom) return;
      const face = this.tile(number, { x, y: y - lie.liftOf(cell) }, nowMs);
      if (!face) return;
      const isGround = layer.depth === "below";
      const depth = isGround ? lie.depthOfGround(cell) : lie.depthOfStanding(y, cell);
      const cliff = isGround && lie.stepPixels > 0 ? this.#cliff(cell, face) : [];
      for (const stamp of [...cliff, face]) stamps.push({ ...stamp, depth });
    });
    return stamps.sort((a, b) => a.depth - b.depth);
  }

  /** A raised cell is drawn again in shadow, all the way down. */
  #cliff(cell: CellIndex, face: Stamp): Stamp[] {
    const lie = this.#lie;
    const lowest = Math.min(...lie.cellsInFrontOf(cell).map((other) => heightOf(lie.grid, other)));
    const drop = Math.max(0, heightOf(lie.grid, cell) - lowest) * lie.stepPixels;
    const count = Math.ceil(drop / Math.max(1, lie.grid.layout.tileHeight / 8));
    return Array.from({ length: count }, (_, index) => ({
      ...face,
      y: face.y + Math.round((drop * (count - index)) / count),
      tint: SHADOW,
    }));
  }

  #sprites({ sprites }: SpriteLayer, box: Box, nowMs: number): Placed[] {
    return sprites.flatMap((sprite) => {
      const { x, y, width, height, rotation, opacity } = sprite;
      const away = Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom);
      const tile = away < width + height && this.#tileOf(sprite.tile);
      if (!tile) return [];
      const stamp = this.#stamp(sprite.tile, tile, sprite, nowMs);
      const { foot, ...middle } = placingOf(sprite);
      const depth = foot - this.#lie.grid.layout.tileHeight / 2;
      return { ...stamp, ...middle, degrees: stamp.degrees + rotation, opacity, depth };
    });
  }

  #tileOf(number: number): Tile | undefined {
    return tileOf(this.#zone.payload.scenery, number, this.#zone.time === "night");
  }

  #stamp(
    number: number,
    tile: Tile,
    size: { width: number; height: number },
    nowMs: number,
  ): Omit<Stamp, "x" | "y"> {
    const { layout, scenery } = this.#zone.payload;
    const frame = frameOf(tile, nowMs);
    const image = frame && scenery.images[frame.image];
    if (!frame || !image?.source) {
      const [scaleX, scaleY] = [size.width / layout.tileWidth, size.height / layout.tileHeight];
      return { ...PLAIN, scaleX, scaleY, tint: tile.color ?? STAND_IN };
    }
    const { degrees, sideX, sideY } = turnOf(number, layout.orientation === "hexagonal");
    const [scaleX, scaleY] = [
      (sideX * size.width) / frame.width,
      (sideY * size.height) / frame.height,
    ];
    return { ...PLAIN, image, frame, scaleX, scaleY, degrees };
  }
}
