import { reasonOf } from "../content/problems.ts";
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

let hasPrintedJson = false;

export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
  hasPrintedJson = true;
}

/**
 * Sees to it that a process that fails, in whatever way, has printed one JSON value: its result if
 * it came so far, or else `{"error": "…"}`. Answers with a function that is told the reason.
 */
export function printJsonOnFailure(): (error: unknown) => void {
  let reason: string | undefined;
  // The tests run one command after another in a process.
  hasPrintedJson = false;
  const blame = (error: unknown): void => void (reason = reasonOf(error));
  // Unlike a handler, this leaves the stack trace and the exit code to Node.
  process.on("uncaughtExceptionMonitor", blame);
  process.once("exit", (code) => {
    if (code !== 0 && !hasPrintedJson)
      printJson({ error: reason || `the command stopped with the exit code ${code}.` });
  });
  return blame;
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
