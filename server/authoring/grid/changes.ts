import { isDeepStrictEqual } from "node:util";
import { propertiesOf, type Settings } from "../../formats/tiled/from-zone/settings.ts";
import { settingsOf } from "../../formats/tiled/properties.ts";
import type { Properties } from "../../formats/tiled/resolve/resolved-map.ts";
import { isRecord, valueAt } from "../../formats/files/cursor.ts";

export type Path = readonly (string | number)[];

/** One edit to a grid, under our own names for its keys. With no value, the key is removed. */
export interface Change {
  path: Path;
  value: unknown;
}

/** As deep in as they can be, so that all else stays as it was written. */
export function changesBetween(path: Path, before: unknown, after: unknown): Change[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (!isRecord(before) || !isRecord(after)) return [{ path, value: after }];
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) =>
    changesBetween([...path, key], valueAt(before, [key]), valueAt(after, [key])),
  );
}

export function settingsIn(properties: Properties): Settings {
  const { value } = settingsOf(properties, { file: "", line: 1 });
  return isRecord(value) ? value : {};
}

/** What these settings would come back from Tiled as if nobody touched them. */
export function untouched(settings: Settings): Settings {
  return settingsIn(
    Object.fromEntries(propertiesOf(settings).map(({ name, value }) => [name, value])),
  );
}

/** Leaves out these keys, and any that has no value. */
export function apartFrom(settings: unknown, keys: readonly string[]): Settings {
  const entries = Object.entries(isRecord(settings) ? settings : {});
  return Object.fromEntries(
    entries.filter(([key, value]) => !keys.includes(key) && (value ?? undefined) !== undefined),
  );
}
