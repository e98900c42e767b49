import { ErrorCode, matchMaker, Room, ServerError, type Client } from "@colyseus/core";
import type { ZoneReport } from "../../shared/protocol/admin.ts";
import {
  DISMISSALS,
  REFUSALS,
  type Dismissal,
  type Reservation,
} from "../../shared/protocol/events.ts";
import { StateSchema } from "../../shared/protocol/state.ts";
import { worded, type Wording } from "../../shared/protocol/words.ts";
import type { Named } from "../content/names.ts";
import { handshake } from "../replication/wire.ts";
import type { Letter, Order } from "../sim/state/commands.ts";
import { leaseZone, releaseZone, transfer, type Ticket } from "../store/leases.ts";
import { publicationOf } from "../world/publish.ts";
import { Connection } from "./connection.ts";
import { CROWDED } from "./crowding.ts";
import { whereaboutsIn, type Gate } from "./gate.ts";
import { Host } from "./host.ts";
import { Metronome } from "./metronome.ts";
import { spacesOf } from "./scribe.ts";
import { Seat } from "./seat.ts";
import type { LocalRoom, Services } from "./services.ts";
import { remembers } from "./timekeeper.ts";

/** An empty zone waits this long, as it was left, before it closes and so resets. */
const LINGER_MS = 60_000;

/** A Colyseus room with no timer of its own would start one, sixty times a second. */
const IDLE_TIMER_MS = 3_600_000;

export interface RoomContext {
  services: Services;
  gate: Gate;
}

/** A zone as Colyseus knows it. This is the wiring; the work is the `Host`'s. */
export class ZoneRoom extends Room implements LocalRoom {
  override autoDispose = false;
  host!: Host;
  #services!: Services;
  #copy = "";
  readonly #seats = new WeakMap<Client, Seat>();
  readonly #joining = new Set<Promise<unknown>>();
  readonly #metronome = new Metronome(() => this.#step());
  #emptySince = performance.now();
  #retired: Promise<void> | undefined;
  #isClosing = false;

  override async onCreate({
    zone = "",
    copy = zone,
    services,
    gate,
  }: RoomContext & { zone?: string; copy?: string }): Promise<void> {
    this.#services = services;
    this.#copy = copy;
    this.roomId = `${services.cluster.id}-${this.roomId}`;
    const definition = services.world.zones.get(zone);
    if (!definition || gate.isDraining)
      throw new Error(`this process cannot open the zone "${zone}"`);
    const publication = await publicationOf(definition, services.world);
    if (remembers(services.world, zone))
      await services.mirror.refresh(spacesOf(services.world, zone));
    if (!(await leaseZone(services.database, copy, zone, this.roomId)))
      throw new Error(`another room runs ${copy}`);
    this.host = new Host(this.roomId, definition, publication, services, gate);
    services.rooms.set(this.roomId, this);
    services.cluster.tellOfLoad();
    services.metrics.rooms.inc({ zone });
    services.log.debug({ zone, copy, room: this.roomId }, "zone opened");

    this.#takeOverFrames();
    // In this order, as setting the state replaces the serializer.
    this.state = new StateSchema();
    const description = handshake();
    this.setSerializer({
      id: "schema",
      handshake: () => description,
      getFullState: (client) => this.host.fullState(client && this.#seats.get(client)),
      applyPatches: () => false,
      reset: () => {},
    });
    this.setTimestep(() => {}, IDLE_TIMER_MS);
    this.patchRate = null;
    // The files may have changed while it was opening.
    if (services.world.zones.get(zone) !== definition) await this.reload();
  }

  get zoneId(): string {
    return this.host.zone.definition.id;
  }

  override async onJoin(client: Client, { ticket }: { ticket: Ticket }): Promise<void> {
    const joining = this.#seat(client, ticket);
    this.#joining.add(joining);
    await joining.finally(() => this.#joining.delete(joining));
  }

  override async onLeave(client: Client): Promise<void> {
    const seat = this.#seats.get(client);
    if (seat) await this.host.release(seat);
  }

  override onBeforeShutdown(): void {
    void this.close("shutdown");
  }

  override async onDispose(): Promise<void> {
    await this.#retire();
  }

  async reserve(ticket: Ticket, belongs: boolean): Promise<Reservation | false> {
    const listing = await matchMaker.getRoomById(this.roomId);
    if (!listing || this.#isClosing) throw new Error("the room is starting or closing");
    if (!belongs && listing.clients >= this.#services.world.rules.playersPerCopy) return false;
    this.#emptySince = performance.now();
    return matchMaker.reserveSeatFor(listing, { ticket });
  }

  async evict({ characterId, epoch }: Ticket, reason: Dismissal): Promise<void> {
    await Promise.allSettled(this.#joining);
    const seat = this.host.seats.get(characterId);
    if (seat && seat.lease.epoch <= epoch) await this.host.release(seat, reason);
  }

  deliver(characterId: string, letter: Letter): void {
    if (this.host.seats.has(characterId))
      this.host.command({ type: "letter", characterId, letter });
  }

  async order(characterId: string, order: Order): Promise<{ refusal?: string } | undefined> {
    const seat = this.host.seats.get(characterId);
    return seat && this.host.keeper.order(seat, order);
  }

  noteName(character: Named): void {
    if (this.host.seats.size > 0) this.host.command({ type: "renamed", ...character });
  }

  announce(wording: Wording): void {
    for (const seat of this.host.seats.values())
      this.host.tell(seat, [{ type: "chat", channel: "system", from: "", ...worded(wording) }]);
  }

  report(): ZoneReport {
    const { zone, stopwatch, publication } = this.host;
    return {
      zone: zone.definition.id,
      copy: this.#copy,
      process: matchMaker.processId,
      payload: publication.payloadUrl,
      tickRate: zone.rules.tickRate,
      tickMs: stopwatch.recentMs.map((ms) => Math.round(ms * 100) / 100),
      entities: zone.entities.size,
      players: [...zone.players].map(([id, { name, level, x, y }]) => ({ id, name, level, x, y })),
    };
  }

  async reload(): Promise<void> {
    const { world } = this.#services;
    const definition = world.zones.get(this.zoneId);
    if (!definition) return this.handOver();
    const publication = await publicationOf(definition, world);
    if (remembers(world, definition.id))
      await this.#services.mirror.refresh(spacesOf(world, definition.id));
    if (world !== this.#services.world || this.#isClosing) return;
    this.host.reload(definition, publication);
    this.#pace();
  }

  onRenewal(isOurs: boolean): void {
    if (this.host.seats.size + this.#joining.size > 0) this.#emptySince = performance.now();
    if (performance.now() - this.#emptySince > LINGER_MS) return this.#abandon();
    if (isOurs || this.#isClosing) return;
    this.#services.log.warn({ zone: this.zoneId }, "another room has taken over this zone");
    this.#abandon();
  }

  /** Each new seat is reserved as soon as this room has stored everyone and let go of its zone. */
  async handOver(): Promise<void> {
    this.#isClosing = true;
    await Promise.allSettled(this.#joining);
    const moved = [...this.host.seats.values()].map((seat) =>
      this.host.release(Object.assign(seat, { isMoving: !seat.isLeaving })),
    );
    await this.host.nextTick();
    await this.#services.committer.flush();
    await this.#retire();
    await Promise.all(moved);
    await this.disconnect();
  }

  async close(reason: Dismissal): Promise<void> {
    this.#isClosing = true;
    await Promise.allSettled(this.#joining);
    await Promise.all([...this.host.seats.values()].map((seat) => this.host.release(seat, reason)));
    await this.#retire();
    await this.disconnect();
  }

  async #seat(client: Client, ticket: Ticket): Promise<void> {
    const { database, crowding, log } = this.#services;
    const connection = new Connection(client, this.host.outbox);
    // It counts from now, so that several who join at once cannot all take the last seat.
    if (!crowding.seat(connection.socket, () => !this.#seats.get(client)?.isLeaving))
      throw new ServerError(ErrorCode.APPLICATION_ERROR, CROWDED);
    const taken = this.#isClosing
      ? undefined
      : await transfer(database, ticket, this.roomId).catch((error: unknown) => {
          log.warn({ err: error }, "a player could not be seated");
          throw new ServerError(ErrorCode.APPLICATION_ERROR, REFUSALS.busy);
        });
    // An older seat of the same character has lost its lease just now, if not before.
    for (let old; taken && (old = this.host.seats.get(ticket.characterId));) {
      if (old.lease.epoch > taken.ticket.epoch)
        throw new ServerError(ErrorCode.AUTH_FAILED, DISMISSALS.replaced);
      await this.host.release(old, "replaced");
    }
    if (this.#isClosing) throw new ServerError(ErrorCode.APPLICATION_ERROR, DISMISSALS.fault);
    if (!taken) throw new ServerError(ErrorCode.AUTH_FAILED, DISMISSALS.replaced);

    const seat = new Seat(
      { ...taken.ticket, room: this.roomId, serial: 0, isLost: false },
      connection,
    );
    this.#seats.set(client, seat);
    const admitted = this.host.admit(seat, {
      ...taken.character,
      whereabouts: whereaboutsIn(this.#services.world, taken.character),
    });
    this.#pace();
    await admitted;
  }

  /** Every frame goes through its seat's inbox first. Colyseus has no public hook that early. */
  #takeOverFrames(): void {
    const passOn = this["_onMessage"].bind(this);
    this["_onMessage"] = (client: Client, frame: Buffer): void => {
      const seat = this.#seats.get(client);
      if (!seat || seat.dismissal) return;
      const now = performance.now();
      const verdict = seat.inbox.receive(frame, now);
      if (verdict === "queued") this.host.hear(seat);
      else if (verdict === "forColyseus") passOn(client, frame);
      else if (verdict === "flooding") void this.host.release(seat, verdict);
      else seat.refuse(verdict, now);
    };
  }

  #pace(): void {
    const { seats, zone } = this.host;
    this.#metronome.setRate(seats.size > 0 && !this.#retired ? zone.rules.tickRate : 0);
  }

  #step(): void {
    if (this.host.seats.size === 0) return this.#pace();
    try {
      this.host.step();
    } catch (error) {
      // What was stored is sound and the rest may not be, so nothing more is. Players enter a fresh copy.
      this.#services.log.error({ err: error, zone: this.zoneId }, "a zone failed, and restarts");
      this.#abandon();
    }
  }

  #abandon(): void {
    this.#isClosing = true;
    this.host.abandon();
    void this.#retire().then(() => this.disconnect());
  }

  /** Stops for good, and frees the zone at once: Colyseus disposes of a room only when its last reserved seat has run out. */
  #retire(): Promise<void> {
    const { rooms, metrics, database } = this.#services;
    if (!rooms.delete(this.roomId)) return this.#retired ?? Promise.resolve();
    this.#isClosing = true;
    this.#metronome.setRate(0);
    metrics.rooms.dec({ zone: this.zoneId });
    // If the database is away, the lease lapses by itself.
    const released = releaseZone(database, this.roomId).catch(() => {});
    return (this.#retired = Promise.all([released, this.host.close()]).then(() => {}));
  }
}
