import type { Socket } from "node:net";
import { ours } from "../../shared/protocol/words.ts";

export const CROWDED = ours(
  "Too many players are connected from this address. Try again when one of them has left.",
);

/** For sockets with a reservation: one that has come through a portal before its last closed, or is to be told why not. */
const SPARE_SOCKETS = 16;

/** Limits the seats, and so the sockets, that one address has in this process. */
export class Crowding {
  readonly #mostSeats: number;
  readonly #sockets = new Map<string, Set<Socket>>();
  readonly #addresses = new WeakMap<Socket, string>();
  readonly #seats = new WeakMap<Socket, () => boolean>();

  constructor(mostSeats: number) {
    this.#mostSeats = mostSeats;
  }

  /** Counts a socket for as long as it is open, or answers false if its address has too many. */
  admit(socket: Socket, address: string, isExpected: boolean): boolean {
    const open = this.#sockets.get(address) ?? new Set();
    if (open.size >= this.#mostSeats + (isExpected ? SPARE_SOCKETS : 0)) return false;
    this.#sockets.set(address, open.add(socket));
    this.#addresses.set(socket, address);
    socket.once(
      "close",
      () => open.delete(socket) && open.size === 0 && this.#sockets.delete(address),
    );
    return true;
  }

  hasSeatFor(address: string): boolean {
    const open = [...(this.#sockets.get(address) ?? [])];
    const seated = open.filter((socket) => this.#seats.get(socket)?.());
    return seated.length < this.#mostSeats;
  }

  /** False if its address has all the seats that it may. */
  seat(socket: Socket, isStaying: () => boolean): boolean {
    const address = this.#addresses.get(socket);
    if (address !== undefined && !this.hasSeatFor(address)) return false;
    this.#seats.set(socket, isStaying);
    return true;
  }
}
