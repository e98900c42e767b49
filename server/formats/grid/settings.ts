import { z } from "zod";
import { LIMITS } from "../../content/limits.ts";
import { groundSettings } from "../zone-file/ground.ts";
import { OBJECT_TYPES } from "../zone-file/objects/index.ts";
import * as v from "../zone-file/values.ts";
import { ZoneSettings } from "../zone-file/zone-settings.ts";
import { color } from "./colors.ts";

const { pixels } = v;
const offset = z.int().min(0).max(65_535).default(0);
const index = z.int().min(0).max(LIMITS.objects);
const key = z.union([z.int(), z.string().min(1).max(200)]);

const corner = {
  x: offset.describe("Its left edge, in pixels."),
  y: offset.describe("Its top edge, in pixels."),
};

const Rectangle = z.strictObject({
  ...corner,
  width: pixels.optional().describe("In pixels."),
  height: pixels.optional().describe("In pixels."),
});
export type Rectangle = z.output<typeof Rectangle>;

const image = z.string().trim().min(1);

/** What a type of tile can stand for. "object" leaves it to the block of that name to say. */
export const THINGS = ["mob", "resource", "object", ...Object.keys(OBJECT_TYPES)].filter(
  (thing) => thing !== "wall",
);

const thing = z
  .union([z.boolean(), z.number(), v.text, z.record(z.string(), z.unknown())])
  .optional()
  .describe("Puts one on each cell of this type. Give true, its name, or its settings.");

export const TypeSettings = z.strictObject({
  ...Object.fromEntries(THINGS.map((each) => [each, thing])),
  id: key.optional().describe("What the map calls it. Default: its key, or its place in the list."),
  name: v.name
    .optional()
    .describe("`wall` blocks. `water`, `mud`, `path` and `ice` are that ground."),
  type: v.name.optional().describe("A tag: a ground such as water, or a thing such as chest."),
  walkable: z.boolean().optional().describe('Default: true, unless it is "#" or named wall.'),
  color: color.optional().describe("Drawn where there is no picture."),
  sprite: z
    .union([image, Rectangle.extend({ image: image.describe("The image file.") })])
    .optional()
    .describe("An image file, or a rectangle of one."),
  on: key.optional().describe("The type of the floor that it stands on."),
  tileset: index.default(0).describe("Which of the textures its frames are in."),
  frames: z
    .array(z.strictObject(corner))
    .max(1000)
    .optional()
    .describe("Where its top face is in the texture, with the three parts of its wall below."),
  frameDelay: z.number().min(0).max(1e6).optional().describe("Milliseconds for each frame."),
  frame: Rectangle.optional().describe("A picture in the texture, drawn at its own size."),
  ...groundSettings,
});
export type TypeSettings = z.output<typeof TypeSettings>;

export const Instance = z.strictObject({
  x: z.int().describe("Its column."),
  y: z.int().describe("Its row."),
  id: key.describe("Its key under objectDescriptors."),
});

const entry = z.union([TypeSettings, v.name, z.int()]);
const table = z
  .union([z.array(entry), z.record(z.string(), entry)])
  .meta({ title: "[tile types](#tile-types), in a table or a list" });
const cells = z
  .union([z.string(), z.array(z.union([key, z.string(), z.array(key)]))])
  .meta({ title: "[rows of cells](formats/grid.md#tiles)" });
const cellCount = z.int().min(1).max(LIMITS.cells);

/** These are large, and are read a piece at a time. */
const CONTENTS = {
  tiles: cells.describe("Rows of types, as text or as lists; or one flat list, with mapWidth."),
  heights: cells.optional().describe("Each cell's height, in the same forms as tiles."),
  types: table.optional().describe("What each number or character means."),
  objectDescriptors: table.optional().describe("The kinds of object that stand on the map."),
  objectInstances: z
    .array(Instance)
    .optional()
    .describe("Where each of those objects stands, in cells."),
};

/** A grid file: all that a zone file may say, and a map. */
export const GridSettings = ZoneSettings.unwrap()
  .omit({ collision: true })
  .extend({
    ...CONTENTS,
    mapWidth: cellCount.optional().describe("In cells. Only a flat list needs it."),
    mapHeight: cellCount.optional().describe("In cells."),
    orientation: z
      .enum(["orthogonal", "isometric", "staggered", "hexagonal"])
      .optional()
      .describe("Default: isometric with heights or heightSize, and otherwise orthogonal."),
    staggerAxis: z.enum(["x", "y"]).default("y").describe("y shifts rows, and x columns."),
    staggerIndex: z.enum(["odd", "even"]).default("odd").describe("Which of them are shifted."),
    hexSideLength: pixels.min(0).optional().describe("A hexagon's straight side, in pixels."),
    tileWidth: pixels.optional().describe("In pixels. Default: 32, or 64 for diamonds."),
    tileHeight: pixels.optional().describe("In pixels. Default: tileWidth, or half for diamonds."),
    heightSize: pixels.optional().describe("The pixels of one step. Default: tileWidth / 4."),
    background: color.optional().describe("The colour behind the map."),
    textures: v.oneOrMore(image).optional().describe("The image files that frames are cut from."),
  });

export const GridHeader = GridSettings.partial({ tiles: true });
export type GridHeader = z.output<typeof GridHeader>;

export function isContents(name: string): boolean {
  return Object.hasOwn(CONTENTS, name);
}
