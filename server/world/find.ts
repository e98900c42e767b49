import { accessSync, constants, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { Problems, quote, reasonOf, Unreadable, type Source } from "../content/problems.ts";
import { ReadingCache } from "../formats/files/cache.ts";
import { peekText } from "../formats/files/text.ts";
import type { Format } from "../formats/format.ts";
import { grid } from "../formats/grid/index.ts";
import { isAtlas } from "../formats/looks/atlas-file.ts";
import { runSteps, type Steps } from "../formats/steps.ts";
import { isTiledWorld } from "../formats/tiled/doors/world-files.ts";
import { findDataFile, isCsv, zoneFileOf, type MapFiles } from "../formats/zone-file/beside.ts";
import { standInsAmong, withoutLookAlikes } from "./choose.ts";
import { idsOf } from "./ids.ts";
import { ldtkProblemsIn } from "./ldtk.ts";

export interface WorldSite {
  /** The folder that the world's files are in. */
  root: string;
  worldFile: string | undefined;
  /** Set where one map, or its zone file, was named rather than a whole folder. */
  only: string | undefined;
}

export interface FoundMaps {
  /** The maps to load, each with the format that recognised it. */
  maps: Map<string, Format>;
  /** Those, their exports, and any beside them that were not asked for. */
  allMaps: MapFiles;
  /** The files that no format recognised. */
  others: string[];
}

const MAX_DEPTH = 12;
const MAX_FILES = 200_000;

/** Never maps, and not worth opening to find out. */
const MEDIA =
  /\.(png|jpe?g|gif|webp|bmp|svg|ico|ogg|mp3|wav|flac|m4a|ttf|otf|woff2?|zip|gz|xcf|psd|ase(prite)?|sqlite(-\w+)?|lock|md|bak|orig)$|~$/i;

/** A path may name a world's folder or its world file, a `.world` file in it, a zone's folder, one map or its zone file. */
export function locateWorld(location: string, formats: readonly Format[]): WorldSite {
  const target = path.resolve(location);
  if (!existsSync(target))
    throw new Unreadable(
      "not-found",
      { file: target, line: 1 },
      "there is no such file or folder.",
    );
  const root = statSync(target).isDirectory() ? target : path.dirname(target);
  const maps = [
    ...runSteps(
      recognise(
        listFiles(root, 0, () => {}).filter((file) => /^world\./i.test(path.basename(file))),
        formats,
      ),
    ).keys(),
  ];
  const worldFile = findDataFile(root, ["world"], maps);
  const isWhole = target === root || target === worldFile || isTiledWorld(target);
  return { root, worldFile: isWhole ? worldFile : undefined, only: isWhole ? undefined : target };
}

export function* findMaps(
  { root, only }: WorldSite,
  formats: readonly Format[],
  problems: Problems,
  cache = new ReadingCache(),
): Steps<FoundMaps> {
  const files = listFiles(root, only === undefined ? MAX_DEPTH : 0, (file) => {
    if (file === only) throw forbidden(file);
    // It may be a map, or no concern of ours, such as a disk's lost+found.
    if (only === undefined) problems.add({ ...forbidden(file).problem, severity: "warning" });
  });
  const recognised = yield* recognise(files, formats);
  const others = files.filter((file) => !recognised.has(file));
  // A map that is asked for by name is played, whatever it looks like and whatever is beside it.
  const isNamed = only !== undefined && recognised.has(only);
  const notes = only === undefined ? problems : new Problems();
  const all = isNamed ? recognised : yield* withoutLookAlikes(recognised, files, notes, cache);
  const standIns = isNamed ? new Map<string, string>() : standInsAmong(all, notes);
  yield;
  const ids = idsOf(all, standIns, root, notes);
  const allMaps = Object.assign([...all.keys()], { ids, standIns });
  const maps = new Map<string, Format>();
  for (const [file, format] of all) {
    // A source takes its export's place in the order, since the world may start in the first map.
    const map = standIns.get(file) ?? file;
    if (only === undefined || map === only || zoneFileOf(map, allMaps) === only)
      maps.set(map, all.get(map) ?? format);
  }

  const asked = others.filter((file) => only === undefined || file === only);
  const unread = ldtkProblemsIn(asked, allMaps);
  if (maps.size === 0) {
    const { message, ...source } = unread[0] ?? noMapAt(only ?? root, asked, formats);
    throw new Unreadable("no-zones", source, message);
  }
  for (const { message, ...source } of unread) problems.warn("left-out", source, message);
  return { maps, allMaps, others };
}

function noMapAt(
  file: string,
  asked: readonly string[],
  formats: readonly Format[],
): Source & { message: string } {
  const stats = statSync(file);
  const what = stats.isDirectory()
    ? "this folder holds no map"
    : `this is ${stats.size === 0 ? "empty, and so " : ""}neither a map nor the zone file of one`;
  const names = formats.map((format) => format.name).join(", ");
  const table = asked.find(isCsv);
  const hint = table
    ? ` ${quote(path.basename(table))} is empty, or looks like a table. If it is a map, give it \`types\` in ${quote(`${path.parse(table).name}.zone.yaml`)}.`
    : "";
  return { file, line: 1, message: `${what}. The formats are: ${names}.${hint}` };
}

/** In the order in which they lay claim to a zone's id, and to the world's start. */
function* recognise(
  files: readonly string[],
  formats: readonly Format[],
): Steps<Map<string, Format>> {
  const maps: [file: string, format: Format][] = [];
  for (const file of files) {
    yield;
    const start = peekText(file);
    if (isAtlas(start)) continue;
    const format = formats.find((each) => each.recognises(start, file));
    if (format) maps.push([file, format]);
  }
  const rankOf = ([file, format]: [string, Format]): number =>
    2 * formats.indexOf(format) + Number(format === grid && isCsv(file));
  return new Map(maps.sort((a, b) => rankOf(a) - rankOf(b)));
}

/** Those that may be maps. */
function listFiles(root: string, maxDepth: number, onForbidden: (file: string) => void): string[] {
  const files: string[] = [];
  // Links are followed, so a folder can turn up twice.
  const visited = new Set<string>();

  function visit(folder: string, depth: number): void {
    if (visited.has(realpathSync(folder))) return;
    visited.add(realpathSync(folder));
    for (const name of namesIn(folder)) {
      const file = path.join(folder, name);
      const kind = existsSync(file) ? statSync(file) : undefined;
      const isWanted = kind?.isDirectory() ? depth < maxDepth : kind?.isFile() && !MEDIA.test(name);
      if (!isWanted) continue;
      if (!canRead(file)) onForbidden(file);
      else if (kind?.isDirectory()) visit(file, depth + 1);
      else if (files.push(file) > MAX_FILES) {
        throw new Unreadable(
          "too-large",
          { file: root, line: 1 },
          `this folder holds over ${MAX_FILES} files. Name the world's own.`,
        );
      }
    }
  }

  if (!canRead(root)) throw forbidden(root);
  visit(root, 0);
  return files;
}

function canRead(file: string): boolean {
  try {
    accessSync(file, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

function forbidden(file: string): Unreadable {
  return new Unreadable(
    "unreadable-file",
    { file, line: 1 },
    "this cannot be read. Give this user permission to read it.",
  );
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith(".") && name !== "node_modules")
      .sort();
  } catch (error) {
    throw new Unreadable(
      "unreadable",
      { file: folder, line: 1 },
      `this folder cannot be read: ${reasonOf(error)}`,
    );
  }
}
