import type { Mob } from "../state/entities.ts";
import { wake } from "../state/waking.ts";
import { ticksUntilDue, type Zone } from "../state/zone.ts";

/** How often an idle mob looks for prey, and thinks of something to say. */
export const NOTICE_SECONDS = 0.25;
export const CHATTER_SECONDS = 10;

/** Keeps neighbours, whose ids are close, from all speaking at once. */
export function chatterTurnOf(mob: Mob): number {
  return mob.id * 37;
}

/** Whether it looks about while idle: for foes, or for friends to heal. */
export function isWatchful({ definition: { faction, enemies, tactics } }: Mob): boolean {
  return (faction ?? enemies ?? tactics) !== undefined;
}

export function wakeMobs(zone: Zone): void {
  zone.awake = zone.awake.filter((mob) => (mob.isAwake = staysAwake(zone, mob)));
  for (const mob of zone.alarms.get(zone.tick) ?? [])
    if (mob.alarmAt === zone.tick) wake(zone, mob);
  zone.alarms.delete(zone.tick);
}

function staysAwake(zone: Zone, mob: Mob): boolean {
  if (mob.health === 0 || !zone.watchers.has(mob.sector)) return false;
  // One roused between two ticks has a change that the second must send.
  if (
    mob.route.length > 0 ||
    mob.mood !== "idle" ||
    zone.tick - mob.rousedAt <= 1 ||
    zone.pathQueue.has(mob)
  )
    return true;
  const at = nextStirring(zone, mob);
  if (at <= zone.tick) return true;
  if (at !== mob.alarmAt && !zone.alarms.get(at)?.push(mob)) zone.alarms.set(at, [mob]);
  mob.alarmAt = at;
  return false;
}

function nextStirring(zone: Zone, mob: Mob): number {
  const { chatter } = mob.definition;
  const notice = isWatchful(mob) ? ticksUntilDue(zone, mob.id, NOTICE_SECONDS) : Infinity;
  const speech =
    chatter.length === 0 ? Infinity : ticksUntilDue(zone, chatterTurnOf(mob), CHATTER_SECONDS);
  return Math.min(mob.moodUntil, zone.tick + Math.min(notice, speech));
}
