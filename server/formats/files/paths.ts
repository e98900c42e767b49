import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { closest } from "fastest-levenshtein";
import { didYouMean } from "../../content/problems.ts";
import { areOfOneSeries } from "../../content/spelling.ts";
import { observed } from "./observe.ts";

/** Links that lead back to their own folder could otherwise double the search at every step. */
const MAX_SPELLINGS = 16;

/**
 * The file that an author's reference names. It may have been written on Windows or macOS, which
 * take backslashes, any letter case and either way of spelling an accent.
 */
export function findFile(folder: string, reference: string): string | undefined {
  const written = path.normalize(reference.replaceAll("\\", "/"));
  const wanted = path.isAbsolute(written) ? written : path.join(folder, written);
  return observed(`find\0${wanted}`, () => spellings(wanted).find(isFile));
}

const MEDIA_EXTENSION = /\.(png|jpe?g|gif|webp|bmp|ogg|wav|flac|mp3|m4a)$/i;

/** ` Did you mean "art/wolf.png"?` if a file is a slip or two away from a reference that names none. */
export function didYouMeanFile(folder: string, reference: string): string {
  return observed(`hint\0${folder}\0${reference}`, () => hintFor(folder, reference)) ?? "";
}

function hintFor(folder: string, reference: string): string {
  if (ANCHORED.test(reference)) return "";
  const written = path.posix.normalize(reference.replaceAll("\\", "/"));
  let nearest = folder;
  for (const segment of written.split("/")) {
    const entries = segment === ".." ? [segment] : entriesIn(nearest);
    if (entries.length === 0) return "";
    nearest = path.join(nearest, closest(segment, entries));
  }
  if (!isFile(nearest)) return "";
  const meant = pathFrom(folder, nearest);
  const stemOf = (file: string): string => file.replace(MEDIA_EXTENSION, "");
  if (stemOf(written) === stemOf(meant)) return didYouMean(written, [meant], Infinity);
  return areOfOneSeries(stemOf(written), stemOf(meant)) ? "" : didYouMean(written, [meant], 2);
}

function entriesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** A file's path as an author would write it in this folder. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, "/");
}

/** Not relative: a root, a drive, a URL, or one of Tiled's own resources. */
const ANCHORED = /^([/\\:]|[a-z][a-z\d+.-]*:)/i;

/** A reference in one file, as it must be written in another to lead to the same place. */
export function rebased(reference: string, fromFile: string, toFile: string): string {
  const [from, to] = [path.resolve(path.dirname(fromFile)), path.resolve(path.dirname(toFile))];
  if (from === to || reference === "" || ANCHORED.test(reference)) return reference;
  return pathFrom(to, path.resolve(from, reference.replaceAll("\\", "/"))) || ".";
}

/** Every existing path that differs only in case and accents, the exact one first. */
function spellings(wanted: string): string[] {
  if (isFile(wanted)) return [wanted];
  const { root } = path.parse(wanted);
  let found = [root];
  for (const segment of wanted.slice(root.length).split(path.sep)) {
    found = found.flatMap((parent) => entriesLike(parent, segment)).slice(0, MAX_SPELLINGS);
    if (found.length === 0) break;
  }
  return found;
}

function entriesLike(parent: string, name: string): string[] {
  const exact = path.join(parent, name);
  try {
    const wanted = fold(name);
    const alike = readdirSync(parent || ".")
      .filter((entry) => entry !== name && fold(entry) === wanted)
      .map((entry) => path.join(parent, entry));
    return existsSync(exact) ? [exact, ...alike.sort()] : alike.sort();
  } catch {
    // A folder may let us through without letting us list it.
    return existsSync(exact) ? [exact] : [];
  }
}

function fold(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
