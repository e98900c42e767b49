import { quote, Unreadable, type Problems, type Source } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { checkCells } from "../quota.ts";
import { sourceOf } from "../files/cursor.ts";

/** A map's tiles or heights, however they were written. A short row has nothing at its end. */
export interface Rows {
  columns: number;
  rows: ArrayLike<unknown>[];
  sourceOf: (column: number, row: number) => Source;
}

/** The size that the file gives, if it does. */
export interface StatedSize {
  mapWidth?: number;
  mapHeight?: number;
}

export function readRows(what: string, data: Data, size: StatedSize, problems: Problems): Rows {
  const list = typeof data.value === "string" ? linesOf(data.value) : listOf(data.value);
  if (!list?.length) {
    const message = `the grid has no ${what}. Give it rows, as in ${what}: [[1, 1, 1], [1, 0, 1]].`;
    throw new Unreadable("invalid-value", sourceOf(data), message);
  }
  const { mapWidth = 0, mapHeight = 0 } = size;
  const isFlat =
    !list.some(Array.isArray) &&
    (list.every((each) => typeof each === "number") ||
      (mapWidth > 1 && list.length !== mapHeight && String(list[0]).length !== mapWidth));
  if (isFlat && typeof data.value !== "string") return fold(what, list, data, size, problems);
  const stacked = stack(what, list, data, problems);
  const [columns, rows] = [stacked.columns, list.length];
  if ((mapWidth || columns) !== columns || (mapHeight || rows) !== rows) {
    const message = `the ${what} are ${columns} by ${rows} cells, and the map is said to be ${mapWidth || columns} by ${mapHeight || rows}. Make the two agree.`;
    problems.error("wrong-size", sourceOf(data), message);
  }
  return stacked;
}

/** Code may hand over a typed array. */
function listOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return ArrayBuffer.isView(value) ? Object.values(value) : undefined;
}

/** Without the blank lines round them and the indent that they share. */
function linesOf(text: string): string[] {
  const lines = text.split(/\r?\n/);
  const isDrawn = (line: string): boolean => line.trim() !== "";
  const drawn = lines.slice(lines.findIndex(isDrawn), lines.findLastIndex(isDrawn) + 1);
  const indent = drawn
    .filter(isDrawn)
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return drawn.map((line) => line.slice(indent));
}

function fold(
  what: string,
  list: unknown[],
  data: Data,
  size: StatedSize,
  problems: Problems,
): Rows {
  const { mapWidth, mapHeight } = size;
  const source = sourceOf(data);
  const width = mapWidth ?? (mapHeight && Math.ceil(list.length / mapHeight));
  if (!width) {
    const message = `the ${what} are one flat list, so the grid needs mapWidth. If these are rows, put each in quotes.`;
    throw new Unreadable("invalid-value", source, message);
  }
  const height = mapHeight ?? Math.ceil(list.length / width);
  if (list.length !== width * height) {
    const message = `there are ${list.length} ${what}, but ${width} by ${height} cells need ${width * height}. Add or remove some, or correct mapWidth and mapHeight.`;
    problems.error("wrong-size", source, message);
  }
  const columns = Math.min(width, list.length);
  const length = Math.ceil(list.length / columns);
  checkCells(columns * length, () => source);
  return {
    columns,
    rows: Array.from({ length }, (_, row) => list.slice(row * columns, (row + 1) * columns)),
    sourceOf: (column, row) => data.sourceOf([row * columns + column]),
  };
}

function stack(what: string, list: unknown[], data: Data, problems: Problems): Rows {
  const source = sourceOf(data);
  let columns = 0;
  const rows = Array.from(list, (written) => {
    if (typeof written === "string") checkCells(written.length, () => source);
    const row = typeof written === "string" ? charactersOf(written) : (listOf(written) ?? []);
    columns = Math.max(columns, row.length);
    checkCells(columns * list.length, () => source);
    return row;
  });
  if (columns === 0) {
    const message = `every row of the ${what} is empty. Write each as a list, or as text in quotes.`;
    throw new Unreadable("invalid-value", source, message);
  }
  checkLengths(what, rows, data, problems);
  return { columns, rows, sourceOf: (column, row) => data.sourceOf([row, column]) };
}

/** An emoji or an accented letter is one cell. */
function charactersOf(row: string): ArrayLike<string> {
  return /^[ -~]*$/.test(row) ? row : (row.normalize().match(/\P{M}\p{M}*/gu) ?? []);
}

/** Blames the first row that differs from most, which is not always the second. */
function checkLengths(
  what: string,
  rows: ArrayLike<unknown>[],
  data: Data,
  problems: Problems,
): void {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 0) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [usual, alike] = [...counts].reduce((most, each) => (each[1] > most[1] ? each : most));
  const odd = rows.findIndex((row) => row.length !== usual);
  if (odd < 0) return;
  const length = rows[odd]?.length;
  const more = rows.length - alike > 1 ? ` ${rows.length - alike} rows differ in all.` : "";
  const mend = length ? "Make them equal." : "Write it as a list, or as text in quotes.";
  const message = `row ${odd} of the ${what}, counting from 0, has ${length} cells where others have ${usual}.${more} ${mend}`;
  problems.error("wrong-size", data.sourceOf([odd]), message);
}

/** A cell's value, for a message. */
export function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  return typeof value === "number" || typeof value === "boolean"
    ? String(value)
    : "a list or an object";
}
