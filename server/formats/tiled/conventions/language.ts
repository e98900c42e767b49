import { z } from "zod";
import * as v from "../../zone-file/values.ts";

const pattern = z
  .union([z.string().max(200), z.number(), z.boolean()])
  .meta({ title: "text" })
  .transform(String);
const patterns = v.oneOrMore(pattern);

const TESTS = {
  layer: patterns.optional().describe("The name of its layer, or of a group round that."),
  in: patterns.optional().describe("The name of its map's file, without the extension."),
  class: patterns.optional().describe("An object's or a tile's class."),
  name: patterns.optional().describe("An object's name."),
  has: z
    .union([pattern.transform((name) => ({ [name]: "*" })), z.record(z.string().max(200), pattern)])
    .optional()
    .describe("A property's name, or names with their values. One that ends in ? may be missing."),
  tile: v.oneOrMore(v.count).optional().describe("A tile's id in its tileset."),
  picture: z.boolean().optional().describe("Whether it is a tile object."),
  object: z.boolean().optional().describe("Whether it is an object, and not a tile of a layer."),
  visible: z.boolean().optional().describe("Whether its layer is shown in Tiled."),
};

const Tests = z.strictObject(TESTS).meta({ title: "block of the keys above" });

const SELECTOR = {
  ...TESTS,
  not: v.oneOrMore(Tests).optional().describe("Leaves out whatever fits one of these."),
};

const RuleSettings = z.strictObject(SELECTOR).meta({ title: "[rule](#rules-of-conventions)" });

export const DoorRule = z
  .strictObject({
    ...SELECTOR,
    to: v.name.optional().describe("The zone that they lead to, where nothing in them names it."),
    cell: v.cell.optional().describe("The cell where they arrive, whatever they say themselves."),
    units: v.name
      .optional()
      .describe(
        "The unit of {x} and {y}: cells, pixels, or the property of a map that has the pixels in one. Default: what fits.",
      ),
    yUp: z.boolean().optional().describe("Whether {y} counts from the bottom. Default: what fits."),
  })
  .meta({ title: "[rule](#rules-of-conventions)" });

/** Picks out layers, tiles or objects. All that it names must fit. */
export type Rule = z.output<typeof DoorRule>;

function rules(
  description: string,
  rule: z.ZodType<Rule> = RuleSettings,
): z.ZodOptional<z.ZodType<Rule[]>> {
  const byLayer = z
    .string()
    .max(200)
    .transform((layer): Rule => ({ layer: [layer] }));
  return v
    .oneOrMore(z.union([byLayer, rule]))
    .optional()
    .describe(description);
}

export const GAMES = [
  "the-mana-world",
  "tuxemon",
  "reldens",
  "rpg-js",
  "workadventure",
  "kaetram",
  "flare",
] as const;

export const ConventionSettings = z.strictObject({
  like: z
    .enum([...GAMES, "none"])
    .optional()
    .describe("A known game to start from. Default: the one that the maps look like."),
  guess: z.boolean().optional().describe("Whether to guess at what no rule covers."),
  walls: rules("What blocks."),
  water: rules("What stops walkers, but not sight or flight."),
  props: rules(
    "What blocks only by its collision shapes. A tile object with none blocks with its lower half.",
  ),
  large: rules("Tiles that block every cell that their picture covers, and not only their own."),
  floor: rules("Where walkers may go. In a map that has any, everywhere else blocks."),
  open: rules("What does not block, whatever its name or properties suggest."),
  sides: rules("What is entered or left by some sides only. Reads {enter}, {exit} or {shut}."),
  shapes: z
    .enum(["fine", "snapped", "cells"])
    .optional()
    .describe(
      "Whether a shape may close only sides, is rounded to the grid first, or closes whole cells.",
    ),
  levels: v.name
    .optional()
    .describe(
      "The property that lifts a tile. The top tile at level 0 then decides if a cell blocks.",
    ),
  above: rules("What is drawn over the characters."),
  below: rules("What is drawn under them."),
  hidden: rules("Markers, which are never drawn."),
  characters: z
    .union([z.int().min(0).max(1000), patterns])
    .optional()
    .describe(
      "The layer that holds the characters, by name or counted from 0. Later ones cover them.",
    ),
  doors: rules(
    "What leads elsewhere. Reads {map}, and {x} and {y}, {entry} or {object}.",
    DoorRule,
  ),
  maps: z
    .record(z.string().max(200), v.name)
    .optional()
    .describe("The zone that each name in a door stands for."),
  edges: z.boolean().optional().describe("Whether maps that touch in a .world file are joined."),
  monsters: rules("Where mobs appear. Reads {name}, {count}, {level}, and {seconds} or {ms}."),
  start: rules("Where players begin. Reads {x} and {y} from a map's own property."),
});
export type ConventionSettings = z.output<typeof ConventionSettings>;

export const ROLES = [
  "walls",
  "water",
  "props",
  "large",
  "floor",
  "open",
  "sides",
  "above",
  "below",
  "hidden",
  "doors",
  "monsters",
  "start",
] as const;
export type Role = (typeof ROLES)[number];

/** What one world's maps mean, with nothing left to default. */
export type Conventions = Omit<ConventionSettings, Role | "guess" | "shapes"> &
  Record<Role, readonly Rule[]> & {
    guess: boolean;
    shapes: NonNullable<ConventionSettings["shapes"]>;
  };

const SIDES: Rule[] = [{ has: { "enter_from?": "{enter}", "exit_from?": "{exit}" } }];

/** Each layer's rules come before those of the layers under it, and its other settings replace theirs. */
export function conventionsOf(...layers: ConventionSettings[]): Conventions {
  const all = [{ guess: false, shapes: "cells" as const, sides: SIDES }, ...layers];
  const lists = ROLES.map((role) => [
    role,
    all.toReversed().flatMap((layer: ConventionSettings) => layer[role] ?? []),
  ]);
  return Object.assign({}, ...all, Object.fromEntries(lists)) as Conventions;
}

/** Those of a world that was made for Zonekeep. */
export const OWN: Conventions = conventionsOf();
