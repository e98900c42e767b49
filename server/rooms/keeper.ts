import type { Dismissal, GameEvent } from "../../shared/protocol/events.ts";
import type { Character } from "../content/character.ts";
import type { Change, Command, Order, Report } from "../sim/state/commands.ts";
import { ownershipOf } from "../store/leases.ts";
import { NowhereToGo, type Gate } from "./gate.ts";
import { postRoster } from "./post.ts";
import type { Scribe } from "./scribe.ts";
import type { Seat } from "./seat.ts";
import type { Services } from "./services.ts";

const PATIENCE_MS = { beforeTelling: 3000, betweenTellings: 10_000, beforeDismissing: 60_000 };

/** What a keeper needs of the host that it keeps for. */
interface Host {
  readonly scribe: Scribe;
  command(command: Command): void;
  nextTick(): Promise<void>;
  tell(seat: Seat, events: readonly GameEvent[]): void;
  release(seat: Seat, dismissal?: Dismissal): Promise<void>;
  unseat(seat: Seat): void;
}

/** Takes a zone's changes to the store, and acts on each only once the store has answered. */
export class Keeper {
  readonly #host: Host;
  readonly #services: Services;
  readonly #gate: Gate;
  readonly #obeyed = new WeakMap<Order, { refusal?: string }>();

  constructor(host: Host, services: Services, gate: Gate) {
    this.#host = host;
    this.#services = services;
    this.#gate = gate;
  }

  noteArrival(seat: Seat, { party, level }: Character): void {
    Object.assign(seat, { party, level });
    this.#postRoster(party);
  }

  async save(
    seat: Seat,
    { revision, ...change }: Extract<Report, { type: "save" }>,
  ): Promise<void> {
    seat.unstoredSince ??= performance.now();
    const isStored = await this.#commit(seat, change, false);
    seat.unstoredSince = undefined;
    if (!isStored) return void this.#host.release(seat, await this.#whyRefused(seat));
    if (!seat.isLeaving)
      this.#host.command({ type: "committed", characterId: seat.characterId, revision });
    const { party, level } = change.character;
    if (party !== seat.party) this.#postRoster(seat.party);
    if (party !== seat.party || level !== seat.level)
      this.#postRoster(party, party === seat.party ? undefined : seat.characterId);
    Object.assign(seat, { party, level });
  }

  /** Undefined if the character left before the order reached it, or what it did could not be stored. */
  async order(
    { characterId, lease }: Seat,
    order: Order,
  ): Promise<{ refusal?: string } | undefined> {
    this.#host.command({ type: "letter", characterId, letter: order });
    await this.#host.nextTick();
    await this.#services.committer.flush();
    return lease.isLost ? undefined : this.#obeyed.get(order);
  }

  noteObeyed({ order, refusal }: Extract<Report, { type: "obeyed" }>): void {
    this.#obeyed.set(order, { refusal });
  }

  /** A player whose changes wait on the store is told so, and in the end sent away, so that nothing piles up. */
  watchOver(seat: Seat, nowMs: number): void {
    const waitedMs = nowMs - (seat.unstoredSince ?? nowMs);
    if (waitedMs > PATIENCE_MS.beforeTelling)
      seat.refuse("busy", nowMs, PATIENCE_MS.betweenTellings);
    if (waitedMs < PATIENCE_MS.beforeDismissing || seat.isLeaving) return;
    void this.#host.release(seat, "fault");
    seat.hangUp();
  }

  /** Stores a character that has left the zone, and hands a traveller a seat in the next one. */
  async seeOff(
    seat: Seat,
    { isTravelling, events, ...change }: Extract<Report, { type: "left" }>,
  ): Promise<void> {
    const { characterId, epoch } = seat.lease;
    seat.isLeaving = true;
    const isStored = await this.#commit(seat, change, true);
    if (isStored) this.#host.tell(seat, events);
    else seat.dismissal ??= await this.#whyRefused(seat);

    if (isStored && (isTravelling || seat.isMoving) && !seat.dismissal) {
      try {
        const reservation = await this.#gate.reserve({ characterId, epoch }, change.character);
        if (!seat.dismissal) this.#host.tell(seat, [{ type: "travel", reservation }]);
      } catch (error) {
        const { zone } = change.character.whereabouts;
        seat.dismissal ??= error instanceof NowhereToGo ? "shutdown" : "fault";
        if (seat.dismissal === "fault")
          this.#services.log.error({ err: error, zone }, "a traveller could not be seated");
      }
    }
    this.#host.unseat(seat);
    if (!isTravelling) this.#postRoster(change.character.party);
    if (seat.party !== change.character.party) this.#postRoster(seat.party);
  }

  #commit({ lease }: Seat, change: Change, isLast: boolean): Promise<boolean> {
    return this.#host.scribe.follow(change.writes ?? [], (writes) =>
      this.#services.committer.commit(lease, { ...change, writes, isLast }),
    );
  }

  /** A write is also refused when its zone has moved on, or the other side of its trade was. */
  async #whyRefused({ lease }: Seat): Promise<Dismissal> {
    if (lease.wasOutraced) return "outraced";
    const now = await ownershipOf(this.#services.database, lease.characterId).catch(() => lease);
    return now.epoch === lease.epoch ? "fault" : "replaced";
  }

  #postRoster(party: string | undefined, newcomerId?: string): void {
    if (party === undefined) return;
    postRoster(this.#services, party, newcomerId).catch((error: unknown) =>
      this.#services.log.warn({ err: error }, "a party could not be told of a change"),
    );
  }
}
