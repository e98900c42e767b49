import { liveLeases } from "../store/leases.ts";
import type { RoomCalls } from "./room-calls.ts";
import type { Services } from "./services.ts";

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
