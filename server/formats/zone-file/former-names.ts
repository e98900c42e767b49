import type { FormerName } from "../../content/renames.ts";
import type { Data } from "../files/data.ts";
import * as v from "./values.ts";

export const formerly = v.oneOrMore(v.name).optional();

/** `block` is what the key was written in. */
export function formerNamesIn(
  block: Data,
  names: readonly string[] | undefined,
): FormerName[] | undefined {
  return names?.map((name) => ({ name, source: block.sourceOf(["formerly"]) }));
}
