import { Sprite, type Container } from "pixi.js";
import { tileOf } from "../../../shared/client/stamps.ts";
import {
  tileNumberOf,
  turnOf,
  type LayerStyle,
  type Tile,
} from "../../../shared/protocol/scenery.ts";
import { encloses, grown, type Box } from "../box.ts";
import type { Setting } from "../setting.ts";
import { multiplied, standInColor } from "./tile-art.ts";

/** One layer of the scenery. `view` is in the layer's own pixels. */
export interface DrawnLayer {
  update(view: Box, nowMs: number, elapsedMs: number): void;
}

/** Where a layer's sprites go. One that is sorted among the bodies shares its parent with others. */
export interface Mount {
  parent: Container;
  isShared: boolean;
  /** Breaks ties of depth between layers that share a parent. */
  order: number;
}

export interface Piece {
  /** With its flips. */
  number: number;
  sprites: Sprite[];
}

/** How far past the screen a layer is built, so that it is looked at again only every few steps. */
const MARGIN_TILES = 3;

/** A layer made of tiles, of which only those near the screen have sprites. */
export abstract class PieceLayer<Style extends LayerStyle> implements DrawnLayer {
  protected readonly setting: Setting;
  protected readonly layer: Style;
  protected readonly mount: Mount;
  protected readonly pieces = new Map<number, Piece>();
  readonly #animated = new Map<Sprite, Tile>();
  #built: { box: Box; width: number; revision: number; isNight: boolean } | undefined;

  constructor(setting: Setting, layer: Style, mount: Mount) {
    this.setting = setting;
    this.layer = layer;
    this.mount = mount;
  }

  /** Calls `want` with the key and tile number of everything that reaches into the box. */
  protected abstract survey(box: Box, want: (key: number, number: number) => void): void;
  protected abstract build(key: number, number: number, tile: Tile): Sprite[];

  update(view: Box, nowMs: number, _elapsedMs: number): void {
    const { zone, lie, art } = this.setting;
    const [built, isNight] = [this.#built, zone.time === "night"];
    const width = Math.round(view.right - view.left);
    if (built?.isNight !== isNight) this.#keepOnly(new Map());
    const isCurrent =
      built?.isNight === isNight && built.revision === zone.revision && built.width === width;
    if (!isCurrent || !encloses(built.box, view)) {
      const box = grown(view, MARGIN_TILES * lie.grid.layout.tileHeight);
      this.#built = { box, width, revision: zone.revision, isNight };
      this.#rebuild(box, isNight);
    }
    this.#animated.forEach((tile, sprite) => {
      sprite.texture = art.textureAt(tile, nowMs) ?? sprite.texture;
    });
  }

  /** A tile's picture at this size, flipped and turned about its middle. */
  protected spriteOf(number: number, tile: Tile, width: number, height: number): Sprite {
    const { art, lie } = this.setting;
    const texture = art.textureAt(tile, 0);
    const sprite = new Sprite({ texture: texture ?? art.blank, anchor: 0.5, width, height });
    if (!texture) sprite.tint = standInColor(tile, tileNumberOf(number));
    if (texture && tile.frames.length > 1) this.#animated.set(sprite, tile);
    const { degrees, sideX, sideY } = turnOf(number, lie.grid.layout.orientation === "hexagonal");
    sprite.angle = degrees;
    sprite.scale.set(sprite.scale.x * sideX, sprite.scale.y * sideY);
    return sprite;
  }

  #rebuild(box: Box, isNight: boolean): void {
    const wanted = new Map<number, number>();
    this.survey(box, (key, number) => wanted.set(key, number));
    this.#keepOnly(wanted);
    wanted.forEach((number, key) => {
      const tile = tileOf(this.setting.art.scenery, number, isNight);
      if (!tile || this.pieces.has(key)) return;
      const sprites = this.build(key, number, tile);
      for (const sprite of sprites) this.#attach(sprite);
      this.pieces.set(key, { number, sprites });
    });
  }

  #attach(sprite: Sprite): void {
    const { layer, mount } = this;
    if (mount.isShared) {
      sprite.position.set(sprite.x + layer.offsetX, sprite.y + layer.offsetY);
      sprite.alpha *= layer.opacity;
      sprite.tint = multiplied(sprite.tint, layer.tint);
      sprite.zIndex += mount.order / 1000;
    }
    mount.parent.addChild(sprite);
  }

  #keepOnly(wanted: ReadonlyMap<number, number>): void {
    this.pieces.forEach(({ number, sprites }, key) => {
      if (wanted.get(key) === number) return;
      this.pieces.delete(key);
      for (const sprite of sprites) {
        this.#animated.delete(sprite);
        sprite.destroy();
      }
    });
  }
}
