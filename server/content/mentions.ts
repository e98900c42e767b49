import type { Source } from "./problems.ts";

/** One place where a name is written in the settings of an action, a mob, a door or the like. */
export interface Mention {
  /** The keys that lead to it in those settings, each followed by a dot: "rare.drops.table.0." */
  path: string;
  source: Source;
}

/** By the name, in lower case. */
export type Mentions = ReadonlyMap<string, readonly Mention[]>;

/** Kept beside the definitions, so that no line of a file can reach a client or the store. */
const MENTIONS = new WeakMap<object, Mentions>();

export function rememberMentions(part: object, mentions: Mentions): void {
  MENTIONS.set(part, mentions);
}

export function copyMentions(part: object, copy: object): void {
  const mentions = MENTIONS.get(part);
  if (mentions) MENTIONS.set(copy, mentions);
}

/**
 * Where a part's settings have this name, under one of these dotted keys if any are given. There is
 * no answer for a name that was left to a default, or came from another game's format.
 */
export function whereNamed(part: object, name: string, ...keys: string[]): Source | undefined {
  return MENTIONS.get(part)
    ?.get(name.toLowerCase())
    ?.find(({ path }) => keys.length === 0 || keys.some((key) => path.startsWith(`${key}.`)))
    ?.source;
}
