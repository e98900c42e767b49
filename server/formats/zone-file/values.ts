import { z } from "zod";
import type { Cell } from "../../../shared/grid/layout.ts";
import { QUALITIES } from "../../../shared/protocol/items.ts";
import { MOST } from "../../content/limits.ts";
import { exactly, type Range } from "../../content/range.ts";

export const name = z.string().trim().min(1).max(200);
export const text = z.string().max(10_000);
export const percent = z.number().min(0).max(100);
export const seconds = z.number().min(0).max(1e7);
export const tiles = z.number().min(0).max(MOST.tiles);
export const multiplier = z.number().min(0).max(1e4);
export const count = z.int().min(0).max(1_000_000);
export const level = z.int().min(1).max(MOST.level);
export const pixels = z.int().min(1).max(16_384);
export const amount = z.int().min(-1_000_000).max(1_000_000);

/** Other games' messages are HTML, and ours are plain text. */
export const html = text.transform((written) =>
  written.replace(/<br\s*\/?>/gi, "\n").replace(/<\/?[a-z][^<>]*>/gi, ""),
);

/** Isleward counts time in ticks of 350 ms. */
export const islewardTicks = z
  .number()
  .min(0)
  .max(1e7)
  .transform((ticks) => ticks * 0.35);

/** `3`, `[1, 3]` or `{min: 1, max: 3}`. */
export function rangeOf(bound: z.ZodNumber): z.ZodType<Range> {
  return z
    .union(
      [
        bound.transform(exactly),
        z.tuple([bound, bound]).transform(([min, max]) => ({ min, max })),
        z.strictObject({ min: bound, max: bound }),
      ],
      "expected a number, or [min, max]",
    )
    .refine(({ min, max }) => min <= max, "the lesser number must come first");
}

const coordinate = z.number().min(-1e7).max(1e7).transform(Math.floor);

/** `[3, 4]`, `"3,4"` or `{x: 3, y: 4}`, in tiles. */
export const cell: z.ZodType<Cell> = z.union(
  [
    z.tuple([coordinate, coordinate]).transform(([column, row]) => ({ column, row })),
    z.object({ x: coordinate, y: coordinate }).transform(({ x, y }) => ({ column: x, row: y })),
    z
      .string()
      .regex(/^\s*-?\d{1,7}\s*,\s*-?\d{1,7}\s*$/, "expected [x, y]")
      .transform((pair) => ({
        column: Number(pair.split(",")[0]),
        row: Number(pair.split(",")[1]),
      })),
  ],
  "expected [x, y]",
);

/** `"#ffaa00"`, Tiled's `"#aarrggbb"`, or `0xffaa00`. */
export const color: z.ZodType<number> = z.union(
  [
    z
      .string()
      .regex(/^#?([\da-f]{2})?[\da-f]{6}$/i, 'expected a colour such as "#ffaa00"')
      .transform((hex) => Number.parseInt(hex.slice(-6), 16)),
    z.int().min(0).max(0xffffff),
  ],
  'expected a colour such as "#ffaa00"',
);

export const quality: z.ZodType<number> = z.union([
  z.enum(QUALITIES).transform((word) => QUALITIES.indexOf(word)),
  z.int().min(0).lt(QUALITIES.length),
]);

/** One, or a list of them. */
export function oneOrMore<Member extends z.ZodType>(member: Member): z.ZodType<z.output<Member>[]> {
  return z.union([z.array(member).max(10_000), member.transform((one: z.output<Member>) => [one])]);
}

/** `Key`, or `{item: Key, count: 2}`. */
export const stack: z.ZodType<{ item: string; count: number }> = z
  .union([
    name.transform((item) => ({ item, count: 1 })),
    z.strictObject({
      item: name,
      count: count.default(1),
    }),
  ])
  .meta({ title: "item" });

/** Read apart from what holds them, by `readConditions` and `readActions`. */
export const conditions = z
  .unknown()
  .optional()
  .meta({ id: "conditions", description: "Conditions, all of which must hold." });
export const actions = z
  .unknown()
  .optional()
  .meta({ id: "actions", description: "Actions, done in the order written." });

/** Puts a thing on the map from the zone file, with no object drawn for it. */
export const placing = {
  at: cell.optional().describe("Its top-left cell."),
  size: cell
    .refine(({ column, row }) => column >= 1 && row >= 1, "expected at least 1 each way")
    .optional()
    .describe("How many cells it covers, across and down."),
};
