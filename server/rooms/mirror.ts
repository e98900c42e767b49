import {
  idOfRecord,
  isMirrored,
  pluginOfSpace,
  type RecordKey,
  type RecordWrite,
  type StoredRecord,
} from "../content/records.ts";
import { recordsIn } from "../store/records.ts";
import type { Database } from "../store/schema.ts";

/** Of one plugin's changes to records that wait for the store. A large one counts once more for each 250 characters. */
const MAX_BACKLOG = 10_000;

/** This process's copy of the records that zones go by. Its own writes reach it at once, and other processes' by `refresh`. */
export class Mirror {
  /** Goes up with each change, so that a zone can ask for what it has not had. */
  serial = 0;
  readonly #database: Database;
  readonly #spaces = new Map<string, Map<string, StoredRecord & { serial: number }>>();
  /** How many writes to each record are under way. */
  readonly #busy = new Map<string, number>();
  readonly #backlogs = new Map<string, number>();

  constructor(database: Database) {
    this.#database = database;
  }

  readonly valueOf = ({ space, key }: RecordKey): unknown =>
    this.#spaces.get(space)?.get(key)?.value ?? null;

  since(serial: number, space: string): StoredRecord[] {
    return [...(this.#spaces.get(space)?.values() ?? [])].filter(
      (record) => record.serial > serial,
    );
  }

  take(records: readonly StoredRecord[]): void {
    for (const record of records.filter(({ space }) => isMirrored(space))) {
      const space =
        this.#spaces.get(record.space) ?? new Map<string, StoredRecord & { serial: number }>();
      this.#spaces.set(record.space, space);
      if (record.version > (space.get(record.key)?.version ?? 0))
        space.set(record.key, { ...record, serial: ++this.serial });
    }
  }

  /** What was read elsewhere may hold a write that its zone has not yet heard the end of, and would then count twice. */
  takeQuiet(records: readonly StoredRecord[]): void {
    this.take(records.filter((record) => !this.#busy.has(idOfRecord(record))));
  }

  async refresh(spaces: readonly string[]): Promise<void> {
    this.takeQuiet(await recordsIn(this.#database, spaces));
  }

  /** The plugins that may change no more records for now, or every character's commit would wait behind them. */
  get swamped(): string[] {
    return [...this.#backlogs].flatMap(([plugin, size]) => (size > MAX_BACKLOG ? [plugin] : []));
  }

  async during<Result>(writes: readonly RecordWrite[], storing: Promise<Result>): Promise<Result> {
    const count = (sign: number): void => {
      for (const write of writes) {
        const plugin = pluginOfSpace(write.space);
        if (plugin === undefined) add(this.#busy, idOfRecord(write), sign);
        else
          add(
            this.#backlogs,
            plugin,
            sign * Math.ceil(JSON.stringify(write.set ?? 0).length / 250),
          );
      }
    };
    count(1);
    return storing.finally(() => count(-1));
  }
}

function add(counts: Map<string, number>, key: string, amount: number): void {
  const total = (counts.get(key) ?? 0) + amount;
  if (total > 0) counts.set(key, total);
  else counts.delete(key);
}
