import type { Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { readScript, Unread, withoutUnread } from "../files/script.ts";
import { namesWall } from "../tiled/properties.ts";
import { dataAt, isRecord, overlay, sourceOf, valueAt } from "../files/cursor.ts";
import { isLikelyAnothers } from "../zone-file/zone-settings.ts";
import { gather, holdsRecords, keyMeant, namesMap, plainKey, respell } from "./spellings.ts";

type Variable = [name: string, data: Data];

/** A script's grid: what it exports, or one object, or else constants such as a tutorial has. */
export function readGridScript(file: string, problems: Problems): Data {
  const { exported, variables } = readScript(file, problems);
  const all = [...variables].filter(([, { value }]) => !(value instanceof Unread));
  const whole = [exported, ...all.map(([, data]) => data)].find((data) => data && isWhole(data));
  const top = dataAt({ file, line: 1 }, {});
  if (!whole) return withoutUnread(gather(top, partsAmong(all, exported, problems)), problems);

  const own = respell(whole);
  const table = valueAt(own.value, ["types"]) === undefined ? tableAmong(all) : undefined;
  const besides = gather(top, new Map(table ? [["types", table]] : []));
  return overlay(withoutUnread(besides, problems), withoutUnread(own, problems));
}

function isWhole({ value }: Data): boolean {
  return (
    isRecord(value) &&
    Object.entries(value).some(([key, each]) => keyMeant(key, each) === "tiles" && isCells(each))
  );
}

function partsAmong(
  all: Variable[],
  exported: Data | undefined,
  problems: Problems,
): Map<string, Data> {
  const parts = new Map<string, Data>();
  const [tiles, ...others] = mapsAmong(all, exported);
  const isFlat = tiles !== undefined && !isRows(tiles.value);
  // Plain WIDTH is most often the canvas's, so it counts last, and only where one is needed.
  const isVague = ([name]: Variable): boolean => ["width", "height"].includes(plainKey(name));
  for (const [name, data] of [...all.filter((each) => !isVague(each)), ...(isFlat ? all : [])]) {
    const key = keyMeant(name, data.value);
    if (key && !parts.has(key) && data.value !== tiles?.value && fits(key, data.value))
      parts.set(key, data);
  }
  const table = tableAmong(all);
  if (table) parts.set("types", table);
  if (tiles) parts.set("tiles", tiles);
  for (const other of others.filter(({ value }) => isRows(value))) {
    const message = "only one map is read from a script. Give each a file of its own.";
    problems.warn("left-out", sourceOf(other), message);
  }
  return parts;
}

/** A game's own code may use one of our names for something else. */
function fits(key: string, value: unknown): boolean {
  if (["mobs", "resources", "objects", "items", "quests"].includes(key)) return isRecord(value);
  if (value === undefined || isLikelyAnothers(key, value)) return false;
  return !["tiles", "types", "level", "time"].includes(key);
}

/** The likeliest first. */
function mapsAmong(all: Variable[], exported: Data | undefined): Data[] {
  const lists = all.filter(([name, { value }]) => isCells(value) && keyMeant(name) !== "heights");
  const named = lists.filter(([name]) => namesMap(name)).map(([, data]) => data);
  const found = [
    ...(exported && isCells(exported.value) ? [exported] : []),
    ...named.filter(({ value }) => isRows(value)),
    ...named,
  ];
  const unnamed = lists.map(([, data]) => data).filter(({ value }) => isListOfLists(value));
  const maps = found.length > 0 ? found : unnamed.slice(0, 1);
  return [...new Map(maps.map((data) => [data.value, data])).values()];
}

function isCells(value: unknown): boolean {
  if (typeof value === "string") return value.includes("\n");
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    valueAt(value, [0, 0, 0]) === undefined &&
    !isListOfRecords(value)
  );
}

function isListOfRecords(list: unknown[]): boolean {
  return list.some((member) => isRecord(member) && !(member instanceof Unread));
}

function isListOfLists(value: unknown): boolean {
  return Array.isArray(value) && Array.isArray(value[0]);
}

/** Rows of text are told from a list of names by their equal lengths. */
function isRows(value: unknown): boolean {
  if (!Array.isArray(value)) return typeof value === "string";
  const [first, second]: unknown[] = value;
  const isText = typeof first === "string" && typeof second === "string";
  return isListOfLists(value) || (isText && first.length > 1 && first.length === second.length);
}

const TYPE_KEYS = ["walkable", "solid", "passable", "harmful", "frames"];

/** The constant that says most about tiles: rows such as `{ walkable }`, or failing that an enum. */
function tableAmong(all: Variable[]): Data | undefined {
  const entriesIn = (value: unknown): [string, unknown][] =>
    holdsRecords(value) ? Object.entries(value ?? {}) : [];
  const describes = ([, { value }]: Variable, keys: string[]): boolean =>
    entriesIn(value).some(([, row]) => keys.some((key) => valueAt(row, [key]) !== undefined));
  const isNamed = ([name, { value }]: Variable): boolean => keyMeant(name, value) === "types";
  const isEnum = ([name, { value }]: Variable): boolean =>
    /tile|cell/i.test(name) &&
    entriesIn(value).some(
      ([key, id]) => namesWall(key) && Number.isInteger(id) && Number(id) < 256,
    );
  const isAboutTiles = ([name]: Variable): boolean => /tile|type|legend|terrain/i.test(name);
  return (all.find((each) => isAboutTiles(each) && describes(each, TYPE_KEYS)) ??
    all.find((each) => describes(each, ["walkable", "frameDelay"])) ??
    all.find(isNamed) ??
    all.find(isEnum))?.[1];
}
