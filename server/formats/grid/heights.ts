import type { Layout } from "../../../shared/grid/layout.ts";
import type { Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { readRows, shown } from "./rows.ts";

/** One less than a byte holds, since the whole map may be raised by one. */
export const MAX_HEIGHT = 254;

/** Void has no height. Where it is written as -1, all else is raised by one to stand over it. */
export function readHeights(
  data: Data,
  { columns, rows }: Layout,
  isVoid: (cell: number) => boolean,
  problems: Problems,
): Uint8Array {
  const written = readRows("heights", data, { mapWidth: columns, mapHeight: rows }, problems);
  const heights = new Uint8Array(columns * rows);
  let [isSunken, isReported] = [false, false];
  for (let cell = 0; cell < heights.length; cell++) {
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    const value = written.rows[row]?.[column];
    const height = typeof value === "number" || typeof value === "string" ? Number(value) : NaN;
    if (isVoid(cell)) {
      isSunken ||= height < 0;
    } else if (Number.isInteger(height) && height >= 0 && height <= MAX_HEIGHT) {
      heights[cell] = height;
    } else if (value !== undefined && !isReported) {
      isReported = true;
      const message = `the height at ${column},${row} cannot be ${shown(value)}. Use a whole number from 0 to ${MAX_HEIGHT}; only void may have -1.`;
      problems.error("invalid-value", written.sourceOf(column, row), message);
    }
  }
  return isSunken ? heights.map((height, cell) => (isVoid(cell) ? 0 : height + 1)) : heights;
}
