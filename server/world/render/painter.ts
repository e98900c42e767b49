import type { Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Painter } from "../../formats/tiled/from-zone/conversion.ts";
import { mediaKindOf } from "../../formats/files/media.ts";
import { bytesOf } from "../shelf.ts";
import { loadArt } from "./art.ts";
import { blankRaster, encodePng } from "./raster.ts";
import { quadOf, stamp } from "./stamp.ts";

/** Paints new tilesets from a zone's art. */
export async function painterFor(zone: ZoneDefinition, problems: Problems): Promise<Painter> {
  const { images, layers } = zone.scenery;
  const art = await loadArt(zone, problems);
  const whole = new Map<string, Buffer | undefined>();
  for (const layer of layers) {
    const image = layer.kind === "image" && images[layer.image];
    if (image) whole.set(image.source, await bytesOf(image.source));
  }
  return {
    paint({ width, height, pictures }) {
      const sheet = blankRaster(width, height);
      for (const { tile, frame, ...box } of pictures)
        stamp(sheet, art.frame(frame, box) ?? art.standIn(tile), quadOf(box));
      return encodePng(sheet);
    },
    copy({ source }) {
      const bytes = whole.get(source);
      const kind = bytes && mediaKindOf(bytes);
      return kind && { bytes, extension: kind.extension };
    },
  };
}
