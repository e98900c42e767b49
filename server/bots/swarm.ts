import { randomBytes } from "node:crypto";
import { setMaxListeners } from "node:events";
import { setTimeout } from "node:timers/promises";
import type { Credentials, GameClient } from "../../shared/client/index.ts";
import { createDice, roll } from "../sim/state/dice.ts";
import type { Bot, Scenario } from "./bot.ts";
import { Tally } from "./tally.ts";

/** How often each bot's prediction moves on, as a browser's would with each frame. */
const FRAME_MS = 50;
const POLL_SECONDS = 0.2;

/** Past this many joins at once, the ramp waits for the server. */
const MAX_JOINING = 50;

interface Member {
  client: GameClient;
  /** Aborted once the bot is out for good, by its own ill luck or by being dismissed. */
  readonly stop: AbortController;
}

/** A crowd of bots that can grow and shrink. */
export class Swarm {
  readonly tally = new Tally();
  readonly #url: string;
  readonly #scenario: Scenario;
  readonly #Client: typeof GameClient;
  #members: Member[] = [];
  #added = 0;
  readonly #frames = setInterval(
    () => this.#members.forEach(({ client }) => client.update()),
    FRAME_MS,
  );
  /** Keeps one run's names from meeting the last one's. */
  readonly #name = `bot-${randomBytes(2).toString("hex")}`;

  constructor(url: string, scenario: Scenario, Client: typeof GameClient) {
    this.#url = url;
    this.#scenario = scenario;
    this.#Client = Client;
  }

  get playing(): number {
    return this.#members.filter(
      ({ client }) => client.status === "playing" || client.status === "travelling",
    ).length;
  }

  /** False once every bot has failed to get in, or lost its connection. */
  get isAlive(): boolean {
    return this.#members.some(({ stop }) => !stop.signal.aborted);
  }

  /** Bots that are out are replaced. Settles once the new ones have all got in or failed to. */
  async resize(size: number, perSecond: number, signal?: AbortSignal): Promise<void> {
    this.#members = this.#members.filter(({ stop }) => !stop.signal.aborted);
    await Promise.all(this.#members.splice(size).map((member) => this.#dismiss(member)));
    const joining = new Set<Promise<void>>();
    for (
      let due = performance.now();
      this.#members.length < size && !signal?.aborted;
      due += 1000 / perSecond
    ) {
      if (due > performance.now()) await setTimeout(due - performance.now());
      if (joining.size >= MAX_JOINING) await Promise.race(joining);
      const joined: Promise<void> = this.#add().finally(() => joining.delete(joined));
      joining.add(joined);
    }
    await Promise.all(joining);
  }

  async end(): Promise<void> {
    clearInterval(this.#frames);
    await this.resize(0, 1);
  }

  async #add(): Promise<void> {
    const stop = new AbortController();
    const member = { client: this.#newClient(stop), stop };
    const index = this.#added++;
    this.#members.push(member);
    setMaxListeners(0, stop.signal);
    if (await this.#enter(member, { name: `${this.#name}-${index}` }))
      void this.#drive(member, index);
  }

  #newClient(stop: AbortController): GameClient {
    const client = new this.#Client(this.#url, { reconnects: false });
    this.tally.watch(client);
    // There is a text unless the bot chose to leave.
    client.on("status", ({ text }) => text !== undefined && stop.abort());
    return client;
  }

  async #enter({ client, stop }: Member, credentials: Credentials): Promise<boolean> {
    try {
      await client.enter(credentials);
      if ("name" in credentials) this.tally.joined++;
      return true;
    } catch (error) {
      if (!stop.signal.aborted) this.tally.noteError(error);
      stop.abort();
      return false;
    }
  }

  async #drive(member: Member, index: number): Promise<void> {
    const { signal } = member.stop;
    const dice = createDice(index);
    const bot: Bot = {
      index,
      get client() {
        return member.client;
      },
      random: () => roll(dice),
      wait: (seconds) => setTimeout(seconds * 1000, undefined, { signal }),
      async until(holds, seconds) {
        for (let left = seconds; left > 0 && !holds(); left -= POLL_SECONDS)
          await bot.wait(POLL_SECONDS);
        return Boolean(holds());
      },
      rejoin: async () => {
        const { token = "" } = member.client;
        await member.client.leave();
        signal.throwIfAborted();
        member.client = this.#newClient(member.stop);
        await this.#enter(member, { token });
        signal.throwIfAborted();
      },
    };
    while (!signal.aborted && member.client.status !== "closed") {
      // The wait keeps a scenario that returns, or fails, at once from spinning.
      const [played] = await Promise.allSettled([
        Promise.resolve(bot).then(this.#scenario),
        bot.wait(POLL_SECONDS),
      ]);
      if (played.status === "rejected" && !signal.aborted) this.tally.noteError(played.reason);
    }
    member.stop.abort();
  }

  async #dismiss({ client, stop }: Member): Promise<void> {
    stop.abort();
    await Promise.race([client.leave(), setTimeout(5000, undefined, { ref: false })]);
  }
}
