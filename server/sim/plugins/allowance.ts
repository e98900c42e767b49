import type { Zone } from "../state/zone.ts";

/** What one plugin may do in one zone in one tick. Each is enough to do something for everyone in a full zone. */
const PER_TICK = {
  messages: 5000,
  "characters of messages": 1_000_000,
  "changes to records": 2000,
  "characters of records": 200_000,
  "requests for work": 2000,
  timers: 2000,
  scripts: 2000,
  paths: 20,
};

export type Spend = (what: keyof typeof PER_TICK, amount?: number) => void;

/** Past its allowance, a plugin's hook is ended by an error that names the limit. */
export function allowanceIn(zone: Zone): Spend {
  const spent = new Map<string, number>();
  let tick = zone.tick;
  return (what, amount = 1) => {
    if (tick !== zone.tick) spent.clear();
    tick = zone.tick;
    const total = (spent.get(what) ?? 0) + amount;
    if (total > PER_TICK[what])
      throw new RangeError(`a plugin may have at most ${PER_TICK[what]} ${what} in one tick`);
    spent.set(what, total);
  };
}
