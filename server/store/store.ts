import { reasonOf } from "../content/problems.ts";
import { migrate } from "./migrations.ts";
import { connectPostgres } from "./postgres.ts";
import { StoreError, type Database } from "./schema.ts";
import { connectSqlite, databaseFileIn, lockFolder, makeDurable } from "./sqlite/open.ts";

export interface StoreLocation {
  /** SQLite's folder. Not used if there is a `databaseUrl`. */
  data: string;
  databaseUrl?: string;
}

export interface Store extends Database {
  close(): Promise<void>;
}

/** Opens the store and brings it up to date. A "server" has a SQLite folder to itself; a "tool" works beside one. */
export async function openStore(
  { data, databaseUrl }: StoreLocation,
  user: "server" | "tool",
): Promise<Store> {
  const unlock = databaseUrl === undefined && user === "server" ? lockFolder(data) : undefined;
  const database =
    databaseUrl === undefined
      ? connectSqlite(databaseFileIn(data))
      : await connectPostgres(databaseUrl);
  const store: Store = { ...database, close: () => database.sql.destroy().finally(unlock) };
  try {
    await migrate(store);
    if (store.kind === "sqlite") await makeDurable(store);
    if (unlock) await forgetLastRun(store);
    return store;
  } catch (error) {
    await store.close();
    if (error instanceof StoreError) throw error;
    const where =
      databaseUrl === undefined ? databaseFileIn(data) : `PostgreSQL at ${hostOf(databaseUrl)}`;
    throw new StoreError(`${where} cannot be opened: ${reasonOf(error)}`);
  }
}

/** With the folder locked, whatever room holds a lease is dead, and nobody need wait for it to expire. */
async function forgetLastRun({ sql }: Database): Promise<void> {
  await sql.deleteFrom("zone_leases").execute();
}

export function isReachable({ sql }: Database): Promise<boolean> {
  return sql
    .selectFrom("schema_version")
    .select("version")
    .execute()
    .then(
      () => true,
      () => false,
    );
}

/** Without the password that a URL may hold. */
export function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : "an address that is not a URL";
}
