import type { z } from "zod";
import type { Data } from "../files/data.ts";
import { sourceOf } from "../files/cursor.ts";
import type { Site } from "./site.ts";
import { validate } from "./validate.ts";

/** One word that an author may write, such as an action: what follows it, and what that means. */
export interface Word<Meaning, Extra = void> {
  readonly schema: z.ZodType;
  /** Undefined if what was written is of no use, which has then been reported. */
  readonly read: (data: Data, site: Site, extra: Extra) => Meaning | undefined;
}

export function word<Schema extends z.ZodType, Meaning, Extra = void>(
  schema: Schema,
  build: (settings: z.output<Schema>, site: Site, data: Data, extra: Extra) => Meaning,
): Word<Meaning, Extra> {
  return {
    schema,
    read(data, site, extra) {
      if (data.value === null)
        site.problems.error("invalid-value", sourceOf(data), "this needs a value after its colon.");
      const settings = validate(schema, data, site.problems);
      return settings === undefined ? undefined : build(settings, site, data, extra);
    },
  };
}

export function lookUp<Entry>(table: Record<string, Entry>, key: string): Entry | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
