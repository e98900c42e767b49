import { decode, OPERATION, type Iterator } from "@colyseus/schema";
import {
  FACTS,
  FIGURES,
  OWN_FIELDS,
  type EntityView,
  type ZoneState,
} from "../../shared/protocol/state.ts";

const SWITCH_TO = 255;
const [ROOT_REF, ENTITIES_REF] = [0, 1];
const ROOT_FIELDS = [undefined, "tick", ...OWN_FIELDS] as const;

/** An entity as of the latest tick that any bot has heard of it, and how many bots have it in view. */
interface Sighting {
  readonly entity: EntityView;
  tick: number;
  viewers: number;
}

/** By id. The bots in one room share these: with a copy each, they would spend their time waiting for memory. */
type Sightings = Map<number, Sighting>;

export type SightingsByRoom = Map<string, Sightings>;

/** Where news that another bot has overtaken is read to. */
const DISCARDED = blankEntity();

/**
 * Reads our own state, and nothing else, several times faster than the general decoder. It lets one
 * process run a thousand bots; a sample of them still use the stock decoder, to keep the server honest.
 */
export class Skimmer {
  readonly #entities = new Map<string, EntityView>();
  readonly #byRoom: SightingsByRoom;
  readonly #room: string;
  readonly #shared: Sightings;
  /** Its own body, which prediction needs just as this bot was told of it. */
  readonly #own: Sightings = new Map();
  readonly #state: ZoneState = {
    entities: this.#entities,
    tick: 0,
    you: 0,
    speed: 0,
    step: 0,
    turns: 0,
  };

  constructor(byRoom: SightingsByRoom = new Map(), room = "") {
    this.#byRoom = byRoom;
    this.#room = room;
    this.#shared = byRoom.get(room) ?? new Map();
    byRoom.set(room, this.#shared);
  }

  getState(): ZoneState {
    return this.#state;
  }

  setState(bytes: Uint8Array, it: Iterator): void {
    this.patch(bytes, it);
  }

  patch(bytes: Uint8Array, it: Iterator): void {
    let ref = ROOT_REF;
    let entity: EntityView | undefined;
    while (it.offset < bytes.length) {
      const operation = bytes[it.offset++] ?? 0;
      if (operation === SWITCH_TO) entity = this.#toChange((ref = decode.number(bytes, it)));
      else if (entity) readField(entity, operation & ~OPERATION.ADD, bytes, it);
      else if (ref === ENTITIES_REF) this.#changeMap(operation, bytes, it);
      else if (ref === ROOT_REF)
        this.#setRoot(operation & ~OPERATION.ADD, decode.number(bytes, it));
      else throw new Error(`a patch changes entity ${ref}, which was never added`);
    }
  }

  /** It knows the schema already; but without this, the SDK would read the description as something else. */
  handshake(): void {}

  /** The last to leave a room takes its table away. */
  teardown(): void {
    this.#forgetAll();
    if (this.#byRoom.get(this.#room)?.size === 0) this.#byRoom.delete(this.#room);
  }

  #tableOf(id: number): Sightings {
    return id === this.#state.you ? this.#own : this.#shared;
  }

  #toChange(id: number): EntityView | undefined {
    const sighting = this.#tableOf(id).get(id);
    if (!sighting) return undefined;
    if (sighting.tick > this.#state.tick) return DISCARDED;
    sighting.tick = this.#state.tick;
    return sighting.entity;
  }

  #forget(id: number): void {
    // After a reload, `you` may have changed since it was added.
    const table = this.#own.has(id) ? this.#own : this.#shared;
    const sighting = table.get(id);
    if (sighting && --sighting.viewers === 0) table.delete(id);
  }

  #forgetAll(): void {
    for (const key of this.#entities.keys()) this.#forget(Number(key));
  }

  #setRoot(index: number, value: number): void {
    const field = ROOT_FIELDS[index];
    if (field) this.#state[field] = value;
  }

  #changeMap(operation: OPERATION, bytes: Uint8Array, it: Iterator): void {
    if (operation === OPERATION.CLEAR) {
      this.#forgetAll();
      return this.#entities.clear();
    }
    const id = decode.number(bytes, it);
    if (operation === OPERATION.DELETE) {
      if (this.#entities.delete(String(id))) this.#forget(id);
      return;
    }
    const table = this.#tableOf(id);
    const sighting = table.get(id) ?? { entity: blankEntity(), tick: 0, viewers: 0 };
    if (sighting.viewers++ === 0) table.set(id, sighting);
    this.#entities.set(decode.string(bytes, it), sighting.entity);
    // Its ref is its id again.
    decode.number(bytes, it);
  }
}

/** With every field from the start, so that all have one shape. */
function blankEntity(): EntityView {
  return {
    kind: "mob",
    name: "",
    look: "",
    rank: "",
    stance: "",
    effects: "",
    casting: "",
    arc: "",
    leader: "",
    worn: "",
    fields: "",
    x: 0,
    y: 0,
    health: 0,
    maxHealth: 0,
    level: 0,
    target: 0,
    swings: 0,
    busyUntil: 0,
  };
}

function readField(entity: EntityView, index: number, bytes: Uint8Array, it: Iterator): void {
  // By far the commonest, and a named store is much faster than a keyed one.
  if (index === 0) entity.x = decode.number(bytes, it);
  else if (index === 1) entity.y = decode.number(bytes, it);
  else if (index < FIGURES.length)
    Reflect.set(entity, FIGURES[index] ?? "", decode.number(bytes, it));
  else Reflect.set(entity, FACTS[index - FIGURES.length] ?? "", decode.string(bytes, it));
}
