import { idOfRecord, spaceOfZone } from "../../content/records.ts";
import type { Command } from "../state/commands.ts";
import type { Zone } from "../state/zone.ts";

/** Before anything else in a tick, so that whoever arrives finds the zone as it was left. */
export function takeInRecords(zone: Zone, commands: readonly Command[]): void {
  const { memory } = zone;
  for (const command of commands) {
    if (command.type !== "records") continue;
    const { records, dateMs } = command;
    const settled = new Set(command.settled);
    if (dateMs !== undefined) memory.date = { ms: dateMs, tick: zone.tick };
    if (command.swamped) memory.swamped = command.swamped;
    if (settled.size > 0) memory.pending = memory.pending.filter(({ id }) => !settled.has(id));
    for (const record of records) memory.stored.set(idOfRecord(record), record.value);
    recallAll(zone, records.map(idOfRecord));
  }
  if (zone.tick === 1) zone.rulebook.announce(zone, "open", {});
}

/** Has doors, tiles and mobs follow those of these records that are the zone's own. */
export function recallAll(zone: Zone, ids: Iterable<string>): void {
  const own = idOfRecord({ space: spaceOfZone(zone.definition.id), key: "" });
  for (const id of ids)
    if (id.startsWith(own)) zone.rulebook.announce(zone, "recalled", { key: id.slice(own.length) });
}
