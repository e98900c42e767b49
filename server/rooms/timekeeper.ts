import { endOf, type Firing, type Schedule } from "../content/customs.ts";
import { reasonOf } from "../content/problems.ts";
import { idOfRecord, SCHEDULES, WORLD_VARIABLES, type RecordKey } from "../content/records.ts";
import type { World } from "../content/world.ts";
import { valuesOf, writeRecords } from "../store/records.ts";
import { announcementsOf, firingAt, nextDue, writesOf } from "../world/firings.ts";
import { announce } from "./deeds.ts";
import { spacesOf } from "./scribe.ts";
import type { Services } from "./services.ts";

/** Also how long another process's change to a record can go unseen. */
const BEAT_MS = 500;

/** Reads what other processes have changed, and fires the schedules that are due. Answers with a function that stops it. */
export function keepTime(services: Services): () => void {
  const { database, mirror, rooms, log } = services;
  const dues = new WeakMap<Schedule, { last: unknown; since: number; at: number }>();
  let [isBusy, hasRead, isFailing] = [false, false, false];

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
    // It is worked out afresh when the clock has been put back.
    const due =
      known?.last === last && known.since <= now
        ? known
        : { last, since: now, at: nextDue(schedule, last, now) };
    dues.set(schedule, due);
    if (now < due.at) return;
    // A text that it sets may name variables that only other processes have been following.
    await mirror.refresh([WORLD_VARIABLES]);
    const firing = firingAt(schedule, last, now);
    const { isStored, records } = await writeRecords(
      database,
      writesOf(customs, id, firing, (record) =>
        record.space === SCHEDULES ? last : mirror.valueOf(record),
      ),
    );
    mirror.takeQuiet(records);
    if (!isStored || !firing.hasFired) return;
    log.info({ schedule: id }, "a schedule has fired");
    if (now >= endOf(schedule, firing)) return;
    const stored = valuesOf(records);
    const recall = (record: RecordKey): unknown =>
      stored.get(idOfRecord(record)) ?? mirror.valueOf(record);
    for (const wording of announcementsOf(customs, schedule, recall))
      void announce(services, wording);
  }

  const timer = setInterval(() => {
    if (isBusy) return;
    isBusy = true;
    beat()
      .then(
        () => (isFailing = false),
        (error: unknown) => {
          if (!isFailing)
            log.warn({ reason: reasonOf(error) }, "the world's records could not be kept up with");
          isFailing = true;
        },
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
