import { setTimeout } from "node:timers/promises";
import { loadClient } from "../../server/bots/sdk.ts";
import { figuresBetween, readMetrics } from "../../server/bots/server-figures.ts";
import { createDice, roll } from "../../server/sim/state/dice.ts";
import type { GameClient } from "../../shared/client/index.ts";
import { UNITS_PER_TILE } from "../../shared/grid/point.ts";
import { folderOf, inRounds, withServer, zonekeepOn, type Options } from "../stand.ts";
import { FIELD, fieldWorld } from "../worlds.ts";

/** Those who walk in the field all the while. */
const RESIDENTS = 200;
const PATIENCE_MS = 90_000;

/** Clients as the browser has them, which come back by themselves. */
async function enterMany(url: string, count: number): Promise<GameClient[]> {
  const Client = await loadClient(50);
  const clients: GameClient[] = [];
  while (clients.length < count) {
    const some = Array.from({ length: 20 }, () => new Client(url));
    await Promise.all(some.map((each) => each.enter({ name: `Guest ${clients.push(each)}` })));
  }
  return clients;
}

function isInField({ status, zone }: GameClient): boolean {
  return status === "playing" && zone?.payload.id === "field";
}

/** How long it takes until every client plays in the field, and how the field ticks meanwhile. */
async function weather(
  url: string,
  clients: readonly GameClient[],
): Promise<Record<string, number>> {
  const [startedAt, before] = [performance.now(), await readMetrics(url)];
  const ticks: { tick: number; atMs: number }[] = [];
  while (!clients.every(isInField)) {
    if (performance.now() - startedAt > PATIENCE_MS) throw new Error("some never got in");
    await setTimeout(100);
    const tick = Math.max(...clients.filter(isInField).map(({ zone }) => zone?.state.tick ?? 0));
    if (tick > (ticks.at(-1)?.tick ?? 0)) ticks.push({ tick, atMs: performance.now() });
  }
  const seconds = (performance.now() - startedAt) / 1000;
  const p99TickMs = figuresBetween(before, await readMetrics(url))?.tickMs.p99 ?? NaN;
  const [first = { tick: 0, atMs: 0 }, last = first] = [ticks[0], ticks.at(-1)];
  await Promise.all(clients.map((client) => client.leave()));
  return {
    seconds,
    tickRate: (1000 * (last.tick - first.tick)) / (last.atMs - first.atMs),
    p99TickMs,
  };
}

/** 1,000 players come back to a server that has restarted. Timed from when it serves again. */
export function restart({ rounds }: Options): Promise<object> {
  return inRounds(rounds, async () => {
    const [world, data] = [fieldWorld(FIELD), folderOf()];
    const [port, clients] = await withServer(
      zonekeepOn(world, "--data", data),
      async (url) => [new URL(url).port, await enterMany(url, 1000)] as const,
    );
    return withServer(zonekeepOn(world, "--data", data, "--port", port), (url) =>
      weather(url, clients),
    );
  });
}

/** 500 players step through one portal together, onto one cell of a field where others walk. */
export function portal({ rounds }: Options): Promise<object> {
  const world = folderOf({
    "hall.json": { tiles: ["...."], start: [0, 0], objects: { gate: { at: [2, 0], to: "field" } } },
    "field.json": { tiles: Array(64).fill(".".repeat(64)), mobs: { Rat: { count: 300 } } },
  });
  const walkThrough = (client: GameClient): void =>
    client.send({ type: "walk", x: 2.5 * UNITS_PER_TILE, y: 0.5 * UNITS_PER_TILE });
  return inRounds(rounds, () =>
    withServer(zonekeepOn(world, "--start", "hall"), async (url) => {
      const clients = await enterMany(url, RESIDENTS + 500);
      const residents = clients.slice(0, RESIDENTS);
      const dice = createDice(1);
      residents.forEach(walkThrough);
      const steering = setInterval(() => {
        for (const client of residents.filter(isInField))
          if (roll(dice) < 0.1) client.steer(8 * Math.floor(roll(dice) * 8));
      }, 50);
      await setTimeout(8000);
      clients.slice(RESIDENTS).forEach(walkThrough);
      return weather(url, clients).finally(() => clearInterval(steering));
    }),
  );
}
