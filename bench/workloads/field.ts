import { findCapacity } from "../../server/bots/capacity.ts";
import { inRounds, rival, withServer, zonekeepOn, type Options } from "../stand.ts";
import { walk, type Walked } from "../walkers.ts";
import { FIELD, fieldWorld, type Field } from "../worlds.ts";

const PLAYERS = 400;

function ours(world: Field, players: number, seconds: number): Promise<Walked> {
  return withServer(zonekeepOn(fieldWorld(world)), (url) => walk(url, players, seconds));
}

/** The three servers side by side. */
export async function field({ rounds, seconds }: Options): Promise<object> {
  const spread = await inRounds(rounds, async () => {
    const zonekeep = await ours(FIELD, PLAYERS, seconds);
    const stateView = await withServer(rival("state-view", fieldWorld(FIELD)), (url) =>
      walk(url, PLAYERS, seconds),
    );
    const floor = await withServer(
      rival("socket-floor", `${Math.round(zonekeep.bytesPerFrame)}`),
      (url) => walk(url, PLAYERS, seconds),
    );
    return {
      zonekeep: zonekeep.cpuMsPerTick,
      stateView: stateView.cpuMsPerTick,
      socketFloor: floor.cpuMsPerTick,
      bytesPerSecond: zonekeep.bytesPerSecond,
      stateViewBytesPerSecond: stateView.bytesPerSecond,
    };
  });
  return {
    cpuMsPerTick: {
      zonekeep: spread.zonekeep.median,
      stateView: spread.stateView.median,
      socketFloor: spread.socketFloor.median,
    },
    spread,
  };
}

/** Zonekeep alone, for profiling: set BENCH_NODE_FLAGS=--cpu-prof. */
export function alone({ rounds, seconds }: Options): Promise<object> {
  return inRounds(rounds, async () => {
    const { tickMs, ...rest } = await ours(
      FIELD,
      Number(process.env.BENCH_PLAYERS ?? PLAYERS),
      seconds,
    );
    return { ...rest, meanTickMs: tickMs.mean, p99TickMs: tickMs.p99 };
  });
}

/** More walkers than can each be sent a frame every tick. */
export function walkers({ rounds, seconds }: Options): Promise<object> {
  return inRounds(rounds, async () => {
    const { tickMs, tickRate, cpuMsPerTick } = await ours(FIELD, 2000, seconds);
    return { tickRate, cpuMsPerTick, meanTickMs: tickMs.mean, p99TickMs: tickMs.p99 };
  });
}

/** The most players at a held 20 Hz, with 99 ticks in 100 under 50 ms. Each count gets a fresh server. */
export async function capacity({ seconds }: Options): Promise<object> {
  const holds = (command: () => string[]) => async (players: number) => {
    const walked = await withServer(command(), (url) => walk(url, players, seconds)).catch(
      () => undefined,
    );
    process.stderr.write(`${players} players: ${JSON.stringify(walked)}\n`);
    return walked !== undefined && walked.tickRate >= 19.6 && walked.tickMs.p99 < 50;
  };
  const world = fieldWorld(FIELD);
  const stateView = await findCapacity(
    200,
    8000,
    holds(() => rival("state-view", world)),
  );
  return {
    stateView,
    zonekeep: await findCapacity(
      1000,
      8000,
      holds(() => zonekeepOn(world)),
    ),
  };
}

/** What mobs that nobody is near cost, and how cost grows with players at one density. */
export function scaling({ rounds, seconds }: Options): Promise<object> {
  return inRounds(rounds, async () => {
    const usual = await ours(FIELD, PLAYERS, seconds);
    const tenfoldMobs = await ours({ ...FIELD, farMobs: 45_000 }, PLAYERS, seconds);
    const small = await ours({ tiles: 128, mobs: 1250 }, 100, seconds);
    const large = await ours({ tiles: 405, mobs: 12_500 }, 1000, seconds);
    return {
      tenfoldMobsTickRatio: tenfoldMobs.tickMs.mean / usual.tickMs.mean,
      tenfoldPlayersCpuRatio: large.cpuMsPerTick / small.cpuMsPerTick,
    };
  });
}
