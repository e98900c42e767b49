import type { Picture } from "../picture.ts";
import { encodePng } from "../png.ts";
import { drawSheet } from "../scenery/sheet.ts";
import { tilesetOf } from "../scenery/tileset.ts";
import { encodeWav } from "../sounds/synth.ts";
import { asepriteJsonOf } from "../sprites/aseprite.ts";
import { packAtlas } from "../sprites/atlas.ts";
import { CREW } from "./crew.ts";
import { DECK } from "./deck.ts";
import { FOES } from "./foes.ts";
import { ICONS } from "./icons.ts";
import { STATION_PALETTE } from "./palette.ts";
import { FIXTURES, MACHINES, PROPS } from "./props.ts";
import { LOGO, POSTER, SPACE, TAB_ICON } from "./sky.ts";
import { SOUNDS } from "./sounds.ts";
import { SPARKS } from "./sparks.ts";

/** The pictures and sounds of the station example, by their paths in the project. */
export function stationFiles(): Record<string, Buffer | string> {
  const png = (picture: Picture): Buffer => encodePng(picture, STATION_PALETTE);
  const atlas = packAtlas({ ...CREW, ...FOES, ...FIXTURES, ...ICONS, ...SPARKS });
  const files: Record<string, Buffer | string> = {
    "art/sprites.png": png(atlas.picture),
    "art/sprites.json": asepriteJsonOf(atlas, "sprites.png"),
    "art/space.png": png(SPACE),
    "page/poster.png": png(POSTER),
    "page/logo.png": png(LOGO),
    "page/icon.png": png(TAB_ICON),
  };
  for (const sheet of [DECK, PROPS, MACHINES]) {
    files[`art/${sheet.name}.png`] = png(drawSheet(sheet));
    files[`art/${sheet.name}.tsx`] = tilesetOf(sheet);
  }
  for (const [name, sound] of Object.entries(SOUNDS))
    files[`sounds/${name}.wav`] = encodeWav(sound());
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [`examples/station/${name}`, content]),
  );
}
