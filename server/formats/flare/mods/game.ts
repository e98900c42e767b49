import { LIMITS } from "../../../content/limits.ts";
import { quote, Unreadable, type Problems, type Source } from "../../../content/problems.ts";
import { findFile } from "../../files/paths.ts";
import { readText } from "../../files/text.ts";
import type { Grimoire } from "../../grimoire.ts";
import { once } from "../../once.ts";
import {
  entriesIn,
  INCLUDE,
  parseFile,
  sectionsOf,
  type Entry,
  type ParsedFile,
  type Section,
} from "../text/syntax.ts";
import { wholeOf } from "../text/values.ts";
import { textFilesIn } from "./folders.ts";

/** The most lines that one file may take in from others. */
const MAX_INCLUDED = 100_000;

/** What a reference is to, and so the code of the problem when it is missing. */
type Kind = "file" | "tileset" | "image" | "sound";

/** A stack of mods, seen as one tree of files. Each is found, read and understood once. */
export class Game {
  readonly mods: readonly string[];
  readonly problems: Problems;
  /** Shared by all the games of a world, so that no two give one name to different things. */
  readonly lore: Grimoire;
  #found = new Map<string, string | undefined>();
  readonly #parsed = new Map<string, ParsedFile>();
  readonly #made = new Map<string, unknown>();

  constructor(mods: readonly string[], problems: Problems, lore: Grimoire) {
    this.mods = mods;
    this.lore = lore;
    this.problems = problems;
  }

  /** The same mods, for files that are read apart and whose problems go elsewhere. */
  twin(problems: Problems): Game {
    const twin = new Game(this.mods, problems, this.lore);
    twin.#found = this.#found;
    return twin;
  }

  once<Value>(key: string, make: () => Value): Value {
    return once(this.#made, key, make) as Value;
  }

  /** The file at this path in the last mod that has one. */
  find(reference: string): string | undefined {
    const mod = this.mods.findLast((each) => this.#fileIn(each, reference) !== undefined);
    return mod === undefined ? undefined : this.#fileIn(mod, reference);
  }

  /**
   * The path that a file is found by, or a warning. The 2013 dialect gives bare names, which are
   * looked for in `folder`.
   */
  locate(kind: Kind, reference: string, from: Source, folder?: string): string | undefined {
    const bare = folder ? [`${folder}/${reference}`, `${folder}/${reference}.txt`] : [];
    const found = [reference, ...bare].find((each) => this.find(each) !== undefined);
    if (found === undefined) {
      const message = `the ${kind} ${quote(reference)} is missing. Put it there, or correct the path, which is relative to the mod's folder.`;
      this.problems.warn(`missing-${kind}`, from, message);
    }
    return found;
  }

  /** As `locate`, but answers with the file on disk. */
  fileFor(kind: Kind, reference: string, from: Source, folder?: string): string | undefined {
    const found = this.locate(kind, reference, from, folder);
    return found === undefined ? undefined : this.find(found);
  }

  /** The paths of the text files that any mod has in this folder. */
  list(folder: string): string[] {
    const names = this.mods.flatMap((mod) => textFilesIn(mod, folder));
    const distinct = new Map(names.map((name) => [name.toLowerCase(), name]));
    return [...distinct.values()].sort().map((name) => `${folder}/${name}`);
  }

  /** The files that make up a path: the last that does not say APPEND, and those after it. */
  filesOf(reference: string): string[] {
    const parts: string[] = [];
    for (const mod of this.mods.toReversed()) {
      const file = this.#fileIn(mod, reference);
      if (file === undefined) continue;
      parts.unshift(file);
      if (!this.#parse(file).appends) break;
    }
    return parts;
  }

  /** A definition file. One that is absent or cannot be read has no sections. */
  read(reference: string): Section[] {
    return this.problems.attempt(() => this.splice(this.filesOf(reference))) ?? [];
  }

  /** The keys of a definition file that has no sections. */
  settings(reference: string): Entry[] {
    return this.once(`settings ${reference}`, () => entriesIn(this.read(reference), ""));
  }

  /** These files one after another, with what they INCLUDE. */
  splice(files: readonly string[]): Section[] {
    const entries: Entry[] = [];
    let included = 0;
    const add = (file: string, chain: readonly string[]): void => {
      for (const entry of this.#parse(file).entries) {
        if (chain.length > 1 && ++included > MAX_INCLUDED) throw tooMany(entry);
        if (entry.key !== INCLUDE) entries.push(entry);
        else for (const part of this.#included(entry, chain)) add(part, [...chain, part]);
      }
    };
    for (const file of files) add(file, [file]);
    return sectionsOf(entries);
  }

  /** Whether a file may be read from inside this chain of others. If not, it says why. */
  mayFollow(file: string, chain: readonly string[], from: Source): boolean {
    if (!chain.includes(file) && chain.length <= LIMITS.includes) return true;
    const message = chain.includes(file)
      ? "this leads back to a file that is already being read, so it is skipped. Break the circle."
      : `files name one another more than ${LIMITS.includes} deep here, so this one is skipped.`;
    this.problems.error("too-deep", from, message);
    return false;
  }

  #included(entry: Entry, chain: readonly string[]): string[] {
    if (this.locate("file", entry.value, entry) === undefined) return [];
    return this.filesOf(entry.value).filter((part) => this.mayFollow(part, chain, entry));
  }

  #fileIn(mod: string, reference: string): string | undefined {
    return once(this.#found, `${mod}\0${reference}`, () => findFile(mod, reference));
  }

  #parse(file: string): ParsedFile {
    return once(this.#parsed, file, () => parseFile(readText(file), file, this.problems));
  }
}

function tooMany(source: Source): Unreadable {
  const message = `over ${MAX_INCLUDED} lines are included by here. Look for files that name one another many times.`;
  return new Unreadable("expands-too-far", source, message);
}

/** A file in which each `id=` starts a thing. An id that comes again adds to what it had. */
export function blocksById(game: Game, reference: string): Map<number, Entry[]> {
  const blocks = new Map<number, Entry[]>();
  let block: Entry[] | undefined;
  for (const entry of game.read(reference).flatMap(({ entries }) => entries)) {
    if (entry.key !== "id") block?.push(entry);
    else block = game.problems.attempt(() => once(blocks, wholeOf(entry, entry.value), () => []));
  }
  return blocks;
}
