import { setImmediate, setTimeout } from "node:timers/promises";
import type { Scenario } from "./bot.ts";
import { findCapacity } from "./capacity.ts";
import { holdsTickRate, measure, type Measurement } from "./measure.ts";
import { loadClient } from "./sdk.ts";
import { Swarm } from "./swarm.ts";

export interface LoadTest {
  url: string;
  scenario: Scenario;
  players: number;
  seconds: number;
  /** Joins a second. */
  ramp: number;
  /** One bot in this many decodes with the stock SDK. */
  sample: number;
  /** Set to search for the most players that hold the tick rate, up to this many. */
  capacityUpTo?: number;
  signal?: AbortSignal;
  onProgress: (text: string) => void;
}

export interface LoadReport extends Measurement {
  joined: number;
  errors: number;
  errorKinds: Record<string, number>;
  kills: number;
  zonesVisited: string[];
  /** With a search: its answer, and each count that was tried. The rest is of the best that held. */
  capacity?: {
    players: number;
    tried: { players: number; held: boolean; botsAreBottleneck: boolean }[];
  };
}

/** For the joins themselves to pass, before a count is judged. */
const SETTLE_MS = 2000;

export async function runLoadTest(test: LoadTest): Promise<LoadReport> {
  const { url, seconds, signal, onProgress } = test;
  const swarm = new Swarm(url, test.scenario, await loadClient(test.sample));
  const { tally } = swarm;
  const stopCatching = catchStrays((error) => tally.noteError(error));
  const runs: { players: number; held: boolean; measured: Measurement }[] = [];

  async function run(players: number): Promise<boolean> {
    const errorsBefore = tally.errorCount;
    const ramping = setInterval(() => onProgress(`joining: ${swarm.playing} of ${players}`), 250);
    await swarm.resize(players, test.ramp, signal);
    if (test.capacityUpTo) await setTimeout(SETTLE_MS);
    clearInterval(ramping);
    const measured = await measure(
      swarm,
      url,
      seconds,
      (second, index) => {
        const tick = second.tickMs === undefined ? "" : `, tick ${second.tickMs} ms`;
        onProgress(
          `${index} of ${seconds} s: ${second.players} playing, ${tally.errorCount} errors, p99 ${second.latencyP99Ms} ms${tick}`,
        );
      },
      signal,
    );
    const held = holdsTickRate(measured) && tally.errorCount === errorsBefore;
    runs.push({ players, held, measured });
    return held;
  }

  const most = test.capacityUpTo
    ? await findCapacity(test.players, test.capacityUpTo, run, signal)
    : await run(test.players).then(() => undefined);
  const { joined, kills, errorCount: errors } = tally;
  const totals = {
    joined,
    errors,
    errorKinds: Object.fromEntries(tally.errors),
    kills,
    zonesVisited: [...tally.zonesVisited].sort(),
  };
  await swarm.end();
  // A promise that the end has broken is reported only after this turn.
  await setImmediate();
  stopCatching();

  const best = runs.findLast(({ held }) => held) ?? runs.at(-1);
  if (!best) throw new Error("the test was stopped before it began");
  const tried = runs.map(({ players, held, measured }) => ({
    players,
    held,
    botsAreBottleneck: measured.botsAreBottleneck,
  }));
  return {
    ...totals,
    ...best.measured,
    capacity: most === undefined ? undefined : { players: most, tried },
  };
}

/**
 * Until it is undone, hears of what would otherwise pass unseen or end the process: the stock decoder
 * reports a bad patch only on the console, and a scenario may throw where nobody waits for it.
 */
function catchStrays(onError: (error: unknown) => void): () => void {
  const { console } = globalThis;
  const before = { warn: console.warn.bind(console), error: console.error.bind(console) };
  const onUncaught = (error: unknown): void => {
    const isBotStopping = error instanceof Error && error.name === "AbortError";
    if (!isBotStopping) onError(error);
  };
  Object.assign(console, { warn: onError, error: onError });
  process.on("uncaughtException", onUncaught).on("unhandledRejection", onUncaught);
  return () => {
    Object.assign(console, before);
    process.off("uncaughtException", onUncaught).off("unhandledRejection", onUncaught);
  };
}
