import type { Sprite } from "pixi.js";
import { placingOf } from "../../../shared/client/stamps.ts";
import type { SpriteLayer, Tile } from "../../../shared/protocol/scenery.ts";
import { boxAt, grown, overlaps, type Box } from "../box.ts";
import { PieceLayer } from "./pieces.ts";

/** A layer of tiles that are placed freely. */
export class ObjectLayer extends PieceLayer<SpriteLayer> {
  readonly #boxes = this.layer.sprites.map(({ x, y, width, height, rotation }) =>
    rotation === 0 ? boxAt(x, y, width, height) : grown(boxAt(x, y, 0, 0), width + height),
  );

  protected survey(box: Box, want: (index: number, number: number) => void): void {
    this.#boxes.forEach((each, index) => {
      if (overlaps(box, each)) want(index, this.layer.sprites[index]?.tile ?? 0);
    });
  }

  protected build(index: number, number: number, tile: Tile): Sprite[] {
    const placed = this.layer.sprites[index];
    if (!placed) return [];
    const { width, height, rotation, opacity } = placed;
    const sprite = this.spriteOf(number, tile, width, height);
    const { x, y, foot } = placingOf(placed);
    sprite.position.set(x, y);
    sprite.angle += rotation;
    sprite.alpha = opacity;
    sprite.zIndex = this.mount.isShared ? this.#depthOf(x, foot) + index / 1e9 : index;
    return [sprite];
  }

  /** It stands in the cell whose front edge its foot is on. */
  #depthOf(x: number, foot: number): number {
    const { lie } = this.setting;
    const y = foot + this.layer.offsetY - lie.grid.layout.tileHeight / 2;
    const ground = lie.groundAt({ x: x + this.layer.offsetX, y });
    const cell = lie.grid.cellAt(ground.x, ground.y);
    return lie.depthOfStanding(y + lie.liftOf(cell), cell);
  }
}
