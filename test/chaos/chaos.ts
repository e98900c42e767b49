import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { createDice, roll } from "../../server/sim/dice.ts";
import { audit } from "../../server/store/audit.ts";
import { characterIn } from "../../server/store/characters.ts";
import { openStore, type Store } from "../../server/store/store.ts";
import { ownerOfToken } from "../../server/store/tokens.ts";
import { PROJECT } from "../support/needs.ts";
import { freePort } from "../support/services.ts";
import type { SABOTAGES } from "./sabotage.ts";
import { holdingsIn, Trader, type Holdings } from "./trader.ts";

export interface ChaosOptions {
  faults: number;
  seed: number;
  bots?: number;
  /** With these, two processes are killed and paused in turn. Without, one on SQLite is killed. */
  cluster?: { databaseUrl: string; redisUrl: string };
  /** In place of kills and pauses. */
  fault?: (
    round: number,
    kill: () => Promise<void>,
    pause: (ms?: number) => Promise<void>,
  ) => Promise<void>;
  sabotage?: keyof typeof SABOTAGES;
  onRound?: (round: number) => void;
}

const market = (to: string) => ({
  tiles: Array(7).fill("......."),
  start: [3, 3],
  resources: { Moonbell: { max: 8, gatherSeconds: 0.1, respawnSeconds: 0.1 } },
  mobs: {
    Rat: {
      count: 8,
      health: 1,
      xp: 0,
      spells: [],
      respawnSeconds: 0.2,
      regular: { drops: { chance: 100, table: ["Pelt"], coins: [1, 9] } },
    },
    Pedlar: { at: [5, 5], walkDistance: 0, shop: { wares: [{ item: "Bun", price: 2 }] } },
  },
  objects: { gate: { at: [0, 0], to } },
});

const WORLD = {
  east: market("west"),
  west: market("east"),
  world: {
    start: "east",
    player: { speed: 20, cooldownSeconds: 0.1, items: { item: "coins", count: 20 }, bagSlots: 200 },
  },
};

/** A real server that is started again whenever it has been killed. */
class Victim {
  url = "";
  child!: ChildProcess;
  readonly #start: (port: number) => ChildProcess;
  #port = 0;

  constructor(start: (port: number) => ChildProcess) {
    this.#start = start;
  }

  async start() {
    this.#port ||= await freePort();
    this.url = `http://127.0.0.1:${this.#port}`;
    this.child = this.#start(this.#port);
    await Promise.race([
      once(this.child.stdout!, "data"),
      once(this.child, "exit").then(() => Promise.reject(new Error("a server did not start"))),
    ]);
  }

  async kill() {
    if (this.child.kill("SIGKILL")) await once(this.child, "exit");
  }
}

/** Plays bots against real processes while those are killed and paused, then checks the store against what the bots were told. */
export async function runChaos({
  faults,
  seed,
  bots = 12,
  cluster,
  fault,
  sabotage,
  onRound,
}: ChaosOptions) {
  const folder = mkdtempSync(path.join(tmpdir(), "zonekeep-chaos-"));
  for (const [name, settings] of Object.entries(WORLD))
    writeFileSync(path.join(folder, `${name}.json`), JSON.stringify(settings));
  const data = path.join(folder, "data");
  const args = [
    "--import",
    new URL("sabotage.ts", import.meta.url).href,
    // A sabotage rewrites the source as it is loaded.
    path.join(PROJECT, sabotage ? "server/cli/main.ts" : "dist/server/cli/main.js"),
    "serve",
    folder,
  ];
  const start = (port: number) =>
    spawn(
      process.execPath,
      [
        ...args,
        "--json",
        "--no-watch",
        "--log-level",
        "error",
        "--port",
        `${port}`,
        "--data",
        data,
      ],
      {
        env: {
          ...process.env,
          SABOTAGE: sabotage,
          DATABASE_URL: cluster?.databaseUrl,
          REDIS_URL: cluster?.redisUrl,
          PUBLIC_ADDRESS: `127.0.0.1:${port}`,
        },
        stdio: ["ignore", "pipe", "inherit"],
      },
    );
  const victims = Array.from({ length: cluster ? 2 : 1 }, () => new Victim(start));
  const traders = Array.from(
    { length: bots },
    (_, index) => new Trader(`Trader ${index}`, seed * 1000 + index),
  );
  const dice = createDice(seed);
  let longestAbsenceMs = 0;

  /** Until every bot has been told something new. */
  async function recover() {
    const [since, before] = [performance.now(), traders.map(({ told }) => told.length)];
    while (traders.some(({ told }, index) => told.length === before[index])) {
      if (performance.now() - since > 90_000)
        throw new Error("the bots did not get back into play");
      await setTimeout(50);
    }
  }

  try {
    for (const victim of victims) await victim.start();
    const running = traders.map((trader) => trader.run(() => victims.map(({ url }) => url)));
    await recover();
    for (let round = 1; round <= faults; round++) {
      await setTimeout(800 + roll(dice) * 1500);
      const victim = await busiest(victims);
      const kill = () => victim.kill().then(() => victim.start());
      // Long enough, more often than not, for its leases to run out and its players to go elsewhere.
      const pause = async (ms = 3000 + roll(dice) * 9000) => {
        victim.child.kill("SIGSTOP");
        await setTimeout(ms);
        victim.child.kill("SIGCONT");
      };
      const struckAt = performance.now();
      await (fault ? fault(round, kill, pause) : cluster && round % 2 === 0 ? pause() : kill());
      await recover();
      longestAbsenceMs = Math.max(longestAbsenceMs, performance.now() - struckAt);
      onRound?.(round);
    }
    for (const trader of traders) trader.stop();
    await Promise.all(victims.map((victim) => victim.kill()));
    await Promise.all(running);

    const store = await openStore({ data, databaseUrl: cluster?.databaseUrl }, "tool");
    const verdict = await judge(store, traders).finally(() => store.close());
    const total = (what: keyof Trader["done"]) =>
      traders.reduce((sum, { done }) => sum + done[what], 0);
    return {
      ...verdict,
      loots: total("loot"),
      buys: total("buy"),
      trades: total("trade") / 2,
      travels: total("travel"),
      longestAbsenceMs,
    };
  } finally {
    for (const trader of traders) trader.stop();
    await Promise.all(victims.map((victim) => victim.child && victim.kill()));
    rmSync(folder, { recursive: true, force: true });
  }
}

async function busiest(victims: Victim[]) {
  const counts = victims.map(async ({ url }) => {
    const text = await (await fetch(`${url}/metrics`)).text();
    return [...text.matchAll(/^zonekeep_players\S* (\d+)$/gm)].reduce(
      (total, [, count]) => total + Number(count),
      0,
    );
  });
  const players = await Promise.all(counts);
  return victims[players.indexOf(Math.max(...players))]!;
}

/**
 * Each state that a bot was told of must lie on the one history that the ledger holds, and
 * that history must end in the stored record. One that does not was lost. The audit finds duplicates:
 * a record with more than its ledger, or a trade of which one side was stored.
 */
async function judge(store: Store, traders: Trader[]) {
  const problems = (await audit(store)).problems.map(
    ({ character, message }) => `${character ?? ""} ${message}`,
  );
  let statesTold = 0;
  for (const { token, told, name } of traders) {
    const id = (await ownerOfToken(store, token!))!;
    const ledger = await store.sql
      .selectFrom("ledger")
      .selectAll()
      .where("character_id", "=", id)
      .orderBy("id")
      .execute();
    const history: Holdings[] = [{}];
    for (const { item, count } of ledger) {
      const next = { ...history.at(-1), [item]: (history.at(-1)![item] ?? 0) + count };
      history.push(Object.fromEntries(Object.entries(next).filter(([, held]) => held !== 0)));
    }
    const record = await store.sql
      .selectFrom("characters")
      .select(["name", "record"])
      .where("id", "=", id)
      .executeTakeFirstOrThrow();
    if (!isDeepStrictEqual(holdingsIn(characterIn(record)), history.at(-1)))
      problems.push(`${name} has other than its history ends in.`);
    const stored = new Set(history.map(keyOf));
    for (const holdings of told.filter((each) => !stored.has(keyOf(each))))
      problems.push(`${name} was told it had ${keyOf(holdings)}, which was never stored.`);
    statesTold += told.length;
  }
  return { problems, statesTold };
}

function keyOf(holdings: Holdings) {
  return JSON.stringify(Object.entries(holdings).sort(([a], [b]) => a.localeCompare(b)));
}
