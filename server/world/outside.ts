import { jsonOf, recordOfPlugin, shortName } from "../content/plugin-data.ts";
import {
  idOfRecord,
  scoreOf,
  spaceOfPlugin,
  type RecordKey,
  type RecordWrite,
} from "../content/records.ts";

/** What a plugin can do in its `work` and `routes`, which run outside the tick and may wait. */
export interface Outside {
  /** Aborted when its time is up. Pass it to `fetch`. */
  readonly signal: AbortSignal;
  /** One of this plugin's records, or null. */
  record(table: string, key: string): Promise<unknown>;
  /** A table's records, the highest first: a number by itself, and an object by its `score`. Up to 1,000 at once. */
  ranking(
    table: string,
    page?: { limit?: number; offset?: number },
  ): Promise<{ key: string; value: unknown }[]>;
  /** From 1. Equal scores share a rank. */
  rankOf(table: string, key: string): Promise<number | undefined>;
  /** Stores all that `change` sets, or none of it. If another changes what it has read meanwhile, it is run again. */
  transact<Result>(
    change: (records: {
      get: Outside["record"];
      set: (table: string, key: string, value: unknown) => void;
    }) => Promise<Result>,
  ): Promise<Result>;
  /** Those of these that exist, in any zone or none. */
  characters(
    wanted: { ids: string[] } | { name: string },
  ): Promise<{ id: string; name: string; level: number; isOnline: boolean }[]>;
  /** Calls one of this plugin's `answers` for each of these who is in the game, in whatever zone or process. */
  post(characterIds: string[], answer: string, value?: unknown): Promise<void>;
}

/** The store and the other zones: a server's, or a scene's stand-ins. */
export interface Surroundings {
  valueOf(record: RecordKey): Promise<unknown>;
  ranking(space: string, limit: number, offset: number): ReturnType<Outside["ranking"]>;
  countAbove(space: string, score: number): Promise<number>;
  /** False if an expectation has failed. */
  write(writes: RecordWrite[]): Promise<boolean>;
  characters: Outside["characters"];
  post(
    characterIds: string[],
    outcome: { plugin: string; name: string; value: unknown },
  ): Promise<void>;
}

export const WORK_SECONDS = 10;
const MAX_AT_ONCE = 1000;
const MAX_TRIES = 20;

/** Rejects if it throws, or takes too long. After that it can read and change nothing more. */
export async function runOutside(
  plugin: string,
  around: Surroundings,
  run: (outside: Outside) => unknown,
): Promise<unknown> {
  const time = new AbortController();
  const late = new Promise<never>((_, reject) =>
    time.signal.addEventListener("abort", () => reject(time.signal.reason)),
  );
  const timer = setTimeout(
    () => time.abort(new Error(`it did not answer within ${WORK_SECONDS} seconds`)),
    WORK_SECONDS * 1000,
  ).unref();
  try {
    return await Promise.race([late, (async () => run(outsideOf(plugin, around, time.signal)))()]);
  } finally {
    clearTimeout(timer);
  }
}

function outsideOf(plugin: string, surroundings: Surroundings, signal: AbortSignal): Outside {
  const around = (): Surroundings => (signal.throwIfAborted(), surroundings);
  const record: Outside["record"] = async (table, key) =>
    around().valueOf(recordOfPlugin(plugin, table, key));

  async function attempt<Result>(
    change: Parameters<Outside["transact"]>[0],
  ): Promise<{ result: Result } | undefined> {
    const writes = new Map<string, RecordWrite>();
    const result = await change({
      async get(table, key) {
        const where = recordOfPlugin(plugin, table, key);
        const value = writes.has(idOfRecord(where)) ? undefined : await record(table, key);
        const write = writes.get(idOfRecord(where)) ?? {
          ...where,
          expects: [{ test: { is: value }, holds: true }],
        };
        writes.set(idOfRecord(where), write);
        return structuredClone(write.set ? write.set.value : write.expects?.[0]?.test.is);
      },
      set(table, key, value) {
        const where = recordOfPlugin(plugin, table, key);
        writes.set(idOfRecord(where), {
          ...where,
          ...writes.get(idOfRecord(where)),
          set: { value: jsonOf(value) },
        });
      },
    });
    return writes.size === 0 || (await around().write(few([...writes.values()])))
      ? { result: result as Result }
      : undefined;
  }

  return {
    signal,
    record,
    async ranking(table, { limit = 10, offset = 0 } = {}) {
      if (
        ![limit, offset].every((each) => Number.isSafeInteger(each) && each >= 0) ||
        limit > MAX_AT_ONCE
      )
        throw new RangeError(
          `a limit and an offset are whole numbers, and the limit at most ${MAX_AT_ONCE}`,
        );
      const ranked = await around().ranking(spaceOfPlugin(plugin, shortName(table)), limit, offset);
      return ranked.map(({ key, value }) => ({ key, value }));
    },
    async rankOf(table, key) {
      const value = await record(table, key);
      return value === null
        ? undefined
        : 1 + (await around().countAbove(spaceOfPlugin(plugin, table), scoreOf(value)));
    },
    async transact<Result>(change: Parameters<Outside["transact"]>[0]) {
      for (let tries = 0; tries < MAX_TRIES; tries++) {
        const done = await attempt<Result>(change);
        if (done) return done.result;
      }
      throw new Error("others kept changing those records");
    },
    characters: async (wanted) =>
      around().characters(
        "ids" in wanted
          ? { ids: few(wanted.ids).map(shortName) }
          : { name: shortName(wanted.name) },
      ),
    post: async (ids, name, value) =>
      around().post(few(ids).map(shortName), {
        plugin,
        name: shortName(name),
        value: jsonOf(value),
      }),
  };
}

function few<Member>(list: Member[]): Member[] {
  if (list.length > MAX_AT_ONCE)
    throw new RangeError(`at most ${MAX_AT_ONCE} records or characters can be named at once`);
  return list;
}
