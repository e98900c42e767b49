import { createHash } from "node:crypto";
import path from "node:path";
import { Problems } from "../content/problems.ts";
import { notingReads, readText } from "../formats/files/text.ts";

/** Of the text and not the bytes, so that line endings and encodings make no difference. Recordings hold these. */
function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** The files that a world is read from, each with a hash. */
export class Manifest {
  readonly files: Record<string, string> = {};
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  noting<Result>(read: () => Result): Result {
    return notingReads((file, text) => {
      this.files[path.relative(this.#root, file).replaceAll(path.sep, "/")] = hashOf(text);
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
      return [name, text === undefined ? "" : hashOf(text)];
    });
    return Object.fromEntries(hashes) as Manifest["files"];
  }
}
