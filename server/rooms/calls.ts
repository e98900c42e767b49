import { matchMaker } from "@colyseus/core";
import type { Dismissal } from "../../shared/protocol/events.ts";
import type { ZoneReport } from "../../shared/protocol/admin.ts";
import type { Letter } from "../sim/commands.ts";
import { within } from "./within.ts";

export const ROOM_NAME = "zone";

/** What may be asked of a room, from this process or any other. */
export interface RoomCalls {
  /** Answers once the character is stored and out of the room. */
  evict(characterId: string, reason: Dismissal): Promise<void>;
  deliver(characterId: string, letter: Letter): void;
  announce(text: string): void;
  report(): ZoneReport;
}

const CALL_MS = 2000;

/** Undefined if the room did not answer in time, or is gone. */
export function callRoom<Name extends keyof RoomCalls>(
  room: string,
  name: Name,
  ...rest: Parameters<RoomCalls[Name]>
): Promise<{ answer: Awaited<ReturnType<RoomCalls[Name]>> } | undefined> {
  const call = matchMaker.remoteRoomCall<RoomCalls>(room, name, rest, CALL_MS);
  // Colyseus times out only calls to other processes.
  return within(
    CALL_MS,
    call.then((answer) => ({ answer })),
  ).catch(() => undefined);
}
