import { boundsOf } from "../../../shared/grid/areas.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { Box } from "../../../shared/grid/screen.ts";
import { Flip } from "../../../shared/protocol/scenery.ts";
import { blend, type Raster } from "./raster.ts";

/** Where a picture lands: its top-left corner, and the way from there along its top and its left. */
export interface Quad {
  corner: Pixel;
  across: Pixel;
  down: Pixel;
}

export interface Ink {
  opacity: number;
  tint: number;
}

const PLAIN_INK: Ink = { opacity: 1, tint: 0xffffff };

/** A box, with the picture in it flipped as the top bits of a tile's number say. */
export function quadOf({ x, y, width, height }: Box, flips = 0, isHexagonal = false): Quad {
  const isSwapped = !isHexagonal && (flips & Flip.diagonal) !== 0;
  const [wide, high] = isSwapped ? [height, width] : [width, height];
  const level = { x: flips & Flip.horizontal ? -wide : wide, y: 0 };
  const upright = { x: 0, y: flips & Flip.vertical ? -high : high };
  const centre = { x: x + wide / 2, y: y + height - high / 2 };
  const quad = {
    corner: { x: centre.x - level.x / 2, y: centre.y - upright.y / 2 },
    across: isSwapped ? upright : level,
    down: isSwapped ? level : upright,
  };
  const degrees = (flips & Flip.diagonal ? 60 : 0) + (flips & Flip.hexagonal ? 120 : 0);
  return isHexagonal ? turned(quad, centre, degrees) : quad;
}

/** Clockwise. */
export function turned(quad: Quad, pivot: Pixel, degrees: number): Quad {
  if (degrees === 0) return quad;
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const turn = ({ x, y }: Pixel): Pixel => ({ x: x * cos - y * sin, y: x * sin + y * cos });
  const arm = turn({ x: quad.corner.x - pivot.x, y: quad.corner.y - pivot.y });
  return {
    corner: { x: pivot.x + arm.x, y: pivot.y + arm.y },
    across: turn(quad.across),
    down: turn(quad.down),
  };
}

/** A pixel is sampled a hair past its middle, so that neighbours never both claim it or both miss it. */
const MIDDLE = 0.5 + 1e-6;

/** Draws a picture, giving each pixel of the target the nearest one of it. */
export function stamp(target: Raster, picture: Raster, quad: Quad, ink = PLAIN_INK): void {
  const { corner, across, down } = quad;
  const area = across.x * down.y - across.y * down.x;
  if (area === 0 || ink.opacity === 0) return;
  const { min, max } = boundsOf([{ x: 0, y: 0 }, across, down, sum(across, down)]);
  const left = Math.max(0, Math.floor(corner.x + min.x));
  const right = Math.min(target.width, corner.x + max.x);
  const bottom = Math.min(target.height, corner.y + max.y);
  const { width, height, data } = picture;
  const red = (ink.tint >> 16) / 255;
  const green = ((ink.tint >> 8) & 0xff) / 255;
  const blue = (ink.tint & 0xff) / 255;

  for (let y = Math.max(0, Math.floor(corner.y + min.y)); y < bottom; y++) {
    const dy = y + MIDDLE - corner.y;
    for (let x = left; x < right; x++) {
      const dx = x + MIDDLE - corner.x;
      const column = Math.floor(((dx * down.y - dy * down.x) * width) / area);
      const row = Math.floor(((dy * across.x - dx * across.y) * height) / area);
      if (column < 0 || row < 0 || column >= width || row >= height) continue;
      const from = (row * width + column) * 4;
      const alpha = data[from + 3] ?? 0;
      if (alpha === 0) continue;
      blend(
        target.data,
        (y * target.width + x) * 4,
        (data[from] ?? 0) * red,
        (data[from + 1] ?? 0) * green,
        (data[from + 2] ?? 0) * blue,
        (alpha / 255) * ink.opacity,
      );
    }
  }
}

export function sum(first: Pixel, second: Pixel): Pixel {
  return { x: first.x + second.x, y: first.y + second.y };
}
