import { endOf, type Firing, type Schedule } from "../content/customs.ts";
import { reasonOf } from "../content/problems.ts";
import { SCHEDULES, WORLD_VARIABLES } from "../content/records.ts";
import type { World } from "../content/world.ts";
import { writeRecords } from "../store/records.ts";
import { announcementsOf, firingAt, nextDue, writesOf } from "../world/firings.ts";
import { callEveryRoom } from "./calls.ts";
import { spacesOf } from "./scribe.ts";
import type { Services } from "./services.ts";

/** Also how long another process's change to a record can go unseen. */
const BEAT_MS = 500;

/** Reads what other processes have changed, and fires the schedules that are due. Answers with a function that stops it. */
export function keepTime(services: Services): () => void {
  const { database, mirror, rooms, log } = services;
  const dues = new WeakMap<Schedule, { last: unknown; at: number }>();
  let [isBusy, hasRead] = [false, false];

  async function beat(): Promise<void> {
    const { world } = services;
    // A SQLite store has this one writer.
    const zones =
      database.kind === "postgres"
        ? [...rooms.values()].map(({ zoneId }) => zoneId).filter((id) => remembers(world, id))
        : [];
    const { schedules } = world.rules.customs;
    if (zones.length > 0 || (schedules.size > 0 && !hasRead))
      await mirror.refresh([
        ...new Set([WORLD_VARIABLES, SCHEDULES, ...zones.flatMap((id) => spacesOf(world, id))]),
      ]);
    hasRead ||= schedules.size > 0;
    for (const [id, schedule] of schedules) await fireIfDue(world, id, schedule);
  }

  async function fireIfDue(
    { rules: { customs } }: World,
    id: string,
    schedule: Schedule,
  ): Promise<void> {
    const [last, now] = [
      mirror.valueOf({ space: SCHEDULES, key: id }) as Firing | null,
      new Date().getTime(),
    ];
    const known = dues.get(schedule);
    const due = known?.last === last ? known : { last, at: nextDue(schedule, last, now) };
    dues.set(schedule, due);
    if (now < due.at) return;
    const firing = firingAt(schedule, last, now);
    const { isStored, records } = await writeRecords(
      database,
      writesOf(customs, id, firing, mirror.valueOf),
    );
    mirror.take(records);
    if (!isStored || !firing.hasFired) return;
    log.info({ schedule: id }, "a schedule has fired");
    if (now >= endOf(schedule, firing)) return;
    for (const wording of announcementsOf(customs, schedule, mirror.valueOf))
      await callEveryRoom(services, "announce", wording);
  }

  const timer = setInterval(() => {
    if (isBusy) return;
    isBusy = true;
    beat()
      .catch((error: unknown) =>
        log.warn({ reason: reasonOf(error) }, "the world's records could not be kept up with"),
      )
      .finally(() => (isBusy = false));
  }, BEAT_MS);
  return () => clearInterval(timer);
}

/** A world that remembers nothing is not asked after. */
export function remembers({ zones, rules: { customs } }: World, id: string): boolean {
  const { doors = [], triggers = [], spawners = [] } = zones.get(id) ?? {};
  const isLasting = ({ lastsAs }: { lastsAs?: string }): boolean => lastsAs !== undefined;
  return (
    customs.variables.size + customs.schedules.size > 0 ||
    [doors, triggers, spawners].some((parts) => parts.some(isLasting))
  );
}
