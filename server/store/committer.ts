import { setImmediate, setTimeout } from "node:timers/promises";
import type { RecordWrite, StoredRecord } from "../content/records.ts";
import type { Lease } from "./leases.ts";
import { Unstorable, type Database } from "./schema.ts";
import { withLinked, writeBatch, type Write } from "./write.ts";

export interface CommitWatcher {
  onCommit(seconds: number): void;
  /** The batch will be tried again, without any write that can never be stored. */
  onFailure(error: unknown): void;
  /** Those that a batch has touched, before any of its writers hears of it. */
  onRecords?(records: StoredRecord[]): void;
}

interface Waiting {
  write: Write;
  readonly stored: Promise<boolean>;
  readonly settle: (isStored: boolean) => void;
}

const RETRY_MS = { first: 50, most: 2000 };

/**
 * Stores characters in order, one transaction at a time. All that is asked for meanwhile goes in the
 * next, with each character's writes merged, so a slow database makes batches longer and not more.
 */
export class Committer {
  readonly #database: Database;
  readonly #watcher: CommitWatcher;
  #waiting = new Map<Lease, Waiting>();
  #storing: Waiting[] = [];
  #order = 0;
  #isRunning = false;
  #isAbandoned = false;

  constructor(database: Database, watcher: CommitWatcher) {
    this.#database = database;
    this.#watcher = watcher;
  }

  /** True once it is stored; false if the lease has been lost. While the database is away, it waits. */
  commit(
    lease: Lease,
    change: Omit<Write, "lease" | "serial" | "writes"> & { writes?: RecordWrite[] },
  ): Promise<boolean> {
    const writes = (change.writes ?? []).map((each) => ({ ...each, order: ++this.#order }));
    const write = { ...change, writes, lease, serial: ++lease.serial };
    const earlier = this.#waiting.get(lease);
    if (earlier) {
      const { ledger, linked } = earlier.write;
      earlier.write = {
        ...write,
        ledger: [...ledger, ...write.ledger],
        linked: [...linked, ...write.linked],
        writes: [...(earlier.write.writes ?? []), ...writes],
      };
      return earlier.stored;
    }
    let settle: Waiting["settle"] = () => {};
    const stored = new Promise<boolean>((resolve) => (settle = resolve));
    this.#waiting.set(lease, { write, stored, settle });
    if (!this.#isRunning) void this.#run();
    return stored;
  }

  /** Gives up on whatever the database has not taken, for a shutdown that cannot wait any longer. */
  abandon(): void {
    this.#isAbandoned = true;
  }

  get isAbandoned(): boolean {
    return this.#isAbandoned;
  }

  /** Settles once all that has been asked for so far has been answered. */
  async flush(): Promise<void> {
    await Promise.all([...this.#storing, ...this.#waiting.values()].map(({ stored }) => stored));
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    // Lets the tick that asked finish asking: both sides of a trade must be in one batch.
    await setImmediate();
    while (this.#waiting.size > 0) {
      const batch = (this.#storing = [...this.#waiting.values()]);
      this.#waiting = new Map();
      const refused = await this.#store(batch.map(({ write }) => write));
      for (const { write, settle } of batch) {
        write.lease.isLost ||= refused.has(write);
        settle(!refused.has(write));
      }
    }
    this.#isRunning = false;
  }

  async #store(writes: readonly Write[]): Promise<Set<Write>> {
    for (let wait = RETRY_MS.first; !this.#isAbandoned; wait = Math.min(2 * wait, RETRY_MS.most)) {
      const started = performance.now();
      try {
        const refused = await writeBatch(this.#database, writes, (records) =>
          this.#watcher.onRecords?.(records),
        );
        this.#watcher.onCommit((performance.now() - started) / 1000);
        return refused;
      } catch (error) {
        this.#watcher.onFailure(error);
        if (error instanceof Unstorable) return this.#storeApart(writes);
        await setTimeout(wait);
      }
    }
    return new Set(writes);
  }

  /** Halves a batch until it finds the write at fault, which would otherwise hold up all others for ever. */
  async #storeApart(writes: readonly Write[]): Promise<Set<Write>> {
    for (let count = Math.ceil(writes.length / 2); count > 0; count >>= 1) {
      const some = withLinked(writes, (write) => writes.indexOf(write) < count);
      const others = writes.filter((write) => !some.has(write));
      if (others.length > 0)
        return new Set([...(await this.#store([...some])), ...(await this.#store(others))]);
    }
    return new Set(writes);
  }
}
