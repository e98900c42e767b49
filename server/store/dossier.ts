import type { Character } from "../content/character.ts";
import { banOf, type Ban } from "./bans.ts";
import { characterIn } from "./characters.ts";
import type { Database } from "./schema.ts";

/** All that the store knows of one character, but for the hashes of its secrets. Times are in milliseconds since 1970. */
export interface Dossier {
  name: string;
  createdAt: number;
  seenAt: number;
  address: string | null;
  hasPassword: boolean;
  ban: Ban | null;
  /** The plugins' accounts that lead to it, and when each of its tokens was made. */
  logins: string[];
  tokens: { createdAt: number }[];
  character: Character;
  /** The records that plugins keep under its id. */
  records: { space: string; value: unknown }[];
  /** Its movements, oldest first; and the totals of those too old to be kept one by one. */
  ledger: { item: string; count: number; reason: string; at: number }[];
  earlier: { item: string; count: number; reason: string }[];
}

export function dossierOf({ sql }: Database, id: string): Promise<Dossier> {
  return sql
    .transaction()
    .setAccessMode("read only")
    .execute(async (db) => {
      const row = await db
        .selectFrom("characters")
        .selectAll()
        .where("id", "=", id)
        .executeTakeFirstOrThrow();
      const logins = await db
        .selectFrom("logins")
        .select("key")
        .where("character_id", "=", id)
        .execute();
      const kept = await db
        .selectFrom("records")
        .select(["space", "value"])
        .where("key", "=", id)
        .execute();
      const moved = ["item", "count", "reason"] as const;
      return {
        name: row.name,
        createdAt: row.created_at,
        seenAt: row.seen_at,
        address: row.address,
        hasPassword: row.password_hash !== null,
        ban: banOf(row) ?? null,
        logins: logins.map(({ key }) => key),
        tokens: await db
          .selectFrom("tokens")
          .select("created_at as createdAt")
          .where("character_id", "=", id)
          .execute(),
        character: characterIn(row),
        records: kept.map(({ space, value }) => ({ space, value: JSON.parse(value) as unknown })),
        ledger: await db
          .selectFrom("ledger")
          .select([...moved, "at"])
          .where("character_id", "=", id)
          .orderBy("id")
          .execute(),
        earlier: await db
          .selectFrom("balances")
          .select(moved)
          .where("character_id", "=", id)
          .execute(),
      };
    });
}
