import { sql, type Kysely } from "kysely";
import type { Character, LedgerEntry } from "../content/character.ts";
import {
  applyWrites,
  idOfRecord,
  RECEIPTS,
  type NumberedWrite,
  type StoredRecord,
} from "../content/records.ts";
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
  /** Its changes to the world's records. */
  readonly writes?: NumberedWrite[];
  /** Also lets go of the character. */
  readonly isLast: boolean;
}

/** The changes to records that go with no character, by the room that made them. */
export interface ZoneWrites {
  /** Goes up with each batch, but not when one is tried again. */
  readonly serial: number;
  readonly byRoom: ReadonlyMap<string, readonly NumberedWrite[]>;
}

export interface Stored {
  readonly refused: Set<Write>;
  /** Those that the batch touched, as they now are. */
  readonly records: StoredRecord[];
}

/** Stores a batch in one transaction. */
export async function writeBatch(
  { sql: db, kind }: Database,
  writes: readonly Write[],
  zones?: ZoneWrites,
): Promise<Stored> {
  const outraced: Write[] = [];
  const stored = await db.transaction().execute(async (transaction) => {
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
    const running = zones ? await withReceipts(transaction, zones) : [];
    const locked = await lockRecords(transaction, [
      ...writes.flatMap((write) => write.writes ?? []),
      ...running.flatMap(({ changes }) => changes),
    ]);
    const before = valuesOf(locked);
    const ownerless = running.flatMap(({ isStoredIn, changes }) =>
      isStoredIn(before) ? [] : changes,
    );
    const { values, failed } = withRecords(fresh, disowned, ownerless, before, outraced);
    const records = await storeRecords(transaction, locked, values);

    const accepted = fresh.filter((write) => !failed.has(write));
    for (const chunk of inChunks(accepted)) await update(transaction, chunk);
    await appendToLedger(
      transaction,
      accepted.map(({ lease, ledger }) => ({ characterId: lease.characterId, ledger })),
    );
    return { refused: failed, records };
  });
  for (const { lease } of outraced) lease.wasOutraced = true;
  return stored;
}

/** A room that has lost its zone can store nothing. A receipt does for the others what its serial does for a character. */
async function withReceipts(
  db: Kysely<Tables>,
  { serial, byRoom }: ZoneWrites,
): Promise<{ changes: NumberedWrite[]; isStoredIn: (values: Values) => boolean }[]> {
  const running = [];
  for (const rooms of inChunks([...byRoom.keys()]))
    running.push(
      ...(await db.selectFrom("zone_leases").select("room").where("room", "in", rooms).execute()),
    );
  return running.map(({ room }) => {
    const receipt = { space: RECEIPTS, key: room, id: 0, set: { value: serial } };
    return {
      changes: [receipt, ...(byRoom.get(room) ?? [])],
      isStoredIn: (values) => Number(values.get(idOfRecord(receipt))) >= serial,
    };
  });
}

type Values = ReadonlyMap<string, unknown>;

/** A write that went by what is no longer so is added to `outraced`, and then the rest are tried again without it. */
function withRecords(
  writes: readonly Write[],
  disowned: Set<Write>,
  ownerless: readonly NumberedWrite[],
  before: Values,
  outraced: Write[],
): { values: Values; failed: Set<Write> } {
  const changes: (NumberedWrite & { owner?: Write })[] = [
    ...ownerless,
    ...writes.flatMap((owner) => (owner.writes ?? []).map((change) => ({ ...change, owner }))),
  ].sort((a, b) => a.id - b.id);
  for (let failed = disowned; ;) {
    const [values, known] = [new Map(before), failed];
    // Only a player's write expects anything.
    const loser = applyWrites(
      values,
      changes.filter(({ owner }) => !owner || !known.has(owner)),
    )?.owner;
    if (!loser) return { values, failed };
    outraced.push(loser);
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
