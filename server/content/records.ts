/* All that a world remembers, apart from its characters, is records: a JSON value under a key, in a space. */

export interface RecordKey {
  space: string;
  key: string;
}

export interface StoredRecord extends RecordKey {
  /** Null for none. */
  value: unknown;
  /** Goes up with each change. */
  version: number;
}

export interface Test {
  is?: unknown;
  atLeast?: number;
  atMost?: number;
}

export interface RecordWrite extends RecordKey {
  /** Stands for the value while there is none. */
  start?: unknown;
  /** What its writer went by. If any of it is no longer so, nothing that goes with this write is stored. */
  expects?: { test: Test; holds: boolean }[];
  /** With neither, it only expects. */
  set?: { value: unknown };
  add?: number;
}

/** A zone numbers its writes as it makes them, and they are stored in that order. */
export interface NumberedWrite extends RecordWrite {
  id: number;
}

export const WORLD_VARIABLES = "variables";
export const SCHEDULES = "schedules";

/** By room: the last batch that held changes of the zone's own. */
export const RECEIPTS = "receipts";

export function spaceOfZone(id: string): string {
  return `zone ${id}`;
}

export function spaceOfPlugin(plugin: string, table: string): string {
  return `plugin ${JSON.stringify(plugin)} ${table}`;
}

export function pluginOfSpace(space: string): string | undefined {
  const [, quoted] = /^plugin ("(?:[^"\\]|\\.)*") /.exec(space) ?? [];
  return quoted && String(JSON.parse(quoted));
}

/** Running zones keep a copy of these, so one that is emptied keeps its row, and with it its version. */
export function isMirrored(space: string): boolean {
  return space === WORLD_VARIABLES || space === SCHEDULES || space.startsWith("zone ");
}

export function idOfRecord({ space, key }: RecordKey): string {
  return `${space}\n${key}`;
}

export function passes(
  { is, atLeast = -Infinity, atMost = Infinity }: Test,
  value: unknown,
): boolean {
  if (is !== undefined) return JSON.stringify(is) === JSON.stringify(value);
  return typeof value === "number" && value >= atLeast && value <= atMost;
}

/** Sums stay exact up to here. */
const MOST_EXACT = 1e15;

export function valueAfter({ start = null, set, add }: RecordWrite, stored: unknown): unknown {
  if (set) return set.value;
  if (add === undefined) return stored;
  const before = [stored, start].find((each) => typeof each === "number") ?? 0;
  return Math.max(-MOST_EXACT, Math.min(MOST_EXACT, before + add));
}

/** Makes the writes in order. Answers with the first whose expectation fails, and then `values` is of no more use. */
export function applyWrites<Write extends RecordWrite>(
  values: Map<string, unknown>,
  writes: readonly Write[],
): Write | undefined {
  for (const write of writes) {
    const stored = values.get(idOfRecord(write)) ?? null;
    if (
      write.expects?.some(({ test, holds }) => passes(test, valueOr(stored, write.start)) !== holds)
    )
      return write;
    values.set(idOfRecord(write), valueAfter(write, stored));
  }
  return undefined;
}

/** A variable that the author has changed from a number to text, or back, starts afresh. */
export function valueOr<Value>(stored: unknown, start: Value): Value {
  return (start === undefined || typeof stored === typeof start ? stored : start) as Value;
}

/** What a record is ranked by: itself if it is a number, or else its `score`. */
export function scoreOf(value: unknown): number {
  const score: unknown =
    typeof value === "object" && value !== null ? Reflect.get(value, "score") : value;
  return typeof score === "number" ? score : 0;
}
