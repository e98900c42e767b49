import type { Data, DataPath } from "../files/data.ts";
import { child, isRecord, sourceOf, valueAt } from "../files/cursor.ts";
import { GridSettings } from "./settings.ts";

/** Other names that people and libraries give a grid's keys, as `plainKey` has them. */
const SPELLINGS: Record<string, string[]> = {
  tiles: ["map", "mapdata", "tilemap", "grid", "layout", "data"],
  types: ["tiletypes", "legend"],
  heights: ["heightdata", "heightmap"],
  mapWidth: ["columns", "cols", "mapcols", "mapcolumns", "width"],
  mapHeight: ["rows", "maprows", "height"],
  tileWidth: ["tilesize"],
  music: ["backgroundmusic"],
  background: ["backgroundcolor"],
};

const KEYS = new Map(
  Object.keys(GridSettings.shape).flatMap((key) =>
    [plainKey(key), ...(SPELLINGS[key] ?? [])].map((spelling) => [spelling, key]),
  ),
);

/** `MAP_WIDTH` and `mapWidth` are the same. */
export function plainKey(written: string): string {
  return written.toLowerCase().replace(/[\s_-]/g, "");
}

/** Our name for a key. Some names mean two things, which the value tells apart. */
export function keyMeant(written: string, value?: unknown): string | undefined {
  const plain = plainKey(written);
  if (plain === "tiles" && holdsRecords(value)) return "types";
  if (plain === "objects" && Array.isArray(value)) return "objectInstances";
  if (plain === "rows" && Array.isArray(value)) return "tiles";
  return KEYS.get(plain);
}

export function holdsRecords(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isRecord);
  return isRecord(value) && !ArrayBuffer.isView(value);
}

/** The same data under our own keys, with `options` opened. A bare list or text is the tiles. */
export function respell(data: Data): Data {
  if (data.value === undefined) return data;
  if (!isRecord(data.value)) return gather(data, new Map([["tiles", data]]));
  const paths = Object.entries(data.value).flatMap(([key, value]): DataPath[] =>
    key === "options" && isRecord(value) ? Object.keys(value).map((each) => [key, each]) : [[key]],
  );
  const written = new Set(paths.map((path) => String(path.at(-1))));
  const parts = new Map<string, Data>();
  for (const path of paths) {
    const key = String(path.at(-1));
    const meant = keyMeant(key, valueAt(data.value, path)) ?? key;
    // A second name for one thing keeps its spelling, and is then reported as unknown.
    const isTaken =
      parts.has(meant) ||
      (written.has(meant) && keyMeant(meant, valueAt(data.value, [meant])) === meant);
    parts.set(isTaken ? key : meant, child(data, ...path));
  }
  return gather(data, parts);
}

/** One object made of values that were written apart, each still knowing where. */
export function gather(whole: Data, parts: ReadonlyMap<string, Data>): Data {
  return {
    value: Object.fromEntries([...parts].map(([key, { value }]) => [key, value])),
    sourceOf: ([key, ...rest]) => parts.get(String(key))?.sourceOf(rest) ?? sourceOf(whole),
  };
}

const MAP_WORDS = /\b(map|tilemap|tiles|grid|level|maze|dungeon|room|world|terrain|zone)\b/;
const OTHER_WORDS = /\b(heights?|keys?|colou?rs?|hash|bit|char|heat|index|costs?|weights?|xp)\b/;

/** Whether a variable's name says that it holds a map, as `level1` does and `colorMap` does not. */
export function namesMap(variable: string): boolean {
  const words = variable
    .replace(/([a-z])(?=[A-Z])/g, "$1 ")
    .replace(/[^a-z]+/gi, " ")
    .toLowerCase();
  return MAP_WORDS.test(words) && !OTHER_WORDS.test(words);
}
