import type { Data } from "../files/data.ts";
import { dataAt, entriesOf, sourceOf } from "../files/cursor.ts";

/** `Shown|key` shows one name and takes its settings from another. With no bar, a name is both. */
export function splitName(name: string): { shown: string; key: string } {
  const [shown = "", key = shown] = name.split("|").map((part) => part.trim());
  return { shown, key };
}

/** A section of a zone file: blocks found by name in any letter case, remembering which were used. */
export class Blocks {
  readonly #byName: Map<string, [key: string, block: Data]>;
  readonly #taken = new Set<string>();
  readonly #nothing: Data;

  constructor(section: Data) {
    this.#byName = new Map(entriesOf(section).map((entry) => [entry[0].toLowerCase(), entry]));
    this.#nothing = dataAt(sourceOf(section), undefined);
  }

  keys(): string[] {
    return [...this.#byName.values()].map(([key]) => key);
  }

  has(name: string): boolean {
    return this.#byName.has(name.toLowerCase());
  }

  /** The block of this name, whose value is undefined if there is none. */
  peek(name: string): Data {
    return this.#byName.get(name.toLowerCase())?.[1] ?? this.#nothing;
  }

  /** The same, for an object on the map, which is then where the block is placed. */
  take(name: string): Data {
    this.#taken.add(name.toLowerCase());
    return this.peek(name);
  }

  untaken(): [key: string, block: Data][] {
    return [...this.#byName].filter(([name]) => !this.#taken.has(name)).map(([, entry]) => entry);
  }
}
