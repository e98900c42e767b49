import { tileNumberOf } from "../../../shared/protocol/scenery.ts";
import { idOf } from "../../content/lore.ts";
import { quote, type Problems } from "../../content/problems.ts";
import { NAMED_TILE, wearersIn } from "../../content/wearers.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { choiceAmong } from "../looks/naming.ts";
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

/** A look such as `props#12` is that tile of the map's tileset of that name. */
export function takeNamedTiles(
  zone: ZoneDefinition,
  map: ResolvedMap,
  numberOf: MapScenery["numberOf"],
  problems: Problems,
): void {
  for (const { look, source = zone.source, change } of wearersIn(zone)) {
    const [, name, id] = NAMED_TILE.exec(look) ?? [];
    if (name === undefined) continue;
    const gid = map.gidOf(name, Number(id));
    if (gid) change(lookOfTile(numberOf(gid)));
    else {
      const names = map.tilesets.map((tileset) => tileset.name);
      const fault = names.some((each) => idOf(each) === idOf(name))
        ? `the tileset ${quote(name)} has no tile ${id}. Click the tile in Tiled, and read its ID under Properties.`
        : `the map has no tileset ${quote(name)}.${choiceAmong(name, names)}`;
      problems.warn("unknown-look", source, `the look ${quote(look)} names no tile: ${fault}`);
    }
  }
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
