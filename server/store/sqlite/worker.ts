import { parentPort, workerData } from "node:worker_threads";
import { DatabaseSync, type StatementSyncInstance } from "@photostructure/sqlite";

export interface Request {
  sql: string;
  parameters: readonly unknown[];
}

/** Requests are answered in the order that they were made. */
export type Answer = { rows: unknown[] } | { error: string };

/** Statements with a list of values differ by its length, so there is no end to how many there are. */
const MAX_STATEMENTS = 256;

const statements = new Map<string, StatementSyncInstance>();
let database: InstanceType<typeof DatabaseSync> | undefined;

function run({ sql, parameters }: Request): unknown[] {
  database ??= new DatabaseSync(String(workerData), { timeout: 5000 });
  if (statements.size >= MAX_STATEMENTS) statements.clear();
  const statement = statements.get(sql) ?? database.prepare(sql);
  statements.set(sql, statement);
  return statement.all(...parameters);
}

function answer(request: Request): Answer {
  try {
    return { rows: run(request) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

parentPort?.on("message", (request: Request | "close") => {
  if (request !== "close") return parentPort?.postMessage(answer(request));
  database?.close();
  parentPort?.close();
});
