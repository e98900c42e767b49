import { Protocol } from "@colyseus/core";
import type { OwnState } from "../../shared/protocol/state.ts";
import type { Loot } from "../sim/state/entities.ts";
import type { Player } from "../sim/state/player.ts";
import { isShownTo } from "../sim/state/presence.ts";
import type { Zone } from "../sim/state/zone.ts";
import { Changes, ticksPerTurn, type Bucket, type Slice, type Tracked } from "./changes.ts";
import { budgetOf, crowdSlices } from "./thinning.ts";
import { BLIND, bucketOf, bucketsIn, sees, viewFrom, type BucketKey, type View } from "./view.ts";
import {
  Bytes,
  encodeFacts,
  writeAddition,
  writeEmptyMap,
  writeFacts,
  writeOwnChanges,
  writeRemoval,
  writeRemovalOfAll,
  writeTick,
} from "./wire.ts";

/** What one client has been told. */
export interface Viewer extends OwnState, View {
  readonly player: Player;
  /** The zone that its entities are from, which a reload replaces. */
  zone: Zone;
  buckets: Bucket[];
  /** The piles that it sees, and the list that those were picked from. */
  loot: number[];
  piles: readonly Loot[] | undefined;
  /** Until this tick it may have missed changes, from being in a crowd. */
  behindUntil: number;
}

/**
 * Turns a zone into the frames that each client's SDK decodes. Call `update` after every tick; then
 * for each client `fullState` once, and `patch` after every later `update`. A frame is good only
 * until the next is asked for.
 */
export class Replicator {
  readonly #zone: Zone;
  readonly #changes: Changes;
  /** This tick's, by the bucket that a crowded client stands in. */
  readonly #crowdSlices = new Map<BucketKey, Slice[]>();
  readonly #out = new Bytes();

  constructor(zone: Zone) {
    this.#zone = zone;
    this.#changes = new Changes(zone);
  }

  update(): void {
    this.#crowdSlices.clear();
    this.#changes.gather();
  }

  /** All that a player sees, and from then on a viewer to patch. With no player, an empty state. */
  fullState(player: Player | undefined): { frame: Buffer; viewer?: Viewer } {
    this.#begin(Protocol.ROOM_STATE);
    writeEmptyMap(this.#out);
    if (!player) return { frame: this.#out.written() };
    // One literal, so that the engine keeps all of it in one piece of memory.
    const viewer: Viewer = {
      player,
      zone: this.#zone,
      you: -1,
      speed: -1,
      step: -1,
      turns: -1,
      sector: BLIND.sector,
      hiddenRoom: BLIND.hiddenRoom,
      window: BLIND.window,
      buckets: [],
      loot: [],
      piles: undefined,
      behindUntil: 0,
    };
    this.#writeOwn(viewer);
    this.#moveView(viewer);
    this.#writeLoot(viewer);
    return { frame: this.#out.written(), viewer };
  }

  /** Undefined when nothing that it sees has changed. */
  patch(viewer: Viewer): Buffer | undefined {
    const { player } = viewer;
    this.#begin(Protocol.ROOM_STATE_PATCH);
    const empty = this.#out.offset;
    this.#writeOwn(viewer);
    if (viewer.zone !== this.#zone) {
      Object.assign(viewer, BLIND, { zone: this.#zone, buckets: [], loot: [] });
      writeRemovalOfAll(this.#out);
    }
    // Additions come first, since the shared slices change newcomers too.
    const hasMoved = player.sector !== viewer.sector || player.hiddenRoom !== viewer.hiddenRoom;
    if (hasMoved) this.#moveView(viewer);
    else this.#writeCrossings(viewer);
    this.#writeChanges(viewer);
    if (hasMoved || this.#zone.loot.get(player.characterId) !== viewer.piles)
      this.#writeLoot(viewer);
    return this.#out.offset > empty ? this.#out.written() : undefined;
  }

  #begin(code: number): void {
    this.#out.offset = 0;
    this.#out.byte(code);
    writeTick(this.#out, this.#zone.tick);
  }

  #append({ start, end }: Slice): void {
    this.#out.appendPart(this.#changes.bytes, start, end);
  }

  #writeOwn(viewer: Viewer): void {
    const { id: you, speed, steering } = viewer.player;
    writeOwnChanges(this.#out, { you, speed, step: steering.step, turns: steering.turns }, viewer);
  }

  #writeCrossings(viewer: Viewer): void {
    for (const { crossings } of viewer.buckets) {
      if (!crossings) continue;
      this.#addUnknown(viewer, crossings.arrived);
      this.#removeUnseen(viewer, crossings.left);
      this.#writeFacts(crossings.altered);
    }
  }

  #moveView(viewer: Viewer): void {
    const zone = this.#zone;
    const view = viewFrom(zone, viewer.player);
    const buckets = bucketsIn(zone, view).map((key) => this.#changes.bucket(key));
    for (const { key, members, crossings } of buckets) {
      if (!sees(zone, viewer, key)) this.#addUnknown(viewer, members);
      else if (crossings) this.#addUnknown(viewer, crossings.arrived);
      if (crossings) this.#writeFacts(crossings.altered);
    }
    for (const { key, members, crossings } of viewer.buckets) {
      if (crossings) this.#removeUnseen(view, crossings.left);
      if (!sees(zone, view, key))
        this.#removeUnseen(
          view,
          members.filter(({ from }) => from === key),
        );
    }
    Object.assign(viewer, view, { buckets });
  }

  #addUnknown(before: View, inView: readonly Tracked[]): void {
    for (const tracked of inView)
      if (!sees(this.#zone, before, tracked.from)) this.#changes.writeWhole(this.#out, tracked);
  }

  #writeFacts(altered: readonly Tracked[]): void {
    for (const { id, facts } of altered) writeFacts(this.#out, id, facts);
  }

  #removeUnseen(view: View, known: readonly Tracked[]): void {
    for (const { id, bucket } of known)
      if (!sees(this.#zone, view, bucket.key)) writeRemoval(this.#out, id);
  }

  #writeChanges(viewer: Viewer): void {
    const { buckets, player } = viewer;
    const zone = this.#zone;
    const changes = this.#changes;
    let size = 0;
    for (const { start, end } of buckets) size += end - start;
    const isCrowded = size > budgetOf(zone);
    if (isCrowded) viewer.behindUntil = zone.tick + ticksPerTurn(zone);
    else this.#appendJoined(buckets);
    if (zone.tick >= viewer.behindUntil) return;

    for (const slice of isCrowded
      ? this.#crowdSlicesFor(viewer)
      : buckets.map((bucket) => changes.thinOf(bucket)))
      this.#append(slice);
    // One's own body and one's target are never left waiting for their turn.
    const target = zone.entities.get(player.target);
    changes.writeRecent(this.#out, player.id);
    if (target && isShownTo(zone, player, target)) changes.writeRecent(this.#out, target.id);
  }

  /** Slices that lie end to end are copied as one. */
  #appendJoined(slices: readonly Slice[]): void {
    const run = { start: 0, end: 0 };
    for (const { start, end } of slices) {
      if (start === end) continue;
      if (start !== run.end) {
        this.#append(run);
        run.start = start;
      }
      run.end = end;
    }
    this.#append(run);
  }

  #crowdSlicesFor(viewer: Viewer): Slice[] {
    const key = bucketOf(this.#zone, viewer);
    const slices =
      this.#crowdSlices.get(key) ?? crowdSlices(this.#zone, this.#changes, viewer, viewer.buckets);
    this.#crowdSlices.set(key, slices);
    return slices;
  }

  /** Loot is personal, so it never enters a shared slice. Neither a pile nor a list of them changes; each is replaced. */
  #writeLoot(viewer: Viewer): void {
    const { player, loot: known } = viewer;
    const piles = (viewer.piles = this.#zone.loot.get(player.characterId));
    if (!piles && known.length === 0) return;
    const shown = piles?.filter((pile) => isShownTo(this.#zone, player, pile)) ?? [];
    viewer.loot = shown.map(({ id }) => id);
    for (const id of known) if (!viewer.loot.includes(id)) writeRemoval(this.#out, id);
    for (const pile of shown)
      if (!known.includes(pile.id)) writeAddition(this.#out, pile.id, pile, encodeFacts(pile));
  }
}
