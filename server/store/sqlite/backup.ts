import { chmodSync, copyFileSync, existsSync, renameSync, rmSync } from "node:fs";
import { sql } from "kysely";
import { reasonOf } from "../../content/problems.ts";
import { StoreError, type Database } from "../schema.ts";
import { connectSqlite, databaseFileIn, lockFolder } from "./open.ts";

/** Writes a whole SQLite store, as of one moment, to a new file. A server may be running on it. */
export async function backUp({ sql: db }: Database, file: string): Promise<void> {
  if (existsSync(file)) throw new StoreError(`${file} exists already. Name a new file.`);
  const partial = `${file}.partial`;
  try {
    rmSync(partial, { force: true });
    await sql`vacuum into ${partial}`.execute(db);
    renameSync(partial, file);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw new StoreError(`the store cannot be copied to ${file}: ${reasonOf(error)}`);
  }
}

/** Makes a backup the store of a data folder that has none. */
export async function restore(file: string, folder: string): Promise<void> {
  if (!existsSync(file)) throw new StoreError(`there is no such file: ${file}`);
  const backup = connectSqlite(file).sql;
  try {
    await backup.selectFrom("schema_version").select("version").executeTakeFirstOrThrow();
    const [check] = (await sql<{ quick_check: string }>`pragma quick_check`.execute(backup)).rows;
    if (check?.quick_check !== "ok") throw new Error(check?.quick_check);
  } catch (error) {
    throw new StoreError(`${file} is not a sound Zonekeep backup: ${reasonOf(error)}`);
  } finally {
    await backup.destroy();
  }
  const unlock = lockFolder(folder);
  try {
    const target = databaseFileIn(folder);
    // A log left beside it would be played into the restored file.
    if ([target, `${target}-wal`].some(existsSync))
      throw new StoreError(
        `${folder} has a database already. Move that folder away first, or name another.`,
      );
    copyFileSync(file, `${target}.partial`);
    // A backup is often kept read-only.
    chmodSync(`${target}.partial`, 0o600);
    renameSync(`${target}.partial`, target);
  } finally {
    unlock();
  }
}
