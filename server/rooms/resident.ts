import { matchMaker } from "@colyseus/core";
import type { ProcessCalls } from "./calls.ts";
import type { Resident } from "./cluster.ts";
import type { Gate } from "./gate.ts";
import type { Services } from "./services.ts";

export const ROOM_NAME = "zone";

/** This process, as it answers calls: its own as well as the others'. */
export function residentOf({ rooms, crowding }: Services, gate: Gate): Resident {
  const calls: ProcessCalls = {
    open: async (zone, copy) => (await matchMaker.createRoom(ROOM_NAME, { zone, copy })).roomId,
    isOpen: () => !gate.isDraining,
    hasSeatFor: (address) => crowding.hasSeatFor(address),
    room(id, name, values) {
      const room = rooms.get(id);
      if (!room) throw new Error("that room has closed");
      return invoke(room, name, values);
    },
  };
  return {
    load: () => ({
      players: matchMaker.stats.local.ccu,
      rooms: rooms.size,
      isOpen: calls.isOpen(),
    }),
    answer: (name, values) => invoke(calls, name, values),
  };
}

function invoke(target: object, name: string, values: unknown[]): unknown {
  return Reflect.apply(Reflect.get(target, name) as () => unknown, target, values);
}
