import { distance, isWithinTiles, unitsOf, type Point } from "../../shared/grid/point.ts";
import type { Pixel } from "../../shared/grid/projection.ts";
import { canSee } from "../../shared/grid/sight.ts";
import { moveAlong, type Heading } from "../../shared/movement/heading.ts";
import type { AbilityView } from "../../shared/protocol/abilities.ts";
import type { Preview } from "../stage/outlook.ts";
import type { Stage } from "../stage/stage.ts";
import { foesInSight, isFoe, isFriend, type Seen, type Standpoint } from "./sides.ts";

/** A mouse that has lain still for this long is not what the player aims with. */
const MOUSE_REST_MS = 6000;

/** In CSS pixels: how far off a body a pointer may be and still mean it. */
const SLACK = 12;

/** A cast at the edge of its range stays this far inside, since the server has the caster a little off. */
const MARGIN_TILES = 0.25;

/** A chosen foe that is left this far behind is forgotten. */
const FORGET_TILES = 16;

/** How far ahead a cast goes with nothing to aim at. A dash ends where it is aimed, so that is far. */
const AHEAD_TILES = { ground: 3, direction: 12 };

/** Where a cast is meant to go: at a point, or at the body that is there now. */
export interface Mark {
  at: Point;
  target?: string;
}

/** Works out what the player means an ability for, from the pointer, the chosen foe and the way they face. */
export class Aim {
  /** Where the mouse is over the map, or a finger that drags an ability. */
  pointer: Pixel | undefined;
  #pointedAtMs = -Infinity;
  #chosen: string | undefined;
  #facing: Point = { x: 1, y: 0 };
  #stood: Point | undefined;
  readonly #standpoint: Standpoint;
  readonly #stage: Stage;

  constructor(standpoint: Standpoint, stage: Stage) {
    this.#standpoint = standpoint;
    this.#stage = stage;
    // An id means another entity in another room.
    standpoint.client.on("status", () => (this.#chosen = this.#stood = undefined));
  }

  /** The one that was chosen, or else the one being fought. */
  get foe(): Seen | undefined {
    const { me } = this.#standpoint.client.zone ?? {};
    const chosen = this.#seen(this.#chosen, isFoe);
    const isNear = me && chosen && isWithinTiles(me, chosen[1], FORGET_TILES);
    return isNear ? chosen : this.#seen(String(me?.target), isFoe);
  }

  /** The pointer, if it has been used of late. */
  get livePointer(): Pixel | undefined {
    return performance.now() - this.#pointedAtMs < MOUSE_REST_MS ? this.pointer : undefined;
  }

  /** Where the player is drawn, which is about where the server will have them when a cast arrives. */
  get origin(): Point {
    const { zone } = this.#standpoint.client;
    return zone?.positionOf(String(zone.state.you), performance.now()) ?? { x: 0, y: 0 };
  }

  point(at: Pixel | undefined): void {
    this.pointer = at;
    this.#pointedAtMs = performance.now();
  }

  choose(id: string | undefined): void {
    this.#chosen = id;
    this.#standpoint.hud.redraw();
  }

  /** By id, since an order by distance would change as they move. */
  chooseNext(): void {
    const ids = foesInSight(this.#standpoint).map(([id]) => id);
    const [current] = this.foe ?? [];
    const ring = ids.toSorted((a, b) => Number(a) - Number(b));
    this.choose(current ? ring[(ring.indexOf(current) + 1) % ring.length] : ids[0]);
    this.#pointedAtMs = -Infinity;
  }

  /** Every frame. */
  noteFacing(heading: Heading | null): void {
    const { me } = this.#standpoint.client.zone ?? {};
    if (!me) return;
    const { x, y } = this.#stood ?? me;
    if (heading !== null) this.#facing = moveAlong(heading, unitsOf(1));
    else if (x !== me.x || y !== me.y) this.#facing = { x: me.x - x, y: me.y - y };
    this.#stood = { x: me.x, y: me.y };
  }

  /** Undefined if it needs a foe and there is none. */
  markFor({ aim, rangeTiles }: AbilityView, pointer: Pixel | undefined): Mark | undefined {
    const { client, hud } = this.#standpoint;
    const { origin } = this;
    const under = pointer && this.#stage.entityAt(pointer, SLACK);
    const markOn = (seen: Seen | undefined): Mark | undefined =>
      seen && { at: seen[1], target: seen[0] };
    if (aim === "self") return { at: origin };
    if (aim === "ally") {
      const friend = this.#seen(under, isFriend) ?? this.#seen(hud.state.chosenPlayer, isFriend);
      return markOn(friend) ?? { at: origin, target: String(client.zone?.state.you) };
    }
    const foe = this.foe ?? foesInSight(this.#standpoint, rangeTiles)[0];
    if (aim === "foe") return markOn(this.#seen(under, isFoe) ?? foe);

    const most = aim === "ground" ? Math.max(0, rangeTiles - MARGIN_TILES) : Infinity;
    // A body stands up from its place, so the ground behind its picture is not where it is.
    const pointed = pointer && this.#seen(this.#stage.entityAt(pointer, 0), isFoe)?.[1];
    const spot = pointed ?? (pointer && this.#stage.groundAt(pointer));
    if (spot && distance(origin, spot) >= 1) return { at: toward(origin, spot, most) };
    if (foe && (aim === "ground" || isWithinTiles(origin, foe[1], rangeTiles + 1)))
      if (distance(origin, foe[1]) >= 1) return markOn(foe);
    const stretch = unitsOf(AHEAD_TILES[aim]) / Math.hypot(this.#facing.x, this.#facing.y);
    const ahead = {
      x: origin.x + this.#facing.x * stretch,
      y: origin.y + this.#facing.y * stretch,
    };
    return { at: toward(origin, ahead, most) };
  }

  previewOf(ability: AbilityView, pointer: Pixel | undefined): Preview {
    const { zone } = this.#standpoint.client;
    const [from, at] = [this.origin, this.markFor(ability, pointer)?.at];
    const isBlocked = ability.aim !== "direction" && zone && at && !canSee(zone.grid, from, at);
    return { ability, from, at, isBlocked: isBlocked === true };
  }

  #seen(id: string | undefined, fits: typeof isFoe): Seen | undefined {
    const entity = id && this.#standpoint.client.zone?.state.entities.get(id);
    return entity && entity.health > 0 && fits(this.#standpoint, entity) ? [id, entity] : undefined;
  }
}

/** Along the line, but no further than `tiles`, nor past the map's top or left, where there are no numbers. */
function toward(from: Point, to: Point, tiles: number): Point {
  const toEdge = (start: number, end: number): number => (end < 0 ? start / (start - end) : 1);
  const inRange = unitsOf(tiles) / distance(from, to);
  const share = Math.min(1, inRange, toEdge(from.x, to.x), toEdge(from.y, to.y));
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}
