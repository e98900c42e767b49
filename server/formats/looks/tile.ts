import type { Look } from "../../../shared/protocol/looks.ts";
import { Problems, quote } from "../../content/problems.ts";
import { peekText } from "../files/text.ts";
import type { Tileset } from "../tiled/document/model/tileset.ts";
import { loadMap, loadTileset } from "../tiled/document/read.ts";
import { sourceOf } from "../tiled/document/syntax/reading.ts";
import { Files } from "../tiled/resolve/files.ts";
import { isTiledMap } from "../tiled/resolve/recognise.ts";
import { tileArtOf, type TileArt } from "../tiled/resolve/tile-art.ts";
import { Unusable, type Gallery } from "./gallery.ts";
import { choiceAmong } from "./naming.ts";
import type { LookSettings } from "./settings.ts";
import { frameAt, lookFrom, nameOf } from "./sheet.ts";

/** A tile of a Tiled tileset, or of one of a map's, with its animation. */
export function tileLook(file: string, settings: LookSettings, gallery: Gallery): Look {
  const { tile, tileset: name, anchor, faces } = settings;
  const shown = nameOf({ source: file });
  if (tile === undefined)
    throw new Unusable(`say which tile of ${shown}, by the ID that Tiled shows: \`tile: 12\`.`);
  const [art, problems] = gallery.once(`tileset ${file} ${name}`, (): [TileArt, Problems] => {
    const own = new Problems();
    const files = new Files(own);
    return [tileArtOf(tilesetIn(file, name, files), files), own];
  });
  const frames = art.has(tile) ? art.framesOf(tile) : [];
  const [first] = frames;
  if (!first) {
    const [missing] = problems.list;
    if (missing)
      throw new Unusable(
        `in ${nameOf({ source: missing.file })}, ${missing.message}`,
        "missing-image",
      );
    throw new Unusable(
      `${shown} has no tile ${tile}. Click the tile in Tiled, and read its ID under Properties.`,
    );
  }
  if (first.image.source.startsWith("data:"))
    throw new Unusable(
      `${shown} holds its picture within itself. Save the picture as a file of its own.`,
    );
  const pictures = frames.map(({ image }) => gallery.picture(image.source));
  const any = frames.map((frame, image) => ({ ...frameAt(frame, frame, anchor, frame.ms), image }));
  const look = lookFrom(pictures, { stand: { any } }, faces);
  return { ...look, images: look.images.map((image) => ({ ...first.image, ...image })) };
}

function tilesetIn(file: string, name: string | undefined, files: Files): Tileset {
  if (!isTiledMap(peekText(file))) return loadTileset(file);
  const all = loadMap(file).tilesets.flatMap((listed) =>
    "source" in listed ? (files.tileset(listed.source, sourceOf(listed)) ?? []) : listed,
  );
  const fitting = all.filter(
    (each) => name === undefined || each.name.toLowerCase() === name.toLowerCase(),
  );
  if (fitting[0] && (name !== undefined || all.length === 1)) return fitting[0];
  const fault =
    name === undefined ? "needs a `tileset` to go with the tile" : `has no tileset ${quote(name)}`;
  throw new Unusable(
    `${nameOf({ source: file })} ${fault}.${choiceAmong(
      name ?? "",
      all.map((each) => each.name),
    )}`,
  );
}
