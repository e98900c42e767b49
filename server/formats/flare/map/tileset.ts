import type { Frame } from "../../../../shared/protocol/scenery.ts";
import type { Game } from "../mods/game.ts";
import { checkKeys, keysOf } from "../text/keys.ts";
import { allOf, lastOf, type Entry } from "../text/syntax.ts";
import {
  colorOf,
  groupsOf,
  invalid,
  partsOf,
  secondsOf,
  wholeOf,
  wholesOf,
} from "../text/values.ts";

/** A part of an image, which any zone may add to its scenery. */
export interface Picture {
  /** Undefined if the file is missing. */
  image: string | undefined;
  transparent?: number;
  width: number;
  height: number;
  /** The point of it that stands on the centre of its cell. */
  footX: number;
  footY: number;
  frames: Pick<Frame, "x" | "y" | "ms">[];
}

export type Tileset = ReadonlyMap<number, Picture>;

const KEYS = keysOf("img tile animation transparency");

export function tilesetNamed(entry: Entry, game: Game): Tileset | undefined {
  const reference = game.locate("tileset", entry.value, entry, "tilesetdefs");
  if (reference === undefined) return undefined;
  return game.once(`tileset ${reference}`, () => {
    const tiles = new Map<number, Picture>();
    for (const { entries } of game.read(reference)) addTiles(tiles, entries, game);
    return tiles;
  });
}

/** `x,y,width,height,footX,footY`. */
export function pictureOf(entry: Entry, numbers: number[], image: string | undefined): Picture {
  const [x = 0, y = 0, width = 0, height = 0, footX = 0, footY = 0] = numbers;
  if (Math.min(x, y, width, height) < 0) throw invalid(entry, "a rectangle inside its image");
  return { image, width, height, footX, footY, frames: [{ x, y }] };
}

function addTiles(tiles: Map<number, Picture>, entries: readonly Entry[], game: Game): void {
  const { problems } = game;
  checkKeys(entries, KEYS, problems);
  const [img, clear] = [lastOf(entries, "img"), lastOf(entries, "transparency")];
  const image = img && game.fileFor("image", img.value, img, "images/tilesets");
  const transparent = clear && problems.attempt(() => colorOf(clear));
  const written = allOf(entries, "tile");
  if (!img && written[0])
    problems.warn("missing-image", written[0], "these tiles have no image. Name one with img=.");

  for (const entry of written) {
    problems.attempt(() => {
      const [id = 0, ...numbers] = wholesOf(entry);
      tiles.set(id, { ...pictureOf(entry, numbers, image), transparent });
    });
  }
  for (const entry of allOf(entries, "animation")) problems.attempt(() => animate(tiles, entry));
}

function animate(tiles: Map<number, Picture>, entry: Entry): void {
  const [id, ...rest] = partsOf(entry);
  const picture = tiles.get(wholeOf(entry, id));
  if (!picture || rest.length === 0) throw invalid(entry, "the id of a tile, and then its frames");
  picture.frames = groupsOf(entry, 3, rest).map(([x, y, duration = ""]) => ({
    x: Math.max(0, wholeOf(entry, x)),
    y: Math.max(0, wholeOf(entry, y)),
    ms: Math.max(1, Math.round(1000 * secondsOf(entry, duration))),
  }));
}
