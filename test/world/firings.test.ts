import { expect, test } from "vitest";
import type { Firing, Schedule } from "../../server/content/customs.ts";
import { firingAt, nextDue } from "../../server/world/firings.ts";

const scheduleOf = (cron: string): Schedule => ({
  name: "",
  cron,
  timeZone: "Europe/Berlin",
  seconds: 0,
  actions: [],
  source: { file: "", line: 1 },
});
const stamp = (ms: number) => new Date(ms).toISOString().slice(5, 16);

/** As a server does that looks every ten minutes, but for while it is down. */
function firings(cron: string, from: string, hours: number, isDown = (_hour: number) => false) {
  const schedule = scheduleOf(cron);
  const fired: string[] = [];
  let last: Firing | null = null;
  for (let step = 0; step <= hours * 6; step++) {
    const now = Date.parse(from) + step * 600_000;
    if (isDown(step / 6) || now < nextDue(schedule, last, now)) continue;
    last = firingAt(schedule, last, now);
    if (last.hasFired) fired.push(stamp(last.at));
  }
  return fired;
}

test("a time of day that the spring skips, or the autumn repeats, comes once that day", () => {
  expect(firings("30 2 * * *", "2025-03-29T00:00Z", 72)).toEqual([
    "03-29T01:30",
    "03-30T01:00",
    "03-31T00:30",
  ]);
  expect(firings("30 2 * * *", "2025-10-25T00:00Z", 72)).toEqual([
    "10-25T00:30",
    "10-26T00:30",
    "10-27T01:30",
  ]);
});

test("every hour is every real hour, through both changes", () => {
  expect(firings("0 * * * *", "2025-03-29T22:10Z", 5)).toHaveLength(5);
  expect(firings("0 * * * *", "2025-10-25T22:10Z", 5)).toHaveLength(5);
});

test("of those missed while the server was down, the latest fires, once", () => {
  expect(firings("0 * * * *", "2025-01-01T00:10Z", 6, (hour) => hour > 1 && hour < 4.2)).toEqual([
    "01-01T01:00",
    "01-01T04:00",
    "01-01T05:00",
    "01-01T06:00",
  ]);
});

test("a schedule whose time is changed counts from then, and makes up for nothing", () => {
  const last = firingAt(scheduleOf("0 0 1 1 *"), null, 0);

  expect(firingAt(scheduleOf("0 * * * *"), last, 1e12)).toMatchObject({
    at: 1e12,
    hasFired: false,
  });
});
