import type { AddressBanReport } from "../../shared/protocol/admin.ts";
import type { Database, Tables } from "./schema.ts";

// Each change is a transaction, so that one which was given up on cannot arrive late and undo the next.

/** `until` is null if it is for good. */
export interface Ban {
  until: number | null;
}

export function banOf(
  row: Pick<Tables["characters"], "is_banned" | "banned_until">,
): Ban | undefined {
  const isInForce = row.is_banned !== 0 && (row.banned_until ?? Infinity) > Date.now();
  return isInForce ? { until: row.banned_until } : undefined;
}

export async function setBanned(
  { sql }: Database,
  characterId: string,
  isBanned: boolean,
  until: number | null = null,
): Promise<void> {
  await sql.transaction().execute((transaction) =>
    transaction
      .updateTable("characters")
      .set({ is_banned: Number(isBanned), banned_until: until })
      .where("id", "=", characterId)
      .execute(),
  );
}

/** Those in force, newest first. */
export async function addressBans({ sql }: Database): Promise<AddressBanReport[]> {
  const rows = await sql
    .selectFrom("address_bans")
    .selectAll()
    .where((row) => row("until", "is", null).or("until", ">", Date.now()))
    .orderBy("created_at", "desc")
    .execute();
  return rows.map(({ network, until, created_at }) => ({
    address: network,
    at: created_at,
    until: until ?? undefined,
  }));
}

/** With no ban, lifts the one that there is. Answers with whether there was one. */
export function setAddressBan(
  { sql }: Database,
  network: string,
  ban: Ban | undefined,
): Promise<boolean> {
  return sql.transaction().execute(async (transaction) => {
    await transaction.deleteFrom("address_bans").where("until", "<=", Date.now()).execute();
    const old = transaction.deleteFrom("address_bans").where("network", "=", network);
    const wasBanned = (await old.returning("network").execute()).length > 0;
    if (ban)
      await transaction
        .insertInto("address_bans")
        .values({ network, ...ban, created_at: Date.now() })
        .execute();
    return wasBanned;
  });
}
