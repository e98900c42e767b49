import type { Pixel } from "../../../../shared/grid/projection.ts";
import type { Area } from "../document/bounds.ts";
import type { Tile, Tileset } from "../document/model/tileset.ts";
import { sourceOf } from "../document/syntax/reading.ts";
import type { Files, FoundImage, Size } from "./files.ts";
import type { ResolvedTile } from "./resolved-map.ts";
import { isometricStep, namedShape, turnedAbout, verticesOf } from "./shapes.ts";

type Frames = ResolvedTile["picture"]["frames"];

/** A tileset's tiles, and where each is in its images. */
export interface TileArt {
  tileset: Tileset;
  described: Map<number, Tile>;
  has: (id: number) => boolean;
  sizeOf: (id: number) => Size;
  framesOf: (id: number) => Frames;
}

interface Cutout {
  area: Area;
  found: FoundImage | undefined;
}

export function tileArtOf(tileset: Tileset, files: Files): TileArt {
  const described = new Map(tileset.tiles.map((tile) => [tile.id, tile]));
  const sheet = tileset.image?.source ? sheetOf(tileset, files) : undefined;
  const separate = new Map(
    tileset.tiles
      .filter((tile) => tile.image)
      .map((tile) => [tile.id, ownCutout(tile, tileset, files)]),
  );
  const cutoutOf = (id: number): Cutout | undefined => separate.get(id) ?? sheet?.cutoutOf(id);
  const stillOf = (id: number): Frames => {
    const cutout = cutoutOf(id);
    return cutout?.found ? [{ image: cutout.found.image, ...cutout.area }] : [];
  };
  // Tools that write tilesets with no pictures still count their tiles.
  const count = sheet?.count ?? (separate.size === 0 ? (tileset.tileCount ?? 0) : 0);
  return {
    tileset,
    described,
    has: (id) => id < count || described.has(id),
    sizeOf: (id) => cutoutOf(id)?.area ?? { width: tileset.tileWidth, height: tileset.tileHeight },
    framesOf(id) {
      const frames = (described.get(id)?.animation ?? []).flatMap(({ tileId, duration }) =>
        stillOf(tileId).map((frame) => ({ ...frame, ms: Math.max(0, duration) })),
      );
      if (frames.some(({ ms }) => ms > 0)) return frames;
      return stillOf(id);
    },
  };
}

interface Sheet {
  count: number;
  cutoutOf: (id: number) => Cutout | undefined;
}

function sheetOf(tileset: Tileset, files: Files): Sheet {
  const { image = {}, tileWidth: width, tileHeight: height, margin = 0, spacing = 0 } = tileset;
  const found = files.image(image, sourceOf(image));
  const fitting = (length: number | undefined, side: number): number | undefined =>
    length && side
      ? Math.max(0, Math.floor((length - margin + spacing) / (side + spacing)))
      : undefined;
  const columns = fitting(found?.size?.width ?? image.width, width) ?? tileset.columns;
  const rows = fitting(found?.size?.height ?? image.height, height);
  const pictured = columns === undefined || rows === undefined ? undefined : columns * rows;
  return {
    // Where nothing says how many there are, no tile can be called out of range.
    count:
      pictured === undefined
        ? (tileset.tileCount ?? Infinity)
        : Math.max(pictured, tileset.tileCount ?? 0),
    cutoutOf(id) {
      if (!columns || id >= (pictured ?? Infinity)) return undefined;
      const x = margin + (id % columns) * (width + spacing);
      const y = margin + Math.floor(id / columns) * (height + spacing);
      return { found, area: { x, y, width, height } };
    },
  };
}

function ownCutout(tile: Tile, tileset: Tileset, files: Files): Cutout {
  const { image = {}, x = 0, y = 0 } = tile;
  const found = files.image(image, sourceOf(image));
  const width = tile.width || found?.size?.width || image.width || tileset.tileWidth;
  const height = tile.height || found?.size?.height || image.height || tileset.tileHeight;
  return { found, area: { x, y, width, height } };
}

/** Where a tile is drawn when it is given a box, from the box's top-left corner. */
export function fitted({ tileset, sizeOf }: TileArt, id: number, box: Size): Area {
  const own = sizeOf(id);
  let [scaleX, scaleY] = [box.width / (own.width || 1), box.height / (own.height || 1)];
  let { width, height } = box;
  if (tileset.fillMode === "preserve-aspect-fit") {
    scaleX = scaleY = Math.min(scaleX, scaleY);
    [width, height] = [own.width * scaleX, own.height * scaleY];
  }
  return {
    x: (box.width - width) / 2 + (tileset.tileOffset?.x ?? 0) * scaleX,
    y: (box.height - height) / 2 + (tileset.tileOffset?.y ?? 0) * scaleY,
    width,
    height,
  };
}

/** A tile's collision shapes, on its picture as drawn at this size. */
export function shapesOf(art: TileArt, id: number, drawn: Size): ResolvedTile["shapes"] {
  const own = art.sizeOf(id);
  const [scaleX, scaleY] = [drawn.width / (own.width || 1), drawn.height / (own.height || 1)];
  // On an isometric grid they are drawn on one cell, at the picture's bottom-left corner.
  const { orientation, width = 0, height = 0 } = art.tileset.grid ?? {};
  const isIsometric = orientation === "isometric" && width > 0 && height > 0;
  const start = isIsometric ? { x: width / 2, y: own.height - height } : { x: 0, y: 0 };
  const stepOf = (step: Pixel): Pixel => (isIsometric ? isometricStep(step, width, height) : step);

  return (art.described.get(id)?.collision?.objects ?? []).map((object) => {
    const anchor = stepOf({ x: object.x ?? 0, y: object.y ?? 0 });
    const place = turnedAbout({ x: start.x + anchor.x, y: start.y + anchor.y }, object.rotation);
    const outline = verticesOf(object)
      .map((vertex) => place(stepOf(vertex)))
      .map(({ x, y }) => ({ x: x * scaleX, y: y * scaleY }));
    return { outline, closed: outline.length > 2 && namedShape(object) !== "polyline" };
  });
}
