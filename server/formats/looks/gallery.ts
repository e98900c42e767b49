import path from "node:path";
import type { z } from "zod";
import { LIMITS } from "../../content/limits.ts";
import { Problems, quote, Unreadable, type Source } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { mediaKindOf } from "../files/media.ts";
import { didYouMeanFile, findFile, pathFrom } from "../files/paths.ts";
import { notingReads, readBytes } from "../files/text.ts";
import { once } from "../once.ts";
import { validate } from "../zone-file/validate.ts";
import { isWholeSound, sizeOfPicture, type Size } from "./measure.ts";

export interface Picture extends Size {
  source: string;
}

/** Thrown for art that cannot be used. `Gallery.attempt` knows the line that names it. */
export class Unusable extends Error {
  override readonly name = "Unusable";
  readonly code: string;

  constructor(message: string, code = "bad-look") {
    super(message);
    this.code = code;
  }
}

/** The files of art that one reading of a world names. Each is opened once, and whatever is wrong is a warning. */
export class Gallery {
  readonly problems: Problems;
  readonly #made = new Map<string, unknown>();
  /** A file's own fault is told once, however many lines name the file. */
  readonly #told = new Set<string>();

  constructor(problems: Problems) {
    this.problems = problems;
  }

  /** Runs a reader for what is named at `source`. What it opens has no part in play, so no recording lists it. */
  attempt<Result>(source: Source, read: () => Result): Result | undefined {
    try {
      return notingReads(undefined, read);
    } catch (error) {
      if (error instanceof Unusable) this.problems.warn(error.code, source, error.message);
      else if (!(error instanceof Unreadable)) throw error;
      else if (!this.#told.has(error.message)) {
        this.#told.add(error.message);
        const { file, line, message } = error.problem;
        const name = quote(pathFrom(path.dirname(source.file), file));
        const where = file === source.file ? "" : `in ${name}, line ${line}: `;
        this.problems.warn("bad-look", source, where + message);
      }
      return undefined;
    }
  }

  /** As `validate`, but a slip does not keep a world from being served. */
  settings<Schema extends z.ZodType>(schema: Schema, data: Data): z.output<Schema> | undefined {
    const own = new Problems();
    const settings = validate(schema, data, own);
    for (const problem of own.list) this.problems.warn("bad-look", problem, problem.message);
    return settings;
  }

  /** A failure is kept too, since hundreds of icons may name one sheet. */
  once<Value>(key: string, make: () => Value): Value {
    const made = once(this.#made, key, () => {
      try {
        return make();
      } catch (error) {
        return error;
      }
    });
    if (made instanceof Error) throw made;
    return made as Value;
  }

  /** A file's path, from the folder of the file that names it. */
  find(kind: "image" | "sound", reference: string, from: string): string {
    const folder = path.dirname(from);
    const file = findFile(folder, reference);
    if (file !== undefined) return file;
    const hint =
      didYouMeanFile(folder, reference) ||
      ` Put the file there, or correct the path, which counts from the folder of ${quote(path.basename(from))}.`;
    throw new Unusable(`the ${kind} ${quote(reference)} is missing.${hint}`, `missing-${kind}`);
  }

  picture(file: string): Picture {
    return this.once(`picture ${file}`, () => {
      const [bytes, extension] = mediaIn(file, "image", "a PNG, JPEG, GIF, WebP or BMP");
      const size = sizeOfPicture(bytes, extension);
      if (!size) throw flawed(file, "image", "is damaged or cut short. Save it again.");
      if (Math.max(size.width, size.height) <= LIMITS.pictureSide) return { source: file, ...size };
      const fault = `is ${size.width} by ${size.height} pixels, and the most is ${LIMITS.pictureSide} each way. Make it smaller, or split it.`;
      throw flawed(file, "image", fault);
    });
  }

  sound(file: string): string {
    return this.once(`sound ${file}`, () => {
      if (isWholeSound(...mediaIn(file, "sound", "an Ogg, MP3, WAV, FLAC or M4A"))) return file;
      throw flawed(file, "sound", "is damaged or cut short. Save it again.");
    });
  }
}

function flawed(file: string, kind: "image" | "sound", fault: string): Unusable {
  return new Unusable(`the ${kind} ${quote(path.basename(file))} ${fault}`, `bad-${kind}`);
}

function mediaIn(file: string, kind: "image" | "sound", formats: string): [Buffer, string] {
  const failures = new Problems();
  const bytes = failures.attempt(() => readBytes(file, LIMITS.artBytes));
  if (!bytes) {
    const { code, message } = failures.list[0] ?? {};
    const tooLarge = `is over ${LIMITS.artBytes / 2 ** 20} MB, which is the most. Make it smaller.`;
    throw flawed(file, kind, code === "file-too-large" ? tooLarge : `cannot be used: ${message}`);
  }
  const { type = "", extension = "" } = mediaKindOf(bytes) ?? {};
  if (type.startsWith(kind === "image" ? "image/" : "audio/")) return [bytes, extension];
  throw flawed(file, kind, `is not ${formats} file. Save it as one of those.`);
}
