import { randomBytes } from "node:crypto";
import type { Kysely } from "kysely";
import type { Character, LedgerEntry } from "../content/character.ts";
import { insertCharacter } from "./characters.ts";
import type { Database, Tables } from "./schema.ts";
import { hashOfSecret } from "./secrets.ts";

/** The most that one character has at once. The oldest goes when another is made. */
const MAX_TOKENS = 20;

export async function issueToken(db: Kysely<Tables>, characterId: string): Promise<string> {
  const token = randomBytes(32).toString("base64url");
  const newest = db
    .selectFrom("tokens")
    .select("hash")
    .where("character_id", "=", characterId)
    .orderBy("created_at", "desc");
  await db
    .deleteFrom("tokens")
    .where("character_id", "=", characterId)
    .where("hash", "not in", newest.limit(MAX_TOKENS - 1))
    .execute();
  // Later than all the others even if the clock has been set back, or it would be the next to go.
  const latest = await newest.select("created_at").executeTakeFirst();
  const createdAt = Math.max(Date.now(), (latest?.created_at ?? 0) + 1);
  await db
    .insertInto("tokens")
    .values({ hash: hashOfSecret(token), character_id: characterId, created_at: createdAt })
    .execute();
  return token;
}

export interface Identity {
  characterId: string;
  token: string;
}

export function createGuest(
  { sql }: Database,
  made: { character: Character; ledger: LedgerEntry[] },
): Promise<Identity> {
  return sql.transaction().execute(async (transaction) => {
    const characterId = await insertCharacter(transaction, made.character, made.ledger);
    return { characterId, token: await issueToken(transaction, characterId) };
  });
}

export async function ownerOfToken({ sql }: Database, token: string): Promise<string | undefined> {
  const row = await sql
    .selectFrom("tokens")
    .select("character_id")
    .where("hash", "=", hashOfSecret(token))
    .executeTakeFirst();
  return row?.character_id;
}

export async function revokeToken({ sql }: Database, token: string): Promise<void> {
  await sql.deleteFrom("tokens").where("hash", "=", hashOfSecret(token)).execute();
}

export async function revokeAllTokens({ sql }: Database, characterId: string): Promise<void> {
  await sql.deleteFrom("tokens").where("character_id", "=", characterId).execute();
}
