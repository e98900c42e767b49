import { stacksOf, type Character } from "../content/character.ts";
import type { Renames } from "../content/renames.ts";
import type { Database } from "./schema.ts";

/** Of each kind, how many characters know each id. */
export type StoredNames = Record<keyof Renames, Map<string, number>>;

/** Few enough that reading them makes no tick late. */
const PAGE = 200;

export async function storedNames({ sql }: Database, signal: AbortSignal): Promise<StoredNames> {
  const names: StoredNames = { items: new Map(), quests: new Map(), zones: new Map() };
  for (let after: string | undefined = ""; after !== undefined; signal.throwIfAborted()) {
    const page = sql.selectFrom("characters").select(["id", "record"]).where("id", ">", after);
    const rows: { id: string; record: string }[] = await page.orderBy("id").limit(PAGE).execute();
    for (const { record } of rows) count(names, record);
    after = rows.at(-1)?.id;
  }
  return names;
}

function count(names: StoredNames, record: string): void {
  const add = (kind: keyof Renames, ids: string[]): void => {
    for (const id of new Set(ids)) names[kind].set(id, (names[kind].get(id) ?? 0) + 1);
  };
  try {
    const character = JSON.parse(record) as Character;
    const { quests, questsDone, whereabouts, checkpoint = whereabouts } = character;
    add(
      "items",
      stacksOf(character).map(({ id }) => id),
    );
    add("quests", [...quests.map(({ id }) => id), ...questsDone]);
    add("zones", [whereabouts.zone, checkpoint.zone]);
  } catch {
    // A damaged record is for the audit to report.
  }
}

/** The zones that characters are in, each with how many. */
export async function occupiedZones({ sql }: Database): Promise<{ zone: string; count: number }[]> {
  const zones = sql
    .selectFrom("characters")
    .select((row) => ["zone", row.fn.countAll().as("count")]);
  return (await zones.groupBy("zone").execute()).map(({ zone, count }) => ({
    zone,
    count: Number(count),
  }));
}
