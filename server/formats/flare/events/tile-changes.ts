import { didYouMean, quote, Unreadable } from "../../../content/problems.ts";
import type { TileChange } from "../../../content/triggers.ts";
import { COLLISION, stopsOf } from "../map/layers.ts";
import { cellAt, type Site } from "../site.ts";
import type { Entry } from "../text/syntax.ts";
import { groupsOf, wholesOf } from "../text/values.ts";
import type { ActionReader } from "./occasion.ts";

/** `layer,x,y` and then one tile, or two to toggle between. */
export function mapmod(tiles: 1 | 2): ActionReader {
  return (entry, { site }) => {
    const changes = groupsOf(entry, 3 + tiles).flatMap(
      (group) => site.problems.attempt(() => changeOf(entry, group, site)) ?? [],
    );
    return [{ type: "tiles", changes }];
  };
}

function changeOf(entry: Entry, [written = "", ...numbers]: string[], site: Site): TileChange {
  const [column, row, first = 0, second] = wholesOf(entry, numbers);
  const cell = cellAt(entry, site, column, row);
  const name = written.toLowerCase();
  const layer = name === COLLISION ? COLLISION : layerNamed(name, entry, site);
  const valueOf = (id: number): number =>
    layer === COLLISION ? stopsOf(id) : tileNumbered(id, entry, site);
  if (second === undefined) return { cell, layer, value: valueOf(first) };
  return { cell, layer, value: valueOf(second), or: valueOf(first) };
}

function layerNamed(name: string, entry: Entry, { zone }: Site): number {
  const names = zone.scenery.layers.map((layer) => layer.name);
  if (names.includes(name)) return names.indexOf(name);
  const hint = didYouMean(name, [...names, COLLISION]);
  throw new Unreadable(
    "unknown-name",
    entry,
    `the map has no layer of type ${quote(name)}.${hint}`,
  );
}

function tileNumbered(id: number, entry: Entry, { art, problems }: Site): number {
  if (art.lacks(id)) {
    const message = `the tileset has no tile ${id}, so it is not drawn. Add a tile= line for it, or correct the number.`;
    problems.warn("unknown-tile", entry, message);
  }
  return art.numberOf(id);
}
