import { Container, Sprite } from "pixi.js";
import type { Pose } from "../../../shared/protocol/looks.ts";
import type { Costume, Piece } from "./costume.ts";

/** A costume in one pose, with a sprite for each layer. It stands on its position. */
export class Doll extends Container<Sprite> {
  #pieces: Piece[] | undefined;

  pose(costume: Costume, pose: Pose, angle: number, ms: number): void {
    const pieces = costume.piecesAt(pose, angle, ms);
    if (pieces === this.#pieces) return;
    this.#pieces = pieces;
    this.scale.set(costume.scale);
    while (this.children.length > pieces.length) this.children.at(-1)?.destroy();
    pieces.forEach((piece, index) => {
      const sprite = this.children[index] ?? this.addChild(new Sprite({ anchor: 0.5 }));
      const side = piece.isMirrored ? -1 : 1;
      sprite.texture = piece.texture;
      if (sprite.tint !== piece.tint) sprite.tint = piece.tint;
      sprite.position.set(piece.offsetX + piece.width / 2, piece.offsetY + piece.height / 2);
      sprite.rotation = piece.isTurned ? -Math.PI / 2 : 0;
      if (piece.isTurned) sprite.scale.set(1, side);
      else sprite.scale.set(side, 1);
    });
  }
}
