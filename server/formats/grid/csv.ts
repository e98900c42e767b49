import { Problems } from "../../content/problems.ts";
import { child } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { readData } from "../files/read.ts";
import { readText } from "../files/text.ts";
import { checkCells } from "../quota.ts";
import { zoneFileOf } from "../zone-file/beside.ts";
import { respell } from "./spellings.ts";

/** Null is an empty cell. */
type Cell = number | string | null;

interface Row {
  cells: Cell[];
  line: number;
}

const SEPARATORS = [",", ";", "\t", "|"];

/** Fewer cells than this cannot be told from a table. */
const LEAST_SIDE = 3;

/** A map uses the same few tiles over and over: at least this many times each, on average. */
const LEAST_REPEATS = 3;

/** One cell in this many may be a slip, such as a formula's #REF!, in what is still a map. */
const CELLS_PER_SLIP = 10;

export function readCsvGrid(file: string): Data {
  const top = { file, line: 1 };
  const text = readText(file);
  let separators = 0;
  for (let at = 0; at < text.length; at++) if (",;\t|\n".includes(text.charAt(at))) separators++;
  // Before any cell is made. Halved, since spreadsheets write empty cells round a map.
  checkCells(separators >> 1, () => top);
  const rows = rowsOfCsv(text);
  return {
    value: { tiles: rows.map(({ cells }) => cells) },
    sourceOf: ([key, row]) =>
      key === "tiles" ? { file, line: rows[Number(row ?? 0)]?.line ?? 1 } : top,
  };
}

/** A table has headings, or numbers its rows, or seldom says the same twice. A map does none of these. */
export function isCsvGrid(start: string, file: string): boolean {
  const rows = rowsOfCsv(start).map(({ cells }) => cells);
  const [first = []] = rows;
  if (first.length < 2 || rows.length < 2) return false;
  const types = typesBeside(file);
  if (types !== undefined) return true;
  if (first.length < LEAST_SIDE || rows.length < LEAST_SIDE) return false;
  // The last cell may be cut.
  const cells = rows
    .flat()
    .slice(0, -1)
    .filter((cell) => cell !== null);
  if (cells.filter(isWord).length * CELLS_PER_SLIP > cells.length) return false;
  const edges = [first, rows.map(([cell = null]) => cell)];
  if (edges.some((edge) => countsUp(edge) || edge.filter(isWord).length > 1)) return false;
  const isHeaded =
    new Set(first).size === first.length && first.every((cell) => typeof cell === "string");
  return !isHeaded && new Set(cells).size * LEAST_REPEATS <= cells.length;
}

function isWord(cell: Cell): boolean {
  return typeof cell === "string" && !/^\P{M}\p{M}*$/u.test(cell);
}

/** The first tile that a grid does not know without being told. */
export function strangerIn(rows: readonly Row[]): { tile: string; line: number } | undefined {
  const isKnown = (cell: Cell): boolean =>
    typeof cell === "number" ? cell <= 1 : cell === null || cell === "#" || cell === ".";
  const row = rows.find(({ cells }) => !cells.every(isKnown));
  return row && { tile: String(row.cells.find((cell) => !isKnown(cell))), line: row.line };
}

function typesBeside(file: string): unknown {
  const problems = new Problems();
  // Beside a rival, a plain `zone.yaml` is not this file's, as it may well be another map's.
  const zoneFile = zoneFileOf(file, [file, `${file}.csv`]);
  const data = zoneFile && problems.attempt(() => respell(readData(zoneFile, problems)));
  if (!data || child(data, "tiles").value !== undefined) return undefined;
  return child(data, "types").value;
}

function countsUp(cells: readonly Cell[]): boolean {
  return cells.every(
    (cell, index) => typeof cell === "number" && (index === 0 || cell > Number(cells[index - 1])),
  );
}

/** Without what spreadsheets put round the cells: a title, empty rows and empty columns. */
export function rowsOfCsv(text: string): Row[] {
  const lines = text.split("\n");
  const separator = /^"?sep=(.)/i.exec(text)?.[1] ?? commonestSeparator(lines);
  const all = lines.map((line, index) => ({ cells: cellsOf(line, separator), line: index + 1 }));
  const filledIn = ({ cells }: Row): Cell[] => cells.filter((cell) => cell !== null);
  const isDrawn = (row: Row): boolean => {
    const [first, second] = filledIn(row);
    const isTitle = typeof first === "string" && first.length > 2 && second === undefined;
    return first !== undefined && !isTitle;
  };
  const rows = all
    .slice(all.findIndex(isDrawn), all.findLastIndex(isDrawn) + 1)
    .filter(({ cells }) => cells.length > 1 || cells[0] !== null);
  let [left, right] = [Infinity, 0];
  for (const { cells } of rows.filter((row) => filledIn(row).length > 0)) {
    left = Math.min(
      left,
      cells.findIndex((cell) => cell !== null),
    );
    right = Math.max(right, cells.findLastIndex((cell) => cell !== null) + 1);
  }
  return rows.map(({ cells, line }) => ({ cells: cells.slice(left, right), line }));
}

/** Commas in quotes, and decimal ones, do not count. */
function commonestSeparator(lines: readonly string[]): string {
  const sample = lines
    .slice(0, 20)
    .join("")
    .replace(/"[^"]*"|,0+(?=[;\t])/g, "");
  const countOf = (mark: string): number => sample.split(mark).length;
  return SEPARATORS.reduce((best, mark) => (countOf(mark) > countOf(best) ? mark : best));
}

function cellsOf(line: string, separator: string): Cell[] {
  const fields: string[] = [];
  let isOpen = false;
  for (const part of line.split(separator)) {
    fields.push(isOpen ? fields.pop() + separator + part : part);
    // An odd number of quotes opens a field, or closes the one that is open.
    if (part.includes('"') && part.split('"').length % 2 === 0) isOpen = !isOpen;
  }
  return fields.map((field) => {
    const text = field
      .trim()
      .replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"').trim());
    return text === "" ? null : (wholeNumberIn(text) ?? text);
  });
}

/** However the cell is formatted: 1, 1.00, 1,0, 1.00E+00, or in full-width digits. */
function wholeNumberIn(text: string): number | undefined {
  const plain = text.replace(/[０-９－]/g, (digit) => digit.normalize("NFKC"));
  if (!/^[-+]?\d+([.,]0+|([.,]\d+)?e[-+]?\d+)?$/i.test(plain)) return undefined;
  const value = Number(plain.replace(",", "."));
  return Number.isSafeInteger(value) ? value : undefined;
}
