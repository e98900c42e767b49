import { createHash } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { LIMITS } from "../content/limits.ts";
import { mediaKindOf } from "../formats/files/media.ts";
import { versionOf } from "../formats/files/observe.ts";

export type PublicFile = { type: string } & (
  { path: string } | { bytes: Buffer; gzipped?: Buffer }
);

/** Files that may be served from one folder of URLs, each named by a hash of its content. */
export class Shelf {
  readonly files = new Map<string, PublicFile>();
  readonly #folder: string;
  readonly #urls = new Map<string, string>();
  readonly #versions = new Map<string, string | undefined>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Empty for a file that has not been stocked. */
  readonly urlOf = (source: string): string => this.#urls.get(source) ?? "";

  /** Takes those of these files that are media. A world can name any file, and the rest stay private. */
  async stock(sources: Iterable<string>, kindOf = mediaKindOf): Promise<void> {
    for (const source of new Set(sources)) {
      if (!isEmbedded(source) && !this.#versions.has(source))
        this.#versions.set(source, versionOf(source));
      const bytes = this.#urls.has(source) ? undefined : await bytesOf(source);
      const kind = bytes && kindOf(bytes);
      if (!kind) continue;
      const file = { type: kind.type, ...(isEmbedded(source) ? { bytes } : { path: source }) };
      this.#urls.set(source, this.#add(bytes, kind.extension, file));
    }
  }

  /** Whether the files that it was stocked from are still as they were. */
  isCurrent(): boolean {
    return [...this.#versions].every(([source, version]) => versionOf(source) === version);
  }

  /** Answers with its URL. */
  async put(bytes: Buffer, extension: string, type: string): Promise<string> {
    return this.#add(bytes, extension, { type, bytes, gzipped: await promisify(gzip)(bytes) });
  }

  putJson(value: unknown): Promise<string> {
    return this.put(Buffer.from(JSON.stringify(value)), "json", "application/json");
  }

  #add(bytes: Buffer, extension: string, file: PublicFile): string {
    const name = `${createHash("sha256").update(bytes).digest("hex").slice(0, 24)}.${extension}`;
    this.files.set(name, file);
    return `${this.#folder}/${name}`;
  }
}

function isEmbedded(source: string): boolean {
  return source.startsWith("data:");
}

export async function bytesOf(source: string): Promise<Buffer | undefined> {
  if (isEmbedded(source)) return Buffer.from(source.slice(source.indexOf(",") + 1), "base64");
  const file = await stat(source).catch(() => undefined);
  return file?.isFile() && file.size <= LIMITS.fileBytes
    ? readFile(source).catch(() => undefined)
    : undefined;
}
