import type { ZoneReport } from "../../shared/protocol/admin.ts";
import type { Dismissal, Reservation } from "../../shared/protocol/events.ts";
import type { Wording } from "../../shared/protocol/words.ts";
import type { Named } from "../content/names.ts";
import type { Letter, Order } from "../sim/state/commands.ts";
import type { Ticket } from "../store/leases.ts";

/** What may be asked of a room, from this process or any other. All of it travels as JSON. */
export interface RoomCalls {
  /** False if the room is full, unless the character belongs in this very one. */
  reserve(ticket: Ticket, belongs: boolean): Promise<Reservation | false>;
  /** Answers once the character is stored and out of the room. A later stay than the ticket's is left alone. */
  evict(ticket: Ticket, reason: Dismissal): Promise<void>;
  deliver(characterId: string, letter: Letter): void;
  /** Answers once it is stored, or with why it was not done. Undefined if the character is not there. */
  order(characterId: string, order: Order): Promise<{ refusal?: string } | undefined>;
  noteName(character: Named): void;
  announce(wording: Wording): void;
  report(): ZoneReport;
}
