import type { GameClient } from "../../shared/client/index.ts";
import type { AbilityView, VitalsView } from "../../shared/protocol/abilities.ts";
import { REFUSALS } from "../../shared/protocol/events.ts";
import { countIn } from "../../shared/protocol/items.ts";
import { wordForStat } from "../../shared/protocol/words.ts";
import { say } from "../face.ts";

/** A cast that the server has not answered in this long is taken back. */
const UNANSWERED_MS = 2000;

/** Something that runs out, such as a cooldown or a cast. */
export interface Countdown {
  ability: string;
  secondsLeft: number;
  seconds: number;
}

/** The player's vitals as they are this moment: run on from the server's last word, with the casts sent since. */
export class Readiness {
  readonly #client: GameClient;
  #heardAtMs = 0;
  #unanswered: { ability: AbilityView; atMs: number }[] = [];

  constructor(client: GameClient) {
    this.#client = client;
    client.on("vitals", ({ vitals }) => {
      this.#heardAtMs = performance.now();
      this.#unanswered = this.#unanswered.filter(({ ability }) => !tellsOf(vitals, ability));
    });
    // A refusal does not say of what. If it was of something else, the next vitals put that right.
    client.on("refused", () => this.takeBack());
    client.on("status", () => this.takeBack());
  }

  /** Counts it as cast until the server says. */
  foresee(ability: AbilityView, nowMs: number): void {
    this.#unanswered = [...this.#guesses(nowMs), { ability, atMs: nowMs }];
  }

  takeBack(): void {
    this.#unanswered = [];
  }

  secondsUntil(tick: number, nowMs: number): number {
    const { vitals, zone } = this.#client;
    if (!vitals || !zone) return 0;
    // Both clocks are behind the server's. The first is far behind if its event had to wait for a map.
    const heard = vitals.tick + (Math.max(0, nowMs - this.#heardAtMs) * zone.tickRate) / 1000;
    return (tick - Math.max(heard, zone.tickAt(nowMs))) / zone.tickRate;
  }

  pools(nowMs: number): VitalsView["pools"] {
    const { pools = [], tick = 0 } = this.#client.vitals ?? {};
    const age = -this.secondsUntil(tick, nowMs);
    return pools.map((pool) => {
      const spent = this.#guesses(nowMs)
        .filter(({ ability }) => ability.castSeconds === 0)
        .reduce((sum, { ability }) => sum + (ability.cost[pool.name] ?? 0), 0);
      const value = Math.min(pool.max, pool.value + pool.perSecond * age) - spent;
      return { ...pool, value: Math.max(0, value) };
    });
  }

  cooldownOf({ name, cooldownSeconds, castSeconds }: AbilityView, nowMs: number): number {
    const guess = this.#guesses(nowMs).find(({ ability }) => ability.name === name);
    if (guess && castSeconds === 0)
      return Math.max(0, cooldownSeconds - (nowMs - guess.atMs) / 1000);
    const known = this.#client.vitals?.cooldowns.find(({ ability }) => ability === name);
    return known ? Math.max(0, this.secondsUntil(known.readyAt, nowMs)) : 0;
  }

  casting(nowMs: number): Countdown | undefined {
    const { vitals, zone } = this.#client;
    if (vitals?.casting && zone) {
      const { ability, startedAt, endsAt } = vitals.casting;
      const secondsLeft = Math.max(0, this.secondsUntil(endsAt, nowMs));
      return { ability, secondsLeft, seconds: (endsAt - startedAt) / zone.tickRate };
    }
    // It waits at its start, since it would have to jump back when the server's own began.
    const { name, castSeconds = 0 } =
      this.#guesses(nowMs).find(({ ability }) => ability.castSeconds > 0)?.ability ?? {};
    return name ? { ability: name, secondsLeft: castSeconds, seconds: castSeconds } : undefined;
  }

  carried(item: string): number {
    return countIn(this.#client.sheet?.bag ?? [], item);
  }

  /** Why it cannot be cast, its cooldown aside. */
  whyNot({ cost, consumes }: AbilityView, nowMs: number): string | undefined {
    const { vitals, zone } = this.#client;
    const health = zone?.me?.health ?? 0;
    if (health <= 0) return say(REFUSALS.dead);
    if (vitals?.stops.includes("abilities")) return say(REFUSALS.stunned);
    const pools = this.pools(nowMs);
    const [unpaid] =
      Object.entries(cost).find(([pool, amount]) =>
        pool === "health"
          ? health <= amount
          : (pools.find(({ name }) => name === pool)?.value ?? 0) < amount,
      ) ?? [];
    if (unpaid !== undefined)
      return say("You do not have enough {pool}.", { pool: say(wordForStat(unpaid)) });
    const lacking = consumes.find(({ item, count }) => this.carried(item) < count);
    return lacking && say("You need more of this: {item}.", { item: say(lacking.name) });
  }

  #guesses(nowMs: number): { ability: AbilityView; atMs: number }[] {
    return this.#unanswered.filter(({ atMs }) => nowMs - atMs < UNANSWERED_MS);
  }
}

/** One with no cooldown and no casting time leaves no trace, so any word will do. */
function tellsOf({ casting, cooldowns }: VitalsView, ability: AbilityView): boolean {
  return (
    casting?.ability === ability.name ||
    cooldowns.some((each) => each.ability === ability.name) ||
    ability.cooldownSeconds + ability.castSeconds === 0
  );
}
