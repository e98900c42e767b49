import { lapseZone, liveLeases, renewZones, ZONE_LEASE_MS } from "../store/leases.ts";
import type { Database } from "../store/schema.ts";
import type { LocalRoom } from "./services.ts";

const ROUNDS_PER_LEASE = 4;
const ROUND_MS = ZONE_LEASE_MS / ROUNDS_PER_LEASE;

/** One renewal may hang on a silent connection while the next gets through, but they must not pile up. */
const MOST_RENEWALS = 3;

/** Keeps the leases of this process's rooms, and lets lapse those that nobody keeps. Call the answer to stop. */
export function tendLeases(database: Database, rooms: ReadonlyMap<string, LocalRoom>): () => void {
  let renewals = 0;
  async function renew(): Promise<void> {
    const asking = [...rooms.keys()];
    if (asking.length === 0 || renewals >= MOST_RENEWALS) return;
    renewals++;
    // While the database is away, nobody else can take a zone either.
    const kept = new Set(await renewZones(database, asking).catch(() => asking));
    renewals--;
    for (const id of asking) rooms.get(id)?.onRenewal(kept.has(id));
  }

  // Looks are counted, and not time: while the database is away or this process paused, nobody ages.
  let quiet = new Map<string, { beat: number; looks: number }>();
  async function look(): Promise<void> {
    const others = (await liveLeases(database)).filter(({ room }) => !rooms.has(room));
    quiet = new Map(
      others.map(({ room, beat }) => {
        const last = quiet.get(room);
        return [room, { beat, looks: last?.beat === beat ? last.looks + 1 : 0 }];
      }),
    );
    for (const [room, { beat, looks }] of quiet)
      if (looks >= ROUNDS_PER_LEASE) await lapseZone(database, { room, beat });
  }

  const renewing = setInterval(() => void renew(), ROUND_MS);
  let isStopped = false;
  let looking: NodeJS.Timeout | undefined;
  async function keepLooking(): Promise<void> {
    await look().catch(() => quiet.clear());
    if (!isStopped) looking = setTimeout(() => void keepLooking(), ROUND_MS);
  }
  void keepLooking();
  return () => {
    isStopped = true;
    clearInterval(renewing);
    clearTimeout(looking);
  };
}
