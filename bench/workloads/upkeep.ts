import { setTimeout } from "node:timers/promises";
import { loadClient } from "../../server/bots/sdk.ts";
import { readMetrics } from "../../server/bots/server-figures.ts";
import { folderOf, inRounds, loadtest, withServer, zonekeepOn, type Options } from "../stand.ts";
import { DEMO } from "./scenarios.ts";

async function gaugeOf(url: string, name: string): Promise<number> {
  const text = await (await fetch(`${url}/metrics`)).text();
  return [...text.matchAll(new RegExp(`^${name}(?:\\{.*\\})? (\\S+)$`, "gm"))].reduce(
    (total, [, value]) => total + Number(value),
    0,
  );
}

/** From starting the process to a player standing in the demo world. */
export async function start({ rounds }: Options): Promise<object> {
  const Client = await loadClient(1);
  return inRounds(rounds, () => {
    const startedAt = performance.now();
    return withServer(zonekeepOn(DEMO), async (url) => {
      const client = new Client(url);
      await client.enter({ name: "Ada" });
      const seconds = (performance.now() - startedAt) / 1000;
      await client.leave();
      return { seconds };
    });
  });
}

const ZONES = 200;

/** Most of the minute that the rooms stay, so that the one full collection after the visitors is counted at its weight. */
const IDLE_MS = { settling: 5000, measured: 45_000 };

/** 200 zones, each with a room that a visitor has just left. After a minute those close, and cost nothing. */
export async function idle({ rounds }: Options): Promise<object> {
  const Client = await loadClient(1);
  const zone = { tiles: Array(32).fill(".".repeat(32)), mobs: { Rat: { count: 25 } } };
  const scatter = { when: "arrive", do: { next: true } };
  const plugin = `let visits = 0; export default { name: "next", actions: { next: (game, player) => game.travel(player, { zone: "zone" + (visits++ % ${ZONES}) }) } };`;
  const world = folderOf({
    ...Object.fromEntries(Array.from({ length: ZONES }, (_, index) => [`zone${index}.json`, zone])),
    "hall.json": { tiles: [".."], objects: { scatter } },
    "world.json": { start: "hall", plugins: "next.mjs" },
    "next.mjs": plugin,
  });
  return inRounds(rounds, () =>
    withServer(zonekeepOn(world), async (url) => {
      const clients = Array.from({ length: ZONES }, () => new Client(url));
      await Promise.all(clients.map((client, index) => client.enter({ name: `Visitor ${index}` })));
      while (clients.some(({ zone: here }) => !here || here.payload.id === "hall"))
        await setTimeout(100);
      await Promise.all(clients.map((client) => client.leave()));
      await setTimeout(IDLE_MS.settling);
      const before = await readMetrics(url);
      await setTimeout(IDLE_MS.measured);
      const after = await readMetrics(url);
      const cpuPercent =
        before && after
          ? (1e5 * (after.cpuSeconds - before.cpuSeconds)) / (after.atMs - before.atMs)
          : NaN;
      return { cpuPercent, rooms: await gaugeOf(url, "zonekeep_rooms") };
    }),
  );
}

const SOAK_MINUTES = 20;
const WATCHED = [
  "process_resident_memory_bytes",
  "nodejs_heap_size_used_bytes",
  "nodejs_active_handles_total",
  "process_open_fds",
  "zonekeep_rooms",
  "zonekeep_players",
];

/** Twenty minutes of players who come and go, play and travel, with the server's vital signs each minute. */
export function soak(): Promise<object> {
  return withServer(zonekeepOn(DEMO), async (url) => {
    const crowds = { churn: 30, play: 15, tour: 15 };
    const reports = Promise.all(
      Object.entries(crowds).map(([name, players]) =>
        loadtest(url, name, players, SOAK_MINUTES * 60),
      ),
    );
    const minutes: Record<string, number>[] = [];
    while (minutes.length < SOAK_MINUTES) {
      await setTimeout(59_500);
      minutes.push(
        Object.fromEntries(
          await Promise.all(WATCHED.map(async (name) => [name, await gaugeOf(url, name)] as const)),
        ),
      );
      process.stderr.write(`${JSON.stringify(minutes.at(-1))}\n`);
    }
    const errors = (await reports).map(({ errorKinds }) => errorKinds);
    await setTimeout(70_000);
    return {
      minutes,
      errors,
      afterwards: Object.fromEntries(
        await Promise.all(WATCHED.map(async (name) => [name, await gaugeOf(url, name)] as const)),
      ),
    };
  });
}
