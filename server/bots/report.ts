import type { LoadReport } from "./load-test.ts";

export interface Thresholds {
  maxErrors: number;
  maxLatency?: number;
  maxTick?: number;
  minTickRate?: number;
}

/** Each threshold that was not met, in words. */
export function failuresOf(
  report: LoadReport,
  { maxErrors, maxLatency, maxTick, minTickRate }: Thresholds,
): string[] {
  const { errors, latencyMs, server, tickRate, capacity, joined } = report;
  const checks: [hasFailed: boolean, text: string][] = [
    [joined === 0, "no bot got in"],
    [capacity?.players === 0, "not even one player held"],
    // A search goes on until something gives.
    [!capacity && errors > maxErrors, `${errors} errors, over ${maxErrors}`],
    [
      latencyMs.p99 > (maxLatency ?? Infinity),
      `p99 latency ${latencyMs.p99} ms, over ${maxLatency}`,
    ],
    [
      (server?.tickMs.p99 ?? 0) > (maxTick ?? Infinity),
      `p99 tick ${server?.tickMs.p99} ms, over ${maxTick}`,
    ],
    [maxTick !== undefined && !server, "the server's tick times could not be read from /metrics"],
    [tickRate < (minTickRate ?? 0), `${tickRate} ticks a second, under ${minTickRate}`],
  ];
  return checks.filter(([hasFailed]) => hasFailed).map(([, text]) => text);
}

export function rowsOf(report: LoadReport): [label: string, value: string][] {
  const { latencyMs, server, capacity } = report;
  const tried = capacity?.tried
    .map(({ players, held }) => `${players} ${held ? "held" : "failed"}`)
    .join(", ");
  const bound = capacity?.tried.every(({ held }) => held) ? "at least " : "";
  const rows: [string, string | undefined][] = [
    ["capacity", capacity && `${bound}${capacity.players} players (${tried})`],
    ["players", `${report.players} for ${report.seconds} s; ${report.joined} joined`],
    ["errors", `${report.errors}`],
    ...Object.entries(report.errorKinds)
      .slice(0, 8)
      .map(([text, count]): [string, string] => ["", `${count} × ${text}`]),
    ["kills", `${report.kills}`],
    ["zones", report.zonesVisited.join(", ")],
    ["input to effect", `p50 ${latencyMs.p50} ms, p99 ${latencyMs.p99} ms`],
    ["to each client", `${(report.bytesPerSecondPerClient / 1000).toFixed(1)} KB/s`],
    ["tick rate", `${report.tickRate} of ${report.wantedTickRate} Hz`],
    [
      "tick time",
      server
        ? `mean ${server.tickMs.mean} ms, p50 ${server.tickMs.p50} ms, p99 ${server.tickMs.p99} ms`
        : "unknown: /metrics of one process could not be read",
    ],
    [
      "server",
      server && `${Math.round(server.cpuPercent)}% of a core, ${server.memoryMegabytes} MB`,
    ],
    ["bots", `${report.botsBusyPercent}% of a core`],
  ];
  return rows.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]));
}

const BOTTLENECK =
  "The bots, not the server, were the bottleneck, so latency reads too high and capacity too low. Run several load tests at once, on more cores or machines.";

/** What is to be said beside the figures. */
export function warningsOf(report: LoadReport, failures: readonly string[]): string[] {
  const wereBotsTooSlow =
    report.botsAreBottleneck ||
    report.capacity?.tried.some(({ botsAreBottleneck, held }) => botsAreBottleneck && !held);
  return [...(wereBotsTooSlow ? [BOTTLENECK] : []), ...failures.map((text) => `Failed: ${text}.`)];
}
