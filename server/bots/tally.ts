import { createHistogram } from "node:perf_hooks";
import type { GameClient } from "../../shared/client/index.ts";
import { reasonOf } from "../content/problems.ts";

/** What the bots have seen of the server. */
export class Tally {
  joined = 0;
  kills = 0;
  readonly zonesVisited = new Set<string>();
  /** How often each thing went wrong. */
  readonly errors = new Map<string, number>();
  /** Those below start again with each stretch that is measured. Latencies are in microseconds. */
  readonly latency = createHistogram();
  readonly latencyThisSecond = createHistogram();
  bytes = 0;
  tickRate = 20;
  #ticks = 0;
  #tickingMs = 0;

  get errorCount(): number {
    return [...this.errors.values()].reduce((total, count) => total + count, 0);
  }

  /** Ticks a second as the bots saw them go by; undefined before any have. */
  get seenTickRate(): number | undefined {
    return this.#tickingMs > 0 ? (1000 * this.#ticks) / this.#tickingMs : undefined;
  }

  restart(): void {
    this.latency.reset();
    this.bytes = this.#ticks = this.#tickingMs = 0;
  }

  noteError(error: unknown): void {
    const text = reasonOf(error)
      .replace(/\d{3,}/g, "N")
      .slice(0, 200);
    this.errors.set(text, (this.errors.get(text) ?? 0) + 1);
  }

  watch(client: GameClient): void {
    let stopTiming = (): void => {};
    client.on("killed", () => this.kills++);
    client.on("status", ({ text }) => text !== undefined && this.noteError(text));
    client.on(
      "refused",
      ({ reason, text }) => (reason === "invalid" || reason === "busy") && this.noteError(text),
    );
    let timed: unknown;
    client.on("zone", ({ zone }) => {
      this.zonesVisited.add(zone.payload.id);
      this.tickRate = zone.tickRate;
      if (timed === client.room) return;
      timed = client.room;
      stopTiming();
      stopTiming = this.#time(client);
    });
  }

  /** Input to effect: from sending a turn to the first patch whose position includes it. */
  #time(client: GameClient): () => void {
    const { room, line } = client;
    if (!room) return () => {};
    const sentAt: number[] = [];
    const send = room.send.bind(room);
    room.send = (type: string, payload?: unknown): void => {
      if (type === "steer") sentAt.push(performance.now());
      send(type, payload);
    };
    const read = (): Record<"turns" | "tick" | "at" | "bytes", number> => ({
      turns: room.state.turns,
      tick: room.state.tick,
      at: performance.now(),
      bytes: line?.bytesReceived ?? 0,
    });
    let last = read();
    return client.on("patch", () => {
      const now = read();
      for (const at of now.turns > last.turns ? sentAt.splice(0, now.turns - last.turns) : []) {
        for (const histogram of [this.latency, this.latencyThisSecond])
          histogram.record(Math.ceil((now.at - at) * 1000) || 1);
      }
      this.#ticks += now.tick - last.tick;
      this.#tickingMs += now.at - last.at;
      this.bytes += now.bytes - last.bytes;
      last = now;
    });
  }
}
