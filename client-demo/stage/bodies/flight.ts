import type { Point } from "../../../shared/grid/point.ts";

/**
 * Where to draw a missile. Drawn in the past like other bodies, it would burst in mid-air, since
 * word of its hit is shown at once. It flies straight, so it can be carried ahead instead.
 */
export class Flight {
  readonly #missile: Point;
  readonly #tickMs: number;
  #seen: (Point & { tick: number; atMs: number }) | undefined;
  /** In units a tick. */
  #velocity: Point = { x: 0, y: 0 };

  constructor(missile: Point, tickRate: number) {
    this.#missile = missile;
    this.#tickMs = 1000 / tickRate;
  }

  /** Where it will be at the next tick, or where it has struck if it is gone by then. */
  get next(): Point {
    return this.#ahead(1);
  }

  /** Every frame, with the tick of the latest patch. */
  follow(tick: number, nowMs: number): Point {
    const { x, y } = this.#missile;
    let seen = this.#seen ?? { x, y, tick, atMs: nowMs };
    if (tick > seen.tick && (x !== seen.x || y !== seen.y)) {
      const ticks = tick - seen.tick;
      this.#velocity = { x: (x - seen.x) / ticks, y: (y - seen.y) / ticks };
      seen = { x, y, tick, atMs: nowMs };
    }
    this.#seen = seen;
    return this.#ahead(Math.min(1, (nowMs - seen.atMs) / this.#tickMs));
  }

  #ahead(ticks: number): Point {
    const { x, y } = this.#missile;
    return { x: x + this.#velocity.x * ticks, y: y + this.#velocity.y * ticks };
  }
}
