import path from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { expect, onTestFinished, test } from "vitest";
import { zonekeep } from "../support/cli.ts";
import { post } from "../support/playing.ts";
import { serve } from "../support/server.ts";
import { needPostgres, query } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import { adaAt, expectPlayAndEntry, ownPostgres, readiness, READY } from "./stand.ts";

const UNWRITABLE = { ...READY, status: 503, database: false };
const SLOWLY = { interval: 250 };

/** Takes SQLite's write lock, and answers with the way to let go. */
function lockForWriting(data: string) {
  const holder = new DatabaseSync(path.join(data, "zonekeep.sqlite"), { timeout: 5000 });
  holder.exec("begin immediate");
  onTestFinished(() => holder.close());
  return () => holder.exec("rollback");
}

test.skipIf(!needPostgres())("a server is not ready while PostgreSQL is read-only", async () => {
  const { url } = await ownPostgres();
  const server = await serve(worldOf(TWO_ZONES), { env: { DATABASE_URL: url } });
  const ada = await adaAt(server.url);
  async function setReadOnly(value: "on" | "off") {
    await query(url, `alter system set default_transaction_read_only = ${value}`);
    await query(url, "select pg_reload_conf()");
  }

  await setReadOnly("on");
  await expect.poll(() => readiness(server.url), SLOWLY).toEqual(UNWRITABLE);
  expect((await post(`${server.url}/api/enter`, { name: "Bob" })).status).toBe(503);
  await setReadOnly("off");

  await expect.poll(() => readiness(server.url), SLOWLY).toEqual(READY);
  await expectPlayAndEntry(ada, server);
});

test("a server is not ready while another program holds SQLite's write lock", async () => {
  // With nobody at play, nothing else of the server's is waiting for the lock.
  const server = await serve(worldOf(TWO_ZONES));

  const unlock = lockForWriting(server.data);
  await expect.poll(() => readiness(server.url), SLOWLY).toEqual(UNWRITABLE);
  unlock();

  await expect.poll(() => readiness(server.url), SLOWLY).toEqual(READY);
  await adaAt(server.url);
});

test("audit needs no write lock, so it cannot hold up a live server", async () => {
  const server = await serve(worldOf(TWO_ZONES));
  await adaAt(server.url);

  lockForWriting(server.data);

  expect(await zonekeep("audit", "--data", server.data)).toEqual({
    code: 0,
    out: "1 character, 1 item, 0 coins: all as the ledger says.\n",
    err: "",
  });
});
