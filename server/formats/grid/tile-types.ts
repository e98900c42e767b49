import { LIMITS } from "../../content/limits.ts";
import { Unreadable, type Problems, type Source } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { namesWall } from "../tiled/properties.ts";
import { child, dataAt, entriesOf, isRecord, sourceOf } from "../files/cursor.ts";
import { groundTypeOf } from "../zone-file/ground.ts";
import { lookUp } from "../zone-file/vocabulary.ts";
import { validate } from "../zone-file/validate.ts";
import { TypeSettings } from "./settings.ts";
import { gather } from "./spellings.ts";
import { thingOf, type Thing } from "./things.ts";

/** One row of a table of tile types, or of object descriptors. */
export interface TileType {
  name: string;
  isSolid: boolean;
  /** With the ground that its tag or name implies. */
  settings: TypeSettings;
  thing: Thing | undefined;
  data: Data;
}

/** By what the map calls each, as text. */
export type TileTypes = ReadonlyMap<string, TileType>;

/** "#" and "." need no row, and with no table at all nor do 1 and 0. */
export function readTileTypes(table: Data, problems: Problems): TileTypes {
  const numbers =
    table.value === undefined || table.value === null ? { 0: "floor", 1: "wall" } : {};
  const given = dataAt(sourceOf(table), { ".": "floor", "#": "wall", ...numbers });
  return new Map([...readTable(given, problems), ...readTable(table, problems)]);
}

export function readTable(table: Data, problems: Problems): TileTypes {
  const rows = rowsOf(table, problems);
  const types = rows.map(([key, row]) => [key, readType(key, row, problems)] as const);
  const byId = types.flatMap(([, type]) =>
    type.settings.id === undefined ? [] : [[String(type.settings.id), type] as const],
  );
  const isList = Array.isArray(table.value);
  const byKey = types.filter(([, type]) => !isList || type.settings.id === undefined);
  return new Map([...byKey, ...byId].map(([key, type]) => [key.normalize(), type]));
}

function rowsOf(table: Data, problems: Problems): [key: string, row: Data][] {
  const { value } = table;
  if (value === undefined || value === null) return [];
  if (typeof value !== "object") {
    const message = "a table of types is a list, or an object with a key for each type.";
    problems.error("invalid-value", sourceOf(table), message);
    return [];
  }
  const keys = Object.keys(value);
  if (keys.length > LIMITS.objects) throw tooMany(sourceOf(table));
  return keys
    .map((key): [string, Data] => [key, child(table, key)])
    .filter(([, row]) => row.value !== null && row.value !== undefined);
}

function tooMany(source: Source): Unreadable {
  return new Unreadable("too-large", source, `the table has more than ${LIMITS.objects} types.`);
}

function readType(key: string, row: Data, problems: Problems): TileType {
  const data = respellType(row);
  const written = validate(TypeSettings, data, problems) ?? TypeSettings.parse({});
  const tag = written.type?.toLowerCase();
  const isWord = /^\p{L}{2}/u.test(key);
  const name = written.name ?? (isWord ? key : written.type);
  const thing = thingOf(data, name, tag);
  const isWall =
    thing === undefined && (key === "#" || [name, tag].some((each) => namesWall(each ?? "")));
  const settings = {
    ...written,
    ground: written.ground ?? (thing ? undefined : groundImplied(name, tag)),
    harmful: written.harmful ?? (tag === "hazard" || undefined),
  };
  // A mob or a door is in the way by itself, and the floor under it must be open.
  const needsFloor = thing?.type === "mob" || thing?.type === "door";
  const isSolid = !needsFloor && !(written.walkable ?? !isWall);
  if (isSolid && settings.harmful) {
    const message =
      "a harmful tile that is not walkable hurts nobody. Make it walkable, or make it a creature with `mob: true`.";
    problems.note("inferred", sourceOf(row), message);
  }
  return { name: name ?? (isSolid ? "wall" : key), isSolid, settings, thing, data };
}

/** Any tag names its ground. A name does so only if it is one that we know, such as water. */
function groundImplied(name: string | undefined, tag: string | undefined): string | undefined {
  const isKnown = name !== undefined && groundTypeOf({ ground: name })?.speed !== 1;
  return isKnown ? name.toLowerCase() : tag;
}

const SPELLINGS: Record<string, string> = {
  char: "id",
  colour: "color",
  damage: "harmful",
  enemy: "mob",
  hazard: "harmful",
  image: "sprite",
  isWalkable: "walkable",
  passable: "walkable",
  speedMultiplier: "speed",
  texture: "tileset",
};

const OPPOSITES_OF_WALKABLE = new Set(["solid", "isSolid", "blocked", "collides"]);

/** A row may be only a name, or only a number as in an enum. */
function respellType(row: Data): Data {
  const { value } = row;
  if (typeof value === "string") return { ...row, value: { name: value } };
  if (typeof value === "number") return { ...row, value: { id: value } };
  if (!isRecord(value)) return row;
  const parts = entriesOf(row).map(([key, data]): [string, Data] => {
    if (OPPOSITES_OF_WALKABLE.has(key) && !("walkable" in value))
      return ["walkable", { ...data, value: /^(false|no|0)$/i.test(String(data.value)) }];
    const meant = lookUp(SPELLINGS, key);
    return [meant === undefined || meant in value ? key : meant, data];
  });
  return gather(row, new Map(parts));
}
