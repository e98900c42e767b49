import { sql, type Kysely } from "kysely";
import type { Character, LedgerEntry } from "../content/character.ts";
import { applyWrites, type RecordWrite, type StoredRecord } from "../content/records.ts";
import { columnsOf } from "./characters.ts";
import { inChunks } from "./chunks.ts";
import type { Lease } from "./leases.ts";
import { appendToLedger } from "./ledger.ts";
import { lockRecords, storeRecords, valuesOf } from "./records.ts";
import type { Database, Tables } from "./schema.ts";

export interface Write {
  readonly lease: Lease;
  readonly serial: number;
  readonly character: Character;
  readonly ledger: LedgerEntry[];
  /** The characters whose writes in the same batch stand or fall with this one. */
  readonly linked: string[];
  /** Its changes to the world's records, each with its place among those of the whole batch. */
  readonly writes?: (RecordWrite & { order: number })[];
  /** Also lets go of the character. */
  readonly isLast: boolean;
}

/** Stores a batch in one transaction, and answers with the writes that it refused. */
export async function writeBatch(
  { sql: db, kind }: Database,
  writes: readonly Write[],
  onRecords: (records: StoredRecord[]) => void = () => {},
): Promise<Set<Write>> {
  let records: StoredRecord[] = [];
  const refused = await db.transaction().execute(async (transaction) => {
    const rows = await currentRows(transaction, kind, writes);
    const rowOf = (write: Write): Row | undefined => rows.get(write.lease.characterId);
    const isOwner = (write: Write): boolean => rowOf(write)?.epoch === write.lease.epoch;
    // A batch is tried again when its commit's answer is lost, though the commit may have gone through.
    const fresh = writes.filter(
      (write) => !isOwner(write) || (rowOf(write)?.serial ?? 0) < write.serial,
    );
    const disowned = withLinked(
      fresh,
      (write) => write.lease.isLost || !isOwner(write) || rowOf(write)?.room !== write.lease.room,
    );
    const locked = await lockRecords(
      transaction,
      writes.flatMap((write) => write.writes ?? []),
    );
    const { values, failed } = withRecords(fresh, disowned, locked);
    records = await storeRecords(transaction, locked, values);

    const accepted = fresh.filter((write) => !failed.has(write));
    for (const chunk of inChunks(accepted)) await update(transaction, chunk);
    await appendToLedger(
      transaction,
      accepted.map(({ lease, ledger }) => ({ characterId: lease.characterId, ledger })),
    );
    return failed;
  });
  onRecords(records);
  return refused;
}

/** A write that went by what is no longer so is refused too, and then the rest are tried again without it. */
function withRecords(
  writes: readonly Write[],
  disowned: Set<Write>,
  locked: readonly StoredRecord[],
): { values: Map<string, unknown>; failed: Set<Write> } {
  const changes = writes
    .flatMap((owner) => (owner.writes ?? []).map((change) => ({ ...change, owner })))
    .sort((a, b) => a.order - b.order);
  for (let failed = disowned; ;) {
    const [values, known] = [valuesOf(locked), failed];
    const loser = applyWrites(
      values,
      changes.filter(({ owner }) => !known.has(owner)),
    )?.owner;
    if (!loser) return { values, failed };
    loser.lease.wasOutraced = true;
    failed = withLinked(writes, (write) => write === loser || known.has(write));
  }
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
