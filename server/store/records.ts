import type { Kysely } from "kysely";
import {
  applyWrites,
  idOfRecord,
  isMirrored,
  scoreOf,
  type RecordKey,
  type RecordWrite,
  type StoredRecord,
} from "../content/records.ts";
import { inChunks } from "./chunks.ts";
import type { Database, Tables } from "./schema.ts";

type Row = Tables["records"];

const NONE = "null";

function recordIn({ space, key, value, version }: Row): StoredRecord {
  return { space, key, value: JSON.parse(value), version };
}

export async function recordsIn(
  { sql }: Database,
  spaces: readonly string[],
): Promise<StoredRecord[]> {
  return (await sql.selectFrom("records").selectAll().where("space", "in", spaces).execute()).map(
    recordIn,
  );
}

/** Null for none. */
export async function valueOfRecord(
  { sql }: Database,
  { space, key }: RecordKey,
): Promise<unknown> {
  const row = await sql
    .selectFrom("records")
    .select("value")
    .where("space", "=", space)
    .where("key", "=", key)
    .executeTakeFirst();
  return JSON.parse(row?.value ?? NONE);
}

/** The highest score first. */
export async function rankingOf(
  { sql }: Database,
  space: string,
  limit: number,
  offset: number,
): Promise<StoredRecord[]> {
  const ranked = sql
    .selectFrom("records")
    .selectAll()
    .where("space", "=", space)
    .orderBy("score", "desc")
    .orderBy("key");
  return (await ranked.limit(limit).offset(offset).execute()).map(recordIn);
}

export async function countAbove({ sql }: Database, space: string, score: number): Promise<number> {
  const above = sql.selectFrom("records").where("space", "=", space).where("score", ">", score);
  return Number(
    (await above.select((row) => row.fn.countAll().as("count")).executeTakeFirstOrThrow()).count,
  );
}

class Unexpected extends Error {}

/** All of them or none. Either way it answers with those records as they then are. */
export async function writeRecords(
  { sql }: Database,
  writes: readonly RecordWrite[],
): Promise<{ isStored: boolean; records: StoredRecord[] }> {
  let locked: StoredRecord[] = [];
  try {
    return await sql.transaction().execute(async (transaction) => {
      locked = await lockRecords(transaction, writes);
      const values = valuesOf(locked);
      // Rolling back does not wait for the disk, so those who lose a race hold nobody up.
      if (applyWrites(values, writes)) throw new Unexpected();
      return { isStored: true, records: await storeRecords(transaction, locked, values) };
    });
  } catch (error) {
    if (error instanceof Unexpected) return { isStored: false, records: locked };
    throw error;
  }
}

/** One that is not there is made, so that it can be locked too. Always in one order, so that no two writers deadlock. */
export async function lockRecords(
  db: Kysely<Tables>,
  keys: readonly RecordKey[],
): Promise<StoredRecord[]> {
  const blanks = new Map(
    keys.map(({ space, key }) => [
      idOfRecord({ space, key }),
      { space, key, value: NONE, score: 0, version: 0 },
    ]),
  );
  const locked: Row[] = [];
  for (const chunk of inChunks(
    [...blanks].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row),
  )) {
    const touching = db
      .insertInto("records")
      .values(chunk)
      .onConflict((conflict) =>
        conflict
          .columns(["space", "key"])
          .doUpdateSet((row) => ({ version: row.ref("records.version") })),
      );
    locked.push(...(await touching.returningAll().execute()));
  }
  return locked.map(recordIn);
}

export function valuesOf(records: readonly StoredRecord[]): Map<string, unknown> {
  return new Map(records.map((record) => [idOfRecord(record), record.value]));
}

/** Gives locked records these values. */
export async function storeRecords(
  db: Kysely<Tables>,
  locked: readonly StoredRecord[],
  values: ReadonlyMap<string, unknown>,
): Promise<StoredRecord[]> {
  const records = locked.map((record) => {
    const value = values.get(idOfRecord(record)) ?? null;
    return JSON.stringify(value) === JSON.stringify(record.value)
      ? record
      : { ...record, value, version: record.version + 1 };
  });
  const changed = records.filter((record, index) => record !== locked[index]);
  for (const chunk of inChunks(changed)) {
    await db
      .insertInto("records")
      .values(
        chunk.map(({ value, ...record }) => ({
          ...record,
          value: JSON.stringify(value),
          score: scoreOf(value),
        })),
      )
      .onConflict((conflict) =>
        conflict.columns(["space", "key"]).doUpdateSet((row) => ({
          value: row.ref("excluded.value"),
          score: row.ref("excluded.score"),
          version: row.ref("excluded.version"),
        })),
      )
      .execute();
  }
  const emptied = records.filter(({ space, value }) => value === null && !isMirrored(space));
  for (const space of new Set(emptied.map((record) => record.space))) {
    for (const chunk of inChunks(emptied.filter((record) => record.space === space)))
      await db
        .deleteFrom("records")
        .where("space", "=", space)
        .where(
          "key",
          "in",
          chunk.map(({ key }) => key),
        )
        .execute();
  }
  return records;
}
