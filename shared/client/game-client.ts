import { Client, ErrorCode, type Room } from "@colyseus/sdk";
import type { Heading } from "../movement/heading.ts";
import type { VitalsView } from "../protocol/abilities.ts";
import {
  EVENTS_MESSAGE,
  type Dismissal,
  type EventOf,
  type GameEvent,
  type Reservation,
} from "../protocol/events.ts";
import type { Intent } from "../protocol/intents.ts";
import type { Sheet } from "../protocol/sheet.ts";
import type { ZoneState } from "../protocol/state.ts";
import { ours, type Phrase } from "../protocol/words.ts";
import type { ZonePayload } from "../protocol/zone-payload.ts";
import { ClientZone } from "./client-zone.ts";
import { Emitter } from "./emitter.ts";
import { Line } from "./line.ts";
import {
  Refused,
  requestClaim,
  requestEntry,
  requestPayload,
  urlAt,
  type Credentials,
} from "./requests.ts";

export type Status = "entering" | "playing" | "travelling" | "reconnecting" | "closed";

export type ClientEvent =
  | GameEvent
  /** With "closed", `text` says why, unless the player chose to leave. */
  | { type: "status"; status: Status; text?: string; phrase?: Phrase }
  /** A zone's map has loaded, and `client.zone` is now that one. A reload is the same stay, redrawn. */
  | { type: "zone"; zone: ClientZone; isReload: boolean }
  /** The state has changed. `correction` is how far off the prediction was, in units. */
  | { type: "patch"; correction: number };

export interface ClientOptions {
  /** Whether to enter again by itself after losing the connection. Default true. */
  reconnects?: boolean;
  /** Replaces the fetching of maps, for instance with a cache. */
  loadPayload?: (url: string) => Promise<ZonePayload>;
  /** Replaces the stock SDK's client. @internal */
  Sdk?: typeof Client;
}

/** Dismissals that entering again would only repeat, or would turn into a tug of war. */
const FINAL: ReadonlySet<Dismissal> = new Set(["replaced", "kicked", "flooding", "erased"]);

const RETRY_MS = { first: 250, most: 3000 };

/** A player's connection, with no drawing: the browser, the bots and the tests all play through it. */
export class GameClient extends Emitter<ClientEvent> {
  readonly url: string;
  status: Status = "entering";
  /** Keep it to resume this character later. */
  token: string | undefined;
  /** These two are set from the first "playing" on. */
  zone: ClientZone | undefined;
  sheet: Sheet | undefined;
  /** Pools, effects and cooldowns, in a world that has any. */
  vitals: VitalsView | undefined;
  /** The stock SDK's room, while there is one. */
  room: Room<unknown, ZoneState> | undefined;
  /** How the connection to that room is doing. @internal */
  line: Line | undefined;
  readonly #options: ClientOptions;
  #heading: Heading | null = null;

  constructor(url: string, options: ClientOptions = {}) {
    super();
    this.url = url;
    this.#options = options;
  }

  /** Settles once the player is in a zone whose map has loaded. */
  async enter(credentials: Credentials): Promise<void> {
    const { token, reservation } = await requestEntry(this.url, credentials);
    this.token = token;
    await this.#takeSeat(reservation);
  }

  /** Gives a guest a name and a password to log in with, and answers with the name as stored. */
  claim(name: string, password: string): Promise<string> {
    return requestClaim(this.url, { token: this.token ?? "", name, password });
  }

  /** Holds a direction, or with null lets go. It carries over into the next zone. */
  steer(heading: Heading | null, nowMs = performance.now()): void {
    this.#heading = heading;
    this.update(nowMs);
  }

  /** Moves the prediction on. Call it every frame, or at least every tick, while steering. */
  update(nowMs = performance.now()): void {
    if (this.status !== "playing") return;
    const isSteering = this.#heading !== null && this.zone?.me?.health;
    this.zone?.prediction.steer(isSteering ? this.#heading : null, nowMs);
  }

  send(intent: Exclude<Intent, { type: "steer" }>): void {
    if (this.status !== "playing") return;
    if (intent.type === "walk" || intent.type === "interact") this.steer(null);
    const { type, ...rest } = intent;
    this.room?.send(type, rest);
  }

  /** The full URL of a file that a payload or an event names. */
  urlOf(source: string): string {
    return urlAt(this.url, source);
  }

  /** Settles once the server has stored the character. */
  async leave(): Promise<void> {
    const { room } = this;
    this.#setStatus("closed");
    if (room?.connection.isOpen) await room.leave();
  }

  async #takeSeat(reservation: Reservation): Promise<void> {
    const { Sdk = Client } = this.#options;
    const room = await new Sdk(urlAt(this.url, "")).consumeSeatReservation<ZoneState>(reservation);
    // The SDK's own would not try within 5 s of joining, which is just when a portal leaves us.
    room.reconnection.enabled = false;
    this.room = room;
    // Its times are ticks of the room before.
    this.vitals = undefined;
    return new Promise((resolve, reject) => {
      // Events wait their turn behind the first, which has a map to fetch.
      let turn = Promise.resolve();
      const inTurn = (act: () => void | Promise<void>): void => {
        turn = turn.then(act).catch((error: unknown) => {
          this.#lose(room);
          room.connection.close();
          reject(error instanceof Error ? error : new Error(String(error)));
        });
      };
      room.onMessage(EVENTS_MESSAGE, (events: GameEvent[]) =>
        inTurn(() => this.#receive(room, events).then(resolve)),
      );
      room.onStateChange(() => {
        if (this.zone?.state === room.state)
          this.emit({ type: "patch", correction: this.zone.notePatch(performance.now()) });
      });
      const end = (): void => inTurn(() => Promise.reject(new Error("The connection closed.")));
      room.onLeave(end);
      this.line = new Line(room);
      if (this.#options.reconnects !== false) this.line.watch(end);
      if (this.status === "closed") void room.leave();
    });
  }

  async #receive(room: Room<unknown, ZoneState>, events: readonly GameEvent[]): Promise<void> {
    const isReload = this.zone?.state === room.state;
    let arrived: ClientZone | undefined;
    for (const event of events) {
      if (event.type === "welcome") this.zone = arrived = await this.#zoneOf(room, event);
      else if (event.type === "sheet") this.sheet = event.sheet;
      else if (event.type === "vitals") this.vitals = event.vitals;
      else if (event.type === "tiles") this.zone?.changeTiles(event.changes);
      else if (event.type === "time" && this.zone) this.zone.time = event.time;
      else if (event.type === "travel") this.#travel(event.reservation);
      else if (event.type === "dismissed" && FINAL.has(event.reason))
        this.#setStatus("closed", event.text);
      this.emit(event);
    }
    if (!arrived || this.room !== room || this.status === "closed") return;
    this.emit({ type: "zone", zone: arrived, isReload });
    if (isReload) return;
    this.#setStatus("playing");
    // The server holds portals back from a key that it thinks is still down.
    if (this.#heading === null) arrived.prediction.announce();
  }

  async #zoneOf(
    room: Room<unknown, ZoneState>,
    { payload, tickRate }: EventOf<"welcome">,
  ): Promise<ClientZone> {
    const { loadPayload = requestPayload } = this.#options;
    const map = await loadPayload(this.urlOf(payload));
    const reloaded = this.zone?.state === room.state ? this.zone : undefined;
    return new ClientZone(map, tickRate, room.state, (turn) => room.send("steer", turn), reloaded);
  }

  #travel(reservation: Reservation): void {
    this.room = undefined;
    this.#setStatus("travelling");
    if (this.status === "closed") return;
    this.#takeSeat(reservation).catch((error: Error) => {
      if ("code" in error && error.code === ErrorCode.AUTH_FAILED)
        this.#setStatus("closed", error.message);
      else if (!this.room) void this.#reconnect();
    });
  }

  #lose(room: Room<unknown, ZoneState>): void {
    if (this.room !== room) return;
    this.room = undefined;
    if (this.status !== "entering") void this.#reconnect();
  }

  async #reconnect(): Promise<void> {
    const { token } = this;
    if (this.status === "reconnecting") return;
    if (token === undefined || this.#options.reconnects === false)
      return this.#setStatus("closed", ours("The connection was lost."));
    this.#setStatus("reconnecting");
    for (let wait = RETRY_MS.first; ; wait = Math.min(2 * wait, RETRY_MS.most)) {
      // Spread out, so that a restarted server is not met by everyone at once.
      await new Promise((resolve) => setTimeout(resolve, wait * (0.5 + Math.random() / 2)));
      if (this.status === "closed") return;
      try {
        return await this.enter({ token });
      } catch (error) {
        if (error instanceof Refused && (error.status === 401 || error.status === 403))
          return this.#setStatus("closed", error.message, error.phrase);
      }
    }
  }

  /** Closed is for good. */
  #setStatus(status: Status, text?: string, phrase?: Phrase): void {
    if (this.status === "closed" || this.status === status) return;
    this.status = status;
    this.emit({ type: "status", status, text, ...(phrase && { phrase }) });
  }
}
