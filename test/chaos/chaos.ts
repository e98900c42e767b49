import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { createDice, roll } from "../../server/sim/state/dice.ts";
import { openStore, type Store, type StoreLocation } from "../../server/store/store.ts";
import { kills, killsAndPauses, type Plan, type Scene } from "./faults.ts";
import { duplicatesIn, lossesOfNewcomers, lossesOfTrader } from "./judge.ts";
import { MARKETS, RAFFLE } from "./markets.ts";
import { Newcomers } from "./newcomers.ts";
import { recovery } from "./recovery.ts";
import { Report } from "./report.ts";
import { Trader } from "./trader.ts";
import { Victim, type VictimOptions } from "./victim.ts";

export interface ChaosOptions extends Pick<VictimOptions, "cluster" | "sabotage"> {
  faults: number;
  seed: number;
  bots?: number;
  /** Default: in a `cluster`, two processes are killed and paused in turn. Without, one on SQLite is killed. */
  plan?: Plan;
  /** Puts relays between each process and its services, for a plan that strikes there. */
  hasRelays?: boolean;
  onRound?: (summary: string) => void;
}

/** Plays bots against real processes while faults strike, then checks the store against what the bots were told. */
export async function runChaos(options: ChaosOptions) {
  const { seed, bots = 12, cluster, sabotage, hasRelays } = options;
  const world = mkdtempSync(path.join(tmpdir(), "zonekeep-chaos-"));
  for (const [name, settings] of Object.entries(MARKETS))
    writeFileSync(path.join(world, `${name}.json`), JSON.stringify(settings));
  writeFileSync(path.join(world, "raffle.mjs"), RAFFLE);
  const location = { data: path.join(world, "data"), databaseUrl: cluster?.databaseUrl };
  const report = new Report();
  const round = () => report.round;
  const newVictim = () =>
    new Victim({
      world,
      data: location.data,
      cluster,
      sabotage,
      onProblem: (text) => report.note(text),
    });
  const victims: Scene["victims"] = cluster ? [newVictim(), newVictim()] : [newVictim()];
  const traders = Array.from(
    { length: bots },
    (_, index) => new Trader(`Trader ${index}`, seed * 1000 + index, round),
  );
  const newcomers = new Newcomers(seed, round);

  try {
    for (const victim of victims) {
      if (hasRelays) await victim.putBehindRelays(cluster!);
      await victim.start();
    }
    const urls = victims.map(({ url }) => url);
    for (const trader of traders) void trader.run(() => urls);
    newcomers.start(urls);
    await playRounds({ victims, traders, newcomers, cluster }, options, location, report);
  } catch (error) {
    rmSync(world, { recursive: true, force: true });
    throw error;
  } finally {
    for (const bot of [...traders, newcomers]) bot.stop();
    await Promise.all(victims.map((victim) => victim.remove()));
  }

  return withStore(location, async (store) => {
    for (const duplicate of await duplicatesIn(store)) report.noteOnce(duplicate);
    for (const trader of traders) report.problems.push(...(await lossesOfTrader(store, trader)));
    report.problems.push(...(await lossesOfNewcomers(store, newcomers.answered)));
    return report.sumUp(traders, newcomers.answered);
  }).finally(() => rmSync(world, { recursive: true, force: true }));
}

async function playRounds(
  scene: Scene,
  options: ChaosOptions,
  location: StoreLocation,
  report: Report,
) {
  const { faults, seed, cluster, plan = cluster ? killsAndPauses : kills, onRound } = options;
  const dice = createDice(seed);
  if (!(await recovery(scene)).isBack) throw new Error("the bots did not get into play");
  for (let number = 1; number <= faults; number++) {
    await setTimeout(500 + roll(dice) * 1500);
    const fault = plan(number, dice);
    if (scene.victims.some(({ isRunning }) => !isRunning)) return;
    const players = await Promise.all(scene.victims.map((victim) => victim.players()));
    if (players[1]! > players[0]!) scene.victims.reverse();

    report.begin(number, fault);
    const note = await fault.strike(scene);
    const outcome = await recovery(scene);
    report.end(fault, outcome, note !== undefined);
    onRound?.(`${report.round}: ${note ? `${note}; ` : ""}back in ${outcome.ms} ms`);
    if (!outcome.isBack) return;
    for (const duplicate of await withStore(location, duplicatesIn)) report.noteOnce(duplicate);
  }
}

async function withStore<Result>(location: StoreLocation, work: (store: Store) => Promise<Result>) {
  const store = await openStore(location, "tool");
  return work(store).finally(() => store.close());
}
