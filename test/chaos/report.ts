import type { Fault } from "./faults.ts";
import type { Answered } from "./newcomers.ts";
import { PROMISED_MS, type recovery } from "./recovery.ts";
import type { Trader } from "./trader.ts";

/** What a run has come to so far. Each problem begins with the round in which it arose. */
export class Report {
  round = "before the first fault";
  readonly problems: string[] = [];
  readonly #kinds: Record<string, { faults: number; longestRecoveryMs: number }> = {};
  readonly #noted = new Set<string>();
  readonly #since = performance.now();
  #strayStrikes = 0;

  begin(number: number, { kind, detail }: Fault) {
    this.round = `round ${number} (${detail ? `${kind} ${detail}` : kind})`;
  }

  end(
    { kind }: Fault,
    { ms, late, isBack }: Awaited<ReturnType<typeof recovery>>,
    hasStrayed: boolean,
  ) {
    const tally = (this.#kinds[kind] ??= { faults: 0, longestRecoveryMs: 0 });
    tally.faults++;
    tally.longestRecoveryMs = Math.max(tally.longestRecoveryMs, ms);
    if (hasStrayed) this.#strayStrikes++;
    if (!isBack) this.note(`the run ends here, after ${ms} ms without ${late.join(", ")}.`);
    else if (ms > PROMISED_MS)
      this.note(`play was back only after ${ms} ms. Late: ${late.join(", ")}.`);
  }

  note(problem: string) {
    this.problems.push(`${this.round}: ${problem}`);
  }

  /** For what every later audit finds again, with other figures. */
  noteOnce(problem: string) {
    const gist = problem.replaceAll(/(?<=has |to )-?\d+/g, "");
    if (!this.#noted.has(gist)) this.note(problem);
    this.#noted.add(gist);
  }

  sumUp(traders: readonly Trader[], answered: readonly Answered[]) {
    const kinds = Object.values(this.#kinds);
    const done = (what: keyof Trader["done"]) => sum(traders.map((trader) => trader.done[what]));
    const answers = (what: Answered["what"]) =>
      answered.filter((each) => each.what === what).length;
    return {
      problems: this.problems,
      faults: sum(kinds.map(({ faults }) => faults)),
      /** Those whose statement did not come in time, and that struck another. */
      strayStrikes: this.#strayStrikes,
      seconds: Math.round((performance.now() - this.#since) / 1000),
      longestRecoveryMs: Math.max(0, ...kinds.map((kind) => kind.longestRecoveryMs)),
      statesTold: sum(traders.map(({ told }) => told.length)),
      loots: done("loot"),
      buys: done("buy"),
      trades: done("trade") / 2,
      travels: done("travel"),
      crafts: done("craft"),
      prizes: done("win"),
      racesLost: done("lose"),
      guildJoins: done("join"),
      guests: answers("guest"),
      claims: answers("claim"),
      logins: answers("login"),
      kinds: this.#kinds,
    };
  }
}

function sum(counts: number[]) {
  return counts.reduce((total, count) => total + count, 0);
}
