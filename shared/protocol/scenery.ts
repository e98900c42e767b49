/** Everything that is drawn and has no part in the rules, the same from every map format. */
export interface Scenery {
  /** Behind everything. Colours are 0xRRGGBB throughout. */
  background?: number;
  images: SceneryImage[];
  /** The tile numbered n in a layer is `tiles[n - 1]`. */
  tiles: Tile[];
  /** Back to front. Hidden layers are left out. */
  layers: Layer[];
  /** Orthogonal maps only: the corner that each layer is drawn toward. Default "right-down". */
  drawOrder?: "right-down" | "right-up" | "left-down" | "left-up";
  /** How many pixels one step of a cell's height lifts it. */
  heightStepPixels?: number;
}

export interface SceneryImage {
  /** On the server a file's path, or a data: URL; in a zone payload a URL relative to the server's. */
  source: string;
  /** A colour to draw as clear. */
  transparent?: number;
}

export interface Tile {
  /** Several if animated. None if the art is missing, and then the cell is filled with `color`. */
  frames: Frame[];
  color?: number;
  /** The size it is drawn at, and its top-left corner from the centre of its cell, in pixels. */
  width: number;
  height: number;
  offsetX: number;
  offsetY: number;
  /** The number of the tile that takes its place at night. */
  atNight?: number;
  /** An entity whose look is this tile is better drawn with the look of this name, which moves. */
  look?: string;
  /** Drawn under a raised cell, from the top: `middle` repeats once for each step of height. */
  cliff?: { top: Frame; middle: Frame; bottom: Frame };
}

/** A rectangle of `images[image]`. */
export interface Frame {
  image: number;
  x: number;
  y: number;
  width: number;
  height: number;
  /** How long it shows, in an animation. */
  ms?: number;
}

/** The top bits of a tile's number say how it is turned, as they do in Tiled. */
export const Flip = {
  horizontal: 0x8000_0000,
  vertical: 0x4000_0000,
  /** Swaps x and y, before the other two, keeping the bottom-left corner. On hexagons: 60° clockwise. */
  diagonal: 0x2000_0000,
  /** On hexagons: 120° clockwise. */
  hexagonal: 0x1000_0000,
} as const;

/** A tile's number without its flips; 0 is no tile. */
export function tileNumberOf(flipped: number): number {
  return flipped & 0x0fff_ffff;
}

/** How to draw a tile's flips: scale each axis by its side, which is 1 or -1, then turn clockwise. */
export function turnOf(
  flipped: number,
  isHexagonal: boolean,
): { degrees: number; sideX: number; sideY: number } {
  const has = (flip: number): boolean => (flipped & flip) !== 0;
  const [sideX, sideY] = [has(Flip.horizontal) ? -1 : 1, has(Flip.vertical) ? -1 : 1];
  if (isHexagonal)
    return {
      degrees: (has(Flip.diagonal) ? 60 : 0) + (has(Flip.hexagonal) ? 120 : 0),
      sideX,
      sideY,
    };
  // Swapping x and y is a quarter turn of a mirror image.
  if (has(Flip.diagonal)) return { degrees: 90, sideX: sideY, sideY: -sideX };
  return { degrees: 0, sideX, sideY };
}

export type Layer = TileLayer | SpriteLayer | ImageLayer;

export interface LayerStyle {
  name: string;
  /** Whether it is drawn under the characters, sorted in among them, or over them. */
  depth: "below" | "among" | "above";
  opacity: number;
  /** Multiplies the colours. */
  tint: number;
  offsetX: number;
  offsetY: number;
  parallaxX: number;
  parallaxY: number;
}

export const PLAIN_STYLE: Omit<LayerStyle, "name"> = {
  depth: "below",
  opacity: 1,
  tint: 0xffffff,
  offsetX: 0,
  offsetY: 0,
  parallaxX: 1,
  parallaxY: 1,
};

export interface TileLayer extends LayerStyle {
  kind: "tiles";
  /** One tile number per cell, with its flips. */
  tiles: Uint32Array;
  /** Drawn over hidden rooms, and lifted from the one that the player is in. */
  isCover?: boolean;
}

/** Tiles placed freely, back to front. */
export interface SpriteLayer extends LayerStyle {
  kind: "sprites";
  sprites: Sprite[];
}

export interface Sprite {
  /** A tile number, with its flips. The tile's own size and offset do not apply. */
  tile: number;
  /** The pixel that its top-left corner is on, and that it is rotated about. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** Degrees clockwise. */
  rotation: number;
  opacity: number;
}

/** A whole image, with its top-left corner at the layer's offset. */
export interface ImageLayer extends LayerStyle {
  kind: "image";
  image: number;
  repeatX: boolean;
  repeatY: boolean;
}
