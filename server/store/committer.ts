import { setImmediate, setTimeout } from "node:timers/promises";
import type { NumberedWrite, StoredRecord } from "../content/records.ts";
import type { Lease } from "./leases.ts";
import { Unstorable, type Database } from "./schema.ts";
import { withLinked, writeBatch, type Stored, type Write, type ZoneWrites } from "./write.ts";

export interface CommitWatcher {
  onCommit(seconds: number): void;
  /** The batch will be tried again, without any write that can never be stored. */
  onFailure(error: unknown): void;
  /** Those that a batch has touched, before any of its writers hears of it. */
  onRecords?(records: StoredRecord[]): void;
}

/** All that goes in one transaction. */
interface Batch {
  readonly writes: Map<Lease, Write>;
  readonly byRoom: Map<string, NumberedWrite[]>;
  /** With the leases whose writes were refused. */
  readonly answered: Promise<Set<Lease>>;
  readonly answer: (refused: Set<Lease>) => void;
}

const RETRY_MS = { first: 50, most: 2000 };

/**
 * Stores characters in order, one transaction at a time. All that is asked for meanwhile goes in the
 * next, with each character's writes merged, so a slow database makes batches longer and not more.
 */
export class Committer {
  readonly #database: Database;
  readonly #watcher: CommitWatcher;
  #next: Batch | undefined;
  #latest: Promise<unknown> = Promise.resolve();
  #serial = 0;
  #isRunning = false;
  #isAbandoned = false;

  constructor(database: Database, watcher: CommitWatcher) {
    this.#database = database;
    this.#watcher = watcher;
  }

  /** True once it is stored; false if the lease has been lost. While the database is away, it waits. */
  async commit(lease: Lease, change: Omit<Write, "lease" | "serial">): Promise<boolean> {
    const { writes, answered } = this.#gather();
    const earlier = writes.get(lease);
    writes.set(lease, {
      ...change,
      lease,
      serial: ++lease.serial,
      ledger: [...(earlier?.ledger ?? []), ...change.ledger],
      linked: [...(earlier?.linked ?? []), ...change.linked],
      writes: [...(earlier?.writes ?? []), ...(change.writes ?? [])],
    });
    return !(await answered).has(lease);
  }

  /** For changes to records that go with no character. They take their turn among those that do. */
  async commitForZone(room: string, writes: readonly NumberedWrite[]): Promise<void> {
    const { byRoom, answered } = this.#gather();
    const earlier = byRoom.get(room) ?? [];
    byRoom.set(room, earlier);
    for (const write of writes) earlier.push(write);
    await answered;
  }

  /** Gives up on whatever the database has not taken, for a shutdown that cannot wait any longer. */
  abandon(): void {
    this.#isAbandoned = true;
  }

  /** Settles once all that has been asked for so far has been answered. */
  async flush(): Promise<void> {
    await this.#latest;
  }

  #gather(): Batch {
    if (this.#next) return this.#next;
    let answer: Batch["answer"] = () => {};
    const answered = new Promise<Set<Lease>>((resolve) => (answer = resolve));
    this.#latest = answered;
    if (!this.#isRunning) void this.#run();
    return (this.#next = { writes: new Map(), byRoom: new Map(), answered, answer });
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    // Lets the tick that asked finish asking: both sides of a trade must be in one batch.
    await setImmediate();
    while (this.#next) {
      const { writes, byRoom, answer } = this.#next;
      this.#next = undefined;
      const zones = byRoom.size > 0 ? { serial: ++this.#serial, byRoom } : undefined;
      const { refused, records } = await this.#store([...writes.values()], zones);
      for (const { lease } of refused) lease.isLost = true;
      this.#watcher.onRecords?.(records);
      answer(new Set([...refused].map(({ lease }) => lease)));
    }
    this.#isRunning = false;
  }

  async #store(writes: readonly Write[], zones?: ZoneWrites): Promise<Stored> {
    for (let wait = RETRY_MS.first; !this.#isAbandoned; wait = Math.min(2 * wait, RETRY_MS.most)) {
      const started = performance.now();
      try {
        const stored = await writeBatch(this.#database, writes, zones);
        this.#watcher.onCommit((performance.now() - started) / 1000);
        return stored;
      } catch (error) {
        this.#watcher.onFailure(error);
        if (error instanceof Unstorable) return this.#storeApart(writes, zones);
        await setTimeout(wait);
      }
    }
    return { refused: new Set(writes), records: [] };
  }

  /** Halves a batch until it finds the write at fault, which would otherwise hold up all others for ever. */
  async #storeApart(writes: readonly Write[], zones?: ZoneWrites): Promise<Stored> {
    if (zones && writes.length > 0)
      return both(await this.#store([], zones), await this.#store(writes));
    for (let count = Math.ceil(writes.length / 2); count > 0; count >>= 1) {
      const some = withLinked(writes, (write) => writes.indexOf(write) < count);
      const others = writes.filter((write) => !some.has(write));
      if (others.length > 0) return both(await this.#store([...some]), await this.#store(others));
    }
    return { refused: new Set(writes), records: [] };
  }
}

function both(first: Stored, second: Stored): Stored {
  return {
    refused: new Set([...first.refused, ...second.refused]),
    records: [...first.records, ...second.records],
  };
}
