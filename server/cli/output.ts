import { printable } from "../world/report.ts";

export { describeProblem, printable, shortPath } from "../world/report.ts";

/** A failure that the user can mend. It is printed as one line, with no stack. */
export class Failure extends Error {}

export function print(text = ""): void {
  clearProgress();
  process.stdout.write(`${text}\n`);
}

/** For all that is not a command's result, so that `--json` has standard output to itself. */
export function printAside(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

/** Numbers are set to the right, and the rest to the left. */
export function tableOf(
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  const cells = [header, ...rows].map((row) => row.map((cell) => printable(String(cell))));
  const widths = header.map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  const isNumeric = header.map((_, column) =>
    cells.slice(1).every((row) => /^[\d.,%-]*$/.test(row[column] ?? "")),
  );
  const pad = (cell: string, column: number): string =>
    isNumeric[column] ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return cells.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

const CLEAR_LINE = "\r\u001b[K";
let isProgressShown = false;

/** Rewrites one line on a terminal, until something is printed. Elsewhere it says nothing. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(CLEAR_LINE + printable(text).slice(0, process.stderr.columns - 1));
  isProgressShown = true;
}

function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}
