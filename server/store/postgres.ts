import { setImmediate } from "node:timers/promises";
import {
  type CompiledQuery,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
} from "kysely";
import type { Pool, PoolClient } from "pg";
import { refuseUnstorable, Unstorable, type Database, type Tables } from "./schema.ts";

/** A server has players waiting. A tool or a migration may go through a whole table in one statement. */
const USERS = {
  server: { application_name: "zonekeep", query_timeout: 8000 },
  tool: { application_name: "zonekeep tool", query_timeout: 300_000 },
};

/**
 * A process that is paused in a transaction must not keep its rows locked. This is set in each
 * transaction, since a pooler such as PgBouncer refuses it at the start and shares out sessions.
 */
const IDLE_LIMIT = "set local idle_in_transaction_session_timeout = 4000";

/** That limit misses a statement that only half arrived, and one that waits for a lock that never comes. */
const END_STUCK_BACKENDS = `
  select pg_terminate_backend(pid) from pg_stat_activity
  where datname = current_database() and usename = current_user and application_name = '${USERS.server.application_name}'
    and state <> 'idle' and state_change < now() - interval '7 seconds'`;

const WRITES = new Set(["InsertQueryNode", "UpdateQueryNode", "DeleteQueryNode"]);

export async function connectPostgres(
  url: string,
  user: keyof typeof USERS,
  caFile?: string,
): Promise<Database> {
  const { Pool } = await import("pg");
  const pool = new Pool({
    ...USERS[user],
    connectionString: trusting(url, caFile),
    max: 8,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
  });
  const dialect = {
    createDriver: () => new WaryDriver(pool),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (db: Kysely<unknown>) => new PostgresIntrospector(db),
  };
  return { kind: "postgres", sql: new Kysely<Tables>({ dialect }) };
}

/** What the URL says of TLS outranks any option, so the file goes into it. */
function trusting(url: string, caFile: string | undefined): string {
  const parsed = new URL(url);
  const { searchParams: settings } = parsed;
  const mode = settings.get("sslmode") ?? settings.get("ssl") ?? process.env.PGSSLMODE;
  if (!mode || /^(disable|false|0)$/.test(mode)) return url;
  // This is what `pg` takes them for, with a long warning that its next version will trust more.
  if (/^(prefer|require|verify-ca)$/.test(mode) && !settings.has("uselibpqcompat"))
    settings.set("sslmode", "verify-full");
  if (caFile && !settings.has("sslrootcert")) settings.set("sslrootcert", caFile);
  return parsed.href;
}

/** Kysely's own driver hands a connection on whatever state it is in, even inside a transaction. */
class WaryDriver implements Driver {
  readonly #pool: Pool;
  /** When each open connection last answered. */
  readonly #heardAt = new Map<PoolClient, number>();
  #silentSince = 0;
  #isClearingUp = false;

  constructor(pool: Pool) {
    this.#pool = pool;
    // A connection that breaks fails the query that next uses it, and that is where it is dealt with.
    const ignore = (): void => {};
    pool.on("error", ignore).on("connect", (client) => {
      this.#heardAt.set(client, performance.now());
      client.on("error", ignore).on("end", () => this.#heardAt.delete(client));
    });
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Session> {
    return new Session(await this.#pool.connect());
  }

  async releaseConnection({ client, isInDoubt, unansweredAt }: Session): Promise<void> {
    client.release(isInDoubt);
    if (!isInDoubt && this.#heardAt.has(client)) this.#heardAt.set(client, performance.now());
    if (unansweredAt === undefined) return;
    this.#silentSince = Math.max(this.#silentSince, unansweredAt);
    void this.#clearUp();
  }

  beginTransaction(session: Session, { accessMode }: { accessMode?: string }): Promise<void> {
    return session.begin(accessMode === "read only");
  }

  commitTransaction(session: Session): Promise<void> {
    return session.commit();
  }

  rollbackTransaction(session: Session): Promise<void> {
    return session.rollBack();
  }

  /** Its own goodbye would wait for ever on a silent server. */
  async destroy(): Promise<void> {
    const timer = setTimeout(() => this.#dropUnheardSince(Infinity), 500);
    await this.#pool.end().finally(() => clearTimeout(timer));
    this.#dropUnheardSince(Infinity);
  }

  /** Whatever silenced one connection has usually taken the others, and may have left rows locked. */
  async #clearUp(): Promise<void> {
    this.#dropUnheardSince(this.#silentSince);
    if (this.#isClearingUp) return;
    this.#isClearingUp = true;
    // By then the pool has let go of those. If this fails too, the next silence tries again.
    await setImmediate();
    await this.#pool.query(END_STUCK_BACKENDS).catch(() => {});
    this.#isClearingUp = false;
  }

  #dropUnheardSince(ms: number): void {
    for (const [client, heardAt] of this.#heardAt)
      if (heardAt < ms) client.connection.stream.destroy(new Error("the connection fell silent"));
  }
}

/** One use of one connection. */
class Session implements DatabaseConnection {
  readonly client: PoolClient;
  /** Nobody knows what the server has done with it, so it must not be used again. */
  isInDoubt = false;
  /** When the statement was sent that got no answer in time. */
  unansweredAt: number | undefined;
  #isInTransaction = false;

  constructor(client: PoolClient) {
    this.client = client;
  }

  /** A write on its own, once given up on, could still arrive and undo a later one. Without its commit it cannot. */
  async executeQuery<Row>(compiled: CompiledQuery): Promise<QueryResult<Row>> {
    const { sql, parameters, query } = compiled;
    refuseUnstorable(parameters);
    if (this.#isInTransaction || !WRITES.has(query.kind))
      return { rows: (await this.#send(sql, [...parameters])).rows as Row[] };
    await this.begin(false);
    const result = await this.executeQuery<Row>(compiled).catch(async (error: unknown) => {
      await this.rollBack();
      throw error;
    });
    await this.commit();
    return result;
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery<Row>(query);
  }

  async begin(isReadOnly: boolean): Promise<void> {
    const mode = isReadOnly ? " isolation level repeatable read read only" : "";
    await this.#control(`begin${mode}; ${IDLE_LIMIT}`);
    this.#isInTransaction = true;
  }

  async commit(): Promise<void> {
    this.#isInTransaction = false;
    // A transaction in which something failed answers a commit with no error, but with this.
    if ((await this.#control("commit")) === "ROLLBACK")
      throw new Error("the transaction was rolled back");
  }

  /** Destroying a connection rolls it back too, and the first fault is the one to report. */
  async rollBack(): Promise<void> {
    this.#isInTransaction = false;
    await this.#control("rollback").catch(() => {});
  }

  /** Answers with the name of what the server did. */
  async #control(sql: string): Promise<string> {
    try {
      return (await this.#send(sql)).command;
    } catch (error) {
      this.isInDoubt = true;
      throw error;
    }
  }

  async #send(sql: string, values?: unknown[]): Promise<{ rows: unknown[]; command: string }> {
    if (this.isInDoubt) throw new Error("the connection is in doubt");
    const sentAt = performance.now();
    try {
      return await this.client.query(sql, values);
    } catch (error) {
      const { code = "", message } = error as Error & { code?: string };
      // The SQL standard's classes for bad data, a broken constraint, and a limit passed.
      if (/^(22|23|54)\w{3}$/.test(code)) throw new Unstorable(message);
      // Even a clear answer may mean that this server is no longer the one to ask.
      this.isInDoubt = true;
      if (message === "Query read timeout") this.unansweredAt = sentAt;
      throw error;
    }
  }
}
