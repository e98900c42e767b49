import { phrase } from "../../../shared/protocol/words.ts";
import { nameKeyOf, type Named } from "../../content/names.ts";
import type { Line } from "../state/commands.ts";
import { inform, noteChange, tell } from "../state/news.ts";
import type { Player } from "../state/player.ts";
import type { Zone } from "../state/zone.ts";

const MAX_BLOCKED = 200;
const MUTABLE = ["near", "zone", "party", "whisper"];

/** A block is made by name, and holds by name until the store has said whose that is. */
export function hasBlocked({ character }: Player, name: string, id = ""): boolean {
  const { blocked, blockedIds = {} } = character;
  if (blocked.length === 0) return false;
  const entry = name.toLowerCase();
  return (
    Object.hasOwn(blockedIds, id) ||
    (blocked.includes(entry) && !Object.values(blockedIds).includes(entry))
  );
}

/** Passes a line on, unless its speaker is blocked or its channel muted. The speaker is not told. */
export function hear(player: Player, { fromId, ...line }: Line): void {
  if (!hasBlocked(player, line.from, fromId) && !player.character.muted.includes(line.channel))
    tell(player, line);
}

export function setBlocked(zone: Zone, player: Player, name: string, isBlocked: boolean): void {
  const { character } = player;
  const names = [...character.blocked];
  if (name === "")
    return inform(
      player,
      names.length > 0 ? phrase("Blocked: {names}.", { names }) : "Blocked: nobody.",
    );
  if (isBlocked && character.blocked.length >= MAX_BLOCKED)
    return inform(player, phrase("You can block at most {count} players.", { count: MAX_BLOCKED }));
  const entry = name.slice(0, 40).toLowerCase();
  character.blocked = withMember(character.blocked, entry, isBlocked);
  const ids = character.blockedIds ?? {};
  if (isBlocked) lookUpBlocked(zone, player);
  else for (const id of Object.keys(ids)) if (ids[id] === entry) delete ids[id];
  noteChange(player);
  inform(player, phrase(isBlocked ? "{name} is blocked." : "{name} is unblocked.", { name }));
}

export function lookUpBlocked(zone: Zone, { characterId, character }: Player): void {
  const [names, ids] = [[...character.blocked], Object.keys(character.blockedIds ?? {})];
  if (names.length > 0) zone.reports.push({ type: "lookUp", characterId, names, ids });
}

/** Keeps the list in step with who is called what, so that nobody sheds a block with a name, or takes one on. */
export function followBlocked(
  player: Player,
  found: readonly Named[],
  gone: readonly string[],
): void {
  const { character } = player;
  if (character.blocked.length === 0) return;
  const tied = new Map(Object.entries(character.blockedIds ?? {}));
  const known = new Set(tied.values());
  const loose = new Map(
    character.blocked.filter((name) => !known.has(name)).map((name) => [nameKeyOf(name), name]),
  );
  for (const id of gone) tied.delete(id);
  for (const { id, name } of found)
    if (loose.delete(nameKeyOf(name)) || tied.has(id)) tied.set(id, name.toLowerCase());

  const blockedIds = Object.fromEntries(tied);
  if (JSON.stringify(blockedIds) === JSON.stringify(character.blockedIds ?? {})) return;
  Object.assign(character, {
    blockedIds,
    blocked: [...new Set([...tied.values(), ...loose.values()])],
  });
  noteChange(player);
}

export function setMuted(player: Player, channel: string, isMuted: boolean): void {
  if (!MUTABLE.includes(channel))
    return inform(player, phrase("Name a channel: {channels}.", { channels: MUTABLE }));
  player.character.muted = withMember(player.character.muted, channel, isMuted);
  noteChange(player);
  inform(
    player,
    phrase(isMuted ? "The {channel} channel is muted." : "The {channel} channel is unmuted.", {
      channel,
    }),
  );
}

function withMember(list: readonly string[], member: string, isIn: boolean): string[] {
  return [...list.filter((each) => each !== member), ...(isIn ? [member] : [])];
}
