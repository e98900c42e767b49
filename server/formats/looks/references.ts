import { child, entriesOf, isRecord, withKeys } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";

/** Other games' maps and scripts use these names for things of their own, so only a zone file's are read. */
export const ART_NAMES = ["looks", "sounds", "player"];

const TABLES = ["items", "abilities", "effects", "classes"];

/** Whether a text names a file, and not another look. */
export function isFile(text: string): boolean {
  return /\.[a-z][a-z\d]{1,7}(#.*)?$/i.test(text);
}

/** A reference such as `art/props.tsx#12` as its file, and the tile or figure in that. */
export function partsOfReference(reference: string): [file: string, part?: string] {
  const [, file = reference, part] = /^(.*?\.(?:json|t[sm][xj]))#(.+)$/i.exec(reference) ?? [];
  return [file, part];
}

/** Only those of a zone file's settings that name art, with each file's path changed. Empty if there are none. */
export function artIn(
  file: Data,
  change: (path: string) => string = (path) => path,
): Record<string, unknown> {
  function changed(value: unknown, key = ""): unknown {
    if (Array.isArray(value)) return value.map((each) => changed(each));
    if (isRecord(value))
      return Object.fromEntries(
        Object.entries(value).map(([name, each]) => [name, changed(each, name)]),
      );
    // A frame of an atlas is often called as the file that it was made from.
    if (typeof value !== "string" || key === "name" || !isFile(value)) return value;
    const [path, part] = partsOfReference(value);
    return part === undefined ? change(path) : `${change(path)}#${part}`;
  }
  const under = (data: Data, keys: string[]): [string, unknown][] =>
    entriesOf(withKeys(data, (key) => keys.includes(key))).map(([key, { value }]) => [
      key,
      changed(value),
    ]);
  const unlessEmpty = (key: string, entries: [string, unknown][]): [string, unknown][] =>
    entries.length > 0 ? [[key, Object.fromEntries(entries)]] : [];
  const tables = TABLES.flatMap((table) =>
    unlessEmpty(
      table,
      entriesOf(child(file, table)).flatMap(([name, block]) =>
        unlessEmpty(name, under(block, ["icon", "sound"])),
      ),
    ),
  );
  return Object.fromEntries([...under(file, ART_NAMES), ...tables]);
}
