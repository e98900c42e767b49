import path from "node:path";
import { Problems } from "../content/problems.ts";
import { hashOfText, notingReads, readText } from "../formats/files/text.ts";

/** The files that a world is read from, each with a hash. */
export class Manifest {
  readonly files: Record<string, string> = {};
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  noting<Result>(read: () => Result): Result {
    return notingReads((file, hash) => {
      this.files[path.relative(this.#root, file).replaceAll(path.sep, "/")] = hash;
    }, read);
  }

  /** The hashes that the files of another manifest have here; "" for one that is missing. */
  hashesOf(others: Manifest["files"]): Manifest["files"] {
    const known = new Set(Object.values(this.files));
    const hashes = Object.entries(others).map(([name, hash]) => {
      // What lies outside the folder is at another path from a copy of it.
      if (name.startsWith("../") && known.has(hash)) return [name, hash];
      if (Object.hasOwn(this.files, name)) return [name, this.files[name]];
      // This release may have had no use for it.
      const text = new Problems().attempt(() => readText(path.resolve(this.#root, name)));
      return [name, text === undefined ? "" : hashOfText(text)];
    });
    return Object.fromEntries(hashes) as Manifest["files"];
  }
}
