import type { Layout } from "../../../../shared/grid/layout.ts";
import type { Point } from "../../../../shared/grid/point.ts";
import type { Pixel } from "../../../../shared/grid/projection.ts";
import type {
  Frame,
  LayerStyle,
  Scenery,
  SceneryImage,
  Sprite,
  Tile,
} from "../../../../shared/protocol/scenery.ts";
import type { Source } from "../../../content/problems.ts";

/**
 * Typed values, with a class's members nested and paths counted from the map. From weakest to
 * strongest they come from the class's defaults, the tile, the template and the object.
 */
export type Properties = Record<string, unknown>;

/** Where each property is written, but for those that come from a class, a tile or a template. */
export type PropertySources = ReadonlyMap<string, Source>;

/** A Tiled map with its tilesets, templates, classes and groups applied. */
export interface ResolvedMap {
  source: Source;
  layout: Layout;
  properties: Properties;
  sources: PropertySources;
  tilesets: { name: string; tileWidth: number; tileHeight: number }[];
  /** Groups flattened, in document order, hidden ones included. */
  layers: ResolvedLayer[];
  /** Flips are ignored, and a tile is the same object every time. */
  tileOf(gid: number): ResolvedTile | undefined;
  /** That of a tile as Tiled shows it: by its tileset's name, in any letter case, and its ID. */
  gidOf(tileset: string, id: number): number | undefined;
  background?: number;
  drawOrder?: Scenery["drawOrder"];
}

export type ResolvedLayer = ResolvedTileLayer | ResolvedObjectLayer | ResolvedImageLayer;

export interface LayerBase {
  name: string;
  class: string;
  /** The names of the groups that enclose it, outermost first. */
  groups: string[];
  visible: boolean;
  /** Offsets, opacity, tint and parallax combined down the groups. The depth is "below". */
  style: LayerStyle;
  /** Its own, over those of the groups that enclose it. */
  properties: Properties;
  source: Source;
}

export interface ResolvedTileLayer extends LayerBase {
  kind: "tiles";
  /** One per cell, with flips. An infinite map is laid on its bounding box, from `layout.origin`. */
  gids: Uint32Array;
  /** Those of them that are not 0, each once. */
  usedGids: readonly number[];
}

export interface ResolvedObjectLayer extends LayerBase {
  kind: "objects";
  objects: ResolvedObject[];
  drawOrder: "topdown" | "index";
}

export interface ResolvedImageLayer extends LayerBase {
  kind: "image";
  image?: SceneryImage;
  repeatX: boolean;
  repeatY: boolean;
}

export interface ResolvedObject {
  id: number;
  name: string;
  class: string;
  visible: boolean;
  properties: Properties;
  sources: PropertySources;
  /** 0 if none. A template's is renumbered so that `tileOf` answers it. */
  gid: number;
  shape: "rectangle" | "ellipse" | "point" | "polygon" | "polyline" | "text" | "capsule" | "tile";
  /**
   * On the ground, with rotation, anchor, layer offset and origin applied: one point for a point
   * or an object with no size, and otherwise the vertices. Curves become polygons, and a tile
   * object gives its picture's corners.
   */
  outline: Point[];
  /**
   * On the ground: the middle of a shape. A tile object stands at the centre of the cell-sized
   * box at the bottom middle of its picture.
   */
  position: Point;
  /** Tiled's own figures. */
  written: { x: number; y: number; width: number; height: number; points?: Pixel[] };
  /** Tile objects only. */
  sprite?: Omit<Sprite, "tile">;
  source: Source;
}

export interface ResolvedTile {
  tileset: string;
  id: number;
  class: string;
  properties: Properties;
  /** Collision shapes, in pixels from the picture's top-left corner. */
  shapes: { outline: Pixel[]; closed: boolean }[];
  picture: Omit<Tile, "frames" | "color"> & {
    /** None if the image is missing. Frames of one image share one `SceneryImage`. */
    frames: (Omit<Frame, "image"> & { image: SceneryImage })[];
  };
  source: Source;
}
