/** Of one lane's calls that wait their turn. */
const MAX_WAITING = 10_000;

/**
 * Commits and leases share a few connections with whatever plugins ask for. So each plugin has a lane,
 * in which it asks for one thing at a time, and a flood holds up only the plugin that made it.
 */
export class Lanes {
  readonly #lanes = new Map<string | symbol, Lane>();

  of(name: string | symbol): Lane {
    const lane = this.#lanes.get(name) ?? new Lane();
    this.#lanes.set(name, lane);
    return lane;
  }
}

class Lane {
  /** How many deeds that use it have begun and not ended. */
  underWay = 0;
  #waiting = 0;
  #last: Promise<unknown> = Promise.resolve();

  /** One that is aborted before its turn is not made. */
  async take<Result>(call: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    if (this.#waiting >= MAX_WAITING)
      throw new RangeError(`at most ${MAX_WAITING} calls may wait for the database`);
    this.#waiting++;
    const turn = this.#last.then(() => {
      this.#waiting--;
      signal?.throwIfAborted();
      return call();
    });
    this.#last = turn.catch(() => {});
    return turn;
  }
}
