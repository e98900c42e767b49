import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { LIMITS } from "../../content/limits.ts";

export type Answer = string | undefined;

/** Hears each question that a reader asks of the disk, and sees to its answer. */
export type Observer = (question: string, ask: () => Answer) => Answer;

let observer: Observer | undefined;

export function observing<Result>(by: Observer | undefined, read: () => Result): Result {
  const outer = observer;
  observer = by;
  try {
    return read();
  } finally {
    observer = outer;
  }
}

/** Whatever a reader learns from the disk must pass through here, or a change to it may be missed. */
export function observed(question: string, ask: () => Answer): Answer {
  return observer ? observer(question, ask) : ask();
}

/** For what the result depends on, where the answer itself is not needed. */
export function observe(question: string, ask: () => Answer): void {
  observer?.(question, ask);
}

/** Call this before the file is opened, so that a save in between counts as a change. */
export function observeFile(file: string): void {
  observe(`version\0${file}`, () => versionOf(file));
}

/** Some disks keep time so coarsely that two saves this close together look like one. */
const COARSEST_CLOCK_MS = 2000;

/** Differs whenever the file's content may. */
export function versionOf(file: string): Answer {
  try {
    const stats = statSync(file);
    const { ino, size, mtimeMs, ctimeMs } = stats;
    const isNew = Math.abs(Date.now() - ctimeMs) < COARSEST_CLOCK_MS;
    return isNew && stats.isFile() && size <= LIMITS.fileBytes
      ? createHash("sha256").update(readFileSync(file)).digest("hex")
      : `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}
