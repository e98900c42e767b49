import { tileNumberOf } from "../../../shared/protocol/scenery.ts";
import { lookOfTile } from "../scenery.ts";
import { integerFrom } from "./document/syntax/scalars.ts";
import { isCover } from "./depth.ts";
import { propertyOf } from "./properties.ts";
import type { ResolvedLayer, ResolvedMap, ResolvedObject } from "./resolve/resolved-map.ts";
import { sceneryOf, type MapScenery } from "./resolve/scenery.ts";

export interface Drawing extends MapScenery {
  /** Stops drawing a tile object with the map, and answers with its picture as an entity's look. */
  takeLook: (object: ResolvedObject) => string;
}

/** What these layers show. Each has its depth already. */
export function drawingOf(map: ResolvedMap, layers: ResolvedLayer[]): Drawing {
  const drawn = sceneryOf(map, layers);
  for (const layer of drawn.scenery.layers) {
    if (layer.kind === "tiles" && isCover(layer.name)) layer.isCover = true;
  }
  markNightTiles(map, layers, drawn);
  return {
    ...drawn,
    takeLook(object) {
      drawn.undraw(object);
      return lookOfTile(tileNumberOf(drawn.numberOf(object.gid)));
    },
  };
}

/** A tile's `night` property is the id, in its own tileset, of the tile that replaces it after dark. */
function markNightTiles(
  map: ResolvedMap,
  layers: readonly ResolvedLayer[],
  { scenery, numberOf }: MapScenery,
): void {
  const gids = new Set<number>();
  for (const layer of layers) {
    if (layer.kind === "tiles") layer.usedGids.forEach((gid) => gids.add(tileNumberOf(gid)));
    if (layer.kind === "objects") layer.objects.forEach(({ gid }) => gids.add(tileNumberOf(gid)));
  }
  for (const gid of gids) {
    const tile = map.tileOf(gid);
    const id = tile && integerFrom(propertyOf(tile.properties, "night"));
    if (!tile || id === undefined) continue;
    const night = gid - tile.id + id;
    const drawn = scenery.tiles[numberOf(gid) - 1];
    // An id that its tileset lacks would be a gid of the next one.
    if (drawn && map.tileOf(night)?.id === id) drawn.atNight = numberOf(night);
  }
}
