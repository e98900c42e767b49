import { sql, type Kysely } from "kysely";
import { keepBans } from "./bans.ts";
import { withLiveRoom } from "./characters.ts";
import { inChunks } from "./chunks.ts";
import type { Database, Tables } from "./schema.ts";

/** Few enough that the server's own commits are not held up for long. */
const GUESTS_AT_ONCE = 100;

/** Removes a character and all that is known of it. A room that still holds it can store nothing more. */
export async function eraseCharacter({ sql: db, kind }: Database, id: string): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    const row = transaction.selectFrom("characters").select("id").where("id", "=", id);
    await erase(transaction, await (kind === "postgres" ? row.forUpdate() : row).execute());
  });
}

export async function countAbsentGuests(database: Database, since: number): Promise<number> {
  const guests = absentGuests(database, since).select((row) => row.fn.countAll().as("count"));
  return Number((await guests.executeTakeFirstOrThrow()).count);
}

/** Erases the guests who have not played since then, and answers with how many. */
export async function pruneGuests({ sql: db, kind }: Database, since: number): Promise<number> {
  for (let [pruned, after] = [0, ""]; ;) {
    const guests = await db.transaction().execute(async (transaction) => {
      const some = absentGuests({ sql: transaction, kind }, since)
        .select("id")
        .where("id", ">", after)
        .orderBy("id")
        .limit(GUESTS_AT_ONCE);
      const rows = await (kind === "postgres" ? some.forUpdate("characters") : some).execute();
      await erase(transaction, rows);
      return rows;
    });
    const last = guests.at(-1);
    if (!last) return pruned;
    [pruned, after] = [pruned + guests.length, last.id];
  }
}

/** A guest has no password and no plugin's account. One with a code that is still good is expected back. */
function absentGuests(database: Database, since: number): ReturnType<typeof withLiveRoom> {
  const { sql: db } = database;
  const awaited = db
    .selectFrom("resets")
    .select("character_id")
    .where("expires_at", ">", Date.now());
  return withLiveRoom(database)
    .where("password_hash", "is", null)
    .where("seen_at", "<", since)
    .where("room", "is", null)
    .where(sql<boolean>`not exists (select 1 from logins where character_id = characters.id)`)
    .where("id", "not in", awaited);
}

async function erase(db: Kysely<Tables>, characters: readonly { id: string }[]): Promise<void> {
  const ids = characters.map(({ id }) => id);
  if (ids.length === 0) return;
  const traded = new Map<string, number>();
  // What is deleted is what is counted, and in this order, as the ledger may be being folded meanwhile.
  for (const table of ["ledger", "balances"] as const) {
    const theirs = db.deleteFrom(table).where("character_id", "in", ids);
    for (const { item, count } of await theirs
      .where("reason", "=", "trade")
      .returning(["item", "count"])
      .execute())
      traded.set(item, (traded.get(item) ?? 0) + count);
    await theirs.execute();
  }
  for (const chunk of inChunks([...traded].map(([item, count]) => ({ item, count })))) {
    await db
      .insertInto("erased_trades")
      .values(chunk)
      .onConflict((conflict) =>
        conflict.column("item").doUpdateSet({ count: sql`erased_trades.count + excluded.count` }),
      )
      .execute();
  }
  await keepBans(db, ids);
  for (const table of ["tokens", "logins", "resets"] as const)
    await db.deleteFrom(table).where("character_id", "in", ids).execute();
  await db.deleteFrom("records").where("key", "in", ids).execute();
  await db.deleteFrom("characters").where("id", "in", ids).execute();
}
