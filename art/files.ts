import { encodePng } from "./png.ts";
import { BLOCKS } from "./scenery/blocks.ts";
import { INDOORS, TILESETS } from "./scenery/index.ts";
import { drawSheet } from "./scenery/sheet.ts";
import { tilesetOf } from "./scenery/tileset.ts";
import { EFFECTS } from "./sounds/effects.ts";
import { encodeWav } from "./sounds/synth.ts";
import { TUNES } from "./sounds/tunes.ts";
import { asepriteJsonOf } from "./sprites/aseprite.ts";
import { packAtlas } from "./sprites/atlas.ts";
import { EMBLEMS } from "./sprites/emblems.ts";
import { HEROES } from "./sprites/heroes.ts";
import { LOOKS } from "./sprites/index.ts";
import type { Look } from "./sprites/look.ts";
import { SPELLS } from "./sprites/spells.ts";
import { stationFiles } from "./station/files.ts";

/** Every file that is built from this folder, by its path in the project. */
export function artFiles(): Record<string, Buffer | string> {
  const atlas = packAtlas(LOOKS);
  const tilesets = TILESETS.flatMap((sheet) => [
    [`zones/art/${sheet.name}.png`, encodePng(drawSheet(sheet))] as const,
    [`zones/art/${sheet.name}.tsx`, tilesetOf(sheet)] as const,
  ]);
  const indoors = encodePng(drawSheet(INDOORS));
  const creatures = encodePng(atlas.picture);
  const frames = asepriteJsonOf(atlas, "creatures.png");
  return {
    ...Object.fromEntries<Buffer | string>(tilesets),
    "zones/art/blocks.png": encodePng(drawSheet(BLOCKS)),
    "zones/art/indoors.png": indoors,
    // A Flare mod holds its own images.
    "zones/crypt/images/indoors.png": indoors,
    "stock/creatures.png": creatures,
    "stock/creatures.json": frames,
    "zones/art/creatures.png": creatures,
    "zones/art/creatures.json": frames,
    ...sheetFiles("heroes", HEROES),
    ...sheetFiles("spells", SPELLS),
    ...sheetFiles("icons", EMBLEMS),
    ...Object.fromEntries(
      Object.entries({ ...EFFECTS, ...TUNES }).map(([name, sound]) => [
        `zones/sounds/${name}.wav`,
        encodeWav(sound()),
      ]),
    ),
    ...stationFiles(),
  };
}

function sheetFiles(name: string, looks: Record<string, Look>): Record<string, Buffer | string> {
  const atlas = packAtlas(looks);
  return {
    [`zones/art/${name}.png`]: encodePng(atlas.picture),
    [`zones/art/${name}.json`]: asepriteJsonOf(atlas, `${name}.png`),
  };
}
