import { isDeepStrictEqual } from "node:util";
import { indexAt, OUTSIDE, type Layout } from "../../../shared/grid/layout.ts";
import { MAX_HEIGHT } from "../../formats/grid/heights.ts";
import { Instance } from "../../formats/grid/settings.ts";
import { child, membersOf } from "../../formats/files/cursor.ts";
import { groupBy } from "../../formats/once.ts";
import { changesBetween, type Change } from "./changes.ts";
import { layoutOfGrid, type GridFile } from "./grid-file.ts";
import { keyFinder, paletteOf } from "./palette.ts";

/** The key on each cell, row by row; undefined for void, and for a height of 0. */
export type Keys = (string | undefined)[];

export type Sheet = "tiles" | "heights";

/** An object descriptor's key, on a cell. */
export interface Standing {
  cell: number;
  key: string;
}

function readerOf(grid: GridFile, sheet: Sheet): (cell: unknown) => string | undefined {
  if (sheet === "tiles") return keyFinder(paletteOf(grid, "types"));
  return (cell) => {
    const height = Number(cell);
    return Number.isInteger(height) && height > 0 && height <= MAX_HEIGHT ? `${height}` : undefined;
  };
}

export function keysOn(grid: GridFile, sheet: Sheet): Keys {
  const { columns, rows } = layoutOfGrid(grid);
  const read = readerOf(grid, sheet);
  return Array.from({ length: columns * rows }, (_, cell) =>
    read(grid[sheet]?.rows[Math.floor(cell / columns)]?.[cell % columns]),
  );
}

/** In the form that the grid has them in, as far as that can hold them. */
export function cellChanges(grid: GridFile, sheet: Sheet, keys: Keys, layout: Layout): Change[] {
  const { columns } = layout;
  const isSameWidth = columns === grid.tiles?.columns;
  if (isSameWidth && isDeepStrictEqual(keys, keysOn(grid, sheet))) return [];
  const read = readerOf(grid, sheet);
  const rows = Array.from({ length: layout.rows }, (_, row) =>
    keys.slice(row * columns, (row + 1) * columns).map((key, column) => {
      const old = grid[sheet]?.rows[row]?.[column];
      if (old !== undefined && read(old) === key) return old;
      return key === undefined ? (sheet === "tiles" ? -1 : 0) : asWritten(key);
    }),
  );
  const before = child(grid.data, sheet).value ?? "";
  const isFlat = Array.isArray(before) && before[0] === grid[sheet]?.rows[0]?.[0] && columns > 1;
  const after = isFlat ? rows.flat() : (asText(rows, before, sheet) ?? rows.map(withNumbers));
  // Row by row, the comments among them stay.
  if (Array.isArray(before) && Array.isArray(after) && !isFlat && before.length === after.length)
    return after.flatMap((row, index) => changesBetween([sheet, index], before[index], row));
  return [{ path: [sheet], value: after }];
}

function asWritten(key: string): string | number {
  return /^(0|[1-9]\d{0,8})$/.test(key) ? Number(key) : key;
}

function withNumbers(row: unknown[]): unknown[] {
  return row.map((cell) => (typeof cell === "string" ? asWritten(cell) : cell));
}

/** Undefined unless the rows were text, and each cell is still one character. */
function asText(rows: unknown[][], before: unknown, sheet: Sheet): string | string[] | undefined {
  if (typeof before !== "string" && !(Array.isArray(before) && typeof before[0] === "string"))
    return undefined;
  const marks = rows.map((row) =>
    row.map((cell) => (cell === -1 && sheet === "tiles" ? " " : String(cell))),
  );
  if (!marks.flat().every((mark) => /^\P{M}\p{M}*$/u.test(mark))) return undefined;
  const lines = marks.map((row) => row.join(""));
  // A block of text loses the blank lines round it, and the indent that its lines share.
  const hasEdges = [lines[0], lines.at(-1), lines.map((line) => line[0]).join("")].every((edge) =>
    edge?.trim(),
  );
  const isFull = lines.every((line) => line.trim());
  return typeof before === "string" && hasEdges && isFull ? `${lines.join("\n")}\n` : lines;
}

/** Undefined in the place of an instance that cannot be shown. */
export function standingOn(grid: GridFile): (Standing | undefined)[] {
  const layout = layoutOfGrid(grid);
  const keyOf = keyFinder(paletteOf(grid, "objectDescriptors"));
  return membersOf(child(grid.data, "objectInstances")).map(({ value }) => {
    const { data: instance } = Instance.loose().safeParse(value);
    const cell = instance ? indexAt(layout, instance.x, instance.y) : OUTSIDE;
    const key = keyOf(instance?.id);
    return cell === OUTSIDE || key === undefined ? undefined : { cell, key };
  });
}

/** Those that still stand keep their order, and new ones follow. */
export function instanceChanges(grid: GridFile, standing: Standing[], layout: Layout): Change[] {
  const before = membersOf(child(grid.data, "objectInstances")).map(({ value }) => value);
  const { columns } = layoutOfGrid(grid);
  const instanceOf = ({ cell, key }: Standing, width: number): object => ({
    x: cell % width,
    y: Math.floor(cell / width),
    id: asWritten(key),
  });
  const fresh = groupBy(
    standing.map((each) => instanceOf(each, layout.columns)),
    (instance) => JSON.stringify(instance),
  );
  const stays = standingOn(grid).map(
    (old) => !old || fresh.get(JSON.stringify(instanceOf(old, columns)))?.pop(),
  );
  const after = [...before.filter((_, index) => stays[index]), ...[...fresh.values()].flat()];
  return changesBetween(["objectInstances"], before, after);
}
