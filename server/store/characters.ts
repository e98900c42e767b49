import { randomBytes, randomInt } from "node:crypto";
import type { Kysely, Nullable, SelectQueryBuilder } from "kysely";
import type { CharacterReport } from "../../shared/protocol/admin.ts";
import type { Character, LedgerEntry } from "../content/character.ts";
import { lookKeyOf, nameKeyOf, type Named } from "../content/names.ts";
import { isStorableText } from "../content/text.ts";
import { banOf } from "./bans.ts";
import { appendToLedger } from "./ledger.ts";
import { Unstorable, type Database, type Tables } from "./schema.ts";

export function columnsOf(
  character: Character,
): Pick<Tables["characters"], "record" | "zone" | "level" | "party"> {
  const { whereabouts, level, party = null } = character;
  return { record: JSON.stringify(character), zone: whereabouts.zone, level, party };
}

/** The name is the column's, which a claim may change while a room is writing the record. */
export function characterIn({ name, record }: { name: string; record: string }): Character {
  return { ...(JSON.parse(record) as Character), name };
}

/** Stores a new character and answers with its id. If its name is taken, or is drawn like one that is, it gets a number after it. */
export async function insertCharacter(
  db: Kysely<Tables>,
  character: Character,
  ledger: readonly LedgerEntry[],
): Promise<string> {
  const id = randomBytes(12).toString("base64url");
  for (let tries = 1; ; tries++) {
    const name =
      character.name +
      (tries === 1 ? "" : tries < 5 ? tries : randomInt(10 ** Math.min(tries - 2, 9)));
    const row = {
      id,
      name,
      name_key: nameKeyOf(name),
      look_key: lookKeyOf(name),
      ...columnsOf({ ...character, name }),
    };
    const inserted = await db
      .insertInto("characters")
      .values({
        ...row,
        epoch: 0,
        holder: null,
        serial: 0,
        password_hash: null,
        is_banned: 0,
        created_at: Date.now(),
        seen_at: Date.now(),
      })
      .onConflict((conflict) => conflict.doNothing())
      .returning("id")
      .executeTakeFirst();
    if (inserted) break;
  }
  await appendToLedger(db, [{ characterId: id, ledger }]);
  return id;
}

/** With `passwordHash`, only a guest is renamed, and gets that password in the same write. */
export async function renameCharacter(
  { sql }: Database,
  id: string,
  name: string,
  passwordHash?: string,
): Promise<"renamed" | "nameTaken" | "notFound"> {
  const update = sql
    .updateTable("characters")
    .set((row) => ({
      name,
      name_key: nameKeyOf(name),
      // A look-alike from before they were refused may keep its name.
      look_key: row
        .case()
        .when("name", "=", name)
        .then(row.ref("look_key"))
        .else(lookKeyOf(name))
        .end(),
      password_hash: passwordHash,
    }))
    .where("id", "=", id)
    .$if(passwordHash !== undefined, (guests) => guests.where("password_hash", "is", null));
  try {
    return (await update.returning("id").executeTakeFirst()) ? "renamed" : "notFound";
  } catch (error) {
    // Only the unique indexes can settle two who want one name at once.
    if (error instanceof Unstorable) return "nameTaken";
    throw error;
  }
}

/** Those who have any of these names or ids now. */
export function identify(
  { sql }: Database,
  names: readonly string[],
  ids: readonly string[],
): Promise<Named[]> {
  const keys = names.filter(isStorableText).map(nameKeyOf);
  return sql
    .selectFrom("characters")
    .select(["id", "name"])
    .where((row) => row("name_key", "in", ["", ...keys]).or("id", "in", ["", ...ids]))
    .execute();
}

export interface Listing {
  id: string;
  name: string;
  level: number;
  zone: string;
  party: string | null;
  address: string | null;
  epoch: number;
  /** The live room that it is in; null if it is not playing. */
  room: string | null;
}

export type Wanted =
  { name: string } | { party: string } | { id: string } | { ids: readonly string[] };

/** Characters, each with the lease of the room that holds it if that room is alive. */
export function withLiveRoom({
  sql,
}: Database): SelectQueryBuilder<WithRoom, "characters" | "zone_leases", object> {
  return sql
    .selectFrom("characters")
    .leftJoin("zone_leases", (join) => join.onRef("room", "=", "holder").on("expires_at", ">", 0));
}

type WithRoom = Omit<Tables, "zone_leases"> & { zone_leases: Nullable<Tables["zone_leases"]> };

export function findCharacters(database: Database, wanted: Wanted): Promise<Listing[]> {
  const listings = withLiveRoom(database)
    .select(["id", "name", "level", "characters.zone", "party", "address", "epoch", "room"])
    .orderBy("name_key");
  if ("ids" in wanted) return listings.where("id", "in", ["", ...wanted.ids]).execute();
  if ("name" in wanted) return listings.where("name_key", "=", nameKeyOf(wanted.name)).execute();
  return (
    "id" in wanted
      ? listings.where("id", "=", wanted.id)
      : listings.where("party", "=", wanted.party)
  ).execute();
}

/** The first fifty whose names start so. */
export async function searchCharacters(
  database: Database,
  start: string,
): Promise<CharacterReport[]> {
  const key = nameKeyOf(start);
  const rows = await withLiveRoom(database)
    .select([
      "id",
      "name",
      "record",
      "room",
      "is_banned",
      "banned_until",
      "password_hash",
      "seen_at",
      "address",
    ])
    .where((row) =>
      row(row.fn("substr", ["name_key", row.lit(1), row.lit(Array.from(key).length)]), "=", key),
    )
    .orderBy("name_key")
    .limit(50)
    .execute();
  return rows.map((row) => {
    const { name, level, whereabouts, coins, isSilenced: isMuted = false } = characterIn(row);
    const status = {
      isPlaying: row.room !== null,
      isBanned: banOf(row) !== undefined,
      bannedUntil: banOf(row)?.until ?? undefined,
      seenAt: row.seen_at,
      address: row.address ?? undefined,
      isMuted,
      isClaimed: row.password_hash !== null,
    };
    return { id: row.id, name, level, zone: whereabouts.zone, coins, ...status };
  });
}

/**
 * Changes a character that no live room holds. False if one does, or takes it meanwhile.
 * `edit` changes the character that it is given, and answers with what that moved.
 */
export async function editAbsent(
  database: Database,
  id: string,
  edit: (character: Character) => LedgerEntry[],
): Promise<boolean> {
  const row = await withLiveRoom(database)
    .select(["name", "record", "epoch"])
    .where("id", "=", id)
    .where("room", "is", null)
    .executeTakeFirst();
  if (!row) return false;
  const character = characterIn(row);
  const ledger = edit(character);
  return database.sql.transaction().execute(async (transaction) => {
    const updated = await transaction
      .updateTable("characters")
      // With no holder, a room that was only slow can write no more, and a ticket already given is still good.
      .set({ ...columnsOf(character), holder: null })
      .where("id", "=", id)
      .where("epoch", "=", row.epoch)
      .where("record", "=", row.record)
      .returning("id")
      .executeTakeFirst();
    if (updated) await appendToLedger(transaction, [{ characterId: id, ledger }]);
    return updated !== undefined;
  });
}

/** Who is playing, and from where. */
export function addressesInPlay(
  database: Database,
): Promise<{ id: string; address: string | null }[]> {
  return withLiveRoom(database).select(["id", "address"]).where("room", "is not", null).execute();
}
