import { mkdirSync } from "node:fs";
import path from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { Kysely, sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from "kysely";
import { reasonOf } from "../../content/problems.ts";
import { StoreError, type Database, type Tables } from "../schema.ts";
import { WorkerDriver } from "./driver.ts";

export function databaseFileIn(folder: string): string {
  return path.join(folder, "zonekeep.sqlite");
}

export function connectSqlite(file: string): Database {
  const dialect = {
    createDriver: () => new WorkerDriver(file),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db: Kysely<unknown>) => new SqliteIntrospector(db),
  };
  return { kind: "sqlite", sql: new Kysely<Tables>({ dialect }) };
}

/** A commit is on the disk before it returns, and readers such as a backup hold up no writer. */
export async function makeDurable({ sql: db }: Database): Promise<void> {
  await sql`pragma journal_mode = wal`.execute(db);
  await sql`pragma synchronous = full`.execute(db);
}

/**
 * Makes sure that only one server uses a data folder, and answers with a function that lets go.
 * The lock is the system's own, so it goes with the process however that ends.
 */
export function lockFolder(folder: string): () => void {
  let lock: InstanceType<typeof DatabaseSync>;
  try {
    mkdirSync(folder, { recursive: true });
    lock = new DatabaseSync(path.join(folder, "zonekeep.lock"));
  } catch (error) {
    throw new StoreError(
      `the data folder ${folder} cannot be written to (${reasonOf(error)}). Name another with --data.`,
    );
  }
  try {
    lock.exec("pragma journal_mode = memory; begin exclusive");
  } catch {
    lock.close();
    throw new StoreError(
      `another server is using the data folder ${folder}. Stop it, or name another with --data.`,
    );
  }
  return () => lock.close();
}
