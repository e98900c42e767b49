import type { Frame, SceneryImage } from "./scenery.ts";

export const POSES = ["stand", "walk", "attack", "cast", "hurt", "die"] as const;
export type Pose = (typeof POSES)[number];

/** How something is drawn, the same from every layout of sheet. */
export interface Look {
  images: SceneryImage[];
  /** Back to front. */
  layers: LookLayer[];
  /** For each facing, the slots back to front, where that differs from the order of the layers. */
  order?: string[][];
  /** How many of its pixels make a tile. Without it, one of them is one of the map's. */
  tilePixels?: number;
  scale?: number;
  /** Multiplies the colours. */
  tint?: number;
  /** One of each list is played as the pose begins. */
  sounds?: Partial<Record<Pose, string[]>>;
}

export interface LookLayer {
  /** What is worn in this slot is drawn in its place. */
  slot?: string;
  /** Each has 1, 2, 4 or 8 facings, clockwise on the screen from the right. */
  poses: Partial<Record<Pose, LookFrame[][]>>;
}

export interface LookFrame extends Frame {
  /** Its top-left corner as it is drawn, from the point that it stands on. */
  offsetX: number;
  offsetY: number;
  /** It is drawn flipped from left to right, in the same place. */
  isMirrored?: boolean;
  /** It lies in the image a quarter turn clockwise. `width` and `height` are as it is drawn. */
  isTurned?: boolean;
}

/** A rectangle of an image. */
export interface Icon extends SceneryImage {
  x: number;
  y: number;
  width: number;
  height: number;
}
