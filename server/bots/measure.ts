import { setTimeout } from "node:timers/promises";
import { figuresBetween, readMetrics, rounded, type ServerFigures } from "./server-figures.ts";
import type { Swarm } from "./swarm.ts";

/** One stretch of play at a steady number of bots. */
export interface Measurement {
  players: number;
  seconds: number;
  latencyMs: { p50: number; p99: number };
  bytesPerSecondPerClient: number;
  /** As the bots saw it, and as the world asks. */
  tickRate: number;
  wantedTickRate: number;
  server: ServerFigures | undefined;
  /** The share of its time that the bots' own process was busy. */
  botsBusyPercent: number;
  botsAreBottleneck: boolean;
  timeline: Second[];
}

export interface Second {
  players: number;
  latencyP99Ms: number;
  kilobytesPerClient: number;
  tickMs: number | undefined;
}

const SATURATED_PERCENT = 90;

export async function measure(
  swarm: Swarm,
  url: string,
  seconds: number,
  onSecond: (second: Second, index: number) => void,
  signal?: AbortSignal,
): Promise<Measurement> {
  const { tally } = swarm;
  const first = await readMetrics(url);
  const [startedAt, loop] = [performance.now(), performance.eventLoopUtilization()];
  const timeline: Second[] = [];
  let last = { reading: first, bytes: 0 };
  tally.restart();

  while (timeline.length < seconds && swarm.isAlive && !signal?.aborted) {
    tally.latencyThisSecond.reset();
    await setTimeout(Math.max(0, startedAt + (timeline.length + 1) * 1000 - performance.now()));
    const players = swarm.playing;
    const now = { bytes: tally.bytes, reading: first && (await readMetrics(url)) };
    const second = {
      players,
      latencyP99Ms: rounded(tally.latencyThisSecond.percentile(99) / 1000),
      kilobytesPerClient: rounded((now.bytes - last.bytes) / 1000 / Math.max(1, players)),
      tickMs: figuresBetween(last.reading, now.reading)?.tickMs.mean,
    };
    onSecond(second, timeline.push(second));
    last = now;
  }

  const elapsed = (performance.now() - startedAt) / 1000;
  const players =
    timeline.reduce((total, second) => total + second.players, 0) / Math.max(1, timeline.length);
  const botsBusyPercent = Math.round(100 * performance.eventLoopUtilization(loop).utilization);
  return {
    players: Math.round(players),
    seconds: timeline.length,
    latencyMs: {
      p50: rounded(tally.latency.percentile(50) / 1000),
      p99: rounded(tally.latency.percentile(99) / 1000),
    },
    bytesPerSecondPerClient: Math.round(tally.bytes / elapsed / Math.max(1, players)),
    tickRate: rounded(tally.seenTickRate ?? 0),
    wantedTickRate: tally.tickRate,
    server: figuresBetween(first, last.reading),
    botsBusyPercent,
    botsAreBottleneck: botsBusyPercent >= SATURATED_PERCENT,
    timeline,
  };
}

/** The rate is kept within 2%, and all but one tick in a hundred are over before the next is due. */
export function holdsTickRate({ tickRate, wantedTickRate, server }: Measurement): boolean {
  return tickRate >= 0.98 * wantedTickRate && (server?.tickMs.p99 ?? 0) < 1000 / wantedTickRate;
}
