import type { Generated, Kysely } from "kysely";
import { isStorableText } from "../content/text.ts";

/** Times are milliseconds since 1970. */
export interface Tables {
  schema_version: { version: number };
  characters: {
    id: string;
    name: string;
    /** The name in lower case, which is unique. */
    name_key: string;
    /** The name as it is drawn, which is unique too. Null for a look-alike from before that was so. */
    look_key: string | null;
    /** A `Character`, as JSON. The next three repeat parts of it, to be searched by. */
    record: string;
    zone: string;
    level: number;
    party: string | null;
    /** Raised by each change of owner. A write under any other epoch is refused. */
    epoch: number;
    /** The room that holds it, and how many of that room's writes have been stored. */
    holder: string | null;
    serial: number;
    password_hash: string | null;
    is_banned: number;
    /** Null if a ban is for good. */
    banned_until: number | null;
    created_at: number;
    /** When it last played, and from where it last entered. */
    seen_at: number;
    address: string | null;
  };
  /** The one-time codes that set a new password. */
  resets: { character_id: string; hash: string; expires_at: number };
  address_bans: { network: string; until: number | null; created_at: number };
  /** What erased characters had gained by trade, so that all trades still add up to nothing. */
  erased_trades: { item: string; count: number };
  /** The bans of plugins' accounts that were erased, by the hash of their keys. */
  erased_bans: { hash: string; until: number | null };
  tokens: { hash: string; character_id: string; created_at: number };
  /** The accounts that a plugin's login has vouched for. */
  logins: { key: string; character_id: string };
  /** What the ledger's oldest entries added up to, before they were deleted. */
  balances: { character_id: string; item: string; reason: string; count: number };
  /** All that the world remembers. `value` is JSON, and `score` repeats what it is ranked by. */
  records: { space: string; key: string; value: string; score: number; version: number };
  /** `expires_at` is never compared with a clock: see leases.ts. */
  zone_leases: { copy: string; zone: string; room: string; expires_at: number };
  ledger: {
    id: Generated<number>;
    character_id: string;
    item: string;
    count: number;
    reason: string;
    at: number;
  };
}

export interface Database {
  readonly kind: "sqlite" | "postgres";
  readonly sql: Kysely<Tables>;
}

/** A fault of the store that whoever runs the server can mend. */
export class StoreError extends Error {
  override readonly name = "StoreError";
}

/** The database has understood a write and will never take it, so trying again is no use. */
export class Unstorable extends Error {
  override readonly name = "Unstorable";
}

/** SQLite would cut text short at a NUL, and both would make half a surrogate pair into U+FFFD. */
export function refuseUnstorable(values: readonly unknown[]): void {
  if (values.some((value) => typeof value === "string" && !isStorableText(value)))
    throw new Unstorable("text cannot hold a NUL, or half of a character");
}
