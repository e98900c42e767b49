import { readFileSync } from "node:fs";
import type { Redis, RedisOptions } from "ioredis";
import type { Logger } from "pino";
import { reasonOf } from "../content/problems.ts";
import type { Wire } from "./cluster.ts";
import { within } from "./within.ts";

export interface RedisLocation {
  url: string;
  caFile?: string;
}

const CONNECT_MS = 4000;
const PROBE_MS = 1000;

/** Probes are counted and not timed, so that a pause of this process is not taken for Redis's. */
const UNANSWERED = { beforeDoubt: 2, beforeReplacing: 4 };
const PROBES_ON_A_REPLICA = 5;

/** Nothing is queued or sent again: whoever calls another process has a deadline, and tries again. */
const OPTIONS: RedisOptions = {
  lazyConnect: true,
  retryStrategy: null,
  enableOfflineQueue: false,
  disconnectTimeout: 0,
};

/** Redis's publish and subscribe, on a pair of connections that is replaced whenever it is in doubt. */
export class RedisWire implements Wire {
  readonly #location: RedisLocation;
  readonly #log: Logger;
  /** Redis's channels span its numbered databases, and two worlds may share a server. */
  readonly #prefix: string;
  #listeners: Record<string, (message: string) => void> = {};
  #echo = "";
  #pair: { speaker: Redis; listener: Redis } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isConnecting = false;
  #isClosed = false;
  #unanswered = 0;
  #refusal: { reason: string; probes: number } | undefined;

  constructor(location: RedisLocation, log: Logger) {
    const { pathname, searchParams } = new URL(location.url);
    this.#location = location;
    this.#log = log;
    this.#prefix = `zonekeep:${Number(pathname.slice(1) || searchParams.get("db"))}:`;
  }

  get isUp(): boolean {
    return this.#pair !== undefined && this.#unanswered < UNANSWERED.beforeDoubt;
  }

  /** Rejects if Redis cannot be reached now. Later, it keeps trying. */
  async open(id: string, listeners: Record<string, (message: string) => void>): Promise<void> {
    this.#echo = `echo ${id}`;
    this.#listeners = { ...listeners, [this.#echo]: () => (this.#unanswered = 0) };
    await this.#connect();
    this.#timer = setInterval(() => this.#probe(), PROBE_MS);
  }

  /** False if it certainly was not sent. A fault in sending shows in the probes. */
  send(channel: string, message: string): boolean {
    this.#pair?.speaker.publish(this.#prefix + channel, message).catch(() => {});
    return this.#pair !== undefined;
  }

  close(): void {
    this.#isClosed = true;
    clearInterval(this.#timer);
    this.#drop();
  }

  /** A message to itself proves both connections. A write tells a replica, which a failover leaves behind. */
  #probe(): void {
    if (this.#pair && this.#unanswered >= UNANSWERED.beforeReplacing) this.#lose("it fell silent");
    if (!this.#pair) return this.#reconnect();
    this.#unanswered++;
    this.send(this.#echo, "");
    this.#pair.speaker.set(`${this.#prefix}probe`, "", "EX", 10).then(
      () => (this.#refusal = undefined),
      (error: Error) => error.name === "ReplyError" && this.#noteRefusal(error.message),
    );
  }

  #noteRefusal(reason: string): void {
    if (this.#refusal?.reason !== reason) {
      this.#log.warn({ reason }, "Redis refuses writes");
      this.#refusal = { reason, probes: 0 };
    }
    if (!reason.startsWith("READONLY") || ++this.#refusal.probes % PROBES_ON_A_REPLICA !== 0)
      return;
    // Its name may lead to the new primary by now.
    this.#drop();
    this.#reconnect();
  }

  #lose(reason: string): void {
    this.#log.warn({ reason }, "Redis is away");
    this.#drop();
  }

  #drop(): void {
    const connections = Object.values(this.#pair ?? {});
    this.#pair = undefined;
    for (const connection of connections) connection.disconnect();
  }

  #reconnect(): void {
    if (this.#isConnecting || this.#isClosed) return;
    this.#isConnecting = true;
    this.#connect()
      .then(() => this.#log.info("Connected to Redis again"))
      .catch((error: unknown) =>
        this.#log.debug({ reason: reasonOf(error) }, "Redis is still away"),
      )
      .finally(() => (this.#isConnecting = false));
  }

  async #connect(): Promise<void> {
    const { Redis } = await import("ioredis");
    const { url, caFile } = this.#location;
    const tls = caFile && /^rediss:/i.test(url) ? { tls: { ca: readFileSync(caFile) } } : {};
    const connection = (): Redis => new Redis(url, { ...OPTIONS, ...tls });
    const pair = { speaker: connection(), listener: connection() };
    // `connect` itself says only that the connection closed.
    let cause: unknown;
    for (const each of Object.values(pair)) {
      each.on("error", (error) => (cause = error));
      each.on("close", () => this.#pair === pair && this.#lose(reasonOf(cause ?? "it hung up")));
    }
    pair.listener.on("message", (channel: string, message: string) =>
      this.#listeners[channel.slice(this.#prefix.length)]?.(message),
    );
    const channels = Object.keys(this.#listeners).map((channel) => this.#prefix + channel);
    try {
      const ready = Promise.all([pair.speaker.connect(), pair.listener.connect()]);
      if (
        !(await within(
          CONNECT_MS,
          ready.then(() => pair.listener.subscribe(...channels)),
        ))
      )
        throw new Error("it does not answer");
      if (this.#isClosed) throw new Error("the server is shutting down");
      [this.#pair, this.#unanswered] = [pair, 0];
    } catch (error) {
      for (const each of Object.values(pair)) each.disconnect();
      throw cause ?? error;
    }
  }
}
