import { z } from "zod";
import { CUES } from "../../../shared/protocol/face.ts";
import { POSES } from "../../../shared/protocol/looks.ts";
import { LIMITS } from "../../content/limits.ts";
import * as v from "../zone-file/values.ts";
import { FACINGS } from "./facings.ts";

function keyed<Key extends string, Value extends z.ZodType>(
  keys: readonly Key[],
  value: Value,
): z.ZodType<Partial<Record<Key, z.output<Value>>>> {
  const shape = Object.fromEntries(keys.map((key) => [key, value.optional()]));
  return z.strictObject(shape) as z.ZodType as z.ZodType<Partial<Record<Key, z.output<Value>>>>;
}

const file = z.string().trim().min(1).max(1000);
const index = z.int().min(0).max(1_000_000);
const side = z.int().min(1).max(LIMITS.pictureSide);
const gap = z.int().min(0).max(LIMITS.pictureSide).optional();
const coordinate = z.number().min(-LIMITS.pictureSide).max(LIMITS.pictureSide);
const ms = z.number().min(1).max(60_000).optional();
const indexes = z.union([
  z.array(index).min(1).max(LIMITS.lookFrames),
  index.transform((one) => [one]),
]);
export const soundFiles = v.oneOrMore(file);

export const GridPoseSettings = z.strictObject({
  rows: z
    .union([index, keyed(FACINGS, index)])
    .optional()
    .describe("Its row, or a row for each facing, counted from 0."),
  columns: indexes.optional().describe("The frames of those rows, in order. Default: all."),
  cells: z
    .union([indexes, keyed(FACINGS, indexes)])
    .optional()
    .describe(
      "In place of rows: its cells, or cells for each facing, counted from 0 as one reads.",
    ),
  ms: ms.describe("How long each frame shows."),
});
export type GridPose = z.output<typeof GridPoseSettings>;

export const LookSettings = z.strictObject({
  image: file
    .optional()
    .describe("A picture, an atlas's JSON, a Flare animation, or a Tiled tileset or map."),
  name: v.name.optional().describe("Which figure or frame of an atlas. Default: its own name."),
  tileset: v.name.optional().describe("Which of a Tiled map's tilesets."),
  tile: index.optional().describe("A tile's ID, as Tiled shows it."),
  size: z
    .union(
      [
        side.transform((both) => ({ width: both, height: both })),
        z.tuple([side, side]).transform(([width, height]) => ({ width, height })),
      ],
      "expected a number of pixels, or [width, height]",
    )
    .optional()
    .describe("The size of one cell of a grid, in pixels: a number, or [width, height]."),
  margin: gap.describe("Pixels round the edge of a grid."),
  spacing: gap.describe("Pixels between the cells of a grid."),
  cell: z
    .union([index, z.tuple([index, index])], "expected a number, or [column, row]")
    .optional()
    .describe("One cell of a grid, counted from 0: a number, or [column, row]."),
  transparent: v.color.optional().describe("A colour of the picture to draw as clear."),
  layout: z
    .enum(["still", "rpgmaker", "lpc", "grid"])
    .optional()
    .describe("How a picture is cut up. Default: a grid if it has a size, and otherwise still."),
  character: z
    .union([z.int().min(0).max(7), z.enum(["only"])], 'expected 0 to 7, or "only"')
    .optional()
    .describe("Which of an RPG Maker sheet's eight, from 0; or `only` for a sheet of one."),
  attack: z
    .enum(["slash", "thrust", "shoot"])
    .optional()
    .describe("Which rows of an LPC sheet are its attack. Default: slash."),
  poses: keyed(
    POSES,
    z.union([v.name, indexes.transform((cells): GridPose => ({ cells })), GridPoseSettings]),
  )
    .optional()
    .describe("For each pose, its name in the file, or its rows or cells in a grid."),
  faces: z
    .enum(FACINGS)
    .optional()
    .describe("Which way frames face that do not say. Default: right."),
  ms: ms.describe("How long each frame shows, where the file does not say."),
  like: v.name.optional().describe("Another look, which this is a variant of."),
  layers: z
    .array(z.unknown().meta({ id: "look" }))
    .optional()
    .describe("Looks, or their names, from back to front."),
  slot: v.name.optional().describe("For a layer: what is worn in this slot is drawn in its place."),
  anchor: z
    .tuple([coordinate, coordinate])
    .transform(([x, y]) => ({ x, y }))
    .optional()
    .describe(
      "The pixel of a frame that it stands on, as [x, y]. Default: the middle of its feet.",
    ),
  scale: z.number().min(0.01).max(64).optional().describe("Draws it this many times as large."),
  tilePixels: side
    .optional()
    .describe("How many of its pixels make a tile. Default: as many as the map's."),
  tint: v.color.optional().describe("Multiplies its colours."),
  sounds: keyed(POSES, soundFiles)
    .optional()
    .describe("For each pose a sound file, or several to pick from."),
});
export type LookSettings = z.output<typeof LookSettings>;

export const SoundSettings = keyed(CUES, soundFiles);

export const PlayerLookSettings = z.strictObject({ look: v.oneOrMore(v.name).optional() });

/** These are read apart from what holds them, once all of a world's files are known. */
function apart(id: string, description: string): z.ZodOptional {
  return z.unknown().meta({ id }).optional().describe(description);
}

/** A world file has these keys, and so may any zone file. They hold in the whole world. */
export const ART_KEYS = {
  looks: apart("table of looks", "Your own pictures for players, mobs and things, by name."),
  sounds: apart("sounds", "A sound file, or several to pick from, for each moment of play."),
};

export const playerLookKey = apart(
  "look names",
  "What players look like: a look's name, or several to choose among.",
);
export const playerKey = apart("zone player", "Its `look`, as in the world file.");
export const iconKey = apart("icon look", "A picture file, a part of one, or a look's name.");
export const soundKey = (when: string): z.ZodOptional =>
  apart("sound files", `A sound file, or several to pick from, played ${when}.`);
