import type { Point } from "../../../shared/grid/point.ts";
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
  inform(player, "If you fall, you will return here.");
}
