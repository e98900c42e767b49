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
    created_at: number;
  };
  tokens: { hash: string; character_id: string; created_at: number };
  /** The accounts that a plugin's login has vouched for. */
  logins: { key: string; character_id: string };
  /** What the ledger's oldest entries added up to, before they were deleted. */
  balances: { character_id: string; item: string; reason: string; count: number };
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
