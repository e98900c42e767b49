import {
  collectDefaultMetrics,
  Counter,
  Gauge,
  Histogram,
  Registry,
  type CounterConfiguration,
} from "prom-client";

export interface Metrics {
  readonly registry: Registry;
  readonly players: Gauge<"zone">;
  readonly rooms: Gauge<"zone">;
  readonly tickSeconds: Histogram<"zone">;
  readonly phaseSeconds: Counter<"phase">;
  readonly stride: Gauge<"zone">;
  readonly sentBytes: Counter;
  readonly commitSeconds: Histogram;
  readonly commitFailures: Counter;
  readonly dismissed: Counter<"reason">;
}

/** Without the spread of the event loop's lag, which wakes an idle process a hundred times a second. */
function collectNodeMetrics(registry: Registry): void {
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 60_000 });
  for (const { name } of registry.getMetricsAsArray())
    if (/^nodejs_eventloop_lag_\w+_seconds$/.test(name)) registry.removeSingleMetric(name);
}

export function createMetrics(): Metrics {
  const registry = new Registry();
  collectNodeMetrics(registry);
  const about = <Label extends string = never>(
    name: string,
    help: string,
    ...labelNames: Label[]
  ): Omit<CounterConfiguration<Label>, "collect"> => ({
    name: `zonekeep_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const buckets = [0.5, 1, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 75, 100, 250, 1000].map(
    (ms) => ms / 1000,
  );
  return {
    registry,
    players: new Gauge(about("players", "Players in the game.", "zone")),
    rooms: new Gauge(about("rooms", "Running instances of zones.", "zone")),
    tickSeconds: new Histogram({
      ...about("tick_seconds", "One tick, with its encoding and sending.", "zone"),
      buckets,
    }),
    phaseSeconds: new Counter(
      about("tick_phase_seconds_total", "Time spent in each phase of the tick.", "phase"),
    ),
    stride: new Gauge(
      about(
        "ticks_per_send",
        "How many ticks' frames go to a client together. Above 1, the process is short of time.",
        "zone",
      ),
    ),
    sentBytes: new Counter(about("sent_bytes_total", "State and events sent to clients.")),
    commitSeconds: new Histogram({
      ...about("commit_seconds", "One batch of writes to the database."),
      buckets,
    }),
    commitFailures: new Counter(
      about("commit_failures_total", "Batches that failed and were tried again."),
    ),
    dismissed: new Counter(
      about("dropped_clients_total", "Clients that the server sent away.", "reason"),
    ),
  };
}
