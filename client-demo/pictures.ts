import type { Picture } from "../shared/client/index.ts";
import { sourceOf } from "../shared/client/posing.ts";
import { boxAt, type Box } from "./stage/box.ts";

/* Images on a plain canvas, for both the stage and the panels. */

export type Bitmap = HTMLImageElement | HTMLCanvasElement;

/** Fainter pixels, such as a soft shadow's, are no part of a picture's size. */
const LEAST_ALPHA = 40;

/** Nothing if the image is missing or damaged. `clear` is a colour to leave out. */
export async function loadBitmap(url: string, clear?: number): Promise<Bitmap | undefined> {
  const image = Object.assign(new Image(), { crossOrigin: "anonymous", src: url });
  try {
    await image.decode();
  } catch {
    return undefined;
  }
  if (clear === undefined) return image;
  return canvasOf(image.width, image.height, (pen) => {
    pen.drawImage(image, 0, 0);
    const pixels = pen.getImageData(0, 0, image.width, image.height);
    const bytes = new DataView(pixels.data.buffer);
    for (let at = 0; at < bytes.byteLength; at += 4)
      if (bytes.getUint32(at) >>> 8 === clear) bytes.setUint32(at, 0);
    pen.putImageData(pixels, 0, 0);
  });
}

export function canvasOf(
  width: number,
  height: number,
  draw: (pen: CanvasRenderingContext2D) => void,
): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (pen && canvas.width > 0 && canvas.height > 0) draw(pen);
  return canvas;
}

export interface Flattened {
  canvas: HTMLCanvasElement;
  /** The canvas's own corner, and what is not clear in it, from the point that the pictures stand on. */
  corner: { x: number; y: number };
  opaque: Box | undefined;
}

/** Lays pictures over one another. */
export function flatten(layers: readonly (readonly [Picture, Bitmap])[]): Flattened {
  const pictures = layers.map(([picture]) => picture);
  const x = Math.floor(Math.min(0, ...pictures.map(({ offsetX }) => offsetX)));
  const y = Math.floor(Math.min(0, ...pictures.map(({ offsetY }) => offsetY)));
  const width = Math.ceil(Math.max(0, ...pictures.map((each) => each.offsetX + each.width))) - x;
  const height = Math.ceil(Math.max(0, ...pictures.map((each) => each.offsetY + each.height))) - y;
  let opaque: Box | undefined;
  const canvas = canvasOf(width, height, (pen) => {
    pen.imageSmoothingEnabled = false;
    for (const [picture, bitmap] of layers) {
      const from = sourceOf(picture);
      pen.resetTransform();
      pen.translate(
        Math.floor(picture.offsetX) - x + picture.width / 2,
        Math.floor(picture.offsetY) - y + picture.height / 2,
      );
      if (picture.isMirrored) pen.scale(-1, 1);
      if (picture.isTurned) pen.rotate(-Math.PI / 2);
      const size = [from.width, from.height] as const;
      pen.drawImage(bitmap, from.x, from.y, ...size, -from.width / 2, -from.height / 2, ...size);
    }
    opaque = opaqueIn(pen.getImageData(0, 0, width, height), x, y);
  });
  return { canvas, corner: { x, y }, opaque };
}

function opaqueIn({ data, width, height }: ImageData, x: number, y: number): Box | undefined {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if ((data[4 * pixel + 3] ?? 0) < LEAST_ALPHA) continue;
    left = Math.min(left, pixel % width);
    right = Math.max(right, pixel % width);
    bottom = Math.floor(pixel / width);
    top = Math.min(top, bottom);
  }
  return right < 0 ? undefined : boxAt(x + left, y + top, right + 1 - left, bottom + 1 - top);
}
