import { afterAll, beforeAll, describe, expect } from "vitest";
import { openStore } from "../../server/store/store.ts";
import { zonekeepJson } from "../support/cli.ts";
import { post, told } from "../support/playing.ts";
import { serve, type TestClient } from "../support/server.ts";
import { needPostgres, startPostgres, type Postgres } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

export const ADMIN = { Authorization: "Bearer a-long-enough-admin-token" };
export const [OLD, NEW] = ["open sesame", "correct horse"];
export const DAY_MS = 86_400_000;

const LOGIN = `export default { name: "forum", login: (id) => ({ id, name: "Member" }) };`;

async function start(postgres: Postgres | undefined) {
  const databaseUrl = await postgres?.newDatabase();
  const settings = {
    plugins: "forum.mjs",
    player: { bagSlots: 2, items: { item: "coins", count: 10 } },
  };
  const server = await serve(worldOf(TWO_ZONES, settings, { "forum.mjs": LOGIN }), {
    flags: ["--admin-token", ADMIN.Authorization.slice(7), "--trust-proxy", "loopback"],
    env: databaseUrl ? { DATABASE_URL: databaseUrl } : {},
  });
  const { url, data } = server;
  const get = async (route: string) =>
    (await fetch(`${url}/api/admin/${route}`, { headers: ADMIN })).json();
  const admin = (route: string, body: unknown = {}) =>
    post(`${url}/api/admin/${route}`, body, ADMIN);
  return {
    url,
    server,
    get,
    admin,
    api: (route: string, body: unknown, address = "127.0.0.1") =>
      post(`${url}/api/${route}`, body, { "X-Forwarded-For": address }),
    act: async (name: string, act: string, body?: unknown) =>
      admin(`characters/${(await get(`characters?name=${name}`))[0].id}/${act}`, body),
    audit: async () => {
      const where = databaseUrl ? ["--database-url", databaseUrl] : ["--data", data];
      return (await zonekeepJson("audit", ...where)).json;
    },
    inStore: async <Result>(
      work: (sql: Awaited<ReturnType<typeof openStore>>["sql"]) => Promise<Result>,
    ) => {
      const store = await openStore({ data, databaseUrl }, "tool");
      return work(store.sql).finally(() => store.close());
    },
  };
}

export function onEachDatabase(tests: (startServer: () => ReturnType<typeof start>) => void) {
  for (const kind of ["sqlite", "postgres"] as const) {
    describe.skipIf(kind === "postgres" && !needPostgres())(`on ${kind}`, () => {
      let postgres: Postgres | undefined;
      beforeAll(async () => {
        if (kind === "postgres") postgres = await startPostgres();
      });
      afterAll(() => postgres?.remove());

      tests(() => start(postgres));
    });
  }
}

export async function giveCoins(giver: TestClient, taker: TestClient, coins: number) {
  const pair = [giver, taker];
  const had = taker.sheet!.coins;
  giver.send({ type: "trade", target: taker.zone!.state.you });
  taker.send({ type: "trade", target: giver.zone!.state.you });
  await expect.poll(() => told(giver, "trade").at(-1)?.trade).toBeDefined();
  giver.send({ type: "offer", stacks: [], coins });
  await expect.poll(() => told(giver, "trade").at(-1)?.trade?.mine.coins).toBe(coins);
  const { version } = told(giver, "trade").at(-1)!.trade!;
  for (const each of pair) each.send({ type: "confirm", version });
  await expect.poll(() => taker.sheet!.coins).toBe(had + coins);
}
