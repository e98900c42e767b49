import type { Look } from "../../../shared/protocol/looks.ts";
import { peekText } from "../files/text.ts";
import { atlasLook } from "./atlas.ts";
import { isAtlas } from "./atlas-file.ts";
import { flareFileLook } from "./flare.ts";
import { Unusable, type Gallery, type Picture } from "./gallery.ts";
import { gridLook, stillLook } from "./grid.ts";
import { lpcLook } from "./lpc.ts";
import { partsOfReference } from "./references.ts";
import { rpgMakerLook } from "./rpg-maker.ts";
import type { LookSettings } from "./settings.ts";
import { nameOf } from "./sheet.ts";
import { tileLook } from "./tile.ts";

const LAYOUTS: Record<
  NonNullable<LookSettings["layout"]>,
  (picture: Picture, settings: LookSettings) => Look
> = {
  still: stillLook,
  rpgmaker: rpgMakerLook,
  lpc: lpcLook,
  grid: gridLook,
};

/** The file that `image` names from the file `from`, with what follows a # in it as its tile or its figure. */
export function located(
  settings: LookSettings,
  from: string,
  gallery: Gallery,
): [string, LookSettings] {
  const [reference, part] = partsOfReference(settings.image ?? "");
  const file = gallery.find("image", reference, from);
  if (part === undefined) return [file, settings];
  const isTile = /^\d+$/.test(part) && !isAtlas(peekText(file));
  return [file, { ...settings, ...(isTile ? { tile: Number(part) } : { name: part }) }];
}

/** By the kind of file, and for a plain picture by its layout. */
export function lookInFile(
  file: string,
  settings: LookSettings,
  ownName: string,
  gallery: Gallery,
): Look {
  if (settings.tile !== undefined || /\.t[sm][xj]$/i.test(file))
    return tileLook(file, settings, gallery);
  if (/\.json$/i.test(file)) return atlasLook(file, settings, ownName, gallery);
  if (/\.txt$/i.test(file)) return flareFileLook(file, settings, gallery);
  if (/\.ase(prite)?$/i.test(file)) {
    throw new Unusable(
      `${nameOf({ source: file })} is Aseprite's own file. Choose File > Export Sprite Sheet with JSON Data and Tags, and name the JSON.`,
    );
  }
  return LAYOUTS[settings.layout ?? impliedBy(settings)](gallery.picture(file), settings);
}

function impliedBy({ size, cell, poses, character, attack }: LookSettings): keyof typeof LAYOUTS {
  if (character !== undefined) return "rpgmaker";
  if (attack !== undefined) return "lpc";
  return (size ?? cell ?? poses) === undefined ? "still" : "grid";
}
