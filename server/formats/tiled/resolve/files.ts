import path from "node:path";
import type { SceneryImage } from "../../../../shared/protocol/scenery.ts";
import { quote, type Problems, type Source } from "../../../content/problems.ts";
import { colorOf } from "../../colors.ts";
import { ReadingCache } from "../../files/cache.ts";
import { observed } from "../../files/observe.ts";
import { didYouMeanFile, findFile } from "../../files/paths.ts";
import { peekBytes } from "../../files/text.ts";
import { once } from "../../once.ts";
import type { Template } from "../document/model/map.ts";
import type { Image } from "../document/model/part.ts";
import type { Tileset } from "../document/model/tileset.ts";
import { loadTemplate, loadTileset } from "../document/read.ts";

export interface Size {
  width: number;
  height: number;
}

export interface FoundImage {
  image: SceneryImage;
  /** Its true size, which outranks the written one as it does in Tiled. Known for a PNG. */
  size: Size | undefined;
}

const WITHOUT = {
  tileset: "its tiles have no pictures, properties or collision shapes",
  template: "its objects have only what they set themselves",
  image: "it is not drawn",
};

/** The files that one map refers to. Each is looked for, read and reported once. */
export class Files {
  readonly #problems: Problems;
  readonly #cache: ReadingCache;
  readonly #paths = new Map<string, string | undefined>();
  readonly #tilesets = new Map<string, Tileset | undefined>();
  readonly #templates = new Map<string, Template | undefined>();
  readonly #images = new Map<string, FoundImage>();

  constructor(problems: Problems, cache = new ReadingCache()) {
    this.#cache = cache;
    this.#problems = problems;
  }

  tileset(reference: string, from: Source): Tileset | undefined {
    return this.#load(
      "tileset",
      this.#tilesets,
      this.#find("tileset", reference, from),
      loadTileset,
    );
  }

  template(reference: string, from: Source): Template | undefined {
    return this.#load(
      "template",
      this.#templates,
      this.#find("template", reference, from),
      loadTemplate,
    );
  }

  image({ source: reference, transparentColor }: Image, from: Source): FoundImage | undefined {
    if (!reference) return undefined;
    const source = reference.startsWith("data:") ? reference : this.#find("image", reference, from);
    if (source === undefined) return undefined;
    const transparent = colorOf(transparentColor)?.rgb;
    return once(this.#images, `${transparent} ${source}`, () => ({
      image: transparent === undefined ? { source } : { source, transparent },
      size: pngSizeOf(source),
    }));
  }

  #load<Document>(
    name: string,
    loaded: Map<string, Document | undefined>,
    file: string | undefined,
    load: (file: string) => Document,
  ): Document | undefined {
    if (file === undefined) return undefined;
    return once(loaded, file, () =>
      this.#cache.attempt({ file, name }, this.#problems, () => load(file)),
    );
  }

  #find(kind: keyof typeof WITHOUT, reference: string, from: Source): string | undefined {
    return once(this.#paths, `${kind} ${from.file}\0${reference}`, () => {
      const folder = path.dirname(from.file);
      const file = findFile(folder, reference);
      if (file !== undefined) return file;
      const hint =
        didYouMeanFile(folder, reference) ||
        " Put the file there, or correct the path, which is relative to this file's folder.";
      this.#problems.warn(
        `missing-${kind}`,
        from,
        `the ${kind} ${quote(reference)} is missing, so ${WITHOUT[kind]}.${hint}`,
      );
      return undefined;
    });
  }
}

const PNG_HEADER_BYTES = 24;

function pngSizeOf(source: string): Size | undefined {
  const header = source.startsWith("data:")
    ? Buffer.from(source.slice(source.indexOf(",") + 1), "base64")
    : Buffer.from(
        observed(`header\0${source}`, () => peekBytes(source, PNG_HEADER_BYTES).toString("hex")) ??
          "",
        "hex",
      );
  const isPng = /^.PNG.{8}IHDR.{8}/s.test(header.toString("latin1", 0, PNG_HEADER_BYTES));
  return isPng ? { width: header.readUInt32BE(16), height: header.readUInt32BE(20) } : undefined;
}
