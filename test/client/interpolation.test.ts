import fc from "fast-check";
import { expect, test } from "vitest";
import { Interpolation } from "../../shared/client/interpolation.ts";

const TICK_MS = 50;
const FRAME_MS = 1000 / 60;
const SPEED = 60;

/** What is drawn each frame of a body that is at `xAt(tick)`, when each patch is this late. */
function watch(delaysMs: number[], xAt: (tick: number) => number) {
  const interpolation = new Interpolation(1000 / TICK_MS);
  const drawn: number[] = [];
  let tick = 0;
  let arrivesAt = delaysMs[0]!;
  for (let now = 0; tick < delaysMs.length; now += FRAME_MS) {
    while (tick < delaysMs.length && arrivesAt <= now) {
      interpolation.record(new Map([["1", { x: xAt(tick), y: 0 }]]), tick, arrivesAt);
      tick++;
      arrivesAt = Math.max(arrivesAt, tick * TICK_MS + (delaysMs[tick] ?? 0));
    }
    const point = interpolation.positionAt("1", now);
    if (point) drawn.push(point.x);
  }
  return drawn;
}

const strides = (drawn: number[]) => drawn.slice(1).map((x, frame) => x - drawn[frame]!);

test("under 40 ms of jitter, a steady walker keeps within a tenth of its speed on every frame", () => {
  const delays = fc.array(fc.integer({ min: 55, max: 95 }), { minLength: 100, maxLength: 100 });
  const steady = (SPEED * FRAME_MS) / TICK_MS;
  fc.assert(
    fc.property(delays, (delaysMs) => {
      const moves = strides(watch(delaysMs, (tick) => tick * SPEED)).slice(15);
      expect(Math.min(...moves)).toBeGreaterThan(steady * 0.9);
      expect(Math.max(...moves)).toBeLessThan(steady * 1.1);
    }),
    { seed: 5, numRuns: 50 },
  );
});

test("a body that sets off after a short rest does not jump", () => {
  const stops = (tick: number) => SPEED * (tick < 20 ? tick : Math.max(20, tick - 5));
  const moves = strides(
    watch(
      Array.from({ length: 50 }, () => 75),
      stops,
    ),
  );
  expect(Math.max(...moves)).toBeLessThan((1.1 * SPEED * FRAME_MS) / TICK_MS);
});

test("a teleport is not drawn as a glide", () => {
  const drawn = watch(
    Array.from({ length: 20 }, () => 75),
    (tick) => (tick < 10 ? 0 : 5000),
  );
  expect(new Set(drawn)).toEqual(new Set([0, 5000]));
});

test("a walker whose patches come three at a time still glides", () => {
  const delaysMs = Array.from({ length: 150 }, (_, tick) => 20 + (2 - (tick % 3)) * TICK_MS);
  const steady = (SPEED * FRAME_MS) / TICK_MS;
  const moves = strides(watch(delaysMs, (tick) => tick * SPEED)).slice(120);

  expect(Math.min(...moves)).toBeGreaterThan(steady * 0.9);
  expect(Math.max(...moves)).toBeLessThan(steady * 1.1);
});
