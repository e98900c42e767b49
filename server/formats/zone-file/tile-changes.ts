import { z } from "zod";
import { Stops } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { didYouMean, Problems, quote, type Source } from "../../content/problems.ts";
import type { Action, TileChange } from "../../content/triggers.ts";
import { splitName } from "./blocks.ts";
import { child } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { spotAt, type Site } from "./site.ts";
import { validate } from "./validate.ts";
import { name, oneOrMore, placing } from "./values.ts";
import { word, type Word } from "./vocabulary.ts";

const Change = z.strictObject({
  ...placing,
  object: name.optional().describe("The object whose cells change, in place of at and size."),
  layer: name
    .optional()
    .describe(
      "The tile layer to draw on. This changes only the picture, so add `solid` to open or close a wall.",
    ),
  tile: z
    .int()
    .min(0)
    .max(0xffff_ffff)
    .default(0)
    .describe("The map's number for the new tile; 0 is none."),
  solid: z.boolean().optional().describe("Closes the cells, or with false opens them."),
  toggle: z
    .boolean()
    .default(false)
    .describe("Changes back to how the map was drawn every other time."),
});
type Change = z.output<typeof Change>;

export const TILE_CHANGES: Word<Action[]> = word(
  oneOrMore(Change).describe(
    "Changes tiles or collision, for everyone in this instance of the zone.",
  ),
  (changes, site, data) => [
    {
      type: "tiles",
      changes: changes.flatMap((change, index) =>
        buildChanges(change, site, Array.isArray(data.value) ? child(data, index) : data),
      ),
    },
  ],
);

/** A wall object may be read after the lever that opens it, so this waits until all have been. */
export function settleToggles({ zone, toggles }: Site): void {
  for (const toggle of toggles) toggle.or = zone.terrain.stops[toggle.cell];
}

function buildChanges(change: Change, site: Site, data: Data): TileChange[] {
  const cells = cellsOf(
    change,
    site,
    data.sourceOf([change.object === undefined ? "at" : "object"]),
  );
  const pictures = pictureChanges(change, cells, site, data.sourceOf(["layer"]));
  if (change.solid === undefined) return pictures;
  const value = change.solid ? Stops.everything : Stops.nothing;
  const collisions = cells.map((cell): TileChange => ({ cell, layer: "collision", value }));
  if (change.toggle) for (const collision of collisions) site.toggles.push(collision);
  return [...pictures, ...collisions];
}

function cellsOf(change: Change, site: Site, source: Source): CellIndex[] {
  const { object } = change;
  if (object === undefined) {
    if (!change.at)
      site.problems.error("invalid-value", source, "a change of tiles needs `at` or `object`.");
    return spotAt(site, change, source)?.cells ?? [];
  }
  const named = site.placements.filter((each) =>
    Object.values(splitName(each.name)).some((part) => part.toLowerCase() === object.toLowerCase()),
  );
  if (named.length === 0) {
    // Its slips are reported when the object itself is read.
    const written = validate(z.object(placing), site.objects.peek(object), new Problems());
    if (written?.at) return spotAt(site, written, source)?.cells ?? [];
    const hint = didYouMean(
      object,
      [...site.placements.map((each) => each.name), ...site.objects.keys()].filter(
        (each) => each.toLowerCase() !== object.toLowerCase(),
      ),
    );
    site.problems.error(
      "unknown-name",
      source,
      `the map has no object named ${quote(object)}.${hint}`,
    );
  }
  return named.flatMap((each) => each.cells);
}

function pictureChanges(
  change: Change,
  cells: CellIndex[],
  site: Site,
  source: Source,
): TileChange[] {
  const wanted = change.layer;
  if (wanted === undefined) return [];
  const { layers } = site.zone.scenery;
  const layer = layers.findIndex(
    (each) => each.kind === "tiles" && each.name.toLowerCase() === wanted.toLowerCase(),
  );
  const drawn = layers[layer];
  if (drawn?.kind !== "tiles") {
    const hint = didYouMean(
      wanted,
      layers.map((each) => each.name),
    );
    site.problems.error(
      "unknown-name",
      source,
      `the map shows no tile layer named ${quote(wanted)}.${hint}`,
    );
    return [];
  }
  const value = site.tileNumber(change.tile);
  return cells.map((cell) => ({
    cell,
    layer,
    value,
    or: change.toggle ? drawn.tiles[cell] : undefined,
  }));
}
