import { MOST } from "../../content/limits.ts";
import { DEFAULT_PLAYER } from "../../content/world.ts";
import { TILE_PIXELS } from "./chart.ts";

/** The game's new hero. */
const HERO_HEALTH = 50;
const HERO_PIXELS_PER_SECOND = 180;

/** Damage to a player, or healing, as the same share of a new character's health. */
export function playerHealthOf(points: number): number {
  return Math.round((points * DEFAULT_PLAYER.health) / HERO_HEALTH);
}

/** Our characters' blows grow with the square of their level, and the game's about in line with it. */
export function mobHealthOf(points: number, level: number): number {
  return Math.max(1, Math.round(points * level));
}

/** As fast, beside a player, as it was beside the hero. */
export function tilesPerSecondOf(pixelsPerSecond: number): number {
  return (pixelsPerSecond / HERO_PIXELS_PER_SECOND) * DEFAULT_PLAYER.speedTilesPerSecond;
}

/** A range or a radius. */
export function tilesOf(pixels: number): number {
  return Math.min(MOST.tiles, pixels / TILE_PIXELS);
}
