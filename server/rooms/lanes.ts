import type { Database } from "../store/schema.ts";

/** Half of PostgreSQL's pool. With SQLite's one connection, it is how many calls fit between two commits. */
const WIDTHS = { postgres: 4, sqlite: 32 };

/** Of one lane's calls that wait their turn. */
const MAX_WAITING = 10_000;

/**
 * Commits and leases share a few connections with all else that asks the store. So each plugin has a
 * lane, as have announcements and new guests. A lane asks for only a few things at a time, and a flood
 * holds up only the lane that it is in.
 */
export class Lanes {
  /** One at a time, so that they keep their order. */
  readonly announcements = new Lane(1);
  /** Each new character is a transaction, and a rush of them must not keep commits waiting. */
  readonly guests = new Lane(4);
  readonly #lanes = new Map<string, Lane>();
  readonly #width: number;

  constructor({ kind }: Database) {
    this.#width = WIDTHS[kind];
  }

  of(plugin: string): Lane {
    const lane = this.#lanes.get(plugin) ?? new Lane(this.#width);
    this.#lanes.set(plugin, lane);
    return lane;
  }
}

class Lane {
  /** How many deeds that use it have begun and not ended. */
  underWay = 0;
  #free: number;
  readonly #waiting: (() => void)[] = [];

  constructor(width: number) {
    this.#free = width;
  }

  /** One that is aborted before its turn is not made. */
  async take<Result>(call: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    if (this.#waiting.length >= MAX_WAITING)
      throw new RangeError(`at most ${MAX_WAITING} calls may wait for the database`);
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      signal?.throwIfAborted();
      return await call();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}
