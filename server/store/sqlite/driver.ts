import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { CompiledQuery, type DatabaseConnection, type Driver, type QueryResult } from "kysely";
import { refuseUnstorable, Unstorable } from "../schema.ts";
import type { Answer, Request } from "./worker.ts";

/** Past this, whoever waits for the connection gives up, so that a locked or stalled file piles nothing up. */
const TURN_MS = 10_000;

/** The binding passes on SQLite's words, and not its codes. */
const BAD_DATA = /constraint failed|too big|datatype mismatch/;

/** Runs SQLite on a thread of its own, so that waiting for the disk never holds up a tick. */
export class WorkerDriver implements Driver, DatabaseConnection {
  readonly #worker: Worker;
  readonly #waiting: ((answer: Answer) => void)[] = [];
  readonly #exited: Promise<unknown>;
  #failure: string | undefined;
  /** There is one connection, and those who want it take turns. */
  readonly #queue = new Set<() => void>();
  #isTaken = false;

  constructor(file: string) {
    const script = new URL(`./worker${path.extname(import.meta.url)}`, import.meta.url);
    this.#worker = new Worker(script, { workerData: file, execArgv: [] });
    this.#worker.on("message", (answer: Answer) => this.#waiting.shift()?.(answer));
    this.#exited = once(this.#worker, "exit")
      .then(() => "the database is closed", String)
      .then((error) => {
        this.#failure = error;
        for (const respond of this.#waiting.splice(0)) respond({ error });
      });
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<DatabaseConnection> {
    if (this.#isTaken) await this.#turn();
    this.#isTaken = true;
    return this;
  }

  async releaseConnection(): Promise<void> {
    const [next] = this.#queue;
    if (next) next();
    else this.#isTaken = false;
  }

  /** One that only reads sees the file as of one moment, and holds up no writer. */
  async beginTransaction(_: unknown, { accessMode }: { accessMode?: string }): Promise<void> {
    const mode = accessMode === "read only" ? "deferred" : "immediate";
    await this.executeQuery(CompiledQuery.raw(`begin ${mode}`));
  }

  async commitTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw("commit"));
  }

  async rollbackTransaction(): Promise<void> {
    // After some faults, such as a full disk, SQLite has already rolled back. That fault is the one to report.
    await this.executeQuery(CompiledQuery.raw("rollback")).catch(() => {});
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.#failure !== undefined) throw new Error(this.#failure);
    refuseUnstorable(parameters);
    this.#worker.postMessage({ sql, parameters } satisfies Request);
    const answer = await new Promise<Answer>((resolve) => this.#waiting.push(resolve));
    if ("rows" in answer) return { rows: answer.rows as Row[] };
    throw new (BAD_DATA.test(answer.error) ? Unstorable : Error)(answer.error);
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery<Row>(query);
  }

  async destroy(): Promise<void> {
    this.#worker.postMessage("close");
    await this.#exited;
  }

  #turn(): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#queue.delete(begin);
        reject(new Error("the database is too busy"));
      }, TURN_MS);
      const begin = (): void => {
        this.#queue.delete(begin);
        clearTimeout(timer);
        resolve();
      };
      this.#queue.add(begin);
    });
  }
}
