/** After a longer hitch than this many beats, the rest are dropped, or catching up would cause the next. */
const MOST_AT_ONCE = 5;

/** Beats at a steady rate by the monotonic clock. Colyseus's own timestep follows the wall clock, steps and all. */
export class Metronome {
  readonly #onBeat: () => void;
  #periodMs = Infinity;
  #dueAt = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(onBeat: () => void) {
    this.#onBeat = onBeat;
  }

  /** 0 stops it. */
  setRate(perSecond: number): void {
    if (1000 / perSecond === this.#periodMs) return;
    this.#periodMs = 1000 / perSecond;
    this.#dueAt = performance.now() + this.#periodMs;
    this.#wait();
  }

  #wait(): void {
    clearTimeout(this.#timer);
    if (this.#dueAt < Infinity)
      this.#timer = setTimeout(this.#wake, Math.max(1, Math.ceil(this.#dueAt - performance.now())));
  }

  readonly #wake = (): void => {
    // Node's timers count whole milliseconds, and may be almost one early.
    const now = performance.now() + 1;
    this.#dueAt = Math.max(this.#dueAt, now - (MOST_AT_ONCE - 1) * this.#periodMs);
    while (this.#dueAt <= now) {
      this.#dueAt += this.#periodMs;
      this.#onBeat();
    }
    this.#wait();
  };
}
