import { Sprite, Texture } from "pixi.js";
import { heightOf } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import type { Frame, Tile } from "../../../shared/protocol/scenery.ts";
import type { Setting } from "../setting.ts";
import { multiplied } from "./tile-art.ts";

/** The wall faces under a raised cell, back to front. `face` is its top, already in place. */
export function cliffUnder(setting: Setting, cell: CellIndex, tile: Tile, face: Sprite): Sprite[] {
  const { lie, art } = setting;
  if (lie.stepPixels === 0) return [];
  const lowest = Math.min(...lie.cellsInFrontOf(cell).map((other) => heightOf(lie.grid, other)));
  const steps = heightOf(lie.grid, cell) - lowest;
  if (tile.cliff && face.texture !== art.blank) return painted(setting, tile.cliff, face, steps);
  return steps > 0 && tile.height <= 2 * lie.grid.layout.tileHeight
    ? plain(setting, face, steps)
    : [];
}

function painted(
  { art, lie }: Setting,
  { top, middle, bottom }: NonNullable<Tile["cliff"]>,
  face: Sprite,
  steps: number,
): Sprite[] {
  let y = face.y;
  return [top, ...Array.from({ length: steps }, () => middle), bottom].map((frame: Frame) => {
    const texture = art.textureOf(frame) ?? Texture.EMPTY;
    const sprite = new Sprite({ texture, x: face.x, y, anchor: { x: 0.5, y: 0 } });
    y += frame === top ? frame.height : lie.stepPixels;
    return sprite;
  });
}

/** With no art for its walls, a cell is drawn again in shadow, all the way down. */
function plain({ lie }: Setting, face: Sprite, steps: number): Sprite[] {
  const drop = steps * lie.stepPixels;
  const layers = Math.ceil(drop / Math.max(1, lie.grid.layout.tileHeight / 8));
  return Array.from({ length: layers }, (_, index) => {
    const { texture, x, y, scale, rotation } = face;
    const tint = multiplied(face.tint, 0x8c8494);
    const below = Math.round((drop * (layers - index)) / layers);
    return new Sprite({ texture, anchor: 0.5, x, y: y + below, scale, rotation, tint });
  });
}
