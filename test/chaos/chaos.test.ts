import { setTimeout } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import {
  needPostgres,
  needRedis,
  startPostgres,
  startRedis,
  type Postgres,
  type Service,
} from "../support/services.ts";
import { runChaos, type ChaosOptions } from "./chaos.ts";
import { pause } from "./faults.ts";
import { serviceFaults } from "./service-faults.ts";

const LONG = { timeout: 300_000 };

test("kills lose and duplicate nothing on SQLite", LONG, async () => {
  const result = await runChaos({ faults: 4, seed: 1 });
  expect(result.problems).toEqual([]);
  for (const deed of [
    "loots",
    "buys",
    "trades",
    "travels",
    "claims",
    "crafts",
    "prizes",
    "guildJoins",
  ] as const)
    expect({ [deed]: result[deed] > 0 }).toEqual({ [deed]: true });
});

/** A fault only does harm if it strikes while something is under way, which takes a few tries. */
async function firstHarm(optionsFor: () => Promise<Omit<ChaosOptions, "seed">>) {
  for (let seed = 1; seed <= 6; seed++) {
    const { problems } = await runChaos({ ...(await optionsFor()), seed });
    if (problems.length > 0) return problems;
  }
  return [];
}

test("without commit-before-telling, they do", LONG, async () => {
  const problems = await firstHarm(async () => ({ faults: 2, sabotage: "commit-before-telling" }));
  expect(problems).toContainEqual(expect.stringContaining("never stored"));
});

test.each([
  ["record-guard", "given more than once"],
  ["record-with-character", "the variable has"],
] as const)("without the %s, the world's records go wrong", LONG, async (sabotage, harm) => {
  const problems = await firstHarm(async () => ({ faults: 1, sabotage }));
  expect(problems).toContainEqual(expect.stringContaining(harm));
});

describe.skipIf(!needPostgres() || !needRedis())("in a cluster", () => {
  let postgres: Postgres;
  let redis: Service & { url: string };
  beforeAll(
    async () => void ([postgres, redis] = await Promise.all([startPostgres(), startRedis()])),
  );
  afterAll(() => Promise.all([postgres.remove(), redis.stop()]));
  const cluster = async () => ({ databaseUrl: await postgres.newDatabase(), redisUrl: redis.url });

  test("kills and pauses of one process lose and duplicate nothing", LONG, async () => {
    const { problems, trades } = await runChaos({ faults: 2, seed: 2, cluster: await cluster() });
    expect([problems, trades > 0]).toEqual([[], true]);
  });

  test("without the epoch check, they do", LONG, async () => {
    const problems = await firstHarm(async () => ({
      faults: 2,
      bots: 24,
      cluster: await cluster(),
      sabotage: "epoch-check",
      plan: () => pause(10_000),
    }));
    expect(problems).not.toEqual([]);
  });

  test(
    "restarting Redis, and then PostgreSQL, under load loses nothing and needs no restart of ours",
    LONG,
    async () => {
      async function restart(round: number) {
        const service = round === 1 ? redis : postgres;
        await service.stop();
        await setTimeout(3000);
        await service.start();
      }
      const plan = (round: number) => ({ kind: "restart", strike: () => restart(round) });
      expect(
        (await runChaos({ faults: 2, seed: 3, cluster: await cluster(), plan })).problems,
      ).toEqual([]);
    },
  );

  // Side by side, since both mostly wait.
  test.concurrent(
    "stalls, silence and cuts, a Redis that refuses writes and a step of the clock lose nothing, and play comes back",
    LONG,
    async ({ expect }) => {
      const kinds = [
        "postgres-long-stall",
        "postgres-silence",
        "postgres-cut",
        "redis-silence",
        "redis-read-only",
        "clock-back",
      ];
      const plan = serviceFaults(kinds);
      const result = await runChaos({
        faults: kinds.length,
        seed: 4,
        cluster: await cluster(),
        hasRelays: true,
        plan,
      });
      expect([result.problems, result.faults]).toEqual([[], kinds.length]);
      for (const count of [result.loots, result.guests, result.claims, result.logins])
        expect(count).toBeGreaterThan(0);
    },
  );

  test.concurrent(
    "if a connection in doubt is used again, a claim that was answered is lost",
    LONG,
    async ({ expect }) => {
      const problems = await firstHarm(async () => ({
        faults: 1,
        bots: 2,
        // A number of its own keeps the two worlds apart.
        cluster: { ...(await cluster()), redisUrl: `${redis.url}/1` },
        hasRelays: true,
        plan: serviceFaults(["postgres-stall-in-a-lull"]),
        sabotage: "connection-in-doubt",
      }));
      expect(problems).toContainEqual(
        expect.stringMatching(/^round 1 \(postgres-stall.*a claim as .* 200, and never stored/),
      );
    },
  );
});
