import type { Point } from "../../../shared/grid/point.ts";
import { spaceOfZone } from "../../content/records.ts";
import type { Trigger } from "../../content/triggers.ts";
import { dateNow } from "../state/memory.ts";
import { inform, noteChange } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";

export function setFlag(player: Player, flag: string, isSet: boolean): void {
  const { character } = player;
  if (character.flags.includes(flag) === isSet) return;
  character.flags = isSet
    ? [...character.flags, flag]
    : character.flags.filter((each) => each !== flag);
  noteChange(player);
}

export function setCheckpoint(zone: Zone, player: Player, { x, y }: Point): void {
  const { character } = player;
  const old = character.checkpoint;
  if (old?.zone === zone.definition.id && old.point?.x === x && old.point.y === y) return;
  character.checkpoint = { zone: zone.definition.id, point: { x, y } };
  noteChange(player);
  inform(player, "If you die, you will respawn here.");
}

const NEVER_AGAIN = -1;

/** The tick from which a trigger that lasts can fire for this character again. */
export function spentUntil(zone: Zone, { character }: Player, { lastsAs }: Trigger): number {
  const ms = lastsAs && character.spent?.[spaceOfZone(zone.definition.id)]?.[lastsAs];
  if (!ms) return 0;
  return ms === NEVER_AGAIN
    ? Infinity
    : zone.tick + ((ms - dateNow(zone)) / 1000) * zone.rules.tickRate;
}

/** On the character, so that it is stored with whatever the trigger gave. */
export function noteSpent(
  zone: Zone,
  player: Player,
  { lastsAs, once, cooldownSeconds }: Trigger,
): void {
  if (!lastsAs || (!once && cooldownSeconds === 0)) return;
  const { character } = player;
  const space = spaceOfZone(zone.definition.id);
  const ms = once ? NEVER_AGAIN : dateNow(zone) + cooldownSeconds * 1000;
  character.spent = { ...character.spent, [space]: { ...character.spent?.[space], [lastsAs]: ms } };
  noteChange(player);
}
