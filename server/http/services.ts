import path from "node:path";
import type { Logger } from "pino";
import { reasonOf } from "../content/problems.ts";
import { editionOf } from "../replay/hashes.ts";
import { joinCluster, loneProcess } from "../rooms/cluster.ts";
import { createMetrics } from "../rooms/metrics.ts";
import { keepRenewing } from "../rooms/renewal.ts";
import type { LocalRoom, Services } from "../rooms/services.ts";
import { compileRules } from "../sim/plugins/compile.ts";
import { Committer } from "../store/committer.ts";
import { foldLedger } from "../store/ledger.ts";
import { hostOf, type Store } from "../store/store.ts";
import { VERSION } from "./installation.ts";
import type { LiveWorld } from "./live-world.ts";
import { StartError, type Settings } from "./settings.ts";

const FOLD_LEDGER_MS = 10 * 60_000;

/** Connects to all that the rooms need. The store is theirs from now on, and closes with them. */
export async function openServices(
  live: LiveWorld,
  database: Store,
  settings: Settings,
  log: Logger,
): Promise<Services & { close(): Promise<void> }> {
  const { redisUrl, record } = settings;
  const { location, plugins } = live;
  const cluster =
    redisUrl === undefined
      ? loneProcess()
      : await joinCluster(redisUrl, log).catch(async (error: unknown) => {
          await database.close();
          throw new StartError(
            `Redis at ${hostOf(redisUrl)} cannot be reached: ${reasonOf(error)}`,
          );
        });
  const warnOf = (what: string) => (error: unknown) => log.warn({ reason: reasonOf(error) }, what);
  const metrics = createMetrics();
  const committer = new Committer(database, {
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
  const rooms = new Set<LocalRoom>();
  const stopRenewing = keepRenewing(database, rooms);
  const recording = {
    engine: VERSION,
    world: path.relative(record ?? "", location),
    edition: () => editionOf(live.world, plugins),
    maxBytes: settings.recordMegabytes * 2 ** 20,
    onError: warnOf("play could not be recorded"),
  };

  return {
    get world() {
      return live.world;
    },
    plugins,
    rulebook: compileRules(plugins),
    database,
    committer,
    cluster,
    log,
    metrics,
    recording: record === undefined ? undefined : { ...recording, folder: record },
    rooms,
    async close() {
      clearInterval(folding);
      stopRenewing();
      cluster.close();
      await database.close();
    },
  };
}
