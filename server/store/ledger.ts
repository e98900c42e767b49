import { sql, type Kysely } from "kysely";
import type { LedgerReport } from "../../shared/protocol/admin.ts";
import type { LedgerEntry } from "../content/character.ts";
import { inChunks, ROWS_PER_INSERT } from "./chunks.ts";
import type { Database, Tables } from "./schema.ts";

export async function appendToLedger(
  db: Kysely<Tables>,
  changes: readonly { characterId: string; ledger: readonly LedgerEntry[] }[],
): Promise<void> {
  const at = Date.now();
  const rows = changes.flatMap(({ characterId, ledger }) =>
    ledger.map((entry) => ({ character_id: characterId, ...entry, at })),
  );
  for (const chunk of inChunks(rows)) await db.insertInto("ledger").values(chunk).execute();
}

/** The ledger keeps this many of its newest entries one by one: about 80 MB. */
const ENTRIES_KEPT = 1_000_000;

/** Adds the oldest entries into running totals, a short transaction at a time, so the ledger stops growing. */
export async function foldLedger({ sql: db }: Database, entriesKept = ENTRIES_KEPT): Promise<void> {
  const { newest } = await db
    .selectFrom("ledger")
    .select((row) => row.fn.max("id").as("newest"))
    .executeTakeFirstOrThrow();
  const oldest = db
    .selectFrom("ledger")
    .select("id")
    .where("id", "<=", Number(newest) - entriesKept)
    .orderBy("id")
    .limit(ROWS_PER_INSERT);
  const foldSome = async (transaction: Kysely<Tables>): Promise<number> => {
    // Only what this transaction deletes is added, so two processes can do it at once.
    const folded = await transaction
      .deleteFrom("ledger")
      .where("id", "in", oldest)
      .returning(["character_id", "item", "reason", "count"])
      .execute();
    const totals = new Map<string, Tables["balances"]>();
    for (const entry of folded) {
      const key = JSON.stringify([entry.character_id, entry.item, entry.reason]);
      totals.set(key, { ...entry, count: entry.count + (totals.get(key)?.count ?? 0) });
    }
    if (totals.size === 0) return 0;
    await transaction
      .insertInto("balances")
      .values([...totals.values()])
      .onConflict((conflict) =>
        conflict
          .columns(["character_id", "item", "reason"])
          .doUpdateSet({ count: sql`balances.count + excluded.count` }),
      )
      .execute();
    return folded.length;
  };
  while ((await db.transaction().execute(foldSome)) > 0);
}

/** The newest movements of an item, or of a character, or both. */
export function historyOf(
  { sql: db }: Database,
  wanted: { item?: string; formerly?: readonly string[]; characterId?: string },
): Promise<LedgerReport[]> {
  return db
    .selectFrom("ledger")
    .innerJoin("characters", "characters.id", "character_id")
    .select(["name as character", "item", "count", "reason", "at"])
    .$if(Boolean(wanted.item), (all) =>
      all.where("item", "in", [wanted.item ?? "", ...(wanted.formerly ?? [])]),
    )
    .$if(Boolean(wanted.characterId), (all) =>
      all.where("character_id", "=", wanted.characterId ?? ""),
    )
    .orderBy("ledger.id", "desc")
    .limit(200)
    .execute();
}
