import {
  idOfRecord,
  isMirrored,
  spaceOfZone,
  valueAfter,
  type RecordKey,
  type RecordWrite,
} from "../../content/records.ts";
import type { Fighter } from "./entities.ts";
import { noteChange } from "./news.ts";
import type { Deed } from "./recollection.ts";
import type { Zone } from "./zone.ts";

export function dateNow({ memory: { date }, tick, rules }: Zone): number {
  return date.ms + Math.round(((tick - date.tick) * 1000) / rules.tickRate);
}

/** One that every copy of this zone shares. */
export function ownRecord({ definition }: Zone, key: string): RecordKey {
  return { space: spaceOfZone(definition.id), key };
}

/** Null for none. */
export function recall({ memory }: Zone, { space, key }: RecordKey): unknown {
  return memory.pending.reduce<unknown>(
    (value, write) =>
      write.key === key && write.space === space ? valueAfter(write, value) : value,
    memory.stored.get(idOfRecord({ space, key })) ?? null,
  );
}

/** With a player for its cause, it is stored together with that player's character, or not at all. */
export function remember(zone: Zone, written: RecordWrite, cause?: Fighter): void {
  const { memory } = zone;
  const write = { ...written, id: ++memory.lastWrite };
  if (isMirrored(write.space)) memory.pending.push(write);
  if (cause?.kind !== "player") return void zone.reports.push({ type: "write", write });
  (cause.news.writes ??= []).push(write);
  noteChange(cause);
}

export function afterStoring(zone: Zone, deed: Deed, cause?: Fighter): void {
  zone.reports.push({
    type: "deed",
    deed,
    characterId: cause?.kind === "player" ? cause.characterId : undefined,
  });
}
