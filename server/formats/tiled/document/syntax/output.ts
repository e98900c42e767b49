import type { Extra, Markup } from "../model/part.ts";
import { CARRIED_JSON, CARRIED_XML, isEmpty, nameIn, type ListPlace, type Name } from "./places.ts";

/** What all the parts of one file share while it is written. */
export interface Writing {
  /** A path as it must read from the file being written. */
  rebase: (reference: string) => string;
  compressionLevel?: number;
}

export type Scalar = string | number | boolean;

/** An element being written. */
export class XmlOutput {
  readonly syntax = "xml";
  readonly element: Markup;
  readonly writing: Writing;
  readonly #wrappers = new Map<string, XmlOutput>();

  constructor(name: string, writing: Writing) {
    this.element = { name, attributes: {}, children: [], text: "" };
    this.writing = writing;
  }

  set(name: Name, value: Scalar): void {
    const text = String(typeof value === "boolean" ? Number(value) : value);
    this.element.attributes[nameIn("xml", name)] = text;
  }

  child(name: Name): XmlOutput {
    const child = new XmlOutput(nameIn("xml", name), this.writing);
    this.element.children.push(child.element);
    return child;
  }

  within(tag: string): XmlOutput {
    const wrapper = this.#wrappers.get(tag) ?? this.child(tag);
    this.#wrappers.set(tag, wrapper);
    return wrapper;
  }

  append({ tags, within }: ListPlace): XmlOutput {
    return (within === undefined ? this : this.within(within)).child(tags[0]);
  }

  keep({ attributes, elements = [], within = {}, keys }: Extra): void {
    this.element.attributes = withRest(this.element.attributes, attributes);
    for (const element of elements) this.element.children.push(element);
    for (const [tag, inside] of Object.entries(within)) this.within(tag).keep(inside);
    if (keys) this.set(CARRIED_JSON, JSON.stringify(keys));
  }
}

/** An object being written. */
export class JsonOutput {
  readonly syntax = "json";
  readonly keys: Record<string, unknown> = Object.setPrototypeOf({}, null);
  readonly writing: Writing;

  constructor(writing: Writing) {
    this.writing = writing;
  }

  set(name: Name, value: unknown): void {
    this.keys[nameIn("json", name)] = value;
  }

  child(name: Name): JsonOutput {
    const child = new JsonOutput(this.writing);
    this.set(name, child.keys);
    return child;
  }

  within(_tag: string): JsonOutput {
    return this;
  }

  append({ key }: Pick<ListPlace, "key">): JsonOutput {
    const item = new JsonOutput(this.writing);
    const items = this.keys[key];
    if (Array.isArray(items)) items.push(item.keys);
    else this.set(key, [item.keys]);
    return item;
  }

  keep({ keys, ...xml }: Extra): void {
    Object.assign(this.keys, withRest(this.keys, keys));
    if (!isEmpty(xml)) this.set(CARRIED_XML, xml);
  }
}

/** What the model says comes first, and wins. */
function withRest<Value>(
  known: Record<string, Value>,
  rest: Record<string, Value> = {},
): Record<string, Value> {
  return { ...known, ...rest, ...known };
}
