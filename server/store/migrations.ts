import { sql, type Kysely } from "kysely";
import { keyNames } from "./key-names.ts";
import { StoreError, type Database, type Tables } from "./schema.ts";

type Migration = (db: Kysely<Tables>, kind: Database["kind"]) => Promise<void>;

/** A database's version is how many of these it has had. Add to the end, and never change one. */
const MIGRATIONS: readonly Migration[] = [
  async (db, kind) => {
    const serial = sql.raw(
      kind === "postgres" ? "bigserial primary key" : "integer primary key autoincrement",
    );
    const statements = [
      sql`create table characters (
        id text primary key, name text not null, name_key text not null unique,
        record text not null, zone text not null, level integer not null, party text,
        epoch integer not null, holder text, serial integer not null,
        password_hash text, is_banned integer not null, created_at double precision not null)`,
      sql`create index characters_by_party on characters (party) where party is not null`,
      sql`create table tokens (
        hash text primary key, character_id text not null references characters, created_at double precision not null)`,
      sql`create index tokens_by_character on tokens (character_id)`,
      sql`create table logins (key text primary key, character_id text not null references characters)`,
      sql`create table zone_leases (
        copy text primary key, zone text not null, room text not null unique, expires_at double precision not null)`,
      sql`create table ledger (
        id ${serial}, character_id text not null references characters,
        item text not null, count double precision not null, reason text not null, at double precision not null)`,
      sql`create table balances (
        character_id text not null references characters, item text not null, reason text not null,
        count double precision not null, primary key (character_id, item, reason))`,
      sql`create index ledger_by_character on ledger (character_id, id)`,
    ];
    for (const statement of statements) await statement.execute(db);
  },

  async (db) => {
    const statements = [
      sql`alter table characters add column look_key text`,
      sql`alter table characters add column banned_until double precision`,
      // Nobody knows when they last played, so their time away counts from now.
      sql`alter table characters add column seen_at double precision not null default ${sql.lit(Date.now())}`,
      sql`alter table characters add column address text`,
      sql`create index logins_by_character on logins (character_id)`,
      sql`create table resets (
        character_id text primary key references characters, hash text not null unique, expires_at double precision not null)`,
      sql`create table address_bans (
        network text primary key, until double precision, created_at double precision not null)`,
      sql`create table erased_trades (item text primary key, count double precision not null)`,
      sql`create table erased_bans (hash text primary key, until double precision)`,
      sql`create unique index characters_by_look on characters (look_key)`,
    ];
    for (const statement of statements) await statement.execute(db);
    await keyNames(db);
  },

  async (db) => {
    const statements = [
      sql`create table records (
        space text not null, key text not null, value text not null,
        score double precision not null, version double precision not null, primary key (space, key))`,
      sql`create index records_by_score on records (space, score desc, key)`,
      sql`create index records_by_key on records (key)`,
    ];
    for (const statement of statements) await statement.execute(db);
  },
];

/** Any number will do, so long as every process asks for the same one. */
const MIGRATION_LOCK = 0x7a6f6e65;

/** Takes no lock, so that a tool can open a store without holding up its server. */
export async function isUpToDate({ sql: db }: Database): Promise<boolean> {
  const stored = db.selectFrom("schema_version").select("version").executeTakeFirst();
  // A new database has no such table. Any other fault shows again in `migrate`.
  return (await stored.catch(() => undefined))?.version === MIGRATIONS.length;
}

/** All of it or none, and by one process at a time. */
export async function migrate({ sql: db, kind }: Database, migrations = MIGRATIONS): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    if (kind === "postgres")
      await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(transaction);
    await sql`create table if not exists schema_version (version integer not null)`.execute(
      transaction,
    );
    const { version = 0 } =
      (await transaction.selectFrom("schema_version").select("version").executeTakeFirst()) ?? {};
    if (version > migrations.length) {
      throw new StoreError(
        `the database is at version ${version}, from a newer Zonekeep; this one knows up to ${migrations.length}. It has not been touched.`,
      );
    }
    if (version === migrations.length) return;
    for (const migration of migrations.slice(version)) await migration(transaction, kind);
    await transaction.deleteFrom("schema_version").execute();
    await transaction.insertInto("schema_version").values({ version: migrations.length }).execute();
  });
}
