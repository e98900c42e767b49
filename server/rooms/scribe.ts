import { setTimeout } from "node:timers/promises";
import { reasonOf } from "../content/problems.ts";
import {
  SCHEDULES,
  spaceOfZone,
  WORLD_VARIABLES,
  type RecordWrite,
  type StoredRecord,
} from "../content/records.ts";
import type { World } from "../content/world.ts";
import type { Command } from "../sim/state/commands.ts";
import type { Write } from "../sim/state/recollection.ts";
import { writeRecords } from "../store/records.ts";
import { Unstorable } from "../store/schema.ts";
import type { Services } from "./services.ts";

/** A zone counts the date on by its ticks, and is put right this often. */
const DATE_MS = 60_000;
const RETRY_MS = 1000;

/** Past this, writes that go with no character are dropped until the database is back. */
const MAX_WAITING = 50_000;

/** The spaces whose records a zone goes by. Its own come last, after those that it had under earlier ids. */
export function spacesOf({ rules }: World, zone: string): string[] {
  const former = [...rules.renames.zones].flatMap(([was, now]) => (now === zone ? was : []));
  return [WORLD_VARIABLES, SCHEDULES, ...[...former, zone].map(spaceOfZone)];
}

/** Keeps one running zone and the world's records in step. */
export class Scribe {
  readonly #services: Services;
  readonly #zone: string;
  /** Its row among the records says how many of this zone's batches are stored. */
  readonly #receipt: { space: string; key: string };
  #seen = 0;
  #settled: number[] = [];
  #toldDateAt = -Infinity;
  #waiting: Write[] = [];
  #batches = 0;
  #storing = Promise.resolve();

  constructor(services: Services, zone: string, room: string) {
    this.#services = services;
    this.#zone = zone;
    this.#receipt = { space: "receipts", key: room };
  }

  /** No tick comes while a zone is empty. */
  forgetDate(): void {
    this.#toldDateAt = -Infinity;
  }

  /** What the zone has not yet been told, if anything. */
  news(): Command | undefined {
    const { mirror } = this.#services;
    const isDateDue = performance.now() - this.#toldDateAt > DATE_MS;
    if (!isDateDue && this.#seen === mirror.serial && this.#settled.length === 0) return undefined;
    const [records, settled] = [this.#unseen(), this.#settled.splice(0)];
    this.#seen = mirror.serial;
    if (isDateDue) this.#toldDateAt = performance.now();
    if (!isDateDue && records.length + settled.length === 0) return undefined;
    return {
      type: "records",
      records,
      settled,
      dateMs: isDateDue ? new Date().getTime() : undefined,
    };
  }

  /** For writes that go with a character. The zone hears that they are over, whether or not they were stored. */
  async follow<Result>(writes: readonly Write[] = [], storing: Promise<Result>): Promise<Result> {
    if (writes.length === 0) return storing;
    return this.#services.mirror.during(writes, storing).finally(() => {
      for (const { id } of writes) this.#settled.push(id);
    });
  }

  /** For one that goes with none. */
  write(write: Write): void {
    if (this.#waiting.length >= MAX_WAITING) return void this.#settled.push(write.id);
    if (this.#waiting.push(write) === 1)
      this.#storing = this.#storing.then(() => this.#storeWaiting());
  }

  /** Settles once all that the zone has asked to be stored so far has been answered. */
  async flush(): Promise<void> {
    // Lets the tick that asked finish asking.
    await Promise.resolve();
    await Promise.all([this.#services.committer.flush(), this.#storing]);
  }

  async close(): Promise<void> {
    await this.#storing;
    if (this.#batches > 0)
      await writeRecords(this.#services.database, [
        { ...this.#receipt, set: { value: null } },
      ]).catch(() => {});
  }

  #unseen(): Pick<StoredRecord, "space" | "key" | "value">[] {
    const { mirror, world } = this.#services;
    const own = spaceOfZone(this.#zone);
    return spacesOf(world, this.#zone).flatMap((space) =>
      mirror.since(this.#seen, space).map(({ key, value }) => {
        const isFormer = space !== own && space !== WORLD_VARIABLES && space !== SCHEDULES;
        return isFormer
          ? { space: own, key, value: mirror.valueOf({ space: own, key }) ?? value }
          : { space, key, value };
      }),
    );
  }

  async #storeWaiting(): Promise<void> {
    // After the characters' changes that came before.
    await this.#services.committer.flush();
    const writes = this.#waiting.splice(0);
    const batch = ++this.#batches;
    // A batch whose answer is lost is tried again, and must not count twice.
    const receipt = {
      ...this.#receipt,
      start: 0,
      expects: [{ test: { atMost: batch - 1 }, holds: true }],
      set: { value: batch },
    };
    await this.follow(writes, this.#insist([receipt, ...writes]));
  }

  async #insist(writes: RecordWrite[]): Promise<void> {
    const { database, mirror, committer, log } = this.#services;
    while (!committer.isAbandoned) {
      try {
        return mirror.take((await writeRecords(database, writes)).records);
      } catch (error) {
        log.warn(
          { reason: reasonOf(error) },
          "the database did not take a change to the world's records",
        );
        if (error instanceof Unstorable) return;
        await setTimeout(RETRY_MS, undefined, { ref: false });
      }
    }
  }
}
