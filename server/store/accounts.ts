import { randomInt } from "node:crypto";
import type { Kysely } from "kysely";
import type { Character, LedgerEntry } from "../content/character.ts";
import { nameKeyOf } from "../content/names.ts";
import { resumeBan } from "./bans.ts";
import { insertCharacter, renameCharacter } from "./characters.ts";
import { hashPassword, matches } from "./passwords.ts";
import type { Database, Tables } from "./schema.ts";
import { hashOfSecret } from "./secrets.ts";
import { issueToken, type Identity } from "./tokens.ts";

export async function accountOf(
  { sql }: Database,
  characterId: string,
): Promise<{ name: string; hasPassword: boolean }> {
  const { name, password_hash } = await sql
    .selectFrom("characters")
    .select(["name", "password_hash"])
    .where("id", "=", characterId)
    .executeTakeFirstOrThrow();
  return { name, hasPassword: password_hash !== null };
}

/** Gives a guest a name of its choosing, and a password to come back with from anywhere. */
export async function claimCharacter(
  database: Database,
  characterId: string,
  name: string,
  password: string,
): Promise<"claimed" | "nameTaken" | "alreadyClaimed"> {
  const outcome = await renameCharacter(database, characterId, name, await hashPassword(password));
  return ({ renamed: "claimed", nameTaken: "nameTaken", notFound: "alreadyClaimed" } as const)[
    outcome
  ];
}

export async function logIn(
  { sql }: Database,
  name: string,
  password: string,
): Promise<Identity | undefined> {
  const row = await sql
    .selectFrom("characters")
    .select(["id", "password_hash"])
    .where("name_key", "=", nameKeyOf(name))
    .executeTakeFirst();
  // An unknown name takes as long as a wrong password.
  if (!row?.password_hash) return hashPassword(password).then(() => undefined);
  const { id: characterId, password_hash: hash } = row;
  if (!(await matches(password, hash))) return undefined;
  return sql.transaction().execute(async (transaction) =>
    // It may have been changed while it was being checked.
    (await replacePassword(transaction, characterId, hash, hash))
      ? { characterId, token: await issueToken(transaction, characterId) }
      : undefined,
  );
}

/** The character of an account that a plugin has vouched for, made on its first visit. */
export function logInByKey(
  { sql }: Database,
  key: string,
  made: { character: Character; ledger: LedgerEntry[] },
): Promise<Identity> {
  return sql.transaction().execute(async (transaction) => {
    const known = await transaction
      .selectFrom("logins")
      .select("character_id")
      .where("key", "=", key)
      .executeTakeFirst();
    const characterId =
      known?.character_id ?? (await insertCharacter(transaction, made.character, made.ledger));
    if (!known) {
      await transaction.insertInto("logins").values({ key, character_id: characterId }).execute();
      await resumeBan(transaction, key, characterId);
    }
    return { characterId, token: await issueToken(transaction, characterId) };
  });
}

export async function isKeyKnown({ sql }: Database, key: string): Promise<boolean> {
  return Boolean(
    await sql.selectFrom("logins").select("key").where("key", "=", key).executeTakeFirst(),
  );
}

export async function checkPassword(
  { sql }: Database,
  characterId: string,
  password: string,
): Promise<{ hash: string } | "wrong" | "unclaimed"> {
  const row = await sql
    .selectFrom("characters")
    .select("password_hash")
    .where("id", "=", characterId)
    .executeTakeFirst();
  if (!row?.password_hash) return "unclaimed";
  return (await matches(password, row.password_hash)) ? { hash: row.password_hash } : "wrong";
}

/** Cancels every token but the one that asks. */
export async function changePassword(
  database: Database,
  { characterId, token }: Identity,
  password: string,
  newPassword: string,
): Promise<"changed" | "wrong" | "unclaimed"> {
  const old = await checkPassword(database, characterId, password);
  if (typeof old === "string") return old;
  const hash = await hashPassword(newPassword);
  return database.sql.transaction().execute(async (transaction) => {
    if (!(await replacePassword(transaction, characterId, old.hash, hash))) return "wrong";
    await transaction
      .deleteFrom("tokens")
      .where("character_id", "=", characterId)
      .where("hash", "!=", hashOfSecret(token))
      .execute();
    return "changed";
  });
}

async function replacePassword(
  db: Kysely<Tables>,
  id: string,
  old: string,
  hash: string,
): Promise<boolean> {
  const update = db.updateTable("characters").set({ password_hash: hash }).where("id", "=", id);
  return Boolean(await update.where("password_hash", "=", old).returning("id").executeTakeFirst());
}

/** Sixteen of these are 78 bits, and none is mistaken for another when a code is read out. */
const CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ";
const CODE_MS = 24 * 3_600_000;

function hashOfCode(code: string): string {
  return hashOfSecret(code.toUpperCase().replace(/[\s-]/g, ""));
}

/** A code that sets a new password once. It replaces any earlier one. */
export async function issueResetCode(
  { sql }: Database,
  characterId: string,
): Promise<{ code: string; expiresAt: number }> {
  const letters = Array.from({ length: 16 }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]);
  const code = letters.join("").replace(/.{4}(?=.)/g, "$&-");
  const reset = {
    character_id: characterId,
    hash: hashOfCode(code),
    expires_at: Date.now() + CODE_MS,
  };
  await sql
    .insertInto("resets")
    .values(reset)
    .onConflict((conflict) => conflict.column("character_id").doUpdateSet(reset))
    .execute();
  return { code, expiresAt: reset.expires_at };
}

/** Uses the code up, and cancels all the character's tokens for a new one. */
export async function resetPassword(
  { sql }: Database,
  code: string,
  password: string,
): Promise<(Identity & { name: string }) | undefined> {
  const hash = await hashPassword(password);
  return sql.transaction().execute(async (transaction) => {
    const reset = await transaction
      .deleteFrom("resets")
      .where("hash", "=", hashOfCode(code))
      .where("expires_at", ">", Date.now())
      .returning("character_id")
      .executeTakeFirst();
    if (!reset) return undefined;
    const { character_id: characterId } = reset;
    const { name } = await transaction
      .updateTable("characters")
      .set({ password_hash: hash })
      .where("id", "=", characterId)
      .returning("name")
      .executeTakeFirstOrThrow();
    await transaction.deleteFrom("tokens").where("character_id", "=", characterId).execute();
    return { characterId, name, token: await issueToken(transaction, characterId) };
  });
}
