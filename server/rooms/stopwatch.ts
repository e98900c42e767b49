import type { Metrics } from "./metrics.ts";

/** Phase times are added up here and passed on in one go, which is far cheaper than on every lap. */
const TICKS_PER_REPORT = 20;
const TICKS_REMEMBERED = 200;

/** Times one zone's ticks, phase by phase. */
export class Stopwatch {
  /** The latest ticks' lengths, oldest first. */
  readonly recentMs: number[] = [];
  readonly #metrics: Metrics;
  readonly #zone: string;
  readonly #phaseMs = new Map<string, number>();
  #startedAt = 0;
  #lappedAt = 0;
  #ticks = 0;

  constructor(metrics: Metrics, zone: string) {
    this.#metrics = metrics;
    this.#zone = zone;
  }

  start(): void {
    this.#startedAt = this.#lappedAt = performance.now();
  }

  readonly lap = (phase: string): void => {
    const now = performance.now();
    this.#phaseMs.set(phase, (this.#phaseMs.get(phase) ?? 0) + now - this.#lappedAt);
    this.#lappedAt = now;
  };

  stop(stride = 1): void {
    const ms = this.#lappedAt - this.#startedAt;
    this.#metrics.tickSeconds.observe({ zone: this.#zone }, ms / 1000);
    if (this.recentMs.push(ms) > TICKS_REMEMBERED) this.recentMs.shift();
    if (++this.#ticks % TICKS_PER_REPORT !== 0) return;
    for (const [phase, total] of this.#phaseMs)
      this.#metrics.phaseSeconds.inc({ phase }, total / 1000);
    this.#phaseMs.clear();
    this.#metrics.stride.set({ zone: this.#zone }, stride);
  }
}
