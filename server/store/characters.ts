import { randomBytes, randomInt } from "node:crypto";
import type { Kysely, Nullable, SelectQueryBuilder } from "kysely";
import type { CharacterReport } from "../../shared/protocol/admin.ts";
import type { Character, LedgerEntry } from "../content/character.ts";
import { appendToLedger } from "./ledger.ts";
import type { Database, Tables } from "./schema.ts";

export function nameKeyOf(name: string): string {
  return name.normalize("NFKC").toLowerCase();
}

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

/** Stores a new character and answers with its id. If its name is taken, it gets a number after it. */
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
    const row = { id, name, name_key: nameKeyOf(name), ...columnsOf({ ...character, name }) };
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
      })
      .onConflict((conflict) => conflict.column("name_key").doNothing())
      .returning("id")
      .executeTakeFirst();
    if (inserted) break;
  }
  await appendToLedger(db, [{ characterId: id, ledger }]);
  return id;
}

export interface Listing {
  id: string;
  name: string;
  level: number;
  zone: string;
  /** The live room that it is in; null if it is not playing. */
  room: string | null;
}

export type Wanted = { name: string } | { party: string } | { id: string };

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
    .select(["id", "name", "level", "characters.zone", "room"])
    .orderBy("name_key");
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
    .select(["id", "name", "record", "room", "is_banned", "password_hash"])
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
      isBanned: row.is_banned !== 0,
      isMuted,
      isClaimed: row.password_hash !== null,
    };
    return { id: row.id, name, level, zone: whereabouts.zone, coins, ...status };
  });
}

/** Changes a character that no live room holds. False if one does, or takes it meanwhile. */
export async function editAbsent(
  database: Database,
  id: string,
  edit: Partial<Character>,
): Promise<boolean> {
  const row = await withLiveRoom(database)
    .select(["name", "record", "epoch"])
    .where("id", "=", id)
    .where("room", "is", null)
    .executeTakeFirst();
  if (!row) return false;
  // With no holder, a room that was only slow can write no more, and a ticket already given is still good.
  const columns = { ...columnsOf({ ...characterIn(row), ...edit }), holder: null };
  const update = database.sql
    .updateTable("characters")
    .set(columns)
    .where("id", "=", id)
    .where("epoch", "=", row.epoch)
    .where("record", "=", row.record);
  return (await update.returning("id").executeTakeFirst()) !== undefined;
}
