import type { EntityFigures } from "../../shared/protocol/state.ts";
import type { Entity } from "../sim/state/entities.ts";
import type { Zone } from "../sim/state/zone.ts";
import { bucketOf, NOWHERE, type BucketKey } from "./view.ts";
import {
  Bytes,
  catchUp,
  encodeFacts,
  writeAddition,
  writeFigures,
  type FigureMask,
} from "./wire.ts";

/** In a crowd, each entity takes its turn to be brought up to date at least this often. */
const MAX_STALE_SECONDS = 0.25;

export function ticksPerTurn({ rules }: Zone): number {
  return Math.max(1, Math.floor(MAX_STALE_SECONDS * rules.tickRate));
}

/** A stretch of `Changes.bytes`. */
export interface Slice {
  start: number;
  end: number;
}

/** An entity that someone can see, as it was last sent. */
export interface Tracked extends EntityFigures {
  readonly id: number;
  /** Those of its facts that can change. When one does, the entity counts as disturbed. */
  guise: string;
  facts: Uint8Array;
  /** Its bucket now, and a tick ago. */
  bucket: Bucket;
  from: BucketKey;
  /** What changed at `changedAt`; in the round of turns that holds it; and in the round before. */
  latest: FigureMask;
  recent: FigureMask;
  earlier: FigureMask;
  changedAt: number;
  /** The next of its bucket to have changed this tick. */
  nextChanged: Tracked | undefined;
}

function guiseOf({ name, look, stance, effects, casting, leader, worn, fields }: Entity): string {
  return `${stance}\0${look}\0${worn}\0${fields}\0${leader}\0${effects}\0${casting}\0${name}`;
}

/** As a slice, it is every change of this tick to its members. */
export interface Bucket extends Slice {
  readonly key: BucketKey;
  readonly members: Tracked[];
  /** Those that have come, gone or changed their facts this tick. Nearly always there are none. */
  crossings: { arrived: Tracked[]; left: Tracked[]; altered: Tracked[] } | undefined;
  firstChanged: Tracked | undefined;
}

/**
 * One tick's changes, each encoded once however many players see it. Whatever was awake is compared
 * with what was last sent of it, so no rule of the game has to say which fields it has changed.
 */
export class Changes {
  readonly bytes = new Bytes();
  readonly #zone: Zone;
  readonly #period: number;
  readonly #disturbed: Set<number>;
  readonly #buckets = new Map<BucketKey, Bucket>();
  readonly #tracked = new Map<number, Tracked>();
  /** This tick's: the buckets with anything to tell, and the thin slices asked for so far. */
  #crossed: Bucket[] = [];
  #changed: Bucket[] = [];
  readonly #thin = new Map<Bucket, Slice>();
  readonly #facts = new Map<string, Uint8Array>();

  constructor(zone: Zone) {
    this.#zone = zone;
    this.#period = ticksPerTurn(zone);
    zone.disturbed = this.#disturbed = new Set(zone.entities.keys());
  }

  /** The same object for as long as the zone runs. */
  bucket(key: BucketKey): Bucket {
    let bucket = this.#buckets.get(key);
    if (!bucket)
      this.#buckets.set(
        key,
        (bucket = {
          key,
          start: 0,
          end: 0,
          crossings: undefined,
          firstChanged: undefined,
          members: [],
        }),
      );
    return bucket;
  }

  gather(): void {
    const { awake, players, inFlight } = this.#zone;
    this.#forgetLastTick();
    this.#followCrossings();
    for (const entity of awake) this.#compare(entity);
    for (const entity of players.values()) this.#compare(entity);
    for (const entity of inFlight) this.#compare(entity);
    // In order, so that neighbours in a row lie side by side, and are copied as one.
    for (const key of new Float64Array(this.#changed.map((bucket) => bucket.key)).sort())
      this.#encode(this.bucket(key));
  }

  writeWhole(out: Bytes, tracked: Tracked): void {
    writeAddition(out, tracked.id, tracked, tracked.facts);
  }

  /** For crowds: all that is recent of the members whose turn it is. */
  thinOf(bucket: Bucket): Slice {
    const known = this.#thin.get(bucket);
    if (known) return known;
    const start = this.bytes.offset;
    for (const { id } of bucket.members)
      if ((id + this.#zone.tick) % this.#period === 0) this.writeRecent(this.bytes, id);
    const slice = { start, end: this.bytes.offset };
    this.#thin.set(bucket, slice);
    return slice;
  }

  /** Brings one entity up to date, whichever of the changes since its last turn a client has missed. */
  writeRecent(out: Bytes, id: number): void {
    const tracked = this.#tracked.get(id);
    if (!tracked || this.#zone.tick - tracked.changedAt >= this.#period) return;
    writeFigures(out, id, tracked, tracked.recent | tracked.earlier);
  }

  #forgetLastTick(): void {
    for (const bucket of this.#crossed) {
      for (const tracked of bucket.crossings?.arrived ?? []) tracked.from = bucket.key;
      bucket.crossings = undefined;
    }
    for (const bucket of this.#changed) bucket.start = bucket.end = 0;
    [this.#crossed, this.#changed] = [[], []];
    this.#thin.clear();
    this.bytes.offset = 0;
  }

  #followCrossings(): void {
    const zone = this.#zone;
    for (const id of this.#disturbed) {
      const entity = zone.entities.get(id);
      const isSeen = entity && entity.kind !== "loot" && zone.watchers.has(entity.sector);
      const tracked = this.#tracked.get(id) ?? (isSeen && this.#startTracking(entity));
      const key = isSeen ? bucketOf(zone, entity) : NOWHERE;
      if (tracked && key !== tracked.bucket.key) this.#move(tracked, this.bucket(key));
      if (tracked && isSeen && tracked.guise !== guiseOf(entity))
        this.#crossingsOf(tracked.bucket).altered.push(
          Object.assign(tracked, { guise: guiseOf(entity), facts: this.#factsOf(entity) }),
        );
    }
    this.#disturbed.clear();
  }

  #startTracking(entity: Entity): Tracked {
    const { id, x, y, health, maxHealth, level, target, swings, busyUntil } = entity;
    const [bucket, facts] = [this.bucket(NOWHERE), this.#factsOf(entity)];
    // One literal, so that the engine keeps all of it in one piece of memory.
    const tracked = {
      id,
      x,
      y,
      health,
      maxHealth,
      level,
      target,
      swings,
      busyUntil,
      bucket,
      guise: guiseOf(entity),
      facts,
      from: NOWHERE,
      latest: 0,
      recent: 0,
      earlier: 0,
      changedAt: 0,
      nextChanged: undefined,
    };
    this.#tracked.set(id, tracked);
    return tracked;
  }

  #factsOf(entity: Entity): Uint8Array {
    // Players' names, ids and mixtures of effects have no end, so those are not kept.
    if (entity.kind === "player" || entity.effects || entity.arc || entity.fields || entity.leader)
      return encodeFacts(entity);
    const key = `${entity.kind} ${entity.rank} ${guiseOf(entity)}`;
    const facts = this.#facts.get(key) ?? encodeFacts(entity);
    this.#facts.set(key, facts);
    return facts;
  }

  #move(tracked: Tracked, to: Bucket): void {
    const { bucket: from } = tracked;
    if (from.key !== NOWHERE) {
      from.members.splice(from.members.indexOf(tracked), 1);
      this.#crossingsOf(from).left.push(tracked);
    }
    tracked.bucket = to;
    if (to.key === NOWHERE) return void this.#tracked.delete(tracked.id);
    to.members.push(tracked);
    this.#crossingsOf(to).arrived.push(tracked);
  }

  #crossingsOf(bucket: Bucket): NonNullable<Bucket["crossings"]> {
    if (!bucket.crossings) this.#crossed.push(bucket);
    return (bucket.crossings ??= { arrived: [], left: [], altered: [] });
  }

  #compare(entity: Entity): void {
    const tracked = this.#tracked.get(entity.id);
    const mask = tracked ? catchUp(tracked, entity) : 0;
    if (!tracked || mask === 0) return;
    const { tick } = this.#zone;
    const rounds = Math.floor(tick / this.#period) - Math.floor(tracked.changedAt / this.#period);
    if (rounds > 0) tracked.earlier = rounds === 1 ? tracked.recent : 0;
    tracked.recent = rounds > 0 ? mask : tracked.recent | mask;
    tracked.latest = mask;
    tracked.changedAt = tick;
    const { bucket } = tracked;
    if (!bucket.firstChanged) this.#changed.push(bucket);
    tracked.nextChanged = bucket.firstChanged;
    bucket.firstChanged = tracked;
  }

  #encode(bucket: Bucket): void {
    bucket.start = this.bytes.offset;
    for (let tracked = bucket.firstChanged; tracked; tracked = tracked.nextChanged)
      writeFigures(this.bytes, tracked.id, tracked, tracked.latest);
    bucket.end = this.bytes.offset;
    bucket.firstChanged = undefined;
  }
}
