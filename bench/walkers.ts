import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { getMessageBytes, Protocol } from "@colyseus/core";
import WebSocket from "ws";
import { figuresBetween, readMetrics } from "../server/bots/server-figures.ts";
import { createDice, roll } from "../server/sim/state/dice.ts";
import { requestEntry } from "../shared/client/requests.ts";

const TICK_MS = 50;
const JOINING_AT_ONCE = 10;
const WARM_UP_MS = 8000;

/** Sends what the browser does for someone who never lets go of the keys, and reads without decoding. */
class Walker {
  bytes = 0;
  frames = 0;
  readonly socket: WebSocket;

  constructor(url: string, seed: number) {
    this.socket = new WebSocket(url).on("error", () => {});
    this.socket.once("message", () => {
      this.socket.send(Buffer.from([Protocol.JOIN_ROOM]));
      void this.#steer(seed);
    });
    this.socket.on("message", (frame: Buffer) => {
      this.bytes += frame.length;
      this.frames++;
    });
  }

  /** A new direction every 0.2 to 0.8 s, as in the load test's `walk`. */
  async #steer(seed: number): Promise<void> {
    const [dice, startedAt] = [createDice(seed), performance.now()];
    for (
      let heading = 0;
      this.socket.readyState === WebSocket.OPEN;
      await setTimeout(200 + roll(dice) * 600)
    ) {
      heading = (heading + 8 + 8 * Math.floor(roll(dice) * 7)) % 64;
      const step = Math.round((performance.now() - startedAt) / TICK_MS);
      this.socket.send(getMessageBytes.raw(Protocol.ROOM_DATA, "steer", { heading, step }));
    }
  }
}

export interface Walked {
  cpuMsPerTick: number;
  tickRate: number;
  tickMs: { mean: number; p99: number };
  bytesPerSecond: number;
  bytesPerFrame: number;
  memoryMegabytes: number;
}

/** The same cheap clients drive all three servers, so that none is measured against busier bots. */
export class Walkers {
  readonly #url: string;
  readonly #all: Walker[] = [];

  constructor(url: string) {
    this.#url = url;
  }

  async growTo(count: number): Promise<void> {
    while (this.#all.length < count) {
      await Promise.all(
        Array.from({ length: Math.min(JOINING_AT_ONCE, count - this.#all.length) }, () =>
          this.#join(),
        ),
      );
    }
  }

  async measure(seconds: number): Promise<Walked> {
    await setTimeout(WARM_UP_MS);
    const before = await readMetrics(this.#url);
    for (const walker of this.#all) walker.bytes = walker.frames = 0;
    await setTimeout(seconds * 1000);
    const after = await readMetrics(this.#url);
    const figures = figuresBetween(before, after);
    if (!before || !after || !figures)
      throw new Error("the server is too busy to report its metrics");
    if (this.#all.some(({ socket }) => socket.readyState !== WebSocket.OPEN))
      throw new Error("the server dropped a client");
    const ticks = (after.ticksWithin.get(Infinity) ?? 0) - (before.ticksWithin.get(Infinity) ?? 0);
    const elapsed = (after.atMs - before.atMs) / 1000;
    const total = (field: "bytes" | "frames"): number =>
      this.#all.reduce((sum, walker) => sum + walker[field], 0);
    return {
      cpuMsPerTick: (1000 * (after.cpuSeconds - before.cpuSeconds)) / ticks,
      tickRate: ticks / elapsed,
      tickMs: figures.tickMs,
      bytesPerSecond: total("bytes") / this.#all.length / elapsed,
      bytesPerFrame: total("bytes") / total("frames"),
      memoryMegabytes: figures.memoryMegabytes,
    };
  }

  end(): void {
    for (const { socket } of this.#all) socket.terminate();
  }

  async #join(): Promise<void> {
    const { processId, roomId, sessionId } = (
      await requestEntry(this.#url, {
        name: `w${this.#all.length}-${performance.now() % 1e4}`.slice(0, 20),
      })
    ).reservation;
    const walker = new Walker(
      `${this.#url}/${processId}/${roomId}?sessionId=${sessionId}`,
      this.#all.length,
    );
    this.#all.push(walker);
    await once(walker.socket, "message");
  }
}

export async function walk(url: string, players: number, seconds: number): Promise<Walked> {
  const walkers = new Walkers(url);
  try {
    await walkers.growTo(players);
    return await walkers.measure(seconds);
  } finally {
    walkers.end();
  }
}
