import path from "node:path";
import type { Logger } from "pino";
import { reasonOf } from "../content/problems.ts";
import type { World } from "../content/world.ts";
import { recordedEditionOf } from "../replay/hashes.ts";
import { Cluster } from "../rooms/cluster.ts";
import { Crowding } from "../rooms/crowding.ts";
import { FaultLog } from "../rooms/faults.ts";
import { Lanes } from "../rooms/lanes.ts";
import { createMetrics } from "../rooms/metrics.ts";
import { Mirror } from "../rooms/mirror.ts";
import { RedisWire } from "../rooms/redis.ts";
import type { LocalRoom, Services } from "../rooms/services.ts";
import { keepTime } from "../rooms/timekeeper.ts";
import { tendLeases } from "../rooms/zone-leases.ts";
import { compileRules } from "../sim/plugins/compile.ts";
import { Committer } from "../store/committer.ts";
import { foldLedger } from "../store/ledger.ts";
import type { Store } from "../store/store.ts";
import { VERSION } from "../world/installation.ts";
import { codeOf } from "../world/plugins.ts";
import type { LiveWorld } from "./live-world.ts";
import type { Settings } from "./settings.ts";

const FOLD_LEDGER_MS = 10 * 60_000;

/** Sets up all that the rooms need. The store is theirs from now on, and closes with them. */
export function openServices(
  live: LiveWorld,
  database: Store,
  settings: Settings,
  log: Logger,
): Services & { close(): Promise<void> } {
  const { redisUrl: url, caFile, record } = settings;
  const { location, plugins } = live;
  const cluster = new Cluster(url === undefined ? undefined : new RedisWire({ url, caFile }, log));
  const warnOf = (what: string) => (error: unknown) => log.warn({ reason: reasonOf(error) }, what);
  const metrics = createMetrics();
  const mirror = new Mirror(database);
  const committer = new Committer(database, {
    onRecords: (records) => mirror.take(records),
    onCommit: (seconds) => metrics.commitSeconds.observe(seconds),
    onFailure(error) {
      metrics.commitFailures.inc();
      warnOf("the database did not take a commit, which will be tried again")(error);
    },
  });
  const folding = setInterval(
    () => void foldLedger(database).catch(warnOf("the ledger could not be folded")),
    FOLD_LEDGER_MS,
  );
  const rooms = new Map<string, LocalRoom>();
  const stopTending = tendLeases(database, rooms);
  const recording = {
    engine: VERSION,
    world: path.relative(record ?? "", location),
    edition: () => recordedEditionOf(live.manifest?.files ?? {}, live.world, plugins.map(codeOf)),
    maxBytes: settings.recordMegabytes * 2 ** 20,
    onError: warnOf("play could not be recorded"),
  };

  const services = {
    get world(): World {
      return live.world;
    },
    plugins,
    rulebook: compileRules(plugins),
    database,
    committer,
    mirror,
    lanes: new Lanes(database),
    faults: new FaultLog(log),
    cluster,
    log,
    metrics,
    recording: record === undefined ? undefined : { ...recording, folder: record },
    rooms,
    crowding: new Crowding(settings.connectionsPerAddress),
    async close(): Promise<void> {
      clearInterval(folding);
      stopTending();
      stopKeepingTime();
      committer.abandon();
      cluster.leave();
      await database.close();
    },
  };
  const stopKeepingTime = keepTime(services);
  return services;
}
