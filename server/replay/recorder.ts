import { appendFile, mkdir, readdir, rm, stat } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { plainPackr } from "../../shared/protocol/zone-payload.ts";
import { snapshotOf } from "../sim/snapshot.ts";
import type { Command } from "../sim/state/commands.ts";
import { ticksIn, type Zone } from "../sim/state/zone.ts";
import {
  RECORDING_VERSION,
  SEGMENT_EXTENSION,
  SEGMENT_SECONDS,
  type Edition,
  type Entry,
  type Header,
} from "./format.ts";
import { playHashOf, versionOf } from "./hashes.ts";
import { UPGRADES } from "./upgrades.ts";

const HASH_SECONDS = 5;
const FLUSH_SECONDS = 1;

export interface RecordingSettings extends Pick<Header, "engine" | "world"> {
  folder: string;
  /** Asked for each segment, as the files may change. */
  edition: () => Edition;
  /** The oldest segments go to keep the folder under this. */
  maxBytes: number;
  onError: (error: unknown) => void;
}

/** Writes one room's play to the disk, off the tick. */
export class Recorder {
  readonly #settings: RecordingSettings;
  readonly #room: string;
  readonly #packr = plainPackr();
  #file = "";
  #startedAt = 0;
  #unwritten: Uint8Array[] = [];
  #writing = Promise.resolve();

  constructor(settings: RecordingSettings, room: string) {
    this.#settings = settings;
    this.#room = room;
  }

  /** Starts a segment from the zone as it is now. */
  begin(zone: Zone): void {
    const { folder, engine, world } = this.#settings;
    const { id } = zone.definition;
    const edition = this.#settings.edition();
    this.#flush();
    // Names sort by time, which is the order to replay and to delete in, so this clock never steps back.
    const now = new Date(performance.timeOrigin + performance.now());
    const name = [now.toISOString(), id.slice(0, 40), this.#room, zone.tick]
      .join("_")
      .replace(/[^\w-]/g, "-");
    this.#file = path.join(folder, name + SEGMENT_EXTENSION);
    this.#startedAt = zone.tick;
    this.#queue(() => this.#makeRoom());
    this.#add({
      version: RECORDING_VERSION,
      engine,
      world,
      content: versionOf(edition),
      edition,
      zone: id,
      room: this.#room,
      layout: UPGRADES.length,
      snapshot: snapshotOf(zone),
    });
  }

  /** Call after each tick, with the commands that went into it. */
  record(zone: Zone, commands: readonly Command[]): void {
    const age = zone.tick - this.#startedAt;
    if (commands.length > 0) this.#add({ tick: zone.tick, commands });
    if (age % ticksIn(zone, HASH_SECONDS) === 0) this.seal(zone);
    if (age >= ticksIn(zone, SEGMENT_SECONDS)) this.begin(zone);
    else if (age % ticksIn(zone, FLUSH_SECONDS) === 0) this.#flush();
  }

  /** Notes the hash of play, so that all that is recorded so far can be verified. */
  seal(zone: Zone): void {
    this.#add({ tick: zone.tick, hash: playHashOf(zone) });
    this.#flush();
  }

  async close(): Promise<void> {
    this.#flush();
    await this.#writing;
  }

  #add(value: Header | Entry): void {
    this.#unwritten.push(this.#packr.pack(value));
  }

  #flush(): void {
    if (this.#unwritten.length === 0) return;
    const [file, bytes] = [this.#file, Buffer.concat(this.#unwritten.splice(0))];
    this.#queue(async () => appendFile(file, await promisify(gzip)(bytes)));
  }

  #queue(work: () => Promise<void>): void {
    this.#writing = this.#writing.then(work).catch(this.#settings.onError);
  }

  async #makeRoom(): Promise<void> {
    const { folder, maxBytes } = this.#settings;
    await mkdir(folder, { recursive: true });
    const segments = (await readdir(folder))
      .filter((name) => name.endsWith(SEGMENT_EXTENSION))
      .sort();
    let total = 0;
    for (const name of segments.reverse()) {
      // Another room may be deleting them too.
      const found = await stat(path.join(folder, name)).catch(() => undefined);
      total += found?.size ?? 0;
      // One that is still being written would lose its header.
      const isFinished = found && Date.now() - found.mtimeMs > 2 * SEGMENT_SECONDS * 1000;
      if (total > maxBytes && isFinished) await rm(path.join(folder, name), { force: true });
    }
  }
}
