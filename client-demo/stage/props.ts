import { Sprite, Texture, type TextureSource } from "pixi.js";
import { ATLAS_URL, framesOf, type AtlasFrame, type Pose } from "../atlas.ts";
import { cut, loadImage, paint, stencil } from "./textures.ts";

/** The pictures that every zone shares: the atlas, and white shapes to tint. */
export class Props {
  readonly shadow = stencil(12, 6, (x, y) => Math.hypot(x / 6, y / 2.6) < 1);
  readonly ring = stencil(20, 10, (x, y) => isOnEllipse(x, y, 10, 5));
  readonly glow = paint(64, 64, paintGlow, "linear");
  readonly #atlas: TextureSource | undefined;
  readonly #frames = new Map<AtlasFrame, Texture>();

  static async load(): Promise<Props> {
    return new Props(await loadImage(ATLAS_URL));
  }

  constructor(atlas: TextureSource | undefined) {
    this.#atlas = atlas;
  }

  /** `beat` counts frames, and wraps. */
  frameOf(look: string, pose: Pose, beat: number): Texture {
    const frames = framesOf(look, pose);
    const frame = frames[Math.floor(beat) % frames.length];
    if (!frame || !this.#atlas) return this.shadow;
    const texture = this.#frames.get(frame) ?? cut(this.#atlas, frame);
    this.#frames.set(frame, texture);
    return texture;
  }
}

export function tinted(texture: Texture, tint: number, alpha = 1): Sprite {
  return new Sprite({ texture, tint, alpha, anchor: 0.5 });
}

export function block(tint: number): Sprite {
  return new Sprite({ texture: Texture.WHITE, tint });
}

function isOnEllipse(x: number, y: number, a: number, b: number): boolean {
  return Math.hypot(x / a, y / b) < 1 && Math.hypot(x / (a - 1.2), y / (b - 1.2)) >= 1;
}

function paintGlow(pen: CanvasRenderingContext2D): void {
  const gradient = pen.createRadialGradient(32, 32, 0, 32, 32, 32);
  for (let share = 0; share <= 1; share += 1 / 8)
    gradient.addColorStop(share, `rgb(255 255 255 / ${(1 - share * share) ** 2})`);
  pen.fillStyle = gradient;
  pen.fillRect(0, 0, 64, 64);
}
