import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { run } from "../support/cli.ts";
import { gather, post, told, travel } from "../support/playing.ts";
import { CLI } from "../support/processes.ts";
import { play, serve, type TestClient } from "../support/server.ts";
import { needPostgres, startPostgres, type Postgres } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

const hasPostgres = needPostgres();
let postgres: Postgres | undefined;
beforeAll(async () => void (postgres = hasPostgres ? await startPostgres() : undefined));
afterAll(() => postgres?.remove());

const TALLY = `{
  on: { gather: (game, { player }) => game.addToRecord("herbs", game.characterId(player), 1, player) },
  messages: { mine: (game, player) => game.ask("mine", game.characterId(player), player) },
  work: { mine: (outside, id) => outside.record("herbs", id) },
  answers: { mine: (game, { player, value }) => game.send(player, "mine", value) },
  routes: {
    "GET /mine": (outside, { characterId, query }) => characterId ? outside.record("herbs", characterId) : query,
    "POST /count": (outside, { body }) => outside.transact(async ({ get, set }) => {
      const count = (await get("counts", "all")) + body.by;
      set("counts", "all", count);
      return count;
    }),
    "POST /greet": (outside, { characterId }) => outside.post([characterId], "mine", "hello"),
    "GET /refuses"() { throw Object.assign(new Error("Not for you."), { status: 403 }); },
    "GET /breaks"() { throw new Error("a secret"); },
    "GET /much": () => "x".repeat(2e6),
  },
}`;

/** Each goes on misbehaving in every tick, once it is told to. */
const UNRULY = {
  thrower: ["throw new Error('no')", /no/],
  shouter: ["for (;;) game.send(player, 'x', 1)", /at most 100 messages/],
  hoarder: ["game.setRecord('t', 'k', 'x'.repeat(20000))", /at most 16384 characters/],
  scribbler: [
    "for (let n = 0; n < 2000; n++) game.setRecord('t', `${game.seconds} ${n}`, n)",
    /still waiting to be stored/,
  ],
  reader: [
    "for (let n = 0; n < 500; n++) game.ask('read')",
    /at most 5000 pieces|may wait for the database/,
  ],
  sleeper: ["if (game.seconds % 1 === 0) game.ask('sleep')", /did not answer within 10 seconds/],
} as const;

const unruly = (body: string) => `{
  messages: { go: (game, player) => game.after(0.05, "go", null, player) },
  timers: { go(game, _, player) { game.after(0.05, "go", null, player); ${body}; } },
  work: {
    read: (outside) => Promise.all([1, 2, 3].map(() => outside.ranking("t"))),
    sleep: () => new Promise(() => {}),
  },
}`;

function worldWith(plugins: Record<string, string>) {
  const files = Object.entries(plugins).map(([name, hooks]) => [
    `${name}.mjs`,
    `export default { name: "${name}", ...${hooks} };`,
  ]);
  return worldOf(TWO_ZONES, { plugins: files.map(([file]) => file) }, Object.fromEntries(files));
}

const tallies = (client: TestClient) => told(client, "plugin").map(({ data }) => data);

for (const kind of ["sqlite", "postgres"] as const) {
  describe.skipIf(kind === "postgres" && !hasPostgres)(`plugins on ${kind}`, () => {
    const start = async (plugins: Record<string, string>, flags: string[] = []) =>
      serve(worldWith(plugins), {
        flags,
        env: kind === "postgres" ? { DATABASE_URL: await postgres!.newDatabase() } : {},
      });

    test("have routes, which know the player, refuse clearly and are limited", async () => {
      const { url, logs } = await start({ tally: TALLY }, ["--unlimited", "none"]);
      const ada = await play(url, { name: "Ada" });
      const asAda = { Authorization: `Bearer ${ada.token}` };
      async function get(route: string, headers = {}) {
        const response = await fetch(`${url}/plugins/${route}`, { headers });
        return [response.status, await response.text()];
      }
      await gather(ada, "Moonbell");

      expect(await get("tally/mine", asAda)).toEqual([200, "1"]);
      expect(await get("tally/mine?a=b", { Authorization: "Bearer wrong" })).toEqual([
        200,
        '{"a":"b"}',
      ]);
      await post(`${url}/plugins/tally/greet`, {}, asAda);
      await expect.poll(() => tallies(ada)).toEqual(["hello"]);

      const counts = await Promise.all(
        Array.from({ length: 60 }, () => post(`${url}/plugins/tally/count`, { by: 1 })),
      );
      expect(new Set(counts.map(({ body }) => body))).toEqual(
        new Set(counts.map((_, index) => index + 1)),
      );

      expect(await get("tally/refuses")).toEqual([403, expect.stringContaining("Not for you.")]);
      for (const route of ["breaks", "much"]) {
        expect(await get(`tally/${route}`)).toEqual([503, expect.not.stringContaining("secret")]);
        await expect
          .poll(() => logs.join())
          .toContain(`"plugin":"tally","hook":"routes.GET /${route}"`);
      }
      for (const route of ["tally/count", "tally/constructor", "other/mine"])
        expect((await get(route))[0]).toBe(404);
      expect((await post(`${url}/plugins/tally/count`, "{")).status).toBe(400);
      expect((await post(`${url}/plugins/tally/count`, { by: "x".repeat(100_000) })).status).toBe(
        413,
      );

      const { headers } = await fetch(`${url}/plugins/tally/mine`, { method: "OPTIONS" });
      expect([
        headers.get("access-control-allow-origin"),
        headers.get("access-control-allow-headers"),
      ]).toEqual(["*", "Authorization, Content-Type"]);

      let status;
      for (let count = 0; count <= 600 && status !== 429; count++)
        [status] = await get("tally/mine");
      expect(status).toBe(429);
    });

    test("that throw, flood, store too much or never answer are named, while play and other plugins go on", async () => {
      const plugins = Object.entries(UNRULY).map(([name, [body]]) => [name, unruly(body)]);
      const { url, logs } = await start({ tally: TALLY, ...Object.fromEntries(plugins) });
      const [ada, bob] = [await play(url, { name: "Ada" }), await play(url, { name: "Bob" })];
      const faultsOf = (name: string) =>
        logs
          .map((line) => JSON.parse(line))
          .flatMap(({ plugin, err }) => (plugin === name ? err.message : []))
          .join();

      for (const plugin of Object.keys(UNRULY)) bob.send({ type: "plugin", plugin, message: "go" });
      for (const [name, [, fault]] of Object.entries(UNRULY))
        await expect.poll(() => faultsOf(name), { timeout: 30_000 }).toMatch(fault);

      await gather(ada, "Moonbell");
      await travel(ada, [2, 0], "lane");
      ada.send({ type: "plugin", plugin: "tally", message: "mine" });
      await expect.poll(() => tallies(ada)).toEqual([1]);
      expect([ada, bob].map(({ status }) => status)).toEqual(["playing", "playing"]);
      const others = logs
        .map((line) => JSON.parse(line))
        .filter(({ level, plugin }) => level >= 40 && !(plugin in UNRULY));
      expect(others).toEqual([]);
    });
  });
}

/** Every Node on the PATH, since each has its own idea of TypeScript. */
const NODES = new Set(
  [
    process.execPath,
    ...process.env.PATH!.split(path.delimiter).map((folder) => path.join(folder, "node")),
  ]
    .filter((file) => existsSync(file))
    .map((file) => realpathSync(file)),
);

test.each(["commonjs", "module"])(
  "a TypeScript plugin loads in a project whose type is %s",
  async (type) => {
    const typed = (name: string, from: string) => `
    import type { Plugin } from "zonekeep";
    import { Pay } from "${from}";
    if (Pay.Much !== 5) throw new Error("the enum is wrong");
    export default { name: "${name}", actions: { ${name}() {} } } satisfies Plugin;`;
    const objects = { bell: { type: "lever", at: [1, 1], do: { a: 1, b: 1, c: 1 } } };
    const world = worldOf(
      { lane: { tiles: ["...", "..."], start: [0, 0], objects } },
      { plugins: ["a.ts", "b.mts", "c.cts"] },
      {
        "package.json": JSON.stringify({ type }),
        "parts/pay.ts": "export enum Pay { Little = 1, Much = 5 }",
        "a.ts": typed("a", "./parts/pay"),
        "b.mts": typed("b", "./parts/pay.ts"),
        "c.cts": typed("c", "./parts/pay.js"),
      },
    );

    for (const node of NODES) {
      const { code, out } = await run(node, [CLI, "check", world, "--json"]);
      expect([
        node,
        code,
        JSON.parse(out).problems.filter(({ severity }) => severity !== "note"),
      ]).toEqual([node, 0, []]);
    }
  },
);
