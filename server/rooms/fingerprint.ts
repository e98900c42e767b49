import { createHash } from "node:crypto";
import { withoutRing } from "../content/mobs.ts";
import type { PlayableZone, WorldRules } from "../content/world.ts";

/** Where a thing is written, and where its files are kept, make no difference to play. */
const UNPLAYED = new Set([
  "source",
  "sources",
  "music",
  "sounds",
  "pricedWares",
  "art",
  "artSettings",
  "icon",
]);

function hashOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Changes with anything that bears on play in this zone. It follows the loader's layout, so is never stored. */
export function fingerprintOf(zone: PlayableZone, rules: WorldRules): string {
  return hashOf(
    JSON.stringify([zone, { ...rules, name: undefined }], (key, value: unknown) => {
      if (UNPLAYED.has(key)) return undefined;
      if (value instanceof Map || value instanceof Set) return [...value];
      if (ArrayBuffer.isView(value))
        return hashOf(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      return value === Infinity ? "Infinity" : withoutRing(key, value);
    }),
  );
}
