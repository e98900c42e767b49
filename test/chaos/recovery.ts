import { setTimeout } from "node:timers/promises";
import { GameClient } from "../../shared/client/index.ts";
import type { Scene } from "./faults.ts";
import type { Newcomers } from "./newcomers.ts";

export const PROMISED_MS = 30_000;
const HOPELESS_MS = 90_000;

/** One try at entering may hang on what the fault left behind, so the next does not wait for it. */
const KNOCK_MS = 2000;

/**
 * Waits until every trader has been told of a new gain, and a new guest has got in by way of each
 * process. Answers with how long that took, and what was still missing when the promised time was up.
 */
export async function recovery({ victims, traders, newcomers }: Scene) {
  const since = performance.now();
  // A gain that was on its way already proves nothing.
  await setTimeout(250);
  const gains = traders.map((trader) => trader.gains);
  const shut = new Set(victims.map(({ url }) => url));
  let [knockedAt, late] = [-Infinity, new Array<string>()];
  for (;;) {
    const ms = Math.round(performance.now() - since);
    const missing = [
      ...traders
        .filter((trader, index) => trader.gains === gains[index])
        .map(({ name }) => `a gain for ${name}`),
      ...[...shut].map((url) => `an entry at ${url}`),
    ];
    if (late.length === 0 && ms > PROMISED_MS) late = missing;
    if (missing.length === 0) return { ms, late, isBack: true };
    if (ms > HOPELESS_MS || victims.some(({ isRunning }) => !isRunning))
      return { ms, late: missing, isBack: false };
    if (ms - knockedAt >= KNOCK_MS) {
      knockedAt = ms;
      for (const url of shut) void visit(url, newcomers).then((isIn) => isIn && shut.delete(url));
    }
    await setTimeout(50);
  }
}

async function visit(url: string, newcomers: Newcomers) {
  const client = new GameClient(url, { reconnects: false });
  const isIn = await client.enter({ name: newcomers.nextName() }).then(
    () => true,
    () => false,
  );
  if (client.token) newcomers.noteGuest(client.token);
  void client.leave();
  return isIn;
}
