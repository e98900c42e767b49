import { nearestLevel } from "../../../content/limits.ts";
import { quote, Unreadable } from "../../../content/problems.ts";
import type { Range } from "../../../content/range.ts";
import { lastOf, type Entry } from "./syntax.ts";

const MAX_NUMBER = 2 ** 31 - 1;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;
const SECONDS_IN = new Map([
  ["", 0.001],
  ["ms", 0.001],
  ["s", 1],
  ["sec", 1],
  ["min", 60],
]);

/** Thrown for a value that cannot be read. Its caller decides how much is lost with it. */
export function invalid(entry: Entry, wanted: string): Unreadable {
  const message = `${quote(entry.key)} needs ${wanted}, but is ${quote(entry.value)}.`;
  return new Unreadable("invalid-value", entry, message);
}

/** Commas and semicolons are the same, and one may trail. */
export function partsOf({ value }: Entry): string[] {
  const parts = value.split(/[,;]/).map((part) => part.trim());
  return parts.slice(0, parts.findLastIndex((part) => part !== "") + 1);
}

export function namesOf(entry: Entry | undefined): string[] {
  return entry ? partsOf(entry).filter((part) => part !== "") : [];
}

/** A list that repeats a pattern of this many values, cut into its repeats. */
export function groupsOf(entry: Entry, size: number, parts = partsOf(entry)): string[][] {
  return Array.from({ length: Math.ceil(parts.length / size) }, (_, index) =>
    parts.slice(index * size, (index + 1) * size),
  );
}

export function isNumber(part: string): boolean {
  return NUMBER.test(part);
}

/** One part of an entry. A missing number is 0. */
export function decimalOf(entry: Entry, part = ""): number {
  if (part === "") return 0;
  if (!isNumber(part) || Math.abs(Number(part)) > MAX_NUMBER)
    throw invalid(entry, `a number of up to nine digits in place of ${quote(part)}`);
  return Number(part);
}

export function wholeOf(entry: Entry, part = ""): number {
  return Math.trunc(decimalOf(entry, part));
}

export function wholesOf(entry: Entry, parts = partsOf(entry)): number[] {
  return parts.map((part) => wholeOf(entry, part));
}

/** The first number of an entry that may be absent. It is never below 0. */
export function amountOf(entry: Entry | undefined, otherwise = 0): number {
  return entry ? Math.max(0, decimalOf(entry, partsOf(entry)[0])) : otherwise;
}

export function levelOf(entries: readonly Entry[]): number {
  return nearestLevel(Math.trunc(amountOf(lastOf(entries, "level"))));
}

/** `min` or `min,max`. */
export function rangeOf(entry: Entry, parts = partsOf(entry)): Range {
  const [min = 0, max = 0] = wholesOf(entry, parts.slice(0, 2));
  return { min: Math.max(0, min), max: Math.max(0, min, max) };
}

export function isTrue(entry: Entry | undefined, otherwise = false): boolean {
  if (!entry) return otherwise;
  if (/^(true|yes|1)$/i.test(entry.value)) return true;
  if (/^(false|no|0)$/i.test(entry.value)) return false;
  throw invalid(entry, "true or false");
}

export function secondsOf(entry: Entry | undefined, part = entry?.value ?? ""): number {
  if (!entry || part === "") return 0;
  const [, amount, unit = ""] = /^(\d{1,9}(?:\.\d+)?)\s*([a-z]*)$/i.exec(part) ?? [];
  const scale = SECONDS_IN.get(unit.toLowerCase());
  if (amount === undefined || scale === undefined) throw invalid(entry, "a time, as 500ms or 2s");
  return Number(amount) * scale;
}

/** `red,green,blue`. */
export function colorOf(entry: Entry): number {
  const [red = 0, green = 0, blue = 0] = wholesOf(entry).map((part) =>
    Math.min(255, Math.max(0, part)),
  );
  return (red << 16) | (green << 8) | blue;
}
