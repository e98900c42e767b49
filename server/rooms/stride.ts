import { performance } from "node:perf_hooks";

/** With fewer players, a zone's writes are too small a part of the load to be worth holding back. */
const LEAST_PLAYERS = 100;
const LONGEST = 3;

/**
 * The share of its time that the process is busy. Ticks vary, so some run late well before it is
 * always busy. A shorter stride must not at once make it too busy again.
 */
const BUSY = { lengthensAbove: 0.75, shortensBelow: 0.45 };

/**
 * How many ticks' frames go to a client in one write. Writes are the largest cost of a full zone, so a
 * process that falls behind makes fewer of them before it lets the game slow down.
 */
export class Stride {
  ticks = 1;
  #loopUse = performance.eventLoopUtilization();

  /** Clients take turns, so that every tick has as many writes. */
  isTurnOf(id: number, tick: number): boolean {
    return (tick + id) % this.ticks === 0;
  }

  /** Call it about once a second. */
  adjust(players: number, busyShare = this.#busyShare()): void {
    if (players < LEAST_PLAYERS) this.ticks = 1;
    else if (busyShare > BUSY.lengthensAbove) this.ticks = Math.min(LONGEST, this.ticks + 1);
    else if (busyShare < BUSY.shortensBelow) this.ticks = Math.max(1, this.ticks - 1);
  }

  #busyShare(): number {
    const before = this.#loopUse;
    this.#loopUse = performance.eventLoopUtilization();
    return performance.eventLoopUtilization(this.#loopUse, before).utilization;
  }
}
