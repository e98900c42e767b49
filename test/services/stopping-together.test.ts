import { readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT } from "../support/needs.ts";
import { cellOf, centreOf, metric, told, travel } from "../support/playing.ts";
import { play, serve } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import { lacksServices, ownPostgres, ownRedis, twoWithAda } from "./stand.ts";

/** Each process has a player who has just walked somewhere. `first` runs, and then both are told to stop. */
async function expectAllSaved(
  first: (postgres: Awaited<ReturnType<typeof ownPostgres>>) => Promise<void>,
) {
  const [postgres, redis, world] = [await ownPostgres(), await ownRedis(), worldOf(TWO_ZONES)];
  const env = { DATABASE_URL: postgres.url, REDIS_URL: redis.url };
  const { host, other, ada } = await twoWithAda(world, { env });
  const bob = await play(other.url, { name: "Bob" });
  await travel(bob, [2, 0], "lane");
  const [servers, players] = [
    [host, other],
    [ada, bob],
  ];
  const goals = [
    [6, 6],
    [6, 6],
  ];
  await expect
    .poll(() => Promise.all(servers.map(({ url }) => metric(url, "zonekeep_players"))))
    .toEqual([1, 1]);
  for (const player of players) player.send({ type: "walk", ...centreOf(6, 6) });
  await expect.poll(() => players.map(cellOf)).toEqual(goals);

  await first(postgres);
  await Promise.all(servers.map((server) => server.stop("SIGTERM")));

  expect(
    servers.flatMap(({ logs }) => logs.filter((line) => line.includes("not every player"))),
  ).toEqual([]);
  expect(servers.map((server) => server.process.exitCode)).toEqual([0, 0]);
  await expect
    .poll(() => players.map((player) => told(player, "dismissed").map(({ reason }) => reason)))
    .toEqual([["shutdown"], ["shutdown"]]);
  await postgres.stop();
  await postgres.start();
  const { url } = await serve(world, { env: { DATABASE_URL: postgres.url } });
  const returned = await Promise.all(players.map(({ token }) => play(url, { token: token! })));
  await expect.poll(() => returned.map(cellOf)).toEqual(goals);
}

describe.skipIf(lacksServices())("when every process of a cluster is stopped at once", () => {
  test("each saves its players, tells them and exits, waiting for no other", async () => {
    await expectAllSaved(async () => {});
  });

  test("so too when Compose has told PostgreSQL to stop first", async () => {
    const compose = parse(readFileSync(path.join(PROJECT, "docker-compose.yml"), "utf8"));
    // The image's own signal, unless the file names another.
    const { stop_signal: signal = "SIGINT" } = compose.services.postgres;

    await expectAllSaved(async (postgres) => {
      void postgres.stop(signal);
      await setTimeout(200);
    });
  });
});
