import {
  SCHEDULES,
  spaceOfZone,
  WORLD_VARIABLES,
  type NumberedWrite,
  type StoredRecord,
} from "../content/records.ts";
import type { World } from "../content/world.ts";
import type { Command } from "../sim/state/commands.ts";
import type { Services } from "./services.ts";

/** A zone counts the date on by its ticks, and is put right this often. */
const DATE_MS = 60_000;

/** The spaces whose records a zone goes by. Its own come last, after those that it had under earlier ids. */
export function spacesOf(world: World, zone: string): string[] {
  return [WORLD_VARIABLES, SCHEDULES, ...formerSpacesOf(world, zone), spaceOfZone(zone)];
}

function formerSpacesOf({ rules }: World, zone: string): string[] {
  return [...rules.renames.zones].flatMap(([was, now]) => (now === zone ? spaceOfZone(was) : []));
}

/** Keeps one running zone and the world's records in step. */
export class Scribe {
  readonly #services: Services;
  readonly #zone: string;
  readonly #room: string;
  #seen = 0;
  #settled: number[] = [];
  #swamped = "";
  #toldDateAt = -Infinity;

  constructor(services: Services, zone: string, room: string) {
    this.#services = services;
    this.#zone = zone;
    this.#room = room;
  }

  /** No tick comes while a zone is empty. */
  forgetDate(): void {
    this.#toldDateAt = -Infinity;
  }

  /** What the zone has not yet been told, if anything. */
  news(): Command | undefined {
    const { serial, swamped } = this.#services.mirror;
    const isDateDue = performance.now() - this.#toldDateAt > DATE_MS;
    const isSwampedNew = swamped.join("\n") !== this.#swamped;
    const [records, settled] = [
      this.#seen === serial ? [] : this.#unseen(),
      this.#settled.splice(0),
    ];
    this.#seen = serial;
    this.#swamped = swamped.join("\n");
    if (isDateDue) this.#toldDateAt = performance.now();
    if (!isDateDue && !isSwampedNew && records.length + settled.length === 0) return undefined;
    return {
      type: "records",
      records,
      settled,
      dateMs: isDateDue ? new Date().getTime() : undefined,
      swamped: isSwampedNew ? swamped : undefined,
    };
  }

  /** For writes that go with a character. The zone hears that they are over, whether or not they were stored. */
  async follow<Result>(
    writes: readonly NumberedWrite[],
    store: (writes: NumberedWrite[]) => Promise<Result>,
  ): Promise<Result> {
    if (writes.length === 0) return store([]);
    return this.#services.mirror
      .during(writes, store(writes.map((write) => this.#inheriting(write))))
      .finally(() => this.settle(writes));
  }

  /** For those that go with none. */
  write(writes: readonly NumberedWrite[]): void {
    if (writes.length > 0)
      void this.follow(writes, (all) => this.#services.committer.commitForZone(this.#room, all));
  }

  settle(writes: readonly NumberedWrite[] = []): void {
    for (const { id } of writes) this.#settled.push(id);
  }

  /** Settles once all that the zone has asked to be stored so far has been answered. */
  async flush(): Promise<void> {
    // Lets the tick that asked finish asking.
    await Promise.resolve();
    await this.#services.committer.flush();
  }

  /** A renamed zone's variable counts on from what it had under its earlier id. */
  #inheriting(write: NumberedWrite): NumberedWrite {
    if (write.space !== spaceOfZone(this.#zone) || write.start === undefined) return write;
    const { mirror, world } = this.#services;
    const start = formerSpacesOf(world, this.#zone)
      .map((space) => mirror.valueOf({ space, key: write.key }))
      .findLast((value) => value !== null);
    return typeof start === typeof write.start ? { ...write, start } : write;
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
}
