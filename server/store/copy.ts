import { sql, type Kysely } from "kysely";
import { inChunks } from "./chunks.ts";
import { StoreError, type Database, type Tables } from "./schema.ts";

const PAGE = 5000;

/** Characters first, since the others refer to them. Leases die with their rooms. */
const LASTING_TABLES = [
  "characters",
  "tokens",
  "logins",
  "resets",
  "address_bans",
  "erased_trades",
  "erased_bans",
  "records",
  "balances",
  "ledger",
] as const;

/** Copies a stopped SQLite store into an empty one, all of it or none. Answers with the rows of each table. */
export function copyStore(
  from: Database,
  to: Database,
  onProgress: (table: string, rows: number) => void,
): Promise<Record<string, number>> {
  return to.sql.transaction().execute(async (target) => {
    if (await target.selectFrom("characters").select("id").limit(1).executeTakeFirst()) {
      throw new StoreError(
        "that database has characters already, so nothing was copied. Name an empty one.",
      );
    }
    // A server that was only started on it has already noted its schedules there.
    await target.deleteFrom("records").execute();
    const counts: Record<string, number> = {};
    for (const table of LASTING_TABLES)
      counts[table] = await copyTable(from.sql, target, table, (rows) => onProgress(table, rows));
    return counts;
  });
}

async function copyTable(
  from: Kysely<Tables>,
  to: Kysely<Tables>,
  table: string,
  onProgress: (rows: number) => void,
): Promise<number> {
  for (let [count, after] = [0, 0]; ; onProgress(count)) {
    const page = sql<{
      place: number;
    }>`select rowid as place, * from ${sql.table(table)} where rowid > ${after} order by rowid limit ${PAGE}`;
    const { rows } = await page.execute(from);
    if (rows.length === 0) return count;
    // The new ledger numbers its own entries, in the order that they come.
    const columns = Object.keys(rows[0] ?? {}).filter(
      (column) => column !== "place" && !(table === "ledger" && column === "id"),
    );
    for (const chunk of inChunks(rows)) {
      const values = chunk.map(
        (row) => sql`(${sql.join(columns.map((column): unknown => Reflect.get(row, column)))})`,
      );
      await sql`insert into ${sql.table(table)} (${sql.join(columns.map((column) => sql.id(column)))}) values ${sql.join(values)}`.execute(
        to,
      );
    }
    [count, after] = [count + rows.length, rows.at(-1)?.place ?? Infinity];
  }
}
