import { z } from "zod";
import { joinCustoms, type Schedule } from "../../content/customs.ts";
import type { Spawner } from "../../content/mobs.ts";
import type { Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { child, overlay, sourceOf, withKeys } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import { Blocks, splitName } from "../zone-file/blocks.ts";
import { cronOf, faultOfCron } from "../zone-file/customs.ts";
import type { Placement } from "../zone-file/site.ts";
import { validate } from "../zone-file/validate.ts";
import * as v from "../zone-file/values.ts";

const Clock = z.object({ cron: v.name.optional(), lifetime: v.islewardTicks.optional() });

const timeZone = "UTC";

/** The longest that a zone file lets a schedule be on for. */
const MAX_SECONDS = 1e7;

/** Has a schedule call up each mob that has a `cron`. `drawn` and `mobs` are still in the game's words. */
export function scheduleMobs(
  zone: ZoneDefinition,
  drawn: readonly Placement[],
  mobs: Data,
  problems: Problems,
): void {
  const blocks = new Blocks(mobs);
  const placements = new Map(drawn.map((placement) => [placement.source, placement]));
  const schedules = new Map<string, Schedule>();

  function clockOf({ source, choices }: Spawner): Data {
    const placement = placements.get(source);
    const { shown, key } = splitName(placement?.name ?? choices[0]?.mob.name ?? "");
    const own = placement ? [placement.settings] : [];
    const all = overlay(blocks.peek("default"), blocks.peek(blocks.has(key) ? key : shown), ...own);
    return withKeys(all, (each) => each in Clock.shape);
  }

  zone.spawners = zone.spawners.filter((spawner) => {
    const timing = timingIn(clockOf(spawner), problems);
    if (!timing) return true;
    const mob = spawner.choices[0]?.mob.name ?? "Mobs";
    const { cron, seconds } = schedules.get(`${zone.id}/${mob}`) ?? timing;
    const isAlike = cron === timing.cron && seconds === timing.seconds;
    const name = isAlike ? mob : `${mob} at ${timing.cron} for ${timing.seconds} s`;
    const id = `${zone.id}/${name}`;
    const schedule = schedules.get(id) ?? { name, ...timing, timeZone, zone: zone.id, actions: [] };
    schedule.actions.push({ type: "spawn", spawner: { ...spawner, respawnSeconds: Infinity } });
    schedules.set(id, schedule);
    return false;
  });
  if (schedules.size === 0) return;
  const own = { variables: new Map(), recipes: new Map(), schedules };
  zone.customs = joinCustoms([zone.customs ?? [], own].flat());
}

function timingIn(
  clock: Data,
  problems: Problems,
): Pick<Schedule, "cron" | "seconds" | "source"> | undefined {
  if (Object.keys(clock.value ?? {}).length === 0) return undefined;
  const { cron, lifetime } = validate(Clock, clock, problems) ?? {};
  if (cron === undefined) {
    const message = "a mob's lifetime is supported only with cron: it stays until it is killed.";
    if (lifetime) problems.warn("left-out", clock.sourceOf(["lifetime"]), message);
    return undefined;
  }
  const source = sourceOf(child(clock, "cron"));
  const fault = faultOfCron(cron, timeZone);
  if (fault) {
    problems.error("invalid-value", source, fault.message);
    return undefined;
  }
  // It leaves before the next comes, as the game never has two.
  return { cron, source, seconds: Math.min(lifetime || Infinity, leastGapSeconds(cron)) };
}

/** From a fixed date, so that a zone is read the same every day. */
function leastGapSeconds(cron: string): number {
  const times = cronOf({ cron, timeZone }).nextRuns(50, new Date(0)).map(Number);
  const gaps = times.slice(1).map((time, index) => (time - (times[index] ?? 0)) / 1000);
  return Math.min(MAX_SECONDS, ...gaps);
}
