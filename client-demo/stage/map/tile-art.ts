import { Color, Texture, type TextureSource } from "pixi.js";
import type { Lie } from "../../../shared/client/lie.ts";
import { frameOf } from "../../../shared/client/stamps.ts";
import { holds } from "../../../shared/grid/areas.ts";
import type { Frame, Scenery, Tile } from "../../../shared/protocol/scenery.ts";
import { cut, loadImage, stencil } from "../textures.ts";

/** One zone's images, and the textures cut from them so far. */
export class TileArt {
  readonly scenery: Scenery;
  /** A cell's own shape in white, which stands in for missing art. */
  readonly blank: Texture;
  readonly #images: (TextureSource | undefined)[];
  readonly #textures = new Map<Frame | number, Texture>();

  static async load(
    scenery: Scenery,
    lie: Lie,
    urlOf: (source: string) => string,
    onProgress: (share: number) => void,
  ): Promise<TileArt> {
    let loaded = 0;
    const images = scenery.images.map(async ({ source, transparent }) => {
      const image = source === "" ? undefined : await loadImage(urlOf(source), transparent);
      onProgress(++loaded / scenery.images.length);
      return image;
    });
    return new TileArt(scenery, lie, await Promise.all(images));
  }

  constructor(scenery: Scenery, { grid, outline }: Lie, images: (TextureSource | undefined)[]) {
    this.scenery = scenery;
    this.#images = images;
    const { tileWidth, tileHeight } = grid.layout;
    const [width, height] = [Math.min(tileWidth, 256), Math.min(tileHeight, 256)];
    // A little large, so that neighbours overlap and leave no gap.
    const [scaleX, scaleY] = [tileWidth / (width + 1), tileHeight / (height + 1)];
    this.blank = stencil(width, height, (x, y) => holds(outline, { x: x * scaleX, y: y * scaleY }));
  }

  /** Nothing if its art is missing. */
  textureAt(tile: Tile, nowMs: number): Texture | undefined {
    const frame = frameOf(tile, nowMs);
    return frame && this.textureOf(frame);
  }

  textureOf(frame: Frame): Texture | undefined {
    return this.#cached(frame, frame.image, (source) => cut(source, frame));
  }

  wholeImage(index: number): Texture | undefined {
    return this.#cached(index, index, (source) => new Texture({ source }));
  }

  destroy(): void {
    this.#textures.forEach((texture) => texture.destroy());
    this.#images.forEach((image) => image?.destroy());
    this.blank.destroy(true);
  }

  #cached(
    key: Frame | number,
    image: number,
    make: (source: TextureSource) => Texture,
  ): Texture | undefined {
    const source = this.#images[image];
    const texture = this.#textures.get(key) ?? (source && make(source));
    if (texture) this.#textures.set(key, texture);
    return texture;
  }
}

/** Its own colour, or one that tells it from the tiles numbered next to it. */
export function standInColor(tile: Tile, number: number): number {
  return tile.color ?? new Color({ h: (number * 137) % 360, s: 35, l: 45 }).toNumber();
}

export function multiplied(a: number, b: number): number {
  return Color.shared.setValue(a).multiply(b).toNumber();
}
