import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import type { ClockStep } from "./clock-preload.ts";

/** The environment of a process whose clocks are to be stepped. */
export const STEPPABLE = {
  NODE_OPTIONS: `--import ${new URL("clock-preload.ts", import.meta.url).href}`,
};

export async function stepClock(child: ChildProcess, step: ClockStep) {
  child.stdin!.write(`${JSON.stringify(step)}\n`);
  await once(child.stdout!, "data", { signal: AbortSignal.timeout(20_000) });
}
