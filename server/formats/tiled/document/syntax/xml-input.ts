import type { Source } from "../../../../content/problems.ts";
import { parseJson } from "../../../files/json.ts";
import type { XmlElement } from "../../../files/xml.ts";
import { isRecord } from "../../../files/cursor.ts";
import type { Extra, Markup } from "../model/part.ts";
import { CARRIED_JSON, isEmpty, nameIn, type ListPlace, type Name } from "./places.ts";
import type { Reading } from "./reading.ts";

/** An element being read. It notes what is taken, so that the rest can be kept. */
export class XmlInput {
  readonly syntax = "xml";
  readonly element: XmlElement;
  readonly reading: Reading;
  readonly #takenAttributes: string[] = [];
  readonly #takenTags: string[] = [];
  readonly #onlyChildren: XmlElement[] = [];
  readonly #wrappers: XmlInput[] = [];

  constructor(element: XmlElement, reading: Reading) {
    this.element = element;
    this.reading = reading;
  }

  sourceOf(_name?: Name): Source {
    return { file: this.reading.file, line: this.element.line };
  }

  peek(name: Name): string | undefined {
    return this.element.attributes[nameIn("xml", name)];
  }

  take(name: Name): string | undefined {
    const value = this.peek(name);
    if (value !== undefined) this.#takenAttributes.push(nameIn("xml", name));
    return value;
  }

  takeElements(tags: readonly string[]): XmlElement[] {
    this.#takenTags.push(...tags);
    return this.element.children.filter((child) => tags.includes(child.name));
  }

  child(name: Name): XmlInput | undefined {
    const tag = nameIn("xml", name);
    const element = this.element.children.find((child) => child.name === tag);
    if (!element) return undefined;
    this.#onlyChildren.push(element);
    return new XmlInput(element, this.reading);
  }

  /** A child whose contents belong to this part. */
  within(tag: string): XmlInput | undefined {
    const wrapper = this.child(tag);
    if (wrapper) this.#wrappers.push(wrapper);
    return wrapper;
  }

  list({ tags, within }: ListPlace): XmlInput[] {
    const holder = within === undefined ? this : this.#merged(within);
    return holder?.takeElements(tags).map((element) => new XmlInput(element, this.reading)) ?? [];
  }

  /** Tiled reads a second `<properties>` as more of the first. */
  #merged(tag: string): XmlInput | undefined {
    const elements = this.takeElements([tag]);
    if (!elements[0]) return undefined;
    const children = elements.flatMap((element) => element.children);
    const wrapper = new XmlInput({ ...elements[0], children }, this.reading);
    this.#wrappers.push(wrapper);
    return wrapper;
  }

  rest(): Extra | undefined {
    const extra: Extra = {};
    const keys = this.#carriedKeys();
    if (keys) extra.keys = keys;

    const attributes = Object.entries(this.element.attributes).filter(
      ([name]) => !this.#takenAttributes.includes(name),
    );
    if (attributes.length > 0) extra.attributes = Object.fromEntries(attributes);

    const elements = this.element.children.filter(
      (child) => !this.#takenTags.includes(child.name) && !this.#onlyChildren.includes(child),
    );
    if (elements.length > 0) extra.elements = elements.map(markupOf);

    for (const wrapper of this.#wrappers) {
      const inside = wrapper.rest();
      if (inside) extra.within = { ...extra.within, [wrapper.element.name]: inside };
    }
    return isEmpty(extra) ? undefined : extra;
  }

  #carriedKeys(): Record<string, unknown> | undefined {
    const carried = this.peek(CARRIED_JSON);
    if (carried === undefined) return undefined;
    try {
      const { value } = parseJson(carried, this.reading.file);
      if (!isRecord(value)) return undefined;
      this.take(CARRIED_JSON);
      return value;
    } catch {
      // Not ours, then: it stays an unknown attribute.
      return undefined;
    }
  }
}

function markupOf({ name, attributes, children, text }: XmlElement): Markup {
  const isIndentation = children.length > 0 && text.trim() === "";
  return {
    name,
    attributes: { ...attributes },
    children: children.map(markupOf),
    text: isIndentation ? "" : text,
  };
}
