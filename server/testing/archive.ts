import { copyOf } from "../content/copy.ts";
import {
  applyWrites,
  idOfRecord,
  isMirrored,
  scoreOf,
  type RecordKey,
  type RecordWrite,
} from "../content/records.ts";
import type { Surroundings } from "../world/outside.ts";

type Kept = RecordKey & { value: unknown };

/** A scene's stand-in for the store's records. */
export class Archive {
  readonly #records = new Map<string, Kept>();
  readonly #onChange: (records: Kept[]) => void;

  constructor(onChange: (records: Kept[]) => void) {
    this.#onChange = onChange;
  }

  get mirrored(): Kept[] {
    return [...this.#records.values()].filter(({ space }) => isMirrored(space));
  }

  readonly valueOf = (record: RecordKey): unknown =>
    this.#records.get(idOfRecord(record))?.value ?? null;

  /** All of them or, answering false, none. */
  write(writes: readonly RecordWrite[]): boolean {
    const values = new Map(writes.map((write) => [idOfRecord(write), this.valueOf(write)]));
    if (applyWrites(values, writes)) return false;
    const records = writes.map(({ space, key }) => ({
      space,
      key,
      value: values.get(idOfRecord({ space, key })),
    }));
    for (const record of records) this.#records.set(idOfRecord(record), record);
    this.#onChange(records.filter(({ space }) => isMirrored(space)));
    return true;
  }

  get forPlugins(): Omit<Surroundings, "characters" | "post"> {
    const ranked = (space: string): Kept[] =>
      [...this.#records.values()]
        .filter((record) => record.space === space && record.value !== null)
        .sort((a, b) => scoreOf(b.value) - scoreOf(a.value) || (a.key < b.key ? -1 : 1));
    return {
      valueOf: async (record) => copyOf(this.valueOf(record)),
      ranking: async (space, limit, offset) => copyOf(ranked(space).slice(offset, offset + limit)),
      countAbove: async (space, score) =>
        ranked(space).filter(({ value }) => scoreOf(value) > score).length,
      write: async (writes) => this.write(writes),
    };
  }
}
