import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import type { Bot } from "../../server/bots/bot.ts";
import { findCapacity } from "../../server/bots/capacity.ts";
import { play } from "../../server/bots/scenarios/play.ts";
import { Swarm } from "../../server/bots/swarm.ts";
import { GameClient } from "../../shared/client/index.ts";
import { zonekeep, zonekeepJson } from "../support/cli.ts";
import { PROJECT } from "../support/needs.ts";
import { metric } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";
import { field, worldOf } from "../support/worlds.ts";

const MEADOW = {
  meadow: { tiles: field(24), mobs: { Rat: { count: 30, health: 1, respawnSeconds: 1 } } },
};

function loadtest(url: string, flags: string, scenario: string, ...more: string[]) {
  return zonekeepJson(
    "loadtest",
    "--url",
    url,
    ...flags.split(" "),
    "--scenario",
    scenario,
    ...more,
  );
}

function scriptOf(text: string): string {
  return path.join(scratch({ "mine.mjs": text }), "mine.mjs");
}

test("bots play, and the report comes as JSON and as a page", async () => {
  const { url } = await serve(worldOf(MEADOW));
  const page = path.join(scratch(), "report.html");

  const { code, json } = await loadtest(
    url,
    "--players 12 --seconds 3 --sample 3",
    "play",
    "--html",
    page,
  );

  expect([code, json]).toMatchObject([
    0,
    { joined: 12, errors: 0, zonesVisited: ["meadow"], failures: [] },
  ]);
  for (const figure of [
    json.kills,
    json.latencyMs.p50,
    json.latencyMs.p99,
    json.bytesPerSecondPerClient,
    json.tickRate,
    json.server.tickMs.p99,
  ])
    expect(figure).toBeGreaterThan(0);
  expect(readFileSync(page, "utf8").match(/<polyline/g)).toHaveLength(4);
  await expect.poll(() => metric(url, "zonekeep_players")).toBe(0);
});

test("bots that play share out the classes, and cast", async () => {
  const tables = {
    abilities: { Zap: { range: 9, do: { hurt: 1 } }, Hex: { range: 9, do: { hurt: 1 } } },
    classes: { Mage: { abilities: "Zap" }, Witch: { abilities: "Hex" } },
  };
  const { url } = await serve(worldOf(MEADOW, tables));
  const casts = new Set<string>();
  const watched = (bot: Bot) => {
    for (const { ability } of bot.client.vitals?.cooldowns ?? [])
      casts.add(`${bot.client.sheet!.class} ${ability}`);
    return play(bot);
  };
  const swarm = new Swarm(url, watched, GameClient);
  onTestFinished(() => swarm.end());

  await swarm.resize(2, 100);

  await expect.poll(() => [...casts].sort()).toEqual(["Mage Zap", "Witch Hex"]);
  expect(swarm.tally.errorCount).toBe(0);
});

test("each scenario runs, the user's own too, and errors and thresholds set the exit code", async () => {
  const { url } = await serve(worldOf(MEADOW));
  const script = scriptOf(`export default async (bot) => {
    bot.wait(600);
    if (bot.index === 0) Promise.reject(new Error("strayed"));
    if (bot.index === 1) throw new Error("tripped");
  };`);
  const run = (scenario: string, ...flags: string[]) =>
    zonekeep(
      "loadtest",
      "--url",
      url,
      "--players",
      "3",
      "--seconds",
      "3",
      "--scenario",
      scenario,
      ...flags,
    );

  const [crowd, churn, walk, own] = await Promise.all([
    run("crowd"),
    run("churn"),
    run("walk", "--min-tick-rate", "1000"),
    run(script),
  ]);

  expect([crowd.code, churn.code]).toEqual([0, 0]);
  expect(walk).toMatchObject({ code: 1, err: expect.stringContaining("under 1000") });
  expect(own).toMatchObject({ code: 1, err: expect.stringMatching(/^Failed: \d+ errors.*\n$/) });
  expect(own.out.match(/× \w+/g)?.sort()).toEqual(["× strayed", "× tripped"]);
});

test("the test ends as soon as its server does", async () => {
  const server = await serve(worldOf(MEADOW));
  const killsServer = scriptOf(`export default async (bot) => {
    process.kill(${server.process.pid}, "SIGKILL");
    await bot.wait(90);
  };`);

  const { code, json } = await loadtest(server.url, "--players 1 --seconds 90", killsServer);

  expect([code, json.errorKinds]).toEqual([1, { "The connection was lost.": 1 }]);
});

test("a bot that is out is replaced, so that each count of a search is tried in full", async () => {
  const { url } = await serve(worldOf(MEADOW));
  const firstLeaves = async (bot) => (bot.index === 0 ? bot.client.leave() : undefined);
  const swarm = new Swarm(url, firstLeaves, GameClient);
  await swarm.resize(1, 100);
  await expect.poll(() => swarm.isAlive).toBe(false);

  await swarm.resize(2, 100);

  expect(swarm.playing).toBe(2);
  await swarm.end();
});

test("the tour walks into every zone of the demo, and Ctrl+C still reports", async () => {
  const world = scratch();
  cpSync(path.join(PROJECT, "zones"), world, { recursive: true });
  // Quicker on their feet, and that is all.
  writeFileSync(
    path.join(world, "world.yaml"),
    readFileSync(path.join(world, "world.yaml"), "utf8").replace(
      "player:\n",
      "player:\n  speed: 30\n",
    ),
  );
  const { url } = await serve(world);
  const tourUntilDone = scriptOf(`
    import { tour } from "${pathToFileURL(path.join(PROJECT, "server/bots/scenarios/tour.ts")).href}";
    const seen = new Set();
    export default (bot) => {
      if (seen.add(bot.client.zone.payload.id).size === 7) process.emit("SIGINT");
      return tour(bot);
    };`);

  const { json } = await loadtest(url, "--players 24 --seconds 40", tourUntilDone);

  expect([json.errors, json.zonesVisited]).toEqual([
    0,
    ["cellar", "crypt", "highlands", "marsh", "tavern", "village", "wilds"],
  ]);
});

test.each([0, 1, 37, 700, 4000])(
  "the search finds a capacity of %i within 8 percent",
  async (limit) => {
    const found = await findCapacity(50, 4000, async (players) => players <= limit);
    expect(found).toBeLessThanOrEqual(limit);
    expect(found).toBeGreaterThanOrEqual(limit * 0.92);
  },
);
