import { compose, crop, TILE, widthOf, type Picture, type Stamp } from "../picture.ts";

export interface Tile {
  name: string;
  /** Several if it is animated. */
  frames: Picture[];
  atNight?: Picture;
  /** What it means to the server, as Tiled properties. */
  properties?: Record<string, string | number | boolean>;
  /** For Tiled's terrain brush: the corners that a terrain covers, clockwise from the top right. */
  terrain?: { name: string; corners: boolean[] };
}

/** A grid of pictures. Maps refer to them by number, so new tiles go at the end. */
export interface Sheet {
  name: string;
  cellWidth: number;
  cellHeight: number;
  columns: number;
  tiles: Tile[];
  /** Its tiles are placed as objects, by the middle of their foot. */
  isUpright?: boolean;
  /** How far its tiles hang below their cell. */
  overhang?: number;
}

/** An object takes its tile's properties, so whatever is placed from such a tile closes its cell. */
export const SOLID = { type: "wall" };

export function tilesOf(
  pictures: Record<string, Picture>,
  properties?: Tile["properties"],
): Tile[] {
  return Object.entries(pictures).map(([name, picture]) => ({
    name,
    frames: [picture],
    properties,
  }));
}

/** Cuts a large picture, or the frames of one, into tiles named by their column and row. */
export function sliced(name: string, ...frames: Picture[]): Tile[] {
  const [columns, rows] = [widthOf(frames[0] ?? []) / TILE, (frames[0] ?? []).length / TILE];
  return Array.from({ length: columns * rows }, (_, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const cuts = frames.map((frame) => crop(frame, column * TILE, row * TILE, TILE, TILE));
    const isStill = cuts.every((cut) => cut.join() === cuts[0]?.join());
    return { name: `${name} ${column},${row}`, frames: isStill ? cuts.slice(0, 1) : cuts };
  });
}

function picturesOf({ frames, atNight }: Tile): Picture[] {
  return atNight ? [...frames, atNight] : frames;
}

/** Each tile with the number of its first cell. Its other frames follow, and then its night picture. */
export function numbered({ tiles }: Sheet): (Tile & { id: number })[] {
  return tiles.map((tile, index) => ({
    ...tile,
    id: tiles.slice(0, index).flatMap(picturesOf).length,
  }));
}

export function drawSheet({ cellWidth, cellHeight, columns, tiles }: Sheet): Picture {
  const stamps = tiles.flatMap(picturesOf).map((picture, id): Stamp => {
    if (widthOf(picture) > cellWidth || picture.length > cellHeight)
      throw new Error(`picture ${id} does not fit a cell of ${cellWidth} by ${cellHeight}`);
    return [
      picture,
      (id % columns) * cellWidth + Math.floor((cellWidth - widthOf(picture)) / 2),
      (Math.floor(id / columns) + 1) * cellHeight - picture.length,
    ];
  });
  return compose(columns * cellWidth, Math.ceil(stamps.length / columns) * cellHeight, stamps);
}
