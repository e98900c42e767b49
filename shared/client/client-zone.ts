import { createGrid, type Grid } from "../grid/grid.ts";
import { distance, UNITS_PER_TILE, type Point } from "../grid/point.ts";
import { projectionOf, type Projection } from "../grid/projection.ts";
import type { TimeOfDay } from "../protocol/ambience.ts";
import type { ChangedTile } from "../protocol/events.ts";
import type { EntityView, ZoneState } from "../protocol/state.ts";
import type { ZonePayload } from "../protocol/zone-payload.ts";
import { Interpolation, TELEPORT_TILES } from "./interpolation.ts";
import { Prediction, type Turn } from "./prediction.ts";

/** A correction is drawn as a glide that halves in this time. */
const CORRECTION_HALF_LIFE_MS = 60;

/** The zone that a client is in: its map as it is now, and where everything in view should be drawn. */
export class ClientZone {
  readonly payload: ZonePayload;
  readonly tickRate: number;
  readonly state: ZoneState;
  readonly grid: Grid;
  readonly projection: Projection;
  /** @internal */
  readonly prediction: Prediction;
  /** The tiles that differ from the payload's, by layer and then by cell. */
  readonly changedTiles = new Map<number, Map<number, number>>();
  /** Goes up whenever a tile or the collision changes. */
  revision = 0;
  time: TimeOfDay = "day";
  #interpolation: Interpolation | undefined;
  /** What is added to the player's own position so that it never jumps. */
  #glide = { x: 0, y: 0, at: 0 };
  #isFollowing = false;

  /** `reloaded` is the same stay before the zone's files changed: all that moves carries on from it. @internal */
  constructor(
    payload: ZonePayload,
    tickRate: number,
    state: ZoneState,
    sendTurn: (turn: Turn) => void,
    reloaded?: ClientZone,
  ) {
    this.payload = payload;
    this.tickRate = tickRate;
    this.state = state;
    // A payload may be shared by many clients, so the collision that changes is a copy.
    this.grid = createGrid(payload.layout, {
      ...payload.terrain,
      stops: Uint8Array.from(payload.terrain.stops),
    });
    this.projection = projectionOf(payload.layout);
    this.prediction =
      reloaded?.prediction ??
      new Prediction(this.grid, tickRate, this.me ?? { x: 0, y: 0 }, state.speed, sendTurn);
    if (!reloaded) return;
    this.prediction.grid = this.grid;
    this.#interpolation = reloaded.#interpolation;
    this.#glide = reloaded.#glide;
    this.#isFollowing = reloaded.#isFollowing;
  }

  /** The player's own entity, as the server last had it. */
  get me(): EntityView | undefined {
    return this.state.entities.get(String(this.state.you));
  }

  /** @internal */
  changeTiles(changes: readonly ChangedTile[]): void {
    this.revision++;
    for (const { layer, cell, value } of changes) {
      if (layer === "collision") this.grid.stops[cell] = value;
      else
        this.changedTiles.set(
          layer,
          (this.changedTiles.get(layer) ?? new Map<number, number>()).set(cell, value),
        );
    }
  }

  /** Takes in a patch, and answers with how far the prediction had been off, in units. @internal */
  notePatch(nowMs: number): number {
    const { me, state, prediction } = this;
    if (!me) return 0;
    // Or steps that a slow frame has left untaken would count as an error.
    prediction.advance(nowMs);
    const drawn = this.#interpolation && this.#ownPosition(nowMs);
    this.#interpolation?.record(state.entities, state.tick, nowMs);
    const [wasAhead, { x, y }] = [prediction.isAhead, prediction.position];
    const error = prediction.reconcile(me, state);
    const isCarried = !wasAhead && (x !== me.x || y !== me.y);
    if (isCarried) this.#isFollowing = true;
    if (drawn && (error > 0 || isCarried)) this.#glideFrom(drawn, nowMs);
    return error;
  }

  /** Where to draw an entity now: ahead of the server for one's own steering, and behind it for the rest. */
  positionOf(id: string, nowMs: number): Point | undefined {
    if (!this.#interpolation) {
      this.#interpolation = new Interpolation(this.tickRate);
      this.#interpolation.record(this.state.entities, this.state.tick, nowMs);
    }
    return id === String(this.state.you)
      ? this.#ownPosition(nowMs)
      : this.#interpolation.positionAt(id, nowMs);
  }

  /** The tick that other entities are drawn at, to compare with `busyUntil`. */
  tickAt(nowMs: number): number {
    return this.#interpolation?.tickAt(nowMs) ?? this.state.tick;
  }

  #ownPosition(nowMs: number): Point {
    if (this.#isFollowing && this.prediction.isAhead) {
      const drawn = this.#withGlide(nowMs);
      this.#isFollowing = false;
      this.#glideFrom(drawn, nowMs);
    }
    return this.#withGlide(nowMs);
  }

  #withGlide(nowMs: number): Point {
    const [{ x, y }, glide] = [this.#basis(nowMs), this.#glideAt(nowMs)];
    return { x: x + glide.x, y: y + glide.y };
  }

  #basis(nowMs: number): Point {
    const followed = this.#isFollowing
      ? this.#interpolation?.positionAt(String(this.state.you), nowMs)
      : undefined;
    return followed ?? this.prediction.positionAt(nowMs);
  }

  #glideAt(nowMs: number): Point {
    const left = 0.5 ** (Math.max(0, nowMs - this.#glide.at) / CORRECTION_HALF_LIFE_MS);
    return { x: this.#glide.x * left, y: this.#glide.y * left };
  }

  #glideFrom(drawn: Point, nowMs: number): void {
    const basis = this.#basis(nowMs);
    const isJump = distance(drawn, basis) > TELEPORT_TILES * UNITS_PER_TILE;
    this.#glide = isJump
      ? { x: 0, y: 0, at: nowMs }
      : { x: drawn.x - basis.x, y: drawn.y - basis.y, at: nowMs };
  }
}
