import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { STEPPABLE, stepClock } from "../support/clock.ts";
import {
  cellOf,
  centreOf,
  click,
  countOf,
  metric,
  seen,
  told,
  travel,
} from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve, type TestClient, type TestServer } from "../support/server.ts";
import {
  freePort,
  needPostgres,
  needRedis,
  query,
  startPostgres,
  startRedis,
  type Postgres,
  type Service,
} from "../support/services.ts";
import { field, STILL, worldOf } from "../support/worlds.ts";

const hasServices = needPostgres() && needRedis();
let postgres: Postgres | undefined;
let redis: (Service & { url: string }) | undefined;
let worlds = 0;
beforeAll(async () => {
  if (hasServices) [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
});
afterAll(() => Promise.all([postgres?.remove(), redis?.stop()]));

const lever = (at: number[], settings: object) => ({
  type: "lever",
  at,
  cooldownSeconds: 0,
  reach: 9,
  ...settings,
});
const heard = (client: TestClient) =>
  client.events.flatMap((event) => ("text" in event ? (event.text ?? []) : []));

/** Pulls the lever that says something, and answers with what it said. */
async function ask(client: TestClient, name = "gauge") {
  const since = heard(client).length;
  await click(client, name);
  await expect.poll(() => heard(client).length).toBeGreaterThan(since);
  return heard(client).at(-1);
}

/** Answers with a function that starts one more process on the same store. */
async function storeFor(world: string, kind: "sqlite" | "postgres") {
  const data = scratch();
  const env =
    kind === "postgres"
      ? { DATABASE_URL: await postgres!.newDatabase(), REDIS_URL: `${redis!.url}/${++worlds}` }
      : undefined;
  async function start() {
    const port = await freePort();
    return serve(world, {
      data,
      port,
      env: { ...STEPPABLE, ...env, PUBLIC_ADDRESS: `127.0.0.1:${port}` },
    });
  }
  return Object.assign(start, { url: env?.DATABASE_URL });
}

const KEEP = {
  tiles: [".....#.#.", ".......#.", ".....#.#."],
  start: [1, 1],
  variables: { reactor: { scope: "world" }, pulls: { scope: "zone", lasts: true } },
  mobs: {
    Ogre: { ...STILL, at: [2, 2], health: 1, spells: [], respawnSeconds: 3600, lasts: true },
  },
  objects: {
    gate: { type: "door", at: [5, 1], key: "Key", usesUpKey: true, lasts: true },
    winch: lever([0, 0], {
      lasts: true,
      do: { tiles: { at: [7, 1], solid: false }, say: "Clank." },
    }),
    chest: lever([1, 0], { once: true, lasts: true, do: { give: "Gem" } }),
    crank: lever([2, 0], { do: { add: { reactor: 2, pulls: 1 }, say: "Creak." } }),
    ratchet: lever([4, 0], {
      if: { variable: { name: "pulls", atLeast: 1 } },
      do: { add: { pulls: 10 }, say: "Click." },
    }),
    gauge: lever([3, 0], { do: { say: "{reactor} {pulls}" } }),
  },
};

const DAY_MS = 86_400_000;

/** Its next firing is half a day away, until a test moves the clock. */
const daily = () => ({
  variables: { days: { scope: "world" } },
  schedules: {
    dawn: {
      cron: `0 ${(new Date().getUTCHours() + 12) % 24} * * *`,
      seconds: 80_000,
      do: { add: { days: 1 }, announce: "Day {days}.", give: "Bun" },
    },
  },
});

const firings = (...servers: TestServer[]) =>
  servers.flatMap(({ logs }) => logs.filter((line) => line.includes("a schedule has fired")))
    .length;

const square = (to: string) => ({
  tiles: field(5),
  start: [2, 2],
  objects: {
    gate: { at: [2, 4], to },
    gauge: lever([0, 0], { do: { say: "{days} {hero}" } }),
    prize: lever([1, 0], {
      if: { variable: { name: "hero", is: "nobody" } },
      do: { set: { hero: "{player}" }, give: "Medal", announce: "{player} was first." },
    }),
  },
});

function squares() {
  const { variables, schedules } = daily();
  return worldOf(
    { yard: square("lane"), lane: square("yard") },
    { variables: { ...variables, hero: { scope: "world", start: "nobody" } }, schedules },
  );
}

/** Longer than a process takes to look at its schedules twice. */
const TWO_BEATS_MS = 1200;

for (const kind of ["sqlite", "postgres"] as const) {
  describe.skipIf(kind === "postgres" && !hasServices)(`a world on ${kind}`, () => {
    test("keeps its variables, door, tile, chest and boss through a reload, a restart and a new name", async () => {
      const world = worldOf({ keep: KEEP }, { player: { items: "Key", speed: 20 } });
      const write = (name: string, settings: object) =>
        writeFileSync(path.join(world, `${name}.json`), JSON.stringify(settings));
      const start = await storeFor(world, kind);
      let server = await start();
      let ada = await play(server.url, { name: "Ada" });
      async function walkTo(column: number) {
        ada.send({ type: "walk", ...centreOf(column, 1) });
        await expect.poll(() => cellOf(ada)).toEqual([column, 1]);
      }
      async function expectAsLeft(gauge: string) {
        await walkTo(8);
        await walkTo(1);
        expect([await ask(ada, "chest"), await ask(ada)]).toEqual([
          "There is nothing more here.",
          gauge,
        ]);
        expect([countOf(ada, "Gem"), countOf(ada, "Key"), seen(ada, "Ogre")]).toEqual([1, 0, []]);
      }
      await click(ada, "Ogre");
      await expect.poll(() => seen(ada, "Ogre")).toEqual([]);
      await click(ada, "chest");
      await expect.poll(() => countOf(ada, "Gem")).toBe(1);
      await click(ada, "gate");
      await expect.poll(() => countOf(ada, "Key")).toBe(0);
      await ask(ada, "winch");
      await ask(ada, "crank");

      write("keep", { ...KEEP, name: "The Keep", tiles: [...KEEP.tiles, "....##.#."] });
      await expect.poll(() => ada.zone!.payload.layout.rows).toBe(4);
      await expectAsLeft("2 1");

      // A killed process's zone is free again only once its lease has run out, which is not what is tested here.
      await server.stop(kind === "sqlite" ? "SIGKILL" : "SIGTERM");
      server = await start();
      ada = await play(server.url, { token: ada.token! });
      await expectAsLeft("2 1");

      await server.stop();
      rmSync(path.join(world, "keep.json"));
      write("fort", { ...KEEP, formerly: "keep" });
      write("world", { start: "fort", player: { speed: 20 } });
      server = await start();
      ada = await play(server.url, { token: ada.token! });
      await expectAsLeft("2 1");
      expect([await ask(ada, "ratchet"), await ask(ada, "crank")]).toEqual(["Click.", "Creak."]);
      await expectAsLeft("4 12");
    });

    test("makes up once for the firings that it was down for, and goes on after its clock is put right", async () => {
      const start = await storeFor(squares(), kind);
      const first = await start();
      await setTimeout(TWO_BEATS_MS);
      await first.stop();

      const second = await start();
      await stepClock(second.process, { wallMs: 5 * DAY_MS });
      const ada = await play(second.url, { name: "Ada" });
      await expect.poll(() => countOf(ada, "Bun")).toBe(1);
      await setTimeout(TWO_BEATS_MS);
      expect([firings(first, second), await ask(ada)]).toEqual([1, "1 nobody"]);

      await stepClock(second.process, { wallMs: -5 * DAY_MS });
      await setTimeout(TWO_BEATS_MS);
      await stepClock(second.process, { wallMs: DAY_MS });
      await expect.poll(() => heard(ada)).toContain("Day 2.");
    });
  });
}

test.skipIf(!hasServices)(
  "across two processes, one player is first and the other plays on, and a schedule fires once",
  async () => {
    const start = await storeFor(squares(), "postgres");
    const servers = await Promise.all([start(), start()]);
    const ada = await play(servers[0].url, { name: "Ada" }, { reconnects: true });
    const bob = await play(servers[1].url, { name: "Bob" }, { reconnects: true });
    await travel(bob, [2, 4], "lane");
    expect(await Promise.all(servers.map(({ url }) => metric(url, "zonekeep_rooms")))).toEqual([
      1, 1,
    ]);

    // Neither can be stored until both have found the prize unclaimed.
    const holder = new pg.Client(start.url);
    await holder.connect();
    onTestFinished(() => holder.end());
    await holder.query("begin; lock table records in exclusive mode");
    await Promise.all([click(ada, "prize"), click(bob, "prize")]);
    const waiting = "select 1 from pg_locks where not granted and relation = 'records'::regclass";
    await expect.poll(async () => (await query(start.url!, waiting)).length).toBeGreaterThan(1);
    await setTimeout(300);
    await holder.query("commit");

    await expect.poll(() => countOf(ada, "Medal") + countOf(bob, "Medal")).toBe(1);
    const [winner, loser, name] = countOf(ada, "Medal") ? [ada, bob, "Ada"] : [bob, ada, "Bob"];
    await expect.poll(() => told(loser, "dismissed")).toMatchObject([{ reason: "outraced" }]);
    await expect
      .poll(() => loser.events.slice(loser.events.indexOf(told(loser, "dismissed")[0]!)))
      .toContainEqual(expect.objectContaining({ type: "sheet" }));
    await expect.poll(() => ask(loser)).toBe(`0 ${name}`);
    expect(countOf(loser, "Medal")).toBe(0);
    expect(heard(winner).filter((text) => text.endsWith("was first."))).toEqual([
      `${name} was first.`,
    ]);

    await Promise.all(servers.map((server) => stepClock(server.process, { wallMs: DAY_MS })));
    await expect
      .poll(() => [ada, bob].map((each) => heard(each).includes("Day 1.")))
      .toEqual([true, true]);
    await setTimeout(TWO_BEATS_MS);
    expect(firings(...servers)).toBe(1);
    for (const client of [ada, bob])
      expect([await ask(client), heard(client).filter((text) => text.startsWith("Day"))]).toEqual([
        `1 ${name}`,
        ["Day 1."],
      ]);
    await expect.poll(() => [countOf(ada, "Bun"), countOf(bob, "Bun")]).toEqual([1, 1]);
  },
);
