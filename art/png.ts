import { PNG } from "pngjs";
import { CLEAR, PALETTE, SHADOW, SHADOW_ALPHA } from "./palette.ts";
import { widthOf, type Picture } from "./picture.ts";

export function encodePng(picture: Picture, palette = PALETTE): Buffer {
  const png = new PNG({ width: widthOf(picture), height: picture.length });
  picture
    .join("")
    .split("")
    .forEach((letter, pixel) => png.data.writeUInt32BE(rgbaOf(letter, palette), pixel * 4));
  return PNG.sync.write(png, { filterType: 0, deflateStrategy: 0 });
}

function rgbaOf(letter: string, palette: typeof PALETTE): number {
  if (letter === CLEAR) return 0;
  const color = palette[letter === SHADOW ? "k" : letter];
  if (color === undefined) throw new Error(`the palette has no colour "${letter}"`);
  return color * 256 + (letter === SHADOW ? SHADOW_ALPHA : 255);
}
