import type { Kysely } from "kysely";
import type { AddressBanReport } from "../../shared/protocol/admin.ts";
import type { Database, Tables } from "./schema.ts";
import { hashOfSecret } from "./secrets.ts";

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
  { sql }: Pick<Database, "sql">,
  characterId: string,
  isBanned: boolean,
  until: number | null = null,
): Promise<void> {
  await sql
    .updateTable("characters")
    .set({ is_banned: Number(isBanned), banned_until: until })
    .where("id", "=", characterId)
    .execute();
}

/** A plugin's account comes back as a new character once it is erased, and must not shed its ban so. */
export async function keepBans(db: Kysely<Tables>, characterIds: readonly string[]): Promise<void> {
  const logins = await db
    .selectFrom("logins")
    .innerJoin("characters", "id", "character_id")
    .select(["key", "is_banned", "banned_until"])
    .where("id", "in", characterIds)
    .execute();
  for (const { key, banned_until: until } of logins.filter(banOf))
    await db
      .insertInto("erased_bans")
      .values({ hash: hashOfSecret(key), until })
      .execute();
}

export async function resumeBan(
  db: Kysely<Tables>,
  key: string,
  characterId: string,
): Promise<void> {
  const kept = db.deleteFrom("erased_bans").where("hash", "=", hashOfSecret(key));
  const ban = await kept.returning("until").executeTakeFirst();
  if (ban) await setBanned({ sql: db }, characterId, true, ban.until);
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
