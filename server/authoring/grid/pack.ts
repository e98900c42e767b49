import { existsSync } from "node:fs";
import path from "node:path";
import { tileNumberOf } from "../../../shared/protocol/scenery.ts";
import { LIMITS } from "../../content/limits.ts";
import { Problems, quote } from "../../content/problems.ts";
import { isYaml } from "../../formats/grid/recognise.ts";
import { once } from "../../formats/once.ts";
import { Quota } from "../../formats/quota.ts";
import { loadMap, loadTileset, type Tileset } from "../../formats/tiled/document/index.ts";
import { classesFor } from "../../formats/tiled/resolve/classes.ts";
import { Files } from "../../formats/tiled/resolve/files.ts";
import { resolveMap } from "../../formats/tiled/resolve/index.ts";
import type { ResolvedMap, ResolvedTileLayer } from "../../formats/tiled/resolve/resolved-map.ts";
import { screenOf } from "../../formats/tiled/resolve/screen.ts";
import { Tiles } from "../../formats/tiled/resolve/tiles.ts";
import { OWN } from "../../formats/tiled/conventions/language.ts";
import { isWallLayer } from "../../formats/tiled/walls/solidity.ts";
import { blockChanges } from "./blocks.ts";
import { cellChanges, instanceChanges, type Keys, type Standing } from "./cells.ts";
import { emptyGrid, GridError, openGrid, type GridFile } from "./grid-file.ts";
import { headerChanges } from "./header.ts";
import { FILE_PROPERTY, KEY_PROPERTY, TABLE_PROPERTY } from "./palette.ts";
import { rewrite } from "./rewrite.ts";
import { TableDraft } from "./table.ts";

/** What a tile puts on its cell, and in which of a grid's lists. */
interface Paint {
  table: unknown;
  key: string;
}

/** The YAML for `out`: the grid that the map was unpacked from, with what has changed since. */
export function packMap(file: string, out: string): string {
  const map = resolveMap(file, new Problems());
  const grid = gridBehind(map, out);
  const types = new TableDraft(grid, "types", path.dirname(out));
  const descriptors = new TableDraft(grid, "objectDescriptors", path.dirname(out));

  const paints = new Map<number, Paint>();
  const tables = new Set<unknown>();
  for (const tileset of loadMap(file).tilesets) {
    const table = "tiles" in tileset ? propertyOf(tileset, TABLE_PROPERTY) : undefined;
    if (!("tiles" in tileset) || table === undefined) continue;
    tables.add(table);
    for (const gid of tileset.tiles.map(({ id }) => tileset.firstGid + id)) {
      const tile = map.tileOf(gid);
      const draft = table === "types" ? types : table === "heights" ? undefined : descriptors;
      if (tile)
        paints.set(gid, { table, key: draft?.keep(tile) ?? String(tile.properties[KEY_PROPERTY]) });
    }
  }
  const { tiles, heights, standing } = cellsOf(map, paints, types);
  const hasHeights = grid.heights !== undefined || heights.some(Boolean);
  return rewrite(grid, [
    ...headerChanges(grid, map, hasHeights),
    ...cellChanges(grid, "tiles", tiles, map.layout),
    ...(hasHeights ? cellChanges(grid, "heights", heights, map.layout) : []),
    ...types.changes(tables.has("types")),
    ...descriptors.changes(tables.has("objectDescriptors")),
    ...instanceChanges(grid, standing, map.layout),
    ...blockChanges(grid, map),
  ]);
}

/** The YAML for `out`: all that it holds already, with this tileset in its `types`. */
export function packTileset(file: string, out: string): string {
  requireYaml(out);
  const tileset = loadTileset(file);
  const grid = existsSync(out) ? openGrid(out) : emptyGrid(out);
  const types = new TableDraft(grid, "types", path.dirname(out));
  const isTable = propertyOf(tileset, TABLE_PROPERTY) === "types";
  const tiles = tilesOf(tileset, file);
  const count = tileset.image ? (tileset.tileCount ?? 0) : 0;
  const ids =
    count > 0 ? Array.from({ length: count }, (_, id) => id) : tileset.tiles.map(({ id }) => id);
  for (const tile of ids.flatMap((id) => tiles.find(id + 1)?.tile ?? [])) {
    if (isTable) types.keep(tile);
    else types.adopt(tile, false);
  }
  return rewrite(grid, types.changes(isTable && propertyOf(tileset, FILE_PROPERTY) === out));
}

function requireYaml(out: string): void {
  if (!isYaml(out)) throw new GridError("a grid is saved as YAML. End its name in .yaml.");
}

function gridBehind(map: ResolvedMap, out: string): GridFile {
  requireYaml(out);
  if (map.layout.origin) throw cannotHold("an infinite map");
  if (map.layers.some(({ kind }) => kind === "image")) throw cannotHold("an image layer");
  const origin = map.properties[FILE_PROPERTY];
  if (typeof origin !== "string") return emptyGrid(out);
  const file = [origin, out].find(existsSync);
  if (file) return openGrid(file);
  throw new GridError(
    `the rest of this zone is in ${quote(origin)}, which is gone. Put it back, or set the map's property ${FILE_PROPERTY} to where it is.`,
  );
}

/** A tile's tileset says what it is, so the layers may have any names and any order. */
function cellsOf(
  map: ResolvedMap,
  paints: ReadonlyMap<number, Paint>,
  types: TableDraft,
): { tiles: Keys; heights: Keys; standing: Standing[] } {
  const { columns, rows } = map.layout;
  const blank = (): Keys => Array.from({ length: columns * rows });
  const [tiles, heights, standing] = [blank(), blank(), new Array<Standing>()];

  function adopt(gid: number, layer: ResolvedTileLayer, where: string): Paint {
    const tile = map.tileOf(gid);
    if (gid !== tileNumberOf(gid)) throw cannotHold(`the flipped tile at ${where}`);
    if (!tile) throw cannotHold(`the tile at ${where}, which no tileset has`);
    return { table: "types", key: types.adopt(tile, isWallLayer(layer, { conventions: OWN })) };
  }

  for (const layer of map.layers.filter((each) => each.kind === "tiles")) {
    const known = new Map(paints);
    layer.gids.forEach((gid, cell) => {
      if (gid === 0) return;
      const where = (): string => `${cell % columns},${Math.floor(cell / columns)}`;
      const { table, key } = once(known, gid, () => adopt(gid, layer, where()));
      if (table === "objectDescriptors") return void standing.push({ cell, key });
      const keys = table === "heights" ? heights : tiles;
      if (keys[cell] !== undefined)
        throw cannotHold(`a second tile at ${where()}, on the layer ${quote(layer.name)}`);
      keys[cell] = key;
    });
  }
  return { tiles, heights, standing };
}

function tilesOf(tileset: Tileset, file: string): Tiles {
  const problems = new Problems();
  const { tileWidth, tileHeight } = tileset;
  const size = { width: 1, height: 1, tileWidth: tileWidth || 1, tileHeight: tileHeight || 1 };
  const contents = { properties: [], tilesets: [], layers: [] };
  return new Tiles([Object.assign(tileset, { firstGid: 1 })], {
    files: new Files(problems),
    classes: classesFor(file, problems),
    screen: screenOf({ orientation: "orthogonal", ...size, ...contents }, problems),
    copies: new Quota(LIMITS.cells, "properties"),
  });
}

function propertyOf({ properties }: Tileset, name: string): unknown {
  return properties.find((each) => each.name === name)?.value;
}

function cannotHold(what: string): GridError {
  return new GridError(`a grid cannot hold ${what}. Remove it, or save the map as TMX.`);
}
