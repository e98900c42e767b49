/** The package's `zonekeep/tiled`: load, change and save Tiled's files. See docs/reference/tiled-library.md. */

export { Flip, tileNumberOf } from "../../../../shared/protocol/scenery.ts";
export { Unreadable } from "../../../content/problems.ts";
export type {
  Chunk,
  Encoding,
  GroupLayer,
  ImageLayer,
  Layer,
  ObjectLayer,
  TiledObject,
  TileLayer,
} from "./model/layer.ts";
export type { Template, TiledMap } from "./model/map.ts";
export type { Property } from "./model/part.ts";
export type { MapTileset, Tile, Tileset } from "./model/tileset.ts";
export { loadMap, loadTemplate, loadTileset, parseMap } from "./read.ts";
export { decodeLayer, encodeLayer } from "./tile-data/codec.ts";
export { formatMap, saveMap, saveTemplate, saveTileset } from "./write.ts";
