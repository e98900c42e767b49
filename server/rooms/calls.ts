import type { ZoneReport } from "../../shared/protocol/admin.ts";
import type { Dismissal, Reservation } from "../../shared/protocol/events.ts";
import type { Named } from "../content/names.ts";
import type { Letter, Order } from "../sim/commands.ts";
import { liveLeases, type Ticket } from "../store/leases.ts";
import type { Services } from "./services.ts";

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
  announce(text: string): void;
  report(): ZoneReport;
}

/** What may be asked of a process. */
export interface ProcessCalls {
  /** Answers with the id of the room. */
  open(zone: string, copy: string): Promise<string>;
  isOpen(): boolean;
  hasSeatFor(address: string): boolean;
  room(room: string, name: keyof RoomCalls, values: unknown[]): unknown;
}

type Answer<Call> = Call extends (...values: never[]) => infer Result ? Awaited<Result> : never;

const CALL_MS = 2000;

/** A room's id begins with its process's, so the store's leases say where every room is. */
export function processOf(room: string): string {
  return room.slice(0, room.indexOf("-"));
}

export function callProcess<Name extends keyof ProcessCalls>(
  { cluster }: Services,
  id: string,
  name: Name,
  ...values: Parameters<ProcessCalls[Name]>
): Promise<Answer<ProcessCalls[Name]>> {
  return cluster.call(id, name, values, CALL_MS) as Promise<Answer<ProcessCalls[Name]>>;
}

/** Undefined if the room did not answer in time, or is gone. */
export function callRoom<Name extends keyof RoomCalls>(
  services: Services,
  room: string,
  name: Name,
  ...values: Parameters<RoomCalls[Name]>
): Promise<{ answer: Answer<RoomCalls[Name]> } | undefined> {
  return callProcess(services, processOf(room), "room", room, name, values).then(
    (answer) => ({ answer: answer as Answer<RoomCalls[Name]> }),
    () => undefined,
  );
}

/** The answers of those that gave one. */
export async function callEveryRoom<Name extends keyof RoomCalls>(
  services: Services,
  name: Name,
  ...values: Parameters<RoomCalls[Name]>
): Promise<Answer<RoomCalls[Name]>[]> {
  const leases = await liveLeases(services.database);
  const calls = leases.map(({ room }) => callRoom(services, room, name, ...values));
  return (await Promise.all(calls)).flatMap((outcome) => (outcome ? [outcome.answer] : []));
}
