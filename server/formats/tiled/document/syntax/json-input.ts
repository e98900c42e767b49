import { z } from "zod";
import { quote, Unreadable, type Source } from "../../../../content/problems.ts";
import type { Data, DataPath } from "../../../files/data.ts";
import { isRecord } from "../../../files/cursor.ts";
import type { Extra, Markup } from "../model/part.ts";
import { CARRIED_XML, isEmpty, nameIn, type ListPlace, type Name } from "./places.ts";
import type { Reading } from "./reading.ts";

const attributes = z.record(z.string(), z.string());

const markup: z.ZodType<Markup> = z.lazy(() =>
  z.strictObject({ name: z.string(), attributes, children: z.array(markup), text: z.string() }),
);

const carriedXml: z.ZodType<Extra> = z.lazy(() =>
  z.strictObject({
    attributes: attributes.optional(),
    elements: z.array(markup).optional(),
    within: z.record(z.string(), carriedXml).optional(),
  }),
);

/** An object being read. It notes what is taken, so that the rest can be kept. */
export class JsonInput {
  readonly syntax = "json";
  readonly reading: Reading;
  readonly #keys: Record<string, unknown>;
  readonly #data: Data;
  readonly #path: DataPath;
  readonly #taken: string[] = [];

  constructor(value: unknown, data: Data, path: DataPath, reading: Reading) {
    if (!isRecord(value)) throw misshapen(data, path, "an object, in { }");
    this.#keys = value;
    this.#data = data;
    this.#path = path;
    this.reading = reading;
  }

  sourceOf(name?: Name): Source {
    const path = name === undefined ? this.#path : [...this.#path, nameIn("json", name)];
    return this.#data.sourceOf(path);
  }

  peek(name: Name): unknown {
    return this.#keys[nameIn("json", name)] ?? undefined;
  }

  take(name: Name): unknown {
    if (nameIn("json", name) in this.#keys) this.#taken.push(nameIn("json", name));
    return this.peek(name);
  }

  child(name: Name): JsonInput | undefined {
    const value = this.take(name);
    return value === undefined ? undefined : this.standIn(value, nameIn("json", name));
  }

  /** JSON has no wrappers: their contents are keys of the part itself. */
  within(_tag: string): JsonInput {
    return this;
  }

  list({ key }: Pick<ListPlace, "key">): JsonInput[] {
    const items = this.take(key) ?? [];
    if (!Array.isArray(items)) throw misshapen(this.#data, [...this.#path, key], "a list, in [ ]");
    return items.map((item: unknown, index) => this.standIn(item, key, index));
  }

  /** Reads a value as if it were written at this path, which is how older layouts are reshaped. */
  standIn(value: unknown, ...path: DataPath): JsonInput {
    return new JsonInput(value, this.#data, [...this.#path, ...path], this.reading);
  }

  rest(): Extra | undefined {
    const carried = CARRIED_XML in this.#keys && carriedXml.safeParse(this.peek(CARRIED_XML)).data;
    if (carried) this.take(CARRIED_XML);
    const extra: Extra = carried || {};
    const keys = Object.entries(this.#keys).filter(([key]) => !this.#taken.includes(key));
    if (keys.length > 0) extra.keys = Object.fromEntries(keys);
    return isEmpty(extra) ? undefined : extra;
  }
}

function misshapen(data: Data, path: DataPath, wanted: string): Unreadable {
  const key = path.findLast((step) => typeof step === "string");
  const whole = key === undefined ? "the file" : quote(key);
  const what = typeof path.at(-1) === "number" ? `each entry of ${whole}` : whole;
  return new Unreadable(
    "bad-value",
    data.sourceOf(path),
    `${what} must be ${wanted}. Correct it, or save the file again from Tiled.`,
  );
}
