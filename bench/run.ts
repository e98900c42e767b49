import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { stringify } from "yaml";
import type { Options } from "./stand.ts";
import { commits } from "./workloads/commits.ts";
import { alone, capacity, field, scaling, walkers } from "./workloads/field.ts";
import { largeWorld, loading, yamlGrid } from "./workloads/loading.ts";
import { crowd, demo, play, replay } from "./workloads/scenarios.ts";
import { portal, restart } from "./workloads/storms.ts";
import { idle, soak, start } from "./workloads/upkeep.ts";

const WORKLOADS = new Map<string, (options: Options) => Promise<object>>(
  Object.entries({
    field,
    alone,
    capacity,
    scaling,
    play,
    crowd,
    demo,
    restart,
    portal,
    commits,
    walkers,
    idle,
    start,
    loading,
    largeWorld,
    yamlGrid,
    replay,
    soak,
  }),
);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    json: { type: "boolean" },
    rounds: { type: "string", default: "3" },
    seconds: { type: "string", default: "10" },
  },
});
const workload = WORKLOADS.get(positionals[0] ?? "field");
if (workload) {
  const hardware = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`;
  const result = {
    ...(await workload({ rounds: Number(values.rounds), seconds: Number(values.seconds) })),
    hardware,
  };
  process.stdout.write(
    values.json ? `${JSON.stringify(result)}\n` : stringify(result, { collectionStyle: "block" }),
  );
} else {
  process.stderr.write(
    `Usage: npm run bench -- [${[...WORKLOADS.keys()].join(" | ")}] [--rounds 3] [--seconds 10] [--json]\n`,
  );
  process.exitCode = 2;
}
