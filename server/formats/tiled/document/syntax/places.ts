import { isRecord } from "../../../files/cursor.ts";
import type { Syntax } from "../model/part.ts";

/** What an attribute, key or element is called: once, if both syntaxes agree. */
export type Name = string | Record<Syntax, string>;

export function nameIn(syntax: Syntax, name: Name): string {
  return typeof name === "string" ? name : name[syntax];
}

/** Where a list is: under a key in JSON, and in XML a run of elements, perhaps inside another. */
export interface ListPlace {
  key: string;
  tags: readonly [string, ...string[]];
  within?: string;
}

/** What one syntax did not know crosses the other under these names, and so finds its way back. */
export const CARRIED_XML = "xmlextra";
export const CARRIED_JSON = "jsonextra";

export function entryOf(record: unknown, key: string): unknown {
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function isEmpty(record: object): boolean {
  return Object.keys(record).length === 0;
}
