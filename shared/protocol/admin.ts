/** One running copy of a zone, from `GET /api/admin/zones`. */
export interface ZoneReport {
  zone: string;
  copy: string;
  process: string;
  /** The URL of its map, as in the "welcome" event. */
  payload: string;
  tickRate: number;
  /** How long each of the latest ticks took, oldest first. */
  tickMs: number[];
  entities: number;
  players: { id: string; name: string; level: number; x: number; y: number }[];
}

/** From `GET /api/admin/characters`. */
export interface CharacterReport {
  id: string;
  name: string;
  level: number;
  zone: string;
  isPlaying: boolean;
  isBanned: boolean;
  isMuted: boolean;
  isClaimed: boolean;
  coins: number;
  /** Absent if it is not banned, or is for good. Times are in milliseconds since 1970. */
  bannedUntil?: number;
  /** When it last played, and from where it last entered. */
  seenAt: number;
  address?: string;
}

/** From `GET /api/admin/bans`. `address` is a range, such as 192.0.2.7/32. */
export interface AddressBanReport {
  address: string;
  at: number;
  /** Absent if it is for good. */
  until?: number;
}

/** From `GET /api/admin/ledger`, newest first. `at` is in milliseconds since 1970. */
export interface LedgerReport {
  character: string;
  item: string;
  count: number;
  reason: string;
  at: number;
}
