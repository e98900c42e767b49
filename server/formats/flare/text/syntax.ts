import { Unreadable, type Problems, type Source } from "../../../content/problems.ts";

/** A `key=value` line. The key is in lower case. */
export interface Entry extends Source {
  key: string;
  value: string;
  /** The lines of numbers under a layer's `data=`. */
  rows?: Row[];
}

export interface Row extends Source {
  text: string;
}

export interface Section extends Source {
  /** In lower case; empty before the first heading. */
  name: string;
  /** In file order, since keys repeat and their order matters. */
  entries: Entry[];
}

/** Keys are in lower case, so no written one is taken for these. */
const HEADING = "HEADING";
export const INCLUDE = "INCLUDE";

export interface ParsedFile {
  /** It is read after the same file of an earlier mod, and not in its place. */
  appends: boolean;
  entries: Entry[];
}

export function parseFile(text: string, file: string, problems: Problems): ParsedFile {
  const parsed: ParsedFile = { appends: false, entries: [] };
  const { entries } = parsed;
  let hasComplained = false;
  let line = 0;
  for (const written of text.split("\n")) {
    line++;
    const trimmed = written.trim();
    if (trimmed === "" || trimmed.startsWith("#")) continue;
    const entry = entryOf(trimmed, file, line);
    const rows = entries.at(-1)?.rows;
    if (entry) entries.push(entry);
    else if (trimmed === "APPEND") parsed.appends ||= entries.length === 0;
    else if (rows) rows.push({ text: trimmed, file, line });
    else if (!hasComplained) {
      hasComplained = true;
      const message =
        "this line is neither a [section] nor a key=value, so it is skipped, as are any more like it. Start a comment with #.";
      problems.error("syntax-error", { file, line }, message);
    }
  }
  return parsed;
}

function entryOf(text: string, file: string, line: number): Entry | undefined {
  if (text.startsWith("[") && text.includes("]")) {
    const name = text.slice(1, text.indexOf("]")).trim().toLowerCase();
    return { key: HEADING, value: name, file, line };
  }
  if (/^INCLUDE\s/.test(text))
    return { key: INCLUDE, value: text.slice(INCLUDE.length).trim(), file, line };
  const equals = text.indexOf("=");
  if (equals < 0) return undefined;
  const key = text.slice(0, equals).trim().toLowerCase();
  const value = text.slice(equals + 1).trim();
  if (key !== "data") return { key, value, file, line };
  return { key, value, file, line, rows: value ? [{ text: value, file, line }] : [] };
}

export function sectionsOf(entries: readonly Entry[]): Section[] {
  const sections: Section[] = [];
  for (const entry of entries) {
    const { key, value, file, line } = entry;
    if (key === HEADING) sections.push({ name: value, entries: [], file, line });
    else if (sections.length === 0) sections.push({ name: "", entries: [entry], file, line });
    else sections.at(-1)?.entries.push(entry);
  }
  return sections;
}

/** The entries of every section of this name, as one. */
export function entriesIn(sections: readonly Section[], name: string): Entry[] {
  return sections.filter((section) => section.name === name).flatMap(({ entries }) => entries);
}

/** Where a key that takes one value repeats, the last one counts. */
export function lastOf(entries: readonly Entry[], ...keys: string[]): Entry | undefined {
  return entries.findLast(({ key }) => keys.includes(key));
}

export function requireKey(section: Section, key: string, ...olderKeys: string[]): Entry {
  const entry = lastOf(section.entries, key) ?? lastOf(section.entries, ...olderKeys);
  if (entry) return entry;
  const message = `this [${section.name}] has no ${key}=, so it is left out. Give it one.`;
  throw new Unreadable("invalid-value", section, message);
}

export function allOf(entries: readonly Entry[], ...keys: string[]): Entry[] {
  return entries.filter(({ key }) => keys.includes(key));
}

/** Only the file and line, so that a zone does not keep the text that it was read from. */
export function sourceOf({ file, line }: Source): Source {
  return { file, line };
}
