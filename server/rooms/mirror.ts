import { idOfRecord, isMirrored, type RecordKey, type StoredRecord } from "../content/records.ts";
import { recordsIn } from "../store/records.ts";
import type { Database } from "../store/schema.ts";

/** This process's copy of the records that zones go by. Its own writes reach it at once, and other processes' by `refresh`. */
export class Mirror {
  /** Goes up with each change, so that a zone can ask for what it has not had. */
  serial = 0;
  readonly #database: Database;
  readonly #spaces = new Map<string, Map<string, StoredRecord & { serial: number }>>();
  /** How many writes to each record are under way. */
  readonly #busy = new Map<string, number>();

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

  /** A reading may hold a write that its zone has not yet heard the end of, and would then count twice. */
  async refresh(spaces: readonly string[]): Promise<void> {
    const records = await recordsIn(this.#database, spaces);
    this.take(records.filter((record) => !this.#busy.has(idOfRecord(record))));
  }

  async during<Result>(writes: readonly RecordKey[], storing: Promise<Result>): Promise<Result> {
    const count = (change: number): void => {
      for (const id of writes.map(idOfRecord)) {
        const total = (this.#busy.get(id) ?? 0) + change;
        if (total > 0) this.#busy.set(id, total);
        else this.#busy.delete(id);
      }
    };
    count(1);
    return storing.finally(() => count(-1));
  }
}
