import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { STEPPABLE, stepClock } from "../support/clock.ts";
import { PROJECT } from "../support/needs.ts";
import { gather, metric } from "../support/playing.ts";
import { whileRedisIs } from "../support/refusing-redis.ts";
import { scratch } from "../support/scratch.ts";
import { launch, play } from "../support/server.ts";
import { freePort } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import { adaAt, lacksServices, ownCluster, serveInCluster } from "./stand.ts";

/** A program of an author's own, with no handler for stray rejections. */
const HOST = `
  import { startServer } from "${pathToFileURL(path.join(PROJECT, "dist/server/index.js")).href}";
  import { pino } from "${import.meta.resolve("pino")}";
  const { url } = await startServer({ ...JSON.parse(process.argv[2]), log: pino(process.stderr) });
  console.log(JSON.stringify({ url }, undefined, 1));`;

describe.skipIf(lacksServices())("when Redis answers writes with errors", () => {
  test("an empty zone that closes meanwhile opens again", async () => {
    const env = await ownCluster();
    const server = await serveInCluster(worldOf(TWO_ZONES), { env: { ...env, ...STEPPABLE } });
    const first = await adaAt(server.url);
    const { roomId } = first.room!;
    await first.leave();
    await expect.poll(() => metric(server.url, "zonekeep_players")).toBe(0);

    await whileRedisIs("read-only", env.REDIS_URL, async () => {
      // The minute for which an empty zone lingers passes on both of the server's clocks.
      await stepClock(server.process, { wallMs: 61_000, monotonicMs: 61_000 });
      await setTimeout(10_000);
    });

    const ada = await play(server.url, { token: first.token! });
    expect(ada.room!.roomId).not.toBe(roomId);
    await gather(ada, "Moonbell");
  });

  test.for([
    ["full", "OOM"],
    ["read-only", "READONLY"],
  ] as const)(
    "as when it is %s, a program that calls startServer logs it, lives and lets players in",
    async ([state, error]) => {
      const [{ DATABASE_URL, REDIS_URL }, port] = [await ownCluster(), await freePort()];
      const options = {
        world: worldOf(TWO_ZONES),
        port,
        databaseUrl: DATABASE_URL,
        redisUrl: REDIS_URL,
        publicAddress: `127.0.0.1:${port}`,
      };
      const program = path.join(scratch({ "host.mjs": HOST }), "host.mjs");
      const host = await launch([program, JSON.stringify(options)]);
      const ada = await adaAt(host.url);

      await whileRedisIs(state, REDIS_URL, async () => {
        const bob = await play(host.url, { name: "Bob" }).catch((failure: unknown) => failure);
        await ada.leave();
        await expect.poll(() => host.logs.join("\n")).toContain(error);
        await setTimeout(1000);
        expect(host.process.exitCode).toBeNull();
        expect(bob).toMatchObject({ status: "playing" });
      });

      const warnings = host.logs.filter((line) => JSON.parse(line).level >= 40);
      expect(warnings).toContainEqual(expect.stringContaining(error));
      await adaAt(host.url);
    },
  );
});
