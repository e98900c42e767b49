import { createHash } from "node:crypto";

/** Tokens and codes are too random to guess, so a plain hash keeps a stolen database from giving them away. */
export function hashOfSecret(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
