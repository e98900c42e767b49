import { CanvasSource, ImageSource, Rectangle, Texture, type TextureSource } from "pixi.js";
import type { Picture } from "../../shared/client/index.ts";
import { sourceOf } from "../../shared/client/posing.ts";
import type { Frame } from "../../shared/protocol/scenery.ts";
import { canvasOf, loadBitmap, type Bitmap } from "../pictures.ts";

/** Nothing if the image is missing or damaged. */
export async function loadImage(url: string, clear?: number): Promise<TextureSource | undefined> {
  const bitmap = await loadBitmap(url, clear);
  return bitmap && new ImageSource({ resource: bitmap, scaleMode: "nearest" });
}

export function cut(source: TextureSource, { x, y, width, height }: Omit<Frame, "image">): Texture {
  return new Texture({ source, frame: new Rectangle(x, y, width, height) });
}

/** The image of a look, and the textures cut from it so far. */
export class Sheet {
  readonly bitmap: Bitmap;
  readonly #source: TextureSource;
  readonly #textures = new Map<string, Texture>();

  constructor(bitmap: Bitmap) {
    this.bitmap = bitmap;
    this.#source = new ImageSource({ resource: bitmap, scaleMode: "nearest" });
  }

  textureOf(picture: Picture): Texture {
    const rect = sourceOf(picture);
    const key = Object.values(rect).join();
    const texture = this.#textures.get(key) ?? cut(this.#source, rect);
    this.#textures.set(key, texture);
    return texture;
  }

  destroy(): void {
    this.#textures.forEach((texture) => texture.destroy());
    this.#source.destroy();
  }
}

export function paint(
  width: number,
  height: number,
  draw: (pen: CanvasRenderingContext2D) => void,
  scaleMode: "nearest" | "linear" = "nearest",
): Texture {
  return new Texture({
    source: new CanvasSource({ resource: canvasOf(width, height, draw), scaleMode }),
  });
}

/** A white shape with hard edges. It is asked about each pixel's centre, counted from the middle. */
export function stencil(
  width: number,
  height: number,
  holds: (x: number, y: number) => boolean,
): Texture {
  return paint(width, height, (pen) => {
    pen.fillStyle = "white";
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++)
        if (holds(x + 0.5 - width / 2, y + 0.5 - height / 2)) pen.fillRect(x, y, 1, 1);
    }
  });
}
