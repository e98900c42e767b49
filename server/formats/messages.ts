import type { Cell, Layout } from "../../shared/grid/layout.ts";
import { didYouMean, quote, type Problems, type Source } from "../content/problems.ts";

/** `what` is the same for every instance of its kind, so that `check` can sum them up. */
export function leaveOut(problems: Problems, source: Source, what: string): void {
  problems.warn("left-out", source, `${what} are not supported.`);
}

export function unknownKeyMessage(key: string, known: Iterable<string>): string {
  return `unknown key ${quote(key)} is ignored.${didYouMean(key, known)}`;
}

export function offMapMessage({ column, row }: Cell, { columns, rows }: Layout): string {
  return `${column},${row} is off the map, which is ${columns} by ${rows} cells.`;
}
