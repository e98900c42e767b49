import { Sprite, Texture } from "pixi.js";
import { paint, stencil } from "./textures.ts";

/** White shapes to tint, which every zone shares. */
export class Props {
  readonly shadow = stencil(12, 6, (x, y) => Math.hypot(x / 6, y / 2.6) < 1);
  readonly ring = stencil(20, 10, (x, y) => isOnEllipse(x, y, 10, 5));
  readonly glow = paint(64, 64, paintGlow, "linear");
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
