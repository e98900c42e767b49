/** Hands out names that differ in more than letter case. */
export class Names {
  readonly #taken: Set<string>;
  readonly #lastCopy = new Map<string, number>();

  constructor(taken: readonly string[] = []) {
    this.#taken = new Set(taken.map((name) => name.toLowerCase()));
  }

  has(name: string): boolean {
    return this.#taken.has(name.toLowerCase());
  }

  take(wanted: string): string {
    let name = wanted;
    for (let copy = this.#lastCopy.get(wanted) ?? 1; this.has(name);) {
      name = `${wanted} ${++copy}`;
      this.#lastCopy.set(wanted, copy);
    }
    this.#taken.add(name.toLowerCase());
    return name;
  }
}

const MAX_NAME_LENGTH = 180;

/** A bar in an object's name would split it in two. */
export function objectName(name: string): string {
  return name
    .replaceAll("|", "/")
    .replace(/\p{Cc}/gu, " ")
    .slice(0, MAX_NAME_LENGTH)
    .trim();
}
