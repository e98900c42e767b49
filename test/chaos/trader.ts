import { setTimeout } from "node:timers/promises";
import type { View } from "../../plugins/guilds/news.ts";
import { createDice, pick, roll, type Dice } from "../../server/sim/state/dice.ts";
import { GameClient } from "../../shared/client/index.ts";
import type { TradeView } from "../../shared/protocol/events.ts";
import type { Sheet } from "../../shared/protocol/sheet.ts";

export type Holdings = Record<string, number>;

export function holdingsIn({ coins, bag }: Pick<Sheet, "coins" | "bag">): Holdings {
  const holdings: Holdings = coins === 0 ? {} : { coins };
  for (const { id, count } of bag) holdings[id] = (holdings[id] ?? 0) + count;
  return holdings;
}

/** A bot that loots, gathers, buys, crafts, trades, travels and joins guilds, comes back whatever happens, and remembers all it is told. */
export class Trader {
  token: string | undefined;
  client: GameClient | undefined;
  readonly name: string;
  /** Every state of its belongings that it has been shown, in order. */
  readonly told: { holdings: Holdings; round: string }[] = [];
  readonly done = { loot: 0, buy: 0, trade: 0, travel: 0, craft: 0, win: 0, lose: 0, join: 0 };
  /** The guild that it has been shown to be in, if it is one of those that never leave. */
  homeGuild: string | undefined;
  /** Times that it has been told of a gain. */
  gains = 0;
  /** While this is set, it stays out of the game. */
  isResting = false;
  readonly #round: () => string;
  readonly #dice: Dice;
  readonly #isLoyal: boolean;
  #guild: string | undefined;
  #trade: TradeView | undefined;
  #isStopped = false;
  #walksUntil = 0;

  constructor(name: string, seed: number, round: () => string) {
    this.#round = round;
    this.name = name;
    this.#dice = createDice(seed);
    this.#isLoyal = seed % 2 === 0;
  }

  /** `urls` answers with the servers that might be up. */
  async run(urls: () => string[]): Promise<void> {
    while (!this.#isStopped) {
      const client = this.#listen(new GameClient(pick(this.#dice, urls())!, { reconnects: false }));
      const entered = await client
        .enter(this.token ? { token: this.token } : { name: this.name })
        .then(
          () => true,
          () => false,
        );
      this.token ??= client.token;
      let heardAt = performance.now();
      client.on("*", () => (heardAt = performance.now()));
      // A paused server closes nothing. Its connection is left open, so whatever it says on waking is believed too.
      while (
        entered &&
        !this.#isStopped &&
        !this.isResting &&
        client.status !== "closed" &&
        performance.now() - heardAt < 3000
      ) {
        this.#act(client);
        await setTimeout(40 + roll(this.#dice) * 80);
      }
      if (this.isResting) void client.leave();
      do await setTimeout(50);
      while (this.isResting && !this.#isStopped);
    }
  }

  stop(): void {
    this.#isStopped = true;
  }

  #listen(client: GameClient): GameClient {
    this.client = client;
    this.#trade = undefined;
    client.on("sheet", ({ sheet }) =>
      this.told.push({ holdings: holdingsIn(sheet), round: this.#round() }),
    );
    client.on("gained", ({ item }) => {
      this.gains++;
      if (item === "medal") this.done.win++;
      else if (item !== "coins" && item !== "tonic") this.done[item === "bun" ? "buy" : "loot"]++;
    });
    client.on("plugin", ({ message, data }) => {
      if (message !== "view") return;
      const tag = (data as View).guild?.tag;
      if (tag && !this.#guild) this.done.join++;
      this.#guild = tag;
      if (this.#isLoyal) this.homeGuild ??= tag;
    });
    client.on("crafted", () => this.done.craft++);
    client.on("dismissed", ({ reason }) => reason === "outraced" && this.done.lose++);
    client.on("travel", () => this.done.travel++);
    client.on(
      "invited",
      ({ speaker }) => speaker && client.send({ type: "trade", target: speaker }),
    );
    client.on(
      "visit",
      ({ visit }) => visit?.type === "shop" && client.send({ type: "buy", index: 0 }),
    );
    client.on("trade", ({ trade, isDone }) => {
      this.#trade = trade;
      if (isDone) this.done.trade++;
    });
    return client;
  }

  #act(client: GameClient): void {
    const { zone, sheet } = client;
    if (client.status !== "playing" || !zone || !sheet) return;
    if (this.#trade) return this.#haggle(client, sheet, this.#trade);
    if (zone.me?.target || performance.now() < this.#walksUntil) return;
    const luck = roll(this.#dice);
    if (luck < 0.08) this.#walksUntil = performance.now() + 500;
    if (luck < 0.08)
      return client.send({
        type: "walk",
        ...zone.grid.centreOf(zone.payload.portals[0]!.cells[0]!),
      });
    if (luck < 0.18) return client.send({ type: "craft", recipe: "Tonic" });
    if (luck < 0.26)
      return client.send({
        type: "plugin",
        plugin: "guilds",
        message: "order",
        data: this.#guildOrder(),
      });
    const all = [...zone.state.entities].filter(
      ([, { kind }]) => (kind === "player") === luck > 0.85,
    );
    const loot = all.filter(([, { kind }]) => kind === "loot");
    const [id, entity] = pick(this.#dice, luck < 0.6 && loot.length > 0 ? loot : all) ?? [];
    if (entity)
      client.send({ type: entity.kind === "player" ? "trade" : "interact", target: Number(id) });
  }

  /** There are few tags, so that founders race for them. */
  #guildOrder(): string {
    const [luck, tag] = [roll(this.#dice), pick(this.#dice, ["AA", "BB", "CC", "DD"])];
    if (!this.#guild) return luck < 0.5 ? `found ${tag} Guild ${tag}` : "accept";
    return luck < 0.5 && !this.#isLoyal
      ? "leave"
      : `invite Trader ${Math.floor(roll(this.#dice) * 12)}`;
  }

  #haggle(client: GameClient, { bag, coins }: Sheet, { mine, version }: TradeView): void {
    const stack = pick(this.#dice, bag);
    if (roll(this.#dice) < 0.05) client.send({ type: "cancelTrade" });
    else if (mine.coins > 0 || mine.items.length > 0 || (!stack && coins === 0))
      client.send({ type: "confirm", version });
    else
      client.send({
        type: "offer",
        stacks: stack ? [{ key: stack.key, count: 1 }] : [],
        coins: Math.min(coins, 3),
      });
  }
}
