import type { Socket } from "node:net";
import { ClientState, CloseCode, getMessageBytes, Protocol, type Client } from "@colyseus/core";
import type { WebSocket } from "ws";
import { EVENTS_MESSAGE, type GameEvent } from "../../shared/protocol/events.ts";
import { plainPackr } from "../../shared/protocol/zone-payload.ts";
import type { Outbox } from "./outbox.ts";

/** A client this far behind has stopped reading. A full state of 5,000 entities is about 300 KB. */
const MAX_BACKLOG_BYTES = 2 * 1024 * 1024;

/** How long a client has to answer the join, and to answer a goodbye. */
const JOIN_MS = 15_000;
const CLOSE_MS = 5000;

/** A silent client is pinged this often, and dropped after this many go unanswered: in about 12 s. */
const HEARTBEAT = { ms: 3000, tries: 3 };

const packr = plainPackr();

/** One client's socket: what is sent on it, and whether it is still alive. */
export class Connection {
  readonly socket: Socket;
  readonly #client: Client;
  readonly #webSocket: WebSocket;
  readonly #outbox: Outbox;
  readonly #openedAt = performance.now();
  #events: GameEvent[] = [];
  readonly #held: Uint8Array[] = [];
  #hasAnswered = false;
  #bytesHeard = 0;
  #pings = 0;
  #pingAt = 0;

  constructor(client: Client, outbox: Outbox) {
    this.#client = client;
    this.#outbox = outbox;
    this.#webSocket = client.ref as WebSocket;
    this.socket = Reflect.get(client.ref, "_socket") as Socket;
    this.#webSocket.once("message", () => (this.#hasAnswered = true));
  }

  /** Whether it has its full state, and so can be sent patches. */
  get isReady(): boolean {
    return this.#client.state === ClientState.JOINED;
  }

  get isStuck(): boolean {
    return this.isReady
      ? this.socket.writableLength > MAX_BACKLOG_BYTES
      : performance.now() - this.#openedAt > JOIN_MS;
  }

  get #isOpen(): boolean {
    return this.#webSocket.readyState === this.#webSocket.OPEN;
  }

  /** Call every second or so. Colyseus would ping all clients at once, busy or not, which holds up a tick. */
  listenForLife(nowMs: number): void {
    const { bytesRead } = this.socket;
    if (bytesRead !== this.#bytesHeard) [this.#bytesHeard, this.#pings] = [bytesRead, 0];
    else if (nowMs < this.#pingAt) return;
    else if (this.#pings++ < HEARTBEAT.tries) this.#webSocket.ping();
    else this.#webSocket.terminate();
    this.#pingAt = nowMs + HEARTBEAT.ms;
  }

  tell(events: readonly GameEvent[]): void {
    if (this.#isOpen) this.#events.push(...events);
  }

  /** Keeps a tick's patch for the next `pack`. */
  hold(patch: Uint8Array | undefined): void {
    if (patch && this.#isOpen) this.#held.push(Buffer.from(patch));
  }

  /** Puts a tick's patch in the outbox, after any that were held, and then the events that wait. */
  pack(patch?: Uint8Array): void {
    if (!this.#isOpen) return;
    if (this.#held.length > 0)
      for (const held of this.#held.splice(0)) this.#outbox.add(this.socket, held);
    if (patch) this.#outbox.add(this.socket, patch);
    if (this.#events.length === 0) return;
    const events = packr.pack(this.#events.splice(0));
    const message = getMessageBytes.raw(Protocol.ROOM_DATA, EVENTS_MESSAGE, undefined, events);
    this.#outbox.add(this.socket, message);
  }

  /** Sends what is left and closes, without waiting long on a client that does not read. */
  close(): void {
    if (!this.#isOpen) return;
    // With no state to go with them, the other events would make no sense.
    if (!this.isReady)
      this.#events = this.#events.filter(({ type }) => type === "travel" || type === "dismissed");
    const sayGoodbye = (): void => {
      this.pack();
      this.#outbox.send();
      this.#client.leave(CloseCode.CONSENTED);
    };
    // What arrives in one packet with the join is lost: the SDK has not handed its room over yet.
    if (this.#hasAnswered) sayGoodbye();
    else this.#webSocket.once("message", sayGoodbye);
    const timer = setTimeout(() => this.#webSocket.terminate(), CLOSE_MS).unref();
    this.#webSocket.once("close", () => clearTimeout(timer));
  }
}
