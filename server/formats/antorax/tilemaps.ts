import path from "node:path";
import { quote, Unreadable } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { findFile } from "../files/paths.ts";
import type { Reading } from "../format.ts";
import { resolveMap } from "../tiled/resolve/index.ts";
import type { ResolvedMap } from "../tiled/resolve/resolved-map.ts";
import { sourceOf } from "../files/cursor.ts";
import type { Game } from "./game.ts";

const FOLDER = "tilemap";

/** The maps in the tilemap folder are parts of areas, or drafts, and never zones of their own. */
export function claimTilemaps(file: string, { maps, claim }: Reading): string[] {
  const tilemaps = maps.filter((map) => {
    const [folder, name] = path.relative(path.dirname(file), map).split(path.sep);
    return name !== undefined && folder?.toLowerCase() === FOLDER;
  });
  for (const map of tilemaps) claim(map);
  return tilemaps;
}

export function readTilemap(id: string, mapData: Data, game: Game): ResolvedMap {
  const name = `${FOLDER}/${id}.tmx`;
  const file = findFile(game.folder, name);
  if (!file) {
    const message = `the area ${quote(id)} has no tiles, so it is left out. Give it layers, or draw it in ${quote(name)}.`;
    throw new Unreadable("no-map", sourceOf(mapData), message);
  }
  game.usedTilemaps.add(file);
  return resolveMap(file, game.problems);
}

export function reportUnusedTilemaps(tilemaps: readonly string[], game: Game): void {
  for (const file of tilemaps.filter((each) => !game.usedTilemaps.has(each))) {
    const message =
      "a map in the tilemap folder is used only by an area of its name that has no layers.";
    game.problems.warn("left-out", { file, line: 1 }, message);
  }
}
