import type { Layout } from "../../shared/grid/layout.ts";
import type { Frame, Tile } from "../../shared/protocol/scenery.ts";

/** The colour of a light that gives none. */
export const LAMPLIGHT = 0xffd9a0;

/** A tile that covers exactly the box of its cell. */
export function cellTile({ tileWidth, tileHeight }: Layout, frames: Frame[] = []): Tile {
  return {
    frames,
    width: tileWidth,
    height: tileHeight,
    offsetX: -tileWidth / 2,
    offsetY: -tileHeight / 2,
  };
}

/** The look of something that is drawn as one of the scenery's tiles. */
export function lookOfTile(number: number): string {
  return `tile:${number}`;
}
