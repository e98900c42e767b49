import { z } from "zod";
import { quote, type Problems } from "../../content/problems.ts";
import { entriesOf, sourceOf } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { trace } from "./trace.ts";
import { validate } from "./validate.ts";

/** A name goes into lists on the wire, and is a key of plain records. */
const NAME = /^[^,\p{Cc}\p{Cs}]{1,100}$/u;

/** The key of a table. Its blocks are checked one at a time, so that a slip in one leaves the rest. */
export function tableOf(id: string, meaning: string): z.ZodOptional {
  return z.record(z.string(), z.unknown().meta({ id })).optional().describe(meaning);
}

export function readTable<Schema extends z.ZodType, Entry extends object>(
  data: Data,
  schema: Schema,
  problems: Problems,
  build: (
    settings: z.output<Schema>,
    name: string,
    block: Data,
  ) => [key: string, Entry] | undefined,
): Map<string, Entry> {
  const table = new Map<string, Entry>();
  for (const [written, block] of entriesOf(data)) {
    const name = written.trim();
    if (!NAME.test(name) || name in Object.prototype) {
      problems.error(
        "invalid-value",
        sourceOf(block),
        `${quote(name)} cannot be a name here. Choose one of up to 100 characters, with no comma.`,
      );
      continue;
    }
    const settings = validate(schema, block, problems);
    const entry = settings === undefined ? undefined : build(settings, name, block);
    if (!entry) continue;
    trace([entry[1]], block);
    table.set(...entry);
  }
  return table;
}
