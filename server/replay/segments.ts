import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { constants, gunzipSync } from "node:zlib";
import { plainPackr } from "../../shared/protocol/zone-payload.ts";
import { reasonOf } from "../content/problems.ts";
import { RECORDING_VERSION, SEGMENT_EXTENSION, type Entry, type Header } from "./format.ts";
import { UPGRADES } from "./upgrades.ts";

/** A recording that cannot be replayed, and why. */
export class ReplayError extends Error {
  override readonly name = "ReplayError";
}

export interface Segment {
  file: string;
  header: Header;
  entries: Entry[];
}

const MAX_SEGMENT_BYTES = 1024 * 1024 * 1024;

/** The segments of a recording's folder, oldest first; or the one that is named. */
export function segmentFilesAt(location: string): string[] {
  if (!existsSync(location)) throw new ReplayError(`there is no such file or folder: ${location}`);
  if (!statSync(location).isDirectory()) return [location];
  const names = reading(location, () => readdirSync(location))
    .filter((name) => name.endsWith(SEGMENT_EXTENSION))
    .sort();
  if (names.length === 0)
    throw new ReplayError(
      `${location} holds no recordings. Make some with: zonekeep serve --record ${location}`,
    );
  return names.map((name) => path.join(location, name));
}

/** Undefined if a crash cut it short before its header was whole. */
export function readSegment(file: string): Segment | undefined {
  const values = valuesIn(file);
  if (values.length === 0) return undefined;
  const [header, ...entries] = values as [Header | null, ...Entry[]];
  if (typeof header?.version !== "number")
    throw new ReplayError(`${file} is not a recording, or has lost its beginning.`);
  if (header.version > RECORDING_VERSION || (header.layout ?? 0) > UPGRADES.length)
    throw new ReplayError(`${file} is from a newer Zonekeep, ${header.engine}.`);
  if (typeof header.world !== "string" || typeof header.snapshot !== "object")
    throw new ReplayError(`${file} is damaged: its header is not whole.`);
  return { file, header, entries };
}

/** A segment cut short by a crash gives all that is whole. */
function valuesIn(file: string): unknown[] {
  const packed = reading(file, () => readFileSync(file));
  const values: unknown[] = [];
  try {
    const bytes = gunzipSync(packed, {
      finishFlush: constants.Z_SYNC_FLUSH,
      maxOutputLength: MAX_SEGMENT_BYTES,
    });
    plainPackr().unpackMultiple(bytes, (value: unknown) => void values.push(value));
  } catch (error) {
    const isCutShort = error instanceof Error && "incomplete" in error;
    if (!isCutShort) throw new ReplayError(`${file} is damaged: ${reasonOf(error)}`);
  }
  return values;
}

function reading<Result>(location: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new ReplayError(`${location} cannot be read: ${reasonOf(error)}`);
  }
}
