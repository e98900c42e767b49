import { z } from "zod";
import type { Cell } from "../../../shared/grid/layout.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { Problems } from "../../content/problems.ts";
import type { Hotspot } from "../../content/triggers.ts";
import type { Data } from "../files/data.ts";
import { dataOf, newRecord, put } from "../files/placed.ts";
import { lookOfTile } from "../scenery.ts";
import { child, entriesOf, sourceOf } from "../files/cursor.ts";
import * as v from "../zone-file/values.ts";
import { Appearance, type Picture } from "./art.ts";
import { cellAt, centreOf, HERO, pixels, tilesAt } from "./chart.ts";
import { answerOf, expectTable, isTable, tablesIn } from "./fields.ts";
import { countEntities, type Site } from "./site.ts";

/** What the entries of every list may have. */
export const Entity = Appearance.extend({
  name: z.string().trim().max(200).optional(),
  x: v.oneOrMore(pixels).default([]),
  y: v.oneOrMore(pixels).default([]),
});
export type Entity = z.output<typeof Entity>;

export const ENTITY_KEYS = "id template speciesTemplate canBeShown";

const MERGED_KEY_BY_KEY = new Set(["stats", "chat"]);
const REACH_TILES = 2;

/** The entries of these lists, each laid over its template and its species. */
export function entitiesIn({ area, problems }: Site, ...lists: string[]): Data[] {
  return lists
    .flatMap((list) => tablesIn(`an entry of ${list}`, child(area, list), problems))
    .map((entry) => withTemplates(entry, problems));
}

export function withTemplates(entry: Data, problems: Problems): Data {
  const under = (owner: Data, key: string): Data[] =>
    expectTable(key, child(owner, key), problems) ? [child(owner, key)] : [];
  const layers = [...under(entry, "template"), entry];
  const species = layers.flatMap((layer) => under(layer, "speciesTemplate")).slice(-1);
  return merge([...species, ...layers], entry);
}

function merge(layers: readonly Data[], whole: Data): Data {
  const merged = newRecord(sourceOf(whole));
  for (const [key, entry] of layers.flatMap(entriesOf)) {
    const under = child(dataOf(merged), key);
    const isMerged = MERGED_KEY_BY_KEY.has(key) && isTable(under.value) && isTable(entry.value);
    const { value } = isMerged ? merge([under, entry], entry) : entry;
    put(merged.value, key, { value, source: sourceOf(entry) });
  }
  return dataOf(merged);
}

/**
 * The game moves a character through a story by writing it several times, each with a `canBeShown`.
 * So of those whose turn cannot be known, only the first of each name is kept, and only if nobody
 * of that name is always there.
 */
export function thoseShown(entities: readonly Data[], problems: Problems): Set<Data> {
  const instead = "of those that have it, an area shows the first of each name";
  const answers = entities.map((entity) => answerOf(entity, "canBeShown", instead, problems));
  const nameOf = (entity: Data): unknown => child(entity, "name").value;
  const shown = new Set(entities.filter((_, index) => answers[index]));
  const names = new Set([...shown].map(nameOf));
  for (const entity of entities.filter((_, index) => answers[index] === undefined)) {
    if (!names.has(nameOf(entity))) shown.add(entity);
    names.add(nameOf(entity));
  }
  return shown;
}

/** `x` and `y` may be parallel lists. */
export function centresOf(site: Site, { x: xs, y: ys }: Entity, data: Data): Pixel[] {
  if (xs.length !== ys.length) {
    const message = `x has ${xs.length} values and y has ${ys.length}. Give one y for each x.`;
    site.problems.warn("invalid-value", sourceOf(data), message);
  }
  countEntities(site, xs.length, data);
  return xs.flatMap((x, index) => (ys[index] === undefined ? [] : { x, y: ys[index] }));
}

/** The cell under its feet. Without a picture to measure, it is as tall as the hero. */
export function footingOf({ chart }: Site, centre: Pixel, picture: Picture | undefined): Cell {
  const lower = picture ? picture.feet / chart.layout.tileHeight : HERO.feet;
  return cellAt(chart, tilesAt(chart, centre, lower));
}

export function lookOf(picture: Picture | undefined, name: string): string {
  return picture ? lookOfTile(picture.tile) : name.toLowerCase();
}

export function hotspotAt(cell: Cell, tooltip: string, look: string): Hotspot {
  return { position: centreOf(cell), tooltip, look, reachTiles: REACH_TILES, from: [] };
}
