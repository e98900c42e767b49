import type { Problems } from "../../../content/problems.ts";
import { leaveOut, unknownKeyMessage } from "../../messages.ts";
import type { Entry } from "./syntax.ts";

/** The keys of one kind of section: `true` if it is read, or else what is lost with it. */
export type Keys = ReadonlyMap<string, true | string>;

/** Each list of keys is separated by spaces. `leftOut` has one under each thing that is lost. */
export function keysOf(read: string, leftOut: Record<string, string> = {}): Keys {
  const split = (list: string): string[] => list.trim().split(/\s+/);
  return new Map<string, true | string>([
    ...split(read).map((key) => [key, true] as const),
    ...Object.entries(leftOut).flatMap(([what, list]) =>
      split(list).map((key) => [key, what] as const),
    ),
  ]);
}

/** Reports unknown keys, and the first key of each kind that is left out. */
export function checkKeys(entries: readonly Entry[], keys: Keys, problems: Problems): void {
  const reported = new Set<string>();
  for (const entry of entries) {
    const meaning = keys.get(entry.key);
    if (meaning === true || reported.has(meaning ?? entry.key)) continue;
    reported.add(meaning ?? entry.key);
    if (meaning !== undefined) leaveOut(problems, entry, meaning);
    else problems.warn("unknown-key", entry, unknownKeyMessage(entry.key, keys.keys()));
  }
}
