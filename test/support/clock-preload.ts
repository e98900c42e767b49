import { createInterface } from "node:readline";
import { isMainThread } from "node:worker_threads";

// Loaded with --import, so that one process's clocks can be moved and the machine's left alone.

export interface ClockStep {
  wallMs: number;
  monotonicMs?: number;
}

const ahead = { wallMs: 0, monotonicMs: 0 };
const [trueWall, trueMonotonic] = [Date.now, performance.now.bind(performance)];

Date.now = () => trueWall() + ahead.wallMs;
globalThis.Date = new Proxy(Date, {
  construct: (target, values, as) =>
    Reflect.construct(target, values.length > 0 ? values : [Date.now()], as),
});
performance.now = () => trueMonotonic() + ahead.monotonicMs;

if (isMainThread) {
  createInterface(process.stdin).on("line", (line) => {
    const { wallMs, monotonicMs = 0 }: ClockStep = JSON.parse(line);
    ahead.wallMs += wallMs;
    ahead.monotonicMs += monotonicMs;
    process.stdout.write("stepped\n");
  });
  process.stdin.unref();
}
