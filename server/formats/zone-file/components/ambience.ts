import path from "node:path";
import { z } from "zod";
import { cellsInPolygon } from "../../../../shared/grid/areas.ts";
import { UNITS_PER_TILE, type Point } from "../../../../shared/grid/point.ts";
import { MOST } from "../../../content/limits.ts";
import { findFile } from "../../files/paths.ts";
import { sourceOf } from "../../files/cursor.ts";
import * as v from "../values.ts";
import { word } from "../vocabulary.ts";
import { findAsset } from "./assets.ts";
import { partOf, type Component } from "./component.ts";

/** Isleward measures its effects in pixels and frames of its own screen. */
const PIXELS_PER_TILE = 40;
const FRAMES_PER_SECOND = 60;

const MAX_PARTICLE_SECONDS = 30;
const EARSHOT_TILES = 10;
const LIGHT_TILES = 3;

/** The game takes any run of digits for a colour, and real files have some of seven. */
const hex = z
  .string()
  .regex(/^#?[\da-f]{1,8}$/i, 'expected a colour such as "ffaa00"')
  .transform((digits) => Number.parseInt(digits.replace("#", "").slice(-6), 16));
const colors = z.object({ start: v.oneOrMore(hex) }).transform(({ start }) => start[0]);

const pixels = z.number().min(-1000).max(1000);
const average = z.union([
  pixels,
  z.object({ min: pixels, max: pixels }).transform(({ min, max }) => (min + max) / 2),
]);

export const light: Component = word(
  z.object({ blueprint: z.object({ color: colors.optional() }).optional() }),
  ({ blueprint }, _site, data) => [
    partOf("light", data, { radius: LIGHT_TILES, color: blueprint?.color }),
  ],
);

export const lightPatch: Component = word(
  z.object({ color: hex.optional() }),
  ({ color }, _site, data, { cells }) => {
    const radius = Math.min(Math.ceil(Math.sqrt(cells.length) / 2) + 1, MOST.tiles);
    return [partOf("light", data, { radius, color })];
  },
);

const Emitter = z.object({
  color: colors.optional(),
  chance: z.number().min(0).default(0.1),
  lifetime: average.default(2),
  speed: z.object({ start: average }).default({ start: 8 }),
  spawnRect: z.object({ x: pixels, y: pixels, w: pixels, h: pixels }).optional(),
});

/** Added here and not as a part, because particles spread over cells of their own. */
export const particles: Component = word(
  z.object({ blueprint: Emitter.prefault({}) }),
  ({ blueprint }, { zone, topology }, _data, { position, cells }) => {
    const { color = 0xffffff, chance, lifetime, speed, spawnRect } = blueprint;
    zone.ambience.emitters.push({
      cells: spawnRect ? cellsInPolygon(topology, cornersOf(spawnRect, position)) : cells,
      color,
      perSecond: Math.min(chance, 1) * FRAMES_PER_SECOND,
      lifeSeconds: Math.max(0, Math.min(lifetime, MAX_PARTICLE_SECONDS)),
      riseTilesPerSecond: speed.start / PIXELS_PER_TILE,
    });
    return [];
  },
);

function cornersOf({ x, y, w, h }: Record<"x" | "y" | "w" | "h", number>, from: Point): Point[] {
  const at = (across: number, down: number): Point => ({
    x: from.x + Math.round((across * UNITS_PER_TILE) / PIXELS_PER_TILE),
    y: from.y + Math.round((down * UNITS_PER_TILE) / PIXELS_PER_TILE),
  });
  return [at(x, y), at(x + w, y), at(x + w, y + h), at(x, y + h)];
}

export const sound: Component = word(z.object({ sound: v.name }), (settings, _site, data) => {
  const folder = path.dirname(sourceOf(data).file);
  const found = findFile(folder, settings.sound) ?? findAsset(folder, "audio", settings.sound);
  const file = found ? path.relative(folder, found) : settings.sound;
  return [partOf("sound", data, { file, radius: EARSHOT_TILES })];
});
