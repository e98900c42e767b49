import { setTimeout } from "node:timers/promises";
import { pick, rollChance, rollRange, type Dice } from "../../server/sim/state/dice.ts";
import { stepClock } from "../support/clock.ts";
import { whileRedisIs } from "../support/refusing-redis.ts";
import type { Harm, ServiceRelay } from "../support/service-relay.ts";
import type { Fault, Plan, Scene } from "./faults.ts";
import type { Victim } from "./victim.ts";

type Kind = (dice: Dice) => Omit<Fault, "kind">;

const ANY = /^/;
const STATEMENTS = {
  PostgreSQL: {
    "a begin": /begin/,
    "a select for update": /for update/,
    "an update of records": /set record/,
    "an insert into the ledger": /insert into "ledger"/,
    "a commit": /commit/,
    "a claim": /"password_hash" = /,
    "a new token": /insert into "tokens"/,
    "a change of owner": /set "epoch"/,
    "a lease's renewal": /update "zone_leases"/,
    "any statement": ANY,
  },
  Redis: { "a call": /"call"/, "an answer": /"answer"/, "any command": ANY },
};

const STALL_MS = { short: { min: 300, max: 3000 }, long: { min: 8500, max: 11_000 } };

/** How long a strike waits for its statement, before it takes whatever comes. */
const PATIENCE_MS = 3000;

const KINDS = {
  "postgres-short-stall": atRelay("PostgreSQL", "stall", STALL_MS.short),
  "postgres-long-stall": atRelay("PostgreSQL", "stall", STALL_MS.long),
  "postgres-silence": atRelay("PostgreSQL", "silence"),
  "postgres-cut": atRelay("PostgreSQL", "cut"),
  "postgres-stall-in-a-lull": stallInALull,
  "redis-short-stall": atRelay("Redis", "stall", STALL_MS.short),
  "redis-long-stall": atRelay("Redis", "stall", STALL_MS.long),
  "redis-silence": atRelay("Redis", "silence"),
  "redis-cut": atRelay("Redis", "cut"),
  "redis-read-only": refusing("read-only"),
  "redis-full": refusing("full"),
  "clock-back": step(-1),
  "clock-forward": step(1),
} satisfies Record<string, Kind>;

export type ServiceKind = keyof typeof KINDS;

/** PostgreSQL has the most statements to be struck in, so its kinds are dealt more often. */
const DECK: ServiceKind[] = [
  ...(Object.keys(KINDS) as ServiceKind[]),
  "postgres-short-stall",
  "postgres-long-stall",
  "postgres-silence",
  "postgres-silence",
  "postgres-cut",
  "postgres-cut",
  "postgres-cut",
];

/** Deals the kinds as cards, so that each has come before the deck is shuffled again. */
export function serviceFaults(deck: readonly string[] = DECK): Plan {
  const unknown = deck.find((kind) => !Object.hasOwn(KINDS, kind));
  if (unknown !== undefined)
    throw new Error(`"${unknown}" is not one of ${Object.keys(KINDS).join(", ")}`);
  const left: string[] = [];
  return (_, dice) => {
    if (left.length === 0) left.push(...deck);
    const [kind] = left.splice(rollRange(dice, { min: 0, max: left.length - 1 }), 1);
    return { kind: kind!, ...KINDS[kind as ServiceKind](dice) };
  };
}

function whom(dice: Dice): [string, (scene: Scene) => Victim[]] {
  return pick<ReturnType<typeof whom>>(dice, [
    ["the busier process", ({ victims }) => victims.slice(0, 1)],
    ["the idler process", ({ victims }) => victims.slice(1)],
    ["both processes", ({ victims }) => victims],
  ])!;
}

function atRelay(service: keyof typeof STATEMENTS, harm: Harm, lastsMs = { min: 0, max: 0 }): Kind {
  return (dice) => {
    const [statement, on] = pick(dice, Object.entries(STATEMENTS[service]))!;
    const percent = pick(dice, [0, rollRange(dice, { min: 1, max: 99 }), 100])!;
    const [isOnAll, ms, [who, choose]] = [
      rollChance(dice, 50),
      rollRange(dice, lastsMs),
      whom(dice),
    ];
    const moment = { 0: "before", 100: "after" }[percent] ?? `${percent}% into`;
    const aim = { harm, passing: percent / 100, isOnAll };

    async function strikeAt(relay: ServiceRelay) {
      const isAsPlanned = await comesInTime(relay.strike({ ...aim, on }));
      if (!isAsPlanned && !(await comesInTime(relay.strike(aim), 10_000)))
        throw new Error(`a process sent nothing to ${service}`);
      await setTimeout(ms);
      relay.deliver();
      return isAsPlanned;
    }
    return {
      detail: `${moment} ${statement}, on ${isOnAll ? "every" : "one"} connection of ${who}${ms ? `, for ${ms} ms` : ""}`,
      async strike(scene) {
        const struck = await Promise.all(
          choose(scene).map(({ relays }) => strikeAt(relays![service])),
        );
        return struck.includes(false) ? "took another statement" : undefined;
      },
    };
  };
}

function comesInTime(struck: Promise<void>, ms = PATIENCE_MS) {
  return Promise.race([struck.then(() => true), setTimeout(ms, false, { ref: false })]);
}

/**
 * A `begin` that arrives late opens a transaction that nobody knows of. On a busy server the next
 * commit soon ends that by luck, so here only claims and logins follow it, and then a cut.
 */
function stallInALull(dice: Dice): ReturnType<Kind> {
  const ms = rollRange(dice, { min: 15_500, max: 16_500 });
  return {
    detail: `before a begin of each process, for ${ms} ms, and then a cut`,
    async strike({ victims, traders, newcomers }) {
      const relays = victims.map((victim) => victim.relays!.PostgreSQL);
      const { doing } = newcomers;
      newcomers.doing = new Set();
      for (const trader of traders) trader.isResting = true;
      await Promise.all([setTimeout(1000), ...[1, 2, 3].map(() => newcomers.arrive())]);

      for (const relay of relays) void relay.strike({ harm: "stall", on: /begin/ });
      for (const { url } of victims) void newcomers.arrive(url);
      await setTimeout(ms);
      for (const relay of relays) relay.disarm();
      for (const relay of relays) relay.deliver();
      newcomers.doing = new Set(["claim", "login"]);
      await setTimeout(3500);
      for (const relay of relays) relay.harmAll("cut");

      newcomers.doing = doing;
      for (const trader of traders) trader.isResting = false;
    },
  };
}

function refusing(state: "read-only" | "full"): Kind {
  return (dice) => {
    const ms = rollRange(dice, { min: 2000, max: 8000 });
    return {
      detail: `for ${ms} ms`,
      strike: ({ cluster }) => whileRedisIs(state, cluster!.redisUrl, () => setTimeout(ms)),
    };
  };
}

/** The clock stays where it is put. */
function step(sign: number): Kind {
  return (dice) => {
    const [seconds, [who, choose]] = [pick(dice, [3, 20, 90, 3600, 86_400])!, whom(dice)];
    const wallMs = sign * seconds * 1000;
    return {
      detail: `by ${seconds} s, in ${who}`,
      async strike(scene) {
        await Promise.all(choose(scene).map(({ child }) => stepClock(child!, { wallMs })));
      },
    };
  };
}
