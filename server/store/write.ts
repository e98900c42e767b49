import { sql, type Kysely } from "kysely";
import type { Character, LedgerEntry } from "../content/character.ts";
import { columnsOf } from "./characters.ts";
import { inChunks } from "./chunks.ts";
import type { Lease } from "./leases.ts";
import { appendToLedger } from "./ledger.ts";
import type { Database, Tables } from "./schema.ts";

export interface Write {
  readonly lease: Lease;
  readonly serial: number;
  readonly character: Character;
  readonly ledger: LedgerEntry[];
  /** The characters whose writes in the same batch stand or fall with this one. */
  readonly linked: string[];
  /** Also lets go of the character. */
  readonly isLast: boolean;
}

/** Stores a batch in one transaction, and answers with the writes that it refused. */
export function writeBatch(
  { sql: db, kind }: Database,
  writes: readonly Write[],
): Promise<Set<Write>> {
  return db.transaction().execute(async (transaction) => {
    const rows = await currentRows(transaction, kind, writes);
    const rowOf = (write: Write): Row | undefined => rows.get(write.lease.characterId);
    const isOwner = (write: Write): boolean => rowOf(write)?.epoch === write.lease.epoch;
    // A batch is tried again when its commit's answer is lost, though the commit may have gone through.
    const fresh = writes.filter(
      (write) => !isOwner(write) || (rowOf(write)?.serial ?? 0) < write.serial,
    );
    const refused = withLinked(
      fresh,
      (write) => write.lease.isLost || !isOwner(write) || rowOf(write)?.room !== write.lease.room,
    );

    const accepted = fresh.filter((write) => !refused.has(write));
    for (const chunk of inChunks(accepted)) await update(transaction, chunk);
    await appendToLedger(
      transaction,
      accepted.map(({ lease, ledger }) => ({ characterId: lease.characterId, ledger })),
    );
    return refused;
  });
}

interface Row {
  epoch: number;
  serial: number;
  /** Null if its holder has lost its zone to another room. */
  room: string | null;
}

async function currentRows(
  db: Kysely<Tables>,
  kind: Database["kind"],
  writes: readonly Write[],
): Promise<Map<string, Row>> {
  const rows = new Map<string, Row>();
  for (const ids of inChunks(writes.map(({ lease }) => lease.characterId).sort())) {
    const query = db
      .selectFrom("characters")
      .leftJoin("zone_leases", "room", "holder")
      .select(["id", "epoch", "serial", "room"])
      .where("id", "in", ids)
      .orderBy("id");
    // SQLite has locked the whole file already.
    for (const row of await (kind === "postgres" ? query.forUpdate("characters") : query).execute())
      rows.set(row.id, row);
  }
  return rows;
}

/** The writes that fail, and all that are linked to those, however indirectly. */
export function withLinked(writes: readonly Write[], fails: (write: Write) => boolean): Set<Write> {
  const failed = new Set(writes.filter(fails));
  for (const { lease } of failed) {
    for (const write of writes) if (write.linked.includes(lease.characterId)) failed.add(write);
  }
  return failed;
}

/** One statement for many rows, since each statement is a round trip. */
function update(db: Kysely<Tables>, writes: readonly Write[]): Promise<unknown> {
  const rows = writes.map(({ lease, serial, character, isLast }) => {
    const { record, zone, level, party } = columnsOf(character);
    return sql`(${lease.characterId}, ${record}, ${zone}, ${level}, ${party}, ${serial}, ${isLast ? null : lease.room})`;
  });
  return sql`
    with written (id, record, zone, level, party, serial, holder) as (values ${sql.join(rows)})
    update characters
    set record = written.record, zone = written.zone, level = cast(written.level as integer),
      party = written.party, serial = cast(written.serial as integer), holder = written.holder,
      seen_at = ${Date.now()}
    from written where characters.id = written.id`.execute(db);
}
