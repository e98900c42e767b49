import type { Sprite } from "pixi.js";
import { tileOf } from "../../../shared/client/stamps.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { Flip, type Tile, type TileLayer } from "../../../shared/protocol/scenery.ts";
import { boxAt, overlaps, type Box } from "../box.ts";
import type { Setting } from "../setting.ts";
import { cliffUnder } from "./cliffs.ts";
import { PieceLayer, type Mount } from "./pieces.ts";
import { multiplied } from "./tile-art.ts";

/** A layer with a tile for each cell. */
export class CellLayer extends PieceLayer<TileLayer> {
  readonly #index: number;
  /** The furthest that any tile reaches from its cell's centre. */
  readonly #reach: Box = boxAt(0, 0, 0, 0);

  constructor(setting: Setting, layer: TileLayer, mount: Mount) {
    super(setting, layer, mount);
    const { layers, tiles } = setting.art.scenery;
    this.#index = layers.indexOf(layer);
    const reach = this.#reach;
    for (const tile of tiles) {
      const box = this.#boxOf(tile, 0, 0);
      reach.left = Math.min(reach.left, box.left);
      reach.top = Math.min(reach.top, box.top);
      reach.right = Math.max(reach.right, box.right);
      reach.bottom = Math.max(reach.bottom, box.bottom);
    }
  }

  protected survey(box: Box, want: (cell: CellIndex, number: number) => void): void {
    const { zone, lie, art } = this.setting;
    const changed = zone.changedTiles.get(this.#index);
    const reach = this.#reach;
    const centres = {
      left: box.left - reach.right,
      top: box.top - reach.bottom,
      right: box.right - reach.left,
      bottom: box.bottom - reach.top,
    };
    lie.forEachCellIn(centres, (cell) => {
      const number = changed?.get(cell) ?? this.layer.tiles[cell] ?? 0;
      const tile = number !== 0 && tileOf(art.scenery, number, zone.time === "night");
      if (!tile) return;
      const { x, y } = lie.centreOf(cell);
      if (overlaps(box, this.#boxOf(tile, x, y))) want(cell, number);
    });
  }

  protected build(cell: CellIndex, number: number, tile: Tile): Sprite[] {
    const { lie, art } = this.setting;
    const { orientation, columns } = lie.grid.layout;
    const { x, y } = lie.centreOf(cell);
    const sprite = this.spriteOf(number, tile, tile.width, tile.height);
    const isOnItsSide = (number & Flip.diagonal) !== 0 && orientation !== "hexagonal";
    const [width, height] = isOnItsSide ? [tile.height, tile.width] : [tile.width, tile.height];
    const bottom = y - lie.liftOf(cell) + tile.offsetY + tile.height;
    sprite.position.set(x + tile.offsetX + width / 2, bottom - height / 2);

    // Plain colour is chequered, or nothing would show that one is walking over it.
    const isDarkSquare = (cell + Math.floor(cell / columns) * (columns + 1)) % 2 === 1;
    if (sprite.texture === art.blank && isDarkSquare && !this.layer.isCover)
      sprite.tint = multiplied(sprite.tint, 0xf2f2f2);

    // What stands on a cliff's edge has no cliff of its own.
    const cliff = this.layer.depth === "below" ? cliffUnder(this.setting, cell, tile, sprite) : [];
    const sprites = [...cliff, sprite];
    const depth = this.#depthOf(cell, x, y);
    sprites.forEach((each, index) => (each.zIndex = depth + index / 1e6));
    return sprites;
  }

  /** Large enough for the tile on its side, at any height, with its cliff. */
  #boxOf({ offsetX, offsetY, width, height }: Tile, x: number, y: number): Box {
    const { highestLift, stepPixels } = this.setting.lie;
    const [left, bottom, side] = [x + offsetX, y + offsetY + height, Math.max(width, height)];
    const top = bottom - side - highestLift;
    return { left, top, right: left + side, bottom: bottom + 3 * stepPixels };
  }

  #depthOf(cell: CellIndex, x: number, y: number): number {
    const { lie, art } = this.setting;
    const { width } = lie.projection;
    if (this.mount.isShared) {
      const isGround = this.layer.depth === "below";
      return (isGround ? lie.depthOfGround(cell) : lie.depthOfStanding(y, cell)) + x / width / 1e4;
    }
    const { drawOrder = "right-down" } = art.scenery;
    return (
      (drawOrder.endsWith("up") ? -y : y) * 2 * width + (drawOrder.startsWith("left") ? -x : x)
    );
  }
}
