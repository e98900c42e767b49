import path from "node:path";
import { PNG } from "pngjs";
import type { Layout } from "../../../shared/grid/layout.ts";
import type { Frame, SceneryImage, Tile } from "../../../shared/protocol/scenery.ts";
import { quote, type Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { standInColor } from "../../formats/colors.ts";
import { once } from "../../formats/once.ts";
import { mediaKindOf } from "../../formats/files/media.ts";
import { bytesOf } from "../shelf.ts";
import { blankRaster, cutOut, shrink, type Raster, type Size } from "./raster.ts";
import { fillConvex } from "./shapes.ts";
import { cellShapeOf } from "./view.ts";

/** Of all one zone's images together: a gigabyte, decoded. */
const MAX_ART_PIXELS = 256_000_000;

/** A stand-in is one flat colour, so it needs no more detail than this. */
const MAX_STAND_IN_SIDE = 512;

/** A zone's images, decoded. */
export class DecodedArt {
  readonly #images: readonly (Raster | undefined)[];
  readonly #layout: Layout;
  readonly #pieces = new Map<string, Raster>();

  constructor(images: readonly (Raster | undefined)[], layout: Layout) {
    this.#images = images;
    this.#layout = layout;
  }

  image(index: number): Raster | undefined {
    return this.#images[index];
  }

  /** With no more pixels than it will be shown with. Undefined if its image could not be read. */
  frame(frame: Frame | undefined, shown: Size): Raster | undefined {
    const image = frame && this.#images[frame.image];
    if (!image || frame.width * frame.height > 4 * image.width * image.height) return undefined;
    const [x = 0, y = 0, wide = 0, high = 0] = [frame.x, frame.y, frame.width, frame.height].map(
      Math.round,
    );
    if (wide < 1 || high < 1) return undefined;
    const width = Math.min(wide, Math.ceil(Math.abs(shown.width)) || 1);
    const height = Math.min(high, Math.ceil(Math.abs(shown.height)) || 1);
    return once(this.#pieces, [frame.image, x, y, wide, high, width, height].join(), () => {
      const piece = cutOut(image, { x, y, width: wide, height: high });
      return width === wide && height === high ? piece : shrink(piece, width, height);
    });
  }

  /** A cell's shape in a tile's colour, filling a cell's box. */
  standIn(tile: Tile): Raster {
    const color = colorOfTile(tile);
    return once(this.#pieces, String(color), () => {
      const { tileWidth, tileHeight } = this.#layout;
      const [width, height] = [tileWidth, tileHeight].map((side) =>
        Math.min(Math.ceil(side), MAX_STAND_IN_SIDE),
      );
      const picture = blankRaster(width ?? 1, height ?? 1);
      const outline = cellShapeOf(this.#layout).map(({ x, y }) => ({
        x: (x / tileWidth + 0.5) * picture.width,
        y: (y / tileHeight + 0.5) * picture.height,
      }));
      fillConvex(picture, outline, color);
      return picture;
    });
  }
}

/** What a tile is filled with when it has no picture. */
export function colorOfTile({ color, frames }: Tile): number {
  return color ?? standInColor(JSON.stringify(frames[0] ?? ""));
}

export async function loadArt(zone: ZoneDefinition, problems: Problems): Promise<DecodedArt> {
  const images: (Raster | undefined)[] = [];
  let spare = MAX_ART_PIXELS;
  for (const image of zone.scenery.images) {
    const decoded = decode(image, await bytesOf(image.source), spare);
    if (typeof decoded === "string") {
      const name = image.source.startsWith("data:")
        ? "an embedded image"
        : `the image ${quote(path.basename(image.source))}`;
      problems.warn("undrawn-image", zone.source, `${name} ${decoded}, so a colour stands in.`);
      images.push(undefined);
    } else {
      spare -= decoded.width * decoded.height;
      images.push(decoded);
    }
  }
  return new DecodedArt(images, zone.layout);
}

/** The picture, or why there is none. */
function decode(image: SceneryImage, bytes: Buffer | undefined, spare: number): Raster | string {
  if (!bytes) return "cannot be read";
  if (mediaKindOf(bytes)?.extension !== "png") return "is not a PNG";
  try {
    if (bytes.readUInt32BE(16) * bytes.readUInt32BE(20) > spare)
      return `takes the zone's art past ${MAX_ART_PIXELS.toLocaleString("en")} pixels`;
    // Browsers and Tiled pass over anything after the last chunk, where pngjs would refuse the file.
    const { width, height, data } = PNG.sync.read(bytes.subarray(0, bytes.lastIndexOf("IEND") + 8));
    const pixels = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
    for (let at = 0; image.transparent !== undefined && at < data.length; at += 4) {
      if (data.readUIntBE(at, 3) === image.transparent) pixels[at + 3] = 0;
    }
    return { width, height, data: pixels };
  } catch {
    return "is damaged";
  }
}
