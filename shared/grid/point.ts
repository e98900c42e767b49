/** Positions are whole numbers of units, so that every machine computes the same ones. */
export const UNITS_PER_TILE = 256;

/** The ground is cut into squares of 8 tiles, for finding what is near and for deciding who sees what. */
export const SECTOR_UNITS = 8 * UNITS_PER_TILE;

/** A position on the ground, in units. */
export interface Point {
  x: number;
  y: number;
}

export function unitsOf(tiles: number): number {
  return Math.round(tiles * UNITS_PER_TILE);
}

export function distance(from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  // Math.hypot rounds differently from one engine to the next; a square root does not.
  return Math.sqrt(dx * dx + dy * dy);
}

export function isWithinTiles(from: Point, to: Point, tiles: number): boolean {
  return distance(from, to) <= tiles * UNITS_PER_TILE;
}
