import type { Destination } from "../content/triggers.ts";
import type { Snapshot } from "../sim/snapshot.ts";
import type { Command } from "../sim/state/commands.ts";

/*
 * A recording is a folder of segments. A segment is about a minute of one room, and stands alone:
 * gzipped MessagePack values, first a header and then entries. It is appended to a gzip member at a
 * time, so a crash loses only the last second.
 *
 * Later releases must read it, so it names nothing by how the loader or the simulation lays it out
 * in memory. The snapshot is the one exception, and `upgrades.ts` brings that up to date.
 */

export const RECORDING_VERSION = 2;
export const SEGMENT_EXTENSION = ".zkr";

/** One that ends sooner was ended by a reload, or by the room's closing. */
export const SEGMENT_SECONDS = 60;

export interface Header {
  version: number;
  /** The Zonekeep that made it, since a change to the rules changes play. */
  engine: string;
  /** The path that was served, from the recording's folder, and one hash for all that it held. */
  world: string;
  content: string;
  /** Version 1 has none. */
  edition?: Edition;
  zone: string;
  room: string;
  /** How many of the upgrades its snapshot has no need of. Version 1 needs them all. */
  layout?: number;
  snapshot: Snapshot;
}

/** The world that was played, as its author wrote it. */
export interface Edition {
  /** A hash of each file's text, by its path from the world's folder. */
  files: Readonly<Record<string, string>>;
  /** A hash of the plugins' hooks. */
  plugins: string;
  /** The setting `start` may have replaced the files' own. */
  start: Destination;
}

/** Ticks with no commands have no entry. `hash` is of the view of play after the tick. */
export interface Entry {
  tick: number;
  commands?: readonly Command[];
  hash?: string;
}
