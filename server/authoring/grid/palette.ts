import { Problems } from "../../content/problems.ts";
import type { Data } from "../../formats/files/data.ts";
import { isVoid } from "../../formats/grid/cells.ts";
import { readTable, readTileTypes, type TileType } from "../../formats/grid/tile-types.ts";
import type { Settings } from "../../formats/tiled/from-zone/settings.ts";
import { child, isRecord, membersOf, valueAt } from "../../formats/files/cursor.ts";
import { apartFrom } from "./changes.ts";
import type { GridFile } from "./grid-file.ts";

/** A grid's tables, each of which is a tileset in Tiled. */
export type Table = "types" | "objectDescriptors";

/** The properties by which a map, a tileset and a tile find their way back into a grid. */
export const FILE_PROPERTY = "zonekeep:file";
export const TABLE_PROPERTY = "zonekeep:table";
export const KEY_PROPERTY = "key";

/** One tile of such a tileset. */
export interface Swatch {
  /** What the map calls it. */
  key: string;
  /** That, and any other name that it answers to. */
  names: string[];
  /** Its key in the table; undefined if it needs no row, or lacks one. */
  row: string | undefined;
  /** Undefined if it is on the map and in no table. */
  type: TileType | undefined;
  settings: Settings;
}

/** The table's rows, then whatever else is on the map. */
export function paletteOf(grid: GridFile, table: Table): Swatch[] {
  const written = child(grid.data, table);
  const swatches = Object.keys(written.value ?? {}).flatMap((row) => swatchOf(written, row));
  const used = table === "types" ? keysOnMap(grid) : keysOfInstances(grid);
  const implied = table === "types" ? readTileTypes(written, new Problems()) : undefined;
  const offered = implied && grid.tiles && isText(grid) ? [".", "#"] : [];
  const described = new Set(swatches.flatMap(({ names }) => names));
  const rest = [...new Set([...offered, ...used])].filter((key) => !described.has(key));
  return [
    ...swatches,
    ...rest.map((key) => {
      const type = implied?.get(key);
      return { key, names: [key], row: undefined, type, settings: type ? { name: type.name } : {} };
    }),
  ];
}

function swatchOf(table: Data, row: string): Swatch[] {
  const { value } = child(table, row);
  const read = [...readTable({ ...table, value: { [row]: value } }, new Problems())];
  const [key, type] = read.at(-1) ?? [];
  if (key === undefined || typeof table.value !== "object") return [];
  const names = Array.isArray(table.value) ? [key] : read.map(([name]) => name);
  const settings = typeof value === "string" ? { name: value } : apartFrom(value, ["id"]);
  return [{ key, names, row, type, settings }];
}

/** Undefined for void. */
export function keyOf(cell: unknown): string | undefined {
  return isVoid(cell) || typeof cell === "object" ? undefined : `${cell as string}`.normalize();
}

/** Finds the key of the swatch that a cell names. */
export function keyFinder(palette: readonly Swatch[]): (cell: unknown) => string | undefined {
  const keys = new Map(palette.flatMap(({ key, names }) => names.map((name) => [name, key])));
  return (cell) => keys.get(keyOf(cell) ?? " ");
}

/** Whether its cells are characters, as a new grid's are. */
export function isText({ data }: GridFile): boolean {
  const { value } = child(data, "tiles");
  return !Array.isArray(value) || typeof value[0] === "string";
}

function keysOnMap({ tiles }: GridFile): string[] {
  const cells = new Set(tiles?.rows.flatMap((row) => Array.from(row)));
  return [...cells].flatMap((cell) => keyOf(cell) ?? []);
}

function keysOfInstances({ data }: GridFile): string[] {
  return membersOf(child(data, "objectInstances")).flatMap(({ value }) =>
    isRecord(value) ? (keyOf(valueAt(value, ["id"])) ?? []) : [],
  );
}
