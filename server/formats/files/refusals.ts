import { LIMITS } from "../../content/limits.ts";
import { type Source, Unreadable } from "../../content/problems.ts";

const MEGABYTE = 1024 * 1024;
const MAX_FAULT_LENGTH = 160;

export function tooLarge(file: string, bytes: number, limitBytes: number): Unreadable {
  return new Unreadable(
    "file-too-large",
    { file, line: 1 },
    `the file is ${Math.ceil(bytes / MEGABYTE)} MB, and the most for its kind is ` +
      `${limitBytes / MEGABYTE} MB. Split it into smaller files.`,
  );
}

export function tooDeep(source: Source): Unreadable {
  return new Unreadable(
    "too-deep",
    source,
    `things are nested more than ${LIMITS.nesting} deep here. ` +
      "Look for a bracket or tag that is never closed, or flatten them.",
  );
}

export function expandsTooFar(source: Source): Unreadable {
  return new Unreadable(
    "expands-too-far",
    source,
    "the values here repeat one another until they are far larger than any map. " +
      "Write out the ones you need.",
  );
}

export function tooManyTokens(source: Source): Unreadable {
  return new Unreadable(
    "file-too-large",
    source,
    "the file has too many values, or is too tangled, to read. Save a map this large as JSON.",
  );
}

/** A parser's own message may repeat the author's text, at any length. */
export function tidyFault(message: string): string {
  return message
    .slice(0, MAX_FAULT_LENGTH)
    .replace(/\p{Cc}/gu, " ")
    .replace(/\.$/, "");
}

export function badSyntax(language: string, source: Source, fault: string): Unreadable {
  return new Unreadable("syntax-error", source, `this is not valid ${language}: ${fault}`);
}

/** Node's name for what went wrong, such as ENOENT. */
export function codeOf(error: unknown): string {
  return String(Reflect.get(Object(error), "code") ?? "unknown cause");
}
