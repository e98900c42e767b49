import path from "node:path";
import { Problems, quote, type Problem } from "../../content/problems.ts";
import { once } from "../once.ts";
import type { Tileset } from "../tiled/document/model/tileset.ts";
import { loadMap } from "../tiled/document/read.ts";
import { Files } from "../tiled/resolve/files.ts";
import { resolveMap } from "../tiled/resolve/index.ts";
import type { ResolvedLayer, ResolvedMap, ResolvedTile } from "../tiled/resolve/resolved-map.ts";
import { tileArtOf, type TileArt } from "../tiled/resolve/tile-art.ts";
import { findAsset } from "../zone-file/components/assets.ts";

export function isNamed(layer: { name: string }, ...names: string[]): boolean {
  return names.some((name) => name.toLowerCase() === layer.name.trim().toLowerCase());
}

/** The map as the game sees it: without its hidden layers. */
export function readMap(file: string, problems: Problems): ResolvedMap {
  const { tilesets } = loadMap(file);
  const found = new Problems();
  const map = resolveMap(file, found);

  const moved = new Map<string, TileArt>();
  for (const problem of found.list) {
    const tileset = tilesets
      .flatMap((each) => ("source" in each ? [] : each))
      .find((each) => lacksImage(each, problem));
    const art = tileset && findMovedArt(tileset, file, problems);
    if (art) moved.set(tileset.name, art);
    else problems.add(problem);
  }
  const redrawn = new Map<ResolvedTile, ResolvedTile>();

  return {
    ...map,
    layers: map.layers.filter((layer) => isKept(layer, problems)),
    tileOf(gid) {
      const tile = map.tileOf(gid);
      const art = tile && moved.get(tile.tileset);
      if (!art) return tile;
      return once(redrawn, tile, () => ({
        ...tile,
        picture: { ...tile.picture, frames: art.framesOf(tile.id) },
      }));
    },
  };
}

function lacksImage({ image }: Tileset, { code, message }: Problem): boolean {
  return code === "missing-image" && message.includes(quote(image?.source ?? ""));
}

/** A map names its images by their place in the game's repository, which it is often copied out of. */
function findMovedArt(tileset: Tileset, map: string, problems: Problems): TileArt | undefined {
  const source = findAsset(path.dirname(path.resolve(map)), "images", tileset.image?.source ?? "");
  if (source === undefined) return undefined;
  return tileArtOf({ ...tileset, image: { ...tileset.image, source } }, new Files(problems));
}

function isKept(layer: ResolvedLayer, problems: Problems): boolean {
  if (layer.visible) return true;
  const isEmpty =
    layer.kind === "tiles"
      ? layer.gids.every((gid) => gid === 0)
      : layer.kind === "objects" && layer.objects.length === 0;
  if (!isEmpty) {
    const message =
      "Isleward skips a hidden layer, with its walls and objects. Show it to keep it.";
    problems.warn("left-out", layer.source, message);
  }
  return false;
}
