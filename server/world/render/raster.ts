import { PNG } from "pngjs";
import type { Box } from "../../../shared/grid/screen.ts";

export interface Size {
  width: number;
  height: number;
}

/** Red, green, blue and alpha, row by row. Colours are not premultiplied, as in a PNG. */
export interface Raster extends Size {
  data: Uint8ClampedArray;
}

export function blankRaster(width: number, height: number): Raster {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

/** Lays a colour over the pixel whose first byte is at `at`. `alpha` runs from 0 to 1. */
export function blend(
  data: Uint8ClampedArray,
  at: number,
  red: number,
  green: number,
  blue: number,
  alpha: number,
): void {
  const under = ((data[at + 3] ?? 0) / 255) * (1 - alpha);
  const total = alpha + under;
  data[at] = (red * alpha + (data[at] ?? 0) * under) / total;
  data[at + 1] = (green * alpha + (data[at + 1] ?? 0) * under) / total;
  data[at + 2] = (blue * alpha + (data[at + 2] ?? 0) * under) / total;
  data[at + 3] = total * 255;
}

/** Whatever of the box lies outside the raster is clear. */
export function cutOut(source: Raster, { x, y, width, height }: Box): Raster {
  const part = blankRaster(width, height);
  const [left, right] = [Math.max(0, x), Math.min(source.width, x + width)];
  const bottom = Math.min(source.height, y + height);
  for (let row = Math.max(0, y); row < bottom && left < right; row++) {
    const start = row * source.width;
    const line = source.data.subarray((start + left) * 4, (start + right) * 4);
    part.data.set(line, ((row - y) * width + left - x) * 4);
  }
  return part;
}

/** Each new pixel is the average of those that it replaces, so that thin detail does not flicker. */
export function shrink(source: Raster, width: number, height: number): Raster {
  const small = blankRaster(width, height);
  const columnOf = (x: number): number => Math.floor((x * source.width) / width);
  const rowOf = (y: number): number => Math.floor((y * source.height) / height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [left, top] = [columnOf(x), rowOf(y)];
      const box = { x: left, y: top, width: columnOf(x + 1) - left, height: rowOf(y + 1) - top };
      small.data.set(averageOf(source, box), (y * width + x) * 4);
    }
  }
  return small;
}

function averageOf({ data, width }: Raster, box: Box): number[] {
  let [red, green, blue, total] = [0, 0, 0, 0];
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) {
      const at = (y * width + x) * 4;
      const alpha = data[at + 3] ?? 0;
      red += (data[at] ?? 0) * alpha;
      green += (data[at + 1] ?? 0) * alpha;
      blue += (data[at + 2] ?? 0) * alpha;
      total += alpha;
    }
  }
  return [red / total, green / total, blue / total, total / (box.width * box.height)];
}

/** Trying all five of PNG's filters on every row is several times slower, and tiles pack well with none. */
const QUICKLY = { filterType: 0, deflateLevel: 4, deflateStrategy: 0 };

export function encodePng({ width, height, data }: Raster): Buffer {
  const png = Object.assign(new PNG(), { width, height, data: Buffer.from(data.buffer) });
  return PNG.sync.write(png, { ...QUICKLY });
}
