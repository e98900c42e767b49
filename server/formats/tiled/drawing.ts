import { tileNumberOf, type LayerStyle } from "../../../shared/protocol/scenery.ts";
import { lookOfTile } from "../scenery.ts";
import { integerFrom } from "./document/syntax/scalars.ts";
import { plainName, propertyOf } from "./properties.ts";
import type { ResolvedLayer, ResolvedMap, ResolvedObject } from "./resolve/resolved-map.ts";
import { sceneryOf, shownLayersOf, type MapScenery } from "./resolve/scenery.ts";

const ABOVE = new Set([
  "above",
  "aboveplayer",
  "foreground",
  "overhead",
  "roof",
  "roofs",
  "treetops",
  "canopy",
]);
const COVERS = new Set(["cover", "hiddenwalls", "hiddentiles"]);

export interface Drawing extends MapScenery {
  /** Stops drawing a tile object with the map, and answers with its picture as an entity's look. */
  takeLook: (object: ResolvedObject) => string;
}

/** What Tiled shows, with each layer put under, among or over the characters. */
export function drawingOf(map: ResolvedMap, layers = shownLayersOf(map)): Drawing {
  const drawn = sceneryOf(map, layers.map(withDepth));
  for (const layer of drawn.scenery.layers) {
    if (layer.kind === "tiles" && COVERS.has(plainName(layer.name))) layer.isCover = true;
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

function withDepth(layer: ResolvedLayer): ResolvedLayer {
  return { ...layer, style: { ...layer.style, depth: depthOf(layer) } };
}

function depthOf(layer: ResolvedLayer): LayerStyle["depth"] {
  const written = propertyOf(layer.properties, "depth");
  if (written === "below" || written === "among" || written === "above") return written;
  const names = [layer.name, ...layer.groups].map(plainName);
  if (names.some((name) => ABOVE.has(name) || COVERS.has(name))) return "above";
  return layer.kind === "objects" ? "among" : "below";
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
