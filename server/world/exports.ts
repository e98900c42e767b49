import path from "node:path";
import { Problems } from "../content/problems.ts";
import { findFile } from "../formats/files/paths.ts";
import { readText } from "../formats/files/text.ts";
import { once } from "../formats/once.ts";
import type { TiledMap } from "../formats/tiled/document/model/map.ts";
import { loadMap } from "../formats/tiled/document/read.ts";
import { piecesOf, tileLayersIn } from "../formats/tiled/resolve/tile-layers.ts";

/** What is here is made by a program, whatever its syntax. */
const BUILT = /^(dist|build|bin|out|output|target|www)$/i;
const EXPORTED = /^(assets?|public|static|resources|res|export(s|ed)?)$/i;
const DRAWN = /^(tiled|tmx|src|sources?|raw|editor|design)$/i;

/** From what Tiled saves to what it only exports. */
const SYNTAXES = [".tmx", ".xml", ".tmj", ".json", ".js"];

/** The share of its tiles that a map keeps through the edits between one export and the next. */
const ALIKE_ENOUGH = 0.5;

/** Each file that is only an export or a built copy of another, with that other. */
export function sourcesOfExports(
  namesakes: readonly string[],
  isTiled: (file: string) => boolean,
): Map<string, string> {
  const sourceOf = new Map<string, string>();
  if (namesakes.length < 2) return sourceOf;
  const opened = new Map<string, TiledMap | undefined>();
  const open: Open = (file) => once(opened, file, () => quietly(() => loadMap(file)));
  const isExportOf = (file: string, source: string): boolean =>
    isTiled(file) && isTiled(source)
      ? isTiledExport(file, source, open)
      : liesUnder(BUILT, file, source) && textOf(file) === textOf(source);

  const sources: string[] = [];
  const built = new Set(
    namesakes
      .filter((file) => file.split(path.sep).some((name) => BUILT.test(name)))
      .filter((file) => namesakes.some((other) => liesUnder(BUILT, file, other))),
  );
  const rankOf = (file: string): number => syntaxOf(file) + (built.has(file) ? SYNTAXES.length : 0);
  for (const file of namesakes.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const source = sources
      .filter((each) => built.has(file) || rankOf(each) < rankOf(file))
      .sort((a, b) => sharedEnding(b, file) - sharedEnding(a, file))
      .find((each) => isExportOf(file, each));
    if (source) sourceOf.set(file, source);
    else sources.push(file);
  }
  return sourceOf;
}

export function isInOutputFolder(file: string): boolean {
  const folder = path.basename(path.dirname(file));
  return [BUILT, EXPORTED, /^(tile)?maps$/i].some((names) => names.test(folder));
}

type Open = (file: string) => TiledMap | undefined;

function isTiledExport(file: string, source: string, open: Open): boolean {
  const isBuilt = liesUnder(BUILT, file, source);
  if (!isBuilt && syntaxOf(file) <= syntaxOf(source)) return false;
  if (path.dirname(file) === path.dirname(source)) return true;
  const isLikely = isBuilt || liesUnder(EXPORTED, file, source) || liesUnder(DRAWN, source, file);
  const [exported, drawn] = [open(file), open(source)];
  if (!exported || !drawn) return isLikely;
  const target = drawn.editorSettings?.export?.target;
  if (target && findFile(path.dirname(source), target) === file) return true;
  return likeness(exported, drawn) >= (isLikely ? ALIKE_ENOUGH : 1);
}

/**
 * Whether the author went on in the export. Tiled's counters of layers and objects only rise, and
 * unlike a file's date they are the same in every copy of the world.
 */
export function hasOutgrown(exported: string, source: string): boolean {
  const [later, earlier] = [exported, source].map((file) => quietly(() => loadMap(file)));
  const leads = (["nextLayerId", "nextObjectId"] as const).map((counter) =>
    later?.[counter] && earlier?.[counter] ? later[counter] - earlier[counter] : 0,
  );
  return leads.some((lead) => lead > 0) && leads.every((lead) => lead >= 0);
}

/** Tiled writes `pond.csv` for a map of one tile layer, and otherwise `pond_Walls.csv` for each. */
export function isLayerExport(csv: string, rows: readonly unknown[][], tiledMap: string): boolean {
  const [name, stem] = [path.parse(csv).name, path.parse(tiledMap).name];
  if (name !== stem && !name.startsWith(`${stem}_`)) return false;
  if (name === stem && path.dirname(csv) === path.dirname(tiledMap)) return true;
  const map = quietly(() => loadMap(tiledMap));
  if (!map || (map.height === rows.length && map.width === rows[0]?.length)) return true;
  const plain = (text: string): string => text.replace(/[^\p{L}\d]/gu, "");
  return tileLayersIn(map.layers).some((layer) => plain(stem + layer.name) === plain(name));
}

/** The share of the drawn cells that two maps agree on, layer by layer. */
function likeness(first: TiledMap, second: TiledMap): number {
  if (first.tileWidth !== second.tileWidth || first.orientation !== second.orientation) return 0;
  const [ours, theirs] = [drawnCellsOf(first), drawnCellsOf(second)];
  let alike = 0;
  for (const [cell, gid] of ours) if (theirs.get(cell) === gid) alike++;
  return alike / Math.max(1, ours.size, theirs.size);
}

/** Enough cells to judge by. */
const SAMPLE_CELLS = 100_000;

function drawnCellsOf(map: TiledMap): Map<string, number> {
  const cells = new Map<string, number>();
  for (const layer of tileLayersIn(map.layers)) {
    for (const { x, y, width, gids } of piecesOf(layer, map)) {
      for (let at = 0; at < gids.length && cells.size < SAMPLE_CELLS; at++) {
        const gid = gids[at];
        if (gid) cells.set(`${x + (at % width)},${y + Math.floor(at / width)},${layer.name}`, gid);
      }
    }
  }
  return cells;
}

/** Whether such a folder holds the file and not the other. */
function liesUnder(folders: RegExp, file: string, other: string): boolean {
  const way = path.relative(path.dirname(other), path.dirname(file));
  return way.split(path.sep).some((name) => folders.test(name));
}

/** How many folders the paths end in alike: `dist/north/town` is made from `src/north/town`. */
function sharedEnding(first: string, second: string): number {
  const [ours = [], theirs = []] = [first, second].map((file) =>
    path.dirname(file).split(path.sep).reverse(),
  );
  const parting = ours.findIndex((name, index) => name !== theirs[index]);
  return parting < 0 ? ours.length : parting;
}

function syntaxOf(file: string): number {
  return SYNTAXES.indexOf(path.extname(file).toLowerCase());
}

function textOf(file: string): string | undefined {
  return quietly(() => readText(file));
}

/** What is wrong with a file is told when it is read as a zone. */
function quietly<Result>(read: () => Result): Result | undefined {
  return new Problems().attempt(read);
}
