import { reasonNotConnected } from "./certificates.ts";
import { isUpToDate, migrate } from "./migrations.ts";
import { connectPostgres } from "./postgres.ts";
import { StoreError, type Database } from "./schema.ts";
import { connectSqlite, databaseFileIn, lockFolder, makeDurable } from "./sqlite/open.ts";

export interface StoreLocation {
  /** SQLite's folder. Not used if there is a `databaseUrl`. */
  data: string;
  databaseUrl?: string;
  /** Certificates to trust PostgreSQL's by. */
  caFile?: string;
}

export interface Store extends Database {
  close(): Promise<void>;
}

/** Opens the store and brings it up to date. A "server" has a SQLite folder to itself; a "tool" works beside one. */
export async function openStore(
  { data, databaseUrl, caFile }: StoreLocation,
  user: "server" | "tool",
): Promise<Store> {
  const unlock = databaseUrl === undefined && user === "server" ? lockFolder(data) : undefined;
  const connect = async (as: typeof user): Promise<Database> =>
    databaseUrl === undefined
      ? connectSqlite(databaseFileIn(data))
      : connectPostgres(databaseUrl, as, caFile);
  const database = await connect(user);
  const store: Store = { ...database, close: () => database.sql.destroy().finally(unlock) };
  try {
    if (!(await isUpToDate(store))) {
      const patient = await connect("tool");
      await migrate(patient).finally(() => patient.sql.destroy());
    }
    if (store.kind === "sqlite") await makeDurable(store);
    if (unlock) await forgetLastRun(store);
    return store;
  } catch (error) {
    await store.close();
    if (error instanceof StoreError) throw error;
    const where =
      databaseUrl === undefined ? databaseFileIn(data) : `PostgreSQL at ${hostOf(databaseUrl)}`;
    throw new StoreError(`${where} cannot be opened: ${reasonNotConnected(error, caFile)}`);
  }
}

/** With the folder locked, whatever room holds a lease is dead, and nobody need wait for it to expire. */
async function forgetLastRun({ sql }: Database): Promise<void> {
  await sql.deleteFrom("zone_leases").execute();
}

/** Tries a write that changes nothing, since a database that is read-only, full or locked still answers. */
export function isWritable({ sql }: Database): Promise<boolean> {
  const trial = sql.transaction().execute(async (transaction) => {
    await transaction.updateTable("characters").set({ serial: 0 }).where("id", "=", "").execute();
    await transaction
      .updateTable("schema_version")
      .set((row) => ({ version: row.ref("version") }))
      .execute();
  });
  return trial.then(
    () => true,
    () => false,
  );
}

/** Without the password that a URL may hold. */
export function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : "an address that is not a URL";
}
