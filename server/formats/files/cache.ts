import { isDeepStrictEqual } from "node:util";
import { Problems } from "../../content/problems.ts";
import { once } from "../once.ts";
import { observe, observing, type Answer } from "./observe.ts";
import { noteRead, notingReads } from "./text.ts";

interface Part {
  inputs: unknown;
  value: unknown;
  problems: Problems;
  /** The hash of each text that it was made of. */
  texts: Map<string, string>;
}

/** What has been made of one file. It goes as a whole, since one part may be built on another. */
interface Entry {
  parts: Map<string, Part>;
  questions: Map<string, { ask: () => Answer; answer: Answer }>;
}

/** Keeps what one load of a world made of each file, for the next load to use if it still holds. */
export class ReadingCache {
  #earlier = new Map<string, Entry>();
  #entries = new Map<string, Entry>();
  #answers = new Map<string, Answer>();

  /** From here on the disk is asked afresh. What the last load had no use for is forgotten. */
  beginLoad(): void {
    [this.#earlier, this.#entries, this.#answers] = [this.#entries, new Map(), new Map()];
  }

  /**
   * As `problems.attempt(make)`, unless the inputs are equal to the last time's and the disk gives
   * the same answers. `inputs` must hold all else that `make` goes by. The result must not be changed.
   */
  attempt<Value>(
    { file, name, inputs }: { file: string; name: string; inputs?: unknown },
    problems: Problems,
    make: (problems: Problems) => Value,
  ): Value | undefined {
    const entry = once(this.#entries, file, () => this.#entryOf(file));
    const known = entry.parts.get(name);
    // A file may have been unreadable only for a moment.
    const holds = known?.problems.fatal.length === 0 && isDeepStrictEqual(known.inputs, inputs);
    const part = holds ? known : this.#make(entry, inputs, make);
    entry.parts.set(name, part);

    for (const [question, { ask }] of entry.questions) observe(question, ask);
    for (const [text, hash] of part.texts) noteRead(text, hash);
    for (const problem of part.problems.list) problems.add(problem);
    problems.fatal.push(...part.problems.fatal);
    return part.value as Value | undefined;
  }

  #entryOf(file: string): Entry {
    const entry = this.#earlier.get(file);
    this.#earlier.delete(file);
    const holds = [...(entry?.questions ?? [])].every(
      ([question, { ask, answer }]) => this.#answerTo(question, ask) === answer,
    );
    return entry && holds ? entry : { parts: new Map(), questions: new Map() };
  }

  #make({ questions }: Entry, inputs: unknown, make: (problems: Problems) => unknown): Part {
    const [problems, texts] = [new Problems(), new Map<string, string>()];
    const value = observing(
      (question, ask) =>
        once(questions, question, () => ({ ask, answer: this.#answerTo(question, ask) })).answer,
      () =>
        notingReads(
          (file, hash) => texts.set(file, hash),
          () => problems.attempt(() => make(problems)),
        ),
    );
    return { inputs, value, problems, texts };
  }

  #answerTo(question: string, ask: () => Answer): Answer {
    return once(this.#answers, question, () => observing(undefined, ask));
  }
}
