import type { Point } from "../grid/point.ts";
import type { Pixel } from "../grid/projection.ts";
import type { Heading } from "../movement/heading.ts";
import type { Pose } from "../protocol/looks.ts";
import type { EntityView } from "../protocol/state.ts";
import { Acting } from "./acting.ts";
import type { ClientZone } from "./client-zone.ts";
import { headingToward, Lie, type Box } from "./lie.ts";
import {
  durationsOf,
  picturesOf,
  sourceOf,
  type Outfit,
  type Picture,
  type Posture,
} from "./posing.ts";
import { PLAIN, Stamper, WHITE, type Placed, type Stamp } from "./stamps.ts";
import type { Wardrobe } from "./wardrobe.ts";

/** An entity as it is drawn at one moment. */
export interface Figure {
  id: number;
  entity: EntityView;
  posture: Posture;
  /** What it covers as it stands: the place for its name, and for a click on it. */
  box: Box;
}

/** What is remembered of an entity from one frame to the next. */
interface Actor {
  readonly acting: Acting;
  last: Pixel;
  swings: number;
  health: number;
  guise?: string;
  outfit?: Outfit;
  lengths?: Record<Pose, number>;
}

/** Works out what to draw of a zone, on any kind of map, for a renderer that can draw parts of images. */
export class Sketch {
  readonly zone: ClientZone;
  /** The corners of a cell in pixels, from its centre. */
  readonly outline: readonly Pixel[];
  readonly #wardrobe: Wardrobe;
  readonly #lie: Lie;
  readonly #stamper: Stamper;
  readonly #actors = new WeakMap<EntityView, Actor>();

  constructor(zone: ClientZone, wardrobe: Wardrobe) {
    this.zone = zone;
    this.#wardrobe = wardrobe;
    this.#lie = new Lie(zone);
    this.#stamper = new Stamper(zone, this.#lie);
    this.outline = this.#lie.outline;
  }

  /** Everything in a rectangle of the map, back to front. Call it once a frame. */
  draw(view: Box, nowMs: number): { stamps: Stamp[]; figures: Figure[] } {
    const planes: Record<string, Placed[][]> = { below: [], among: [], above: [] };
    for (const layer of this.zone.payload.scenery.layers) {
      // Raised ground hides what is behind it.
      const isRaised =
        layer.depth === "below" && layer.kind !== "image" && this.#lie.stepPixels > 0;
      planes[isRaised ? "among" : layer.depth]?.push(this.#stamper.layer(layer, view, nowMs));
    }
    const figures: Figure[] = [];
    const { below = [], among = [], above = [] } = planes;
    this.zone.state.entities.forEach((entity, id) => {
      const { stamps, ...figure } = this.#figure(
        entity,
        this.zone.positionOf(id, nowMs) ?? entity,
        nowMs,
      );
      figures.push({ id: Number(id), entity, ...figure });
      among.push(stamps);
    });
    const sorted = among.flat().sort((a, b) => a.depth - b.depth);
    return { stamps: [...below, sorted, ...above].flat(), figures };
  }

  /** Where a point of the ground is drawn, at the height of its cell. */
  pixelOf(point: Point): Pixel {
    return this.#lie.pixelOf(point);
  }

  /** The point of the ground that shows at a pixel, for a `walk` or a `cast`. */
  groundAt(pixel: Pixel): Point {
    return this.#lie.groundAt(pixel);
  }

  /** The heading that goes this way on the screen, for `steer`. It is null for 0, 0. */
  headingOf(direction: Pixel): Heading | null {
    return headingToward(this.zone.projection, direction);
  }

  #figure(
    entity: EntityView,
    at: Point,
    nowMs: number,
  ): { posture: Posture; box: Box; stamps: Placed[] } {
    const lie = this.#lie;
    const [flat, { x, y }] = [lie.projection.toScreen(at), lie.pixelOf(at)];
    const actor = this.#actors.get(entity) ?? {
      acting: new Acting(),
      last: flat,
      swings: entity.swings,
      health: entity.health,
    };
    this.#actors.set(entity, actor);
    const tile = this.#dress(actor, entity);
    const posture = this.#act(actor, entity, flat, nowMs);
    const { tileWidth, tileHeight } = lie.grid.layout;
    const rise = entity.kind === "loot" ? lie.tileRadius.y / 2 : 0;
    const depth = lie.depthOfStanding(flat.y - rise, lie.grid.cellAt(at.x, at.y)) + 0.1;
    const { outfit } = actor;
    if (!outfit) {
      const stamp = this.#stamper.tile(tile, { x, y }, nowMs);
      const box = {
        left: x - tileWidth / 2,
        top: y - tileHeight,
        right: x + tileWidth / 2,
        bottom: y + tileHeight / 2,
      };
      return { posture, box, stamps: stamp ? [{ ...stamp, depth }] : [] };
    }
    const [scale, { tint = WHITE }] = [lie.scaleOf(outfit.look), outfit.look];
    const foot = { x, y: y + Math.round(tileHeight * (lie.isSlanted ? 0.1 : 0.3)) };
    const stamps = picturesOf(outfit, posture).map((picture) => ({
      ...stampOf(picture, foot, scale),
      tint,
      depth,
    }));
    const standing = picturesOf(outfit, { ...posture, pose: "stand", ms: 0 });
    return { posture, box: boxOf(standing, foot, scale), stamps };
  }

  /** It keeps its old outfit until the new one has come. Answers with the tile that it looks like, or 0. */
  #dress(actor: Actor, entity: EntityView): number {
    const tile = Number(/^tile:(\d+)$/.exec(entity.look)?.[1] ?? 0);
    const guise = `${entity.look}\n${entity.worn}`;
    if (guise === actor.guise) return tile;
    actor.guise = guise;
    const { kind, name, rank, stance, worn } = entity;
    const look = this.zone.payload.scenery.tiles[tile - 1]?.look ?? entity.look;
    void this.#wardrobe.outfitOf({ kind, name, rank, stance, worn, look }).then((outfit) => {
      if (actor.guise !== guise) return;
      Object.assign(actor, { outfit, lengths: outfit && durationsOf(outfit) });
    });
    return tile;
  }

  #act(actor: Actor, entity: EntityView, flat: Pixel, nowMs: number): Posture {
    const { acting, last } = actor;
    const step = { x: flat.x - last.x, y: flat.y - last.y };
    if (Math.hypot(step.x, step.y) > this.#lie.artScale / 3) {
      [acting.at.moved, actor.last] = [nowMs, flat];
      acting.face(step);
    }
    const target = this.zone.state.entities.get(String(entity.target));
    if (target && !acting.isMoving(nowMs)) {
      const { x, y } = this.zone.projection.toScreen(target);
      acting.face({ x: x - flat.x, y: y - flat.y });
    }
    if (entity.swings !== actor.swings) acting.swing("attack", nowMs);
    if (entity.health < actor.health) acting.at.hurt = nowMs;
    [actor.swings, actor.health] = [entity.swings, entity.health];
    acting.update(entity, actor.lengths, nowMs);
    return { pose: acting.pose, angle: acting.angle, ms: acting.ms };
  }
}

function stampOf(picture: Picture, foot: Pixel, scale: number): Stamp {
  const { image, width, height, offsetX, offsetY, isMirrored, isTurned } = picture;
  const side = isMirrored ? -scale : scale;
  return {
    ...PLAIN,
    image,
    frame: sourceOf(picture),
    x: foot.x + (offsetX + width / 2) * scale,
    y: foot.y + (offsetY + height / 2) * scale,
    scaleX: isTurned ? scale : side,
    scaleY: isTurned ? side : scale,
    degrees: isTurned ? -90 : 0,
  };
}

function boxOf(pictures: readonly Picture[], { x, y }: Pixel, scale: number): Box {
  return {
    left: x + scale * Math.min(0, ...pictures.map(({ offsetX }) => offsetX)),
    top: y + scale * Math.min(0, ...pictures.map(({ offsetY }) => offsetY)),
    right: x + scale * Math.max(0, ...pictures.map(({ offsetX, width }) => offsetX + width)),
    bottom: y + scale * Math.max(0, ...pictures.map(({ offsetY, height }) => offsetY + height)),
  };
}
