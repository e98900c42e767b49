import type { Character } from "../content/character.ts";
import { RECEIPTS } from "../content/records.ts";
import { banOf, type Ban } from "./bans.ts";
import { characterIn, withLiveRoom } from "./characters.ts";
import type { Database } from "./schema.ts";

/** The right to bring a character into a room, good once, and only until a newer one is issued. */
export interface Ticket {
  characterId: string;
  epoch: number;
}

/** A room's right to write a character. */
export interface Lease extends Ticket {
  readonly room: string;
  /** How many writes have been made under it. */
  serial: number;
  /** Once one write is refused, so are all that follow, since they build on it. */
  isLost: boolean;
  /** It was refused because another had changed a record first. */
  wasOutraced?: boolean;
}

export async function ownershipOf(
  database: Database,
  characterId: string,
): Promise<{ epoch: number; ban: Ban | undefined; room: string | null }> {
  const row = await withLiveRoom(database)
    .select(["epoch", "is_banned", "banned_until", "room"])
    .where("id", "=", characterId)
    .executeTakeFirstOrThrow();
  return { epoch: row.epoch, ban: banOf(row), room: row.room };
}

/**
 * Passes a character to a room, or with null to nobody, if it is still at this epoch. That shuts
 * out its last owner, who can then store nothing more and so tell its player of nothing more.
 * No room is given one that is banned. `address` is that of a player who is entering.
 */
export async function transfer(
  { sql }: Database,
  { characterId, epoch }: Ticket,
  room: string | null,
  address?: string,
): Promise<{ ticket: Ticket; character: Character } | undefined> {
  const row = await sql
    .updateTable("characters")
    .set({
      epoch: epoch + 1,
      holder: room,
      serial: 0,
      ...(address && { address, seen_at: Date.now() }),
    })
    .where("id", "=", characterId)
    .where("epoch", "=", epoch)
    .$if(room !== null, (update) =>
      update.where((row) => row("is_banned", "=", 0).or("banned_until", "<=", Date.now())),
    )
    .returning(["name", "record"])
    .executeTakeFirst();
  return row && { ticket: { characterId, epoch: epoch + 1 }, character: characterIn(row) };
}

/*
 * Any clock may be stepped, the database's too, so a zone's lease is judged by none. Its room keeps
 * changing `expires_at`, and whoever has watched that stay the same for long enough sets it to LAPSED.
 */

const LAPSED = 0;

/** How long a copy of a zone stays with a room that has gone quiet, at the least. */
export const ZONE_LEASE_MS = 6000;

export interface ZoneLease {
  room: string;
  /** Differs after each renewal. */
  beat: number;
}

/** Makes a room the one that runs this copy of a zone, unless a live one already does. */
export async function leaseZone(
  { sql }: Database,
  copy: string,
  zone: string,
  room: string,
): Promise<boolean> {
  const lease = { copy, zone, room, expires_at: 1 };
  const taken = await sql
    .insertInto("zone_leases")
    .values(lease)
    .onConflict((conflict) =>
      conflict.column("copy").doUpdateSet(lease).where("zone_leases.expires_at", "=", LAPSED),
    )
    .returning("room")
    .executeTakeFirst();
  return taken !== undefined;
}

/** Answers with the rooms that no other has taken over from. */
export async function renewZones({ sql }: Database, rooms: readonly string[]): Promise<string[]> {
  const renewed = await sql
    .updateTable("zone_leases")
    .set((row) => ({ expires_at: row("expires_at", "+", 1) }))
    .where("room", "in", rooms)
    .returning("room")
    .execute();
  return renewed.map(({ room }) => room);
}

export async function releaseZone({ sql }: Database, room: string): Promise<void> {
  await sql.deleteFrom("zone_leases").where("room", "=", room).execute();
  // Also those that a crash has left behind.
  await sql
    .deleteFrom("records")
    .where("space", "=", RECEIPTS)
    .where("key", "not in", sql.selectFrom("zone_leases").select("room"))
    .execute();
}

export async function roomRunning({ sql }: Database, copy: string): Promise<string | undefined> {
  const live = sql
    .selectFrom("zone_leases")
    .select("room")
    .where("copy", "=", copy)
    .where("expires_at", ">", LAPSED);
  return (await live.executeTakeFirst())?.room;
}

export function liveLeases({ sql }: Database): Promise<ZoneLease[]> {
  return sql
    .selectFrom("zone_leases")
    .select(["room", "expires_at as beat"])
    .where("expires_at", ">", LAPSED)
    .orderBy("copy")
    .execute();
}

/** Frees a zone for another room, unless its lease has been renewed meanwhile. Until one takes it, it still can be. */
export async function lapseZone({ sql }: Database, { room, beat }: ZoneLease): Promise<void> {
  await sql
    .updateTable("zone_leases")
    .set({ expires_at: LAPSED })
    .where("room", "=", room)
    .where("expires_at", "=", beat)
    .execute();
}
