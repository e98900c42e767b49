import { parseArgs } from "node:util";
import { startPostgres, startRedis } from "../support/services.ts";
import { runChaos, type ChaosOptions } from "./chaos.ts";
import { serviceFaults } from "./service-faults.ts";

// The long chaos runs: npm run chaos -- --faults 100, alone or with --cluster or --services.
const { values } = parseArgs({
  options: {
    faults: { type: "string", default: "100" },
    seed: { type: "string", default: "1" },
    cluster: { type: "boolean" },
    services: { type: "boolean" },
    /** With --services, only these: redis-cut,clock-back. */
    kinds: { type: "string" },
    sabotage: { type: "string" },
  },
});
const plan = values.services ? serviceFaults(values.kinds?.split(",")) : undefined;
// PostgreSQL never hears that a silenced connection has gone, so those add up over a long run.
const [postgres, redis] =
  values.cluster || values.services
    ? await Promise.all([startPostgres({ maxConnections: 1000 }), startRedis()])
    : [];
try {
  const result = await runChaos({
    faults: Number(values.faults),
    seed: Number(values.seed),
    cluster: postgres &&
      redis && { databaseUrl: await postgres.newDatabase(), redisUrl: redis.url },
    plan,
    hasRelays: values.services,
    sabotage: values.sabotage as ChaosOptions["sabotage"],
    onRound: (summary) => process.stderr.write(`${summary}\n`),
  });
  process.stdout.write(
    `${JSON.stringify({ ...result, problems: result.problems.length, first: result.problems.slice(0, 10) }, undefined, 2)}\n`,
  );
  process.exitCode = result.problems.length > 0 ? 1 : 0;
} finally {
  await Promise.all([postgres?.remove(), redis?.stop()]);
}
