import { randomInt } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type { Dismissal, Reservation } from "../../shared/protocol/events.ts";
import type { Character, Whereabouts } from "../content/character.ts";
import { currentName } from "../content/renames.ts";
import type { PlayableZone, World } from "../content/world.ts";
import type { Ban } from "../store/bans.ts";
import { findCharacters } from "../store/characters.ts";
import { ownershipOf, roomRunning, transfer, ZONE_LEASE_MS, type Ticket } from "../store/leases.ts";
import { callProcess, callRoom } from "./calls.ts";
import { byLoad } from "./cluster.ts";
import type { Services } from "./services.ts";

interface Wish {
  zone: PlayableZone;
  isRetry: boolean;
}

export class Banned extends Error {
  readonly ban: Ban;

  constructor(ban: Ban) {
    super();
    this.ban = ban;
  }
}

/** This process is on its way down, and there is no other to take a player. */
export class NowhereToGo extends Error {}

/** Long enough for a dead room's lease to run out. */
const PATIENCE_MS = ZONE_LEASE_MS + 6000;
const RETRY_MS = 200;
const MAX_TAKEOVERS = 20;

/** Where a character belongs now: the world's start, if its own zone has been taken out. */
export function whereaboutsIn(world: World, { whereabouts }: Character): Whereabouts {
  const zone = currentName(world.rules, "zones", whereabouts.zone);
  return world.zones.has(zone) ? { ...whereabouts, zone } : world.rules.start;
}

/** The only way into a room. Colyseus's own matchmaking routes are never mounted. */
export class Gate {
  /** Set once this process is on its way down, and is to open no more rooms. */
  isDraining = false;
  readonly #services: Services;
  /** Rooms on their way up, so that a rush of players opens each only once. */
  readonly #opening = new Map<string, Promise<string>>();

  constructor(services: Services) {
    this.#services = services;
  }

  /**
   * The newest login wins. Whatever room has the character is asked to save it and let go, then made to.
   * Once `signal` says that nobody waits for the seat, no later login is put out for it.
   */
  async enter(characterId: string, address: string, signal: AbortSignal): Promise<Reservation> {
    const { database } = this.#services;
    for (let tries = 0; tries < MAX_TAKEOVERS; tries++) {
      const { epoch, room, ban } = await ownershipOf(database, characterId);
      if (ban) throw new Banned(ban);
      signal.throwIfAborted();
      const ticket = { characterId, epoch };
      if (room !== null) await callRoom(this.#services, room, "evict", ticket, "replaced");
      const taken = await transfer(database, ticket, null, address);
      if (taken) return this.reserve(taken.ticket, taken.character);
    }
    throw new Error("the character kept changing hands");
  }

  /** Sends a character out of the game, if it is in. */
  async evict(characterId: string, reason: Dismissal): Promise<void> {
    const { epoch, room } = await ownershipOf(this.#services.database, characterId);
    const ticket = { characterId, epoch };
    if (room !== null) await callRoom(this.#services, room, "evict", ticket, reason);
    // This also voids a seat that it was on its way to.
    await transfer(this.#services.database, ticket, null);
  }

  /** A seat in the right copy of the zone that a character is in, or on its way to. */
  async reserve(ticket: Ticket, character: Character): Promise<Reservation> {
    const deadline = performance.now() + PATIENCE_MS;
    for (let isRetry = false; ; isRetry = true) {
      const { world, cluster } = this.#services;
      if (this.isDraining && cluster.others().length === 0) throw new NowhereToGo();
      try {
        const zone = world.zones.get(whereaboutsIn(world, character).zone);
        if (!zone) throw new Error("the world has no start zone");
        return await this.#seatIn({ zone, isRetry }, ticket, character.party);
      } catch (error) {
        if (performance.now() > deadline) throw error;
        await setTimeout(RETRY_MS);
      }
    }
  }

  async #seatIn(wish: Wish, ticket: Ticket, party: string | undefined): Promise<Reservation> {
    const { id, sharing } = wish.zone;
    const owner = (sharing === "party" && party) || ticket.characterId;
    const [ownRoom] =
      sharing === "everyone"
        ? await this.#roomsOfMates(id, ticket.characterId, party)
        : [await this.#roomRunning(wish, `${id}/${owner}`)];
    for (let number = 1; ; number++) {
      const room = ownRoom ?? (await this.#roomRunning(wish, `${id}/${number}`));
      // A party stays together, even in a copy that is full.
      const seat = await callRoom(this.#services, room, "reserve", ticket, room === ownRoom);
      if (!seat) throw new Error(`the room that runs ${id} is starting, closing or gone`);
      if (seat.answer) return seat.answer;
    }
  }

  async #roomsOfMates(
    zone: string,
    characterId: string,
    party: string | undefined,
  ): Promise<string[]> {
    const mates =
      party === undefined ? [] : await findCharacters(this.#services.database, { party });
    return mates.flatMap(
      (mate) => (mate.id !== characterId && mate.zone === zone && mate.room) || [],
    );
  }

  #roomRunning(wish: Wish, copy: string): Promise<string> {
    const opening =
      this.#opening.get(copy) ??
      this.#findOrOpen(wish, copy).finally(() => this.#opening.delete(copy));
    this.#opening.set(copy, opening);
    return opening;
  }

  async #findOrOpen({ zone, isRetry }: Wish, copy: string): Promise<string> {
    return (
      (await roomRunning(this.#services.database, copy)) ??
      callProcess(this.#services, this.#pickProcess(isRetry), "open", zone.id, copy)
    );
  }

  /** The least busy. After a failure, this one if it can, since the other may be dying. */
  #pickProcess(isRetry: boolean): string {
    const { cluster } = this.#services;
    const others = cluster.others();
    if (this.isDraining)
      return others[isRetry ? randomInt(others.length || 1) : 0]?.id ?? cluster.id;
    const [other] = others;
    return other && !isRetry && byLoad(other, cluster.load()) < 0 ? other.id : cluster.id;
  }
}
