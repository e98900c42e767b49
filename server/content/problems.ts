import { closest, distance } from "fastest-levenshtein";

/** Where something was written. Lines count from 1. */
export interface Source {
  file: string;
  line: number;
}

export interface Problem extends Source {
  /** An error breaks play; a warning is probably a mistake; a note says what was inferred. */
  severity: "error" | "warning" | "note";
  /** A stable name for the kind of problem, such as "missing-image". */
  code: string;
  /** What is wrong, and how to mend it. */
  message: string;
}

/** Collects what is wrong with a world, so that reading can go on and report all of it. */
export class Problems {
  readonly list: Problem[] = [];
  /** Those of them that made a reader give up on a file. */
  readonly fatal: Problem[] = [];
  readonly #seen = new Set<string>();

  error(code: string, source: Source, message: string): void {
    this.add({ severity: "error", code, message, file: source.file, line: source.line });
  }

  warn(code: string, source: Source, message: string): void {
    this.add({ severity: "warning", code, message, file: source.file, line: source.line });
  }

  note(code: string, source: Source, message: string): void {
    this.add({ severity: "note", code, message, file: source.file, line: source.line });
  }

  /** A file that several zones share has its problems listed once. */
  add(problem: Problem): void {
    const key = `${problem.file}:${problem.line}:${problem.message}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.list.push(problem);
  }

  /** Runs a reader. If it gives up, that becomes a problem and the answer is undefined. */
  attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      return this.giveUp(error);
    }
  }

  /** Takes what a reader has thrown. Anything but `Unreadable` is thrown on. */
  giveUp(error: unknown): undefined {
    if (!(error instanceof Unreadable)) throw error;
    this.add(error.problem);
    this.fatal.push(error.problem);
    return undefined;
  }
}

/** Thrown by a reader that cannot go on with a file. */
export class Unreadable extends Error {
  override readonly name = "Unreadable";
  readonly problem: Problem;

  constructor(code: string, source: Source, message: string) {
    super(`${source.file}:${source.line}: ${message}`);
    this.problem = { severity: "error", code, message, file: source.file, line: source.line };
  }
}

const MAX_QUOTED_LENGTH = 80;

/** An author's text as it goes into a message: escaped, and cut if it is long. */
export function quote(text: string): string {
  return JSON.stringify(
    text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text,
  );
}

/** ` Did you mean "forest"?` if one of the known names is close, and otherwise nothing. */
export function didYouMean(name: string, known: Iterable<string>, mostSlips?: number): string {
  const typed = name.slice(0, MAX_QUOTED_LENGTH).toLowerCase();
  const byLowerCase = new Map([...known].map((each) => [each.toLowerCase(), each]));
  if (byLowerCase.size === 0) return "";
  const nearest = closest(typed, [...byLowerCase.keys()]);
  const isClose = distance(typed, nearest) <= (mostSlips ?? Math.max(2, typed.length / 3));
  return isClose ? ` Did you mean ${quote(byLowerCase.get(nearest) ?? nearest)}?` : "";
}

/** An unknown key that is like none of ours is more likely a note than a slip. */
export function isSlip({ severity, code, message }: Problem): boolean {
  return severity === "error" || (code === "unknown-key" && message.includes("Did you mean"));
}

/** What went wrong, in the words of whatever was thrown. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
