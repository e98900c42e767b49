import { Container, Graphics, Texture } from "pixi.js";
import { UNITS_PER_TILE, type Point } from "../../../shared/grid/point.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import { HEADINGS } from "../../../shared/movement/heading.ts";
import type { ParticleEmitter } from "../../../shared/protocol/ambience.ts";
import type { EntityView } from "../../../shared/protocol/state.ts";
import { COLORS } from "../../colors.ts";
import type { Fitting } from "../bodies/costumes.ts";
import { Doll } from "../bodies/doll.ts";
import type { Figure } from "../bodies/figure.ts";
import { contains, grown } from "../box.ts";
import type { Camera } from "../camera.ts";
import { lettering } from "../lettering.ts";
import { tinted, type Props } from "../props.ts";
import type { Setting } from "../setting.ts";
import { outlineOf, type Area } from "./markings.ts";

/** Something short-lived. `pose` is told how much of its life has gone, from 0 to 1. */
interface Effect {
  node: Container;
  ageMs: number;
  lifeMs: number;
  pose: (share: number, camera: Camera) => void;
  onEnd?: () => void;
}

const MAX_PARTICLES = 600;

/** A blast that lasts no longer than this has landed already, and only flashes. */
const LANDED_MS = 200;
const FLASH_MS = 320;
const FADE_MS = 220;

/** A look that is small for its area is strewn over it, this many times at most. */
const MAX_COPIES = 16;
const AREA_MS = { least: 450, stagger: 250 };

/** All that flickers and is gone: sparks, numbers, particles, and the warnings of blasts. */
export class Effects {
  /** Under the bodies and over everything, in map pixels; and on the page, in CSS pixels. */
  readonly ground = new Container();
  readonly air = new Container();
  readonly page = new Container();
  readonly #setting: Setting;
  readonly #props: Props;
  readonly #effects = new Set<Effect>();

  constructor(setting: Setting, props: Props) {
    this.#setting = setting;
    this.#props = props;
  }

  update(camera: Camera, elapsedMs: number): void {
    for (const emitter of this.#setting.zone.payload.ambience.emitters)
      this.#emit(emitter, camera, elapsedMs);
    for (const effect of this.#effects) {
      if (effect.ageMs < effect.lifeMs) {
        effect.pose(effect.ageMs / effect.lifeMs, camera);
        effect.ageMs += elapsedMs;
      } else {
        this.#effects.delete(effect);
        effect.node.destroy({ children: true, context: true });
        effect.onEnd?.();
      }
    }
  }

  /** Words that rise from a pixel of the map. */
  float(text: string, from: Pixel, color: number, lifeMs = 900): void {
    const node = this.page.addChild(lettering(text, "number", color));
    const drift = (Math.random() - 0.5) * 36;
    this.#play(node, lifeMs, (share, camera) => {
      const { x, y } = camera.toPage(from);
      node.position.set(x + drift * share, y - 16 - 34 * (1 - (1 - share) ** 2));
      node.alpha = Math.min(1, 3 * (1 - share));
    });
  }

  burst(at: Pixel, color: number, sparks = 10): void {
    const { artScale } = this.#setting.lie;
    for (let spark = 0; spark < sparks; spark++) {
      const [angle, reach] = [Math.random() * 2 * Math.PI, (6 + Math.random() * sparks) * artScale];
      this.#particle(color, 420, (share) => {
        const out = reach * (1 - (1 - share) ** 2);
        const fall = 5 * artScale * share ** 2;
        return { x: at.x + Math.cos(angle) * out, y: at.y + Math.sin(angle) * out + fall };
      });
    }
  }

  /** It goes on moving for `stayMs` first. */
  fadeAway(figure: Figure, stayMs: number, nowMs: number): void {
    const lifeMs = stayMs + FADE_MS;
    figure.highlight(0, 0);
    this.#play(figure, lifeMs, (share, { zoom }) => {
      figure.animate(nowMs + share * lifeMs, zoom);
      figure.alpha = Math.min(1, ((1 - share) * lifeMs) / FADE_MS);
    });
  }

  /** Shows where a click has sent the player. */
  ripple(point: Point): void {
    const { lie } = this.#setting;
    const node = this.#lay(tinted(this.#props.ring, COLORS.paper), point);
    this.#play(node, 450, (share) => {
      node.scale.set(lie.artScale * (1.1 - 0.7 * share));
      node.alpha = 1 - share ** 2;
    });
  }

  /** Marks the ground that a blast will strike, and fills it as the time runs out. */
  warn(blast: EntityView, isHarmless: boolean): void {
    const { zone, lie, costumes } = this.#setting;
    const fitting = costumes.of(blast);
    const [heading = 0, degrees] = blast.arc ? blast.arc.split(" ").map(Number) : [];
    const arc = degrees ? { toward: (heading / HEADINGS) * 2 * Math.PI, degrees } : undefined;
    const outline = outlineOf(lie, { units: blast.level, arc });
    const color = isHarmless ? COLORS.player : COLORS.harm;
    const patch = (alpha: number): Graphics => new Graphics().poly(outline).fill({ color, alpha });
    // Over the night, since it has to be seen to be stepped out of.
    const rim = (): Graphics =>
      this.air.addChild(
        new Graphics({ position: lie.pixelOf(blast) })
          .poly(outline)
          .fill({ color, alpha: zone.time === "night" && !isHarmless ? 0.2 : 0 })
          .stroke({ color: COLORS.ink, alpha: 0.5, width: lie.artScale * 2, join: "round" })
          .poly(outline)
          .stroke({ color, width: lie.artScale * (isHarmless ? 0.5 : 1), join: "round" }),
      );
    const goOff = (): void => {
      if (fitting) void fitting.loaded.then(() => this.#strew(fitting, blast, arc));
      else if (!arc) this.burst(lie.pixelOf(blast), isHarmless ? color : COLORS.gold, 24);
      if (!blast.casting) return;
      for (const node of [this.#lay(patch(0.6), blast), rim()])
        this.#play(node, FLASH_MS, (share) => (node.alpha = 1 - share));
    };
    const lifeMs = ((blast.busyUntil - zone.state.tick) * 1000) / zone.tickRate;
    if (lifeMs <= LANDED_MS) return goOff();
    const fill = patch(isHarmless ? 0.25 : 0.4);
    const node = new Container({ label: "warning", children: [patch(0.2), fill] });
    this.#play(this.#lay(node, blast), lifeMs, (share) => fill.scale.set(share), goOff);
    this.#play(rim(), lifeMs, () => {});
  }

  /** Plays an ability's look on the ground that it has struck. */
  #strew({ costume }: Fitting, blast: EntityView, arc: Area["arc"]): void {
    if (!costume || this.air.destroyed) return;
    const { lie } = this.#setting;
    const { toward = 0, degrees = 360 } = arc ?? {};
    const { left, right } = costume.boxAt(0);
    const radius = (blast.level / UNITS_PER_TILE) * lie.tileRadius.x;
    const room = (radius / ((right - left) * costume.scale)) ** 2 * (degrees / 180);
    const copies = room < 2 ? 1 : Math.min(MAX_COPIES, Math.round(room));
    const { stand } = costume.lengths;
    const playMs = stand * Math.ceil(AREA_MS.least / (stand || 1));
    const centre = lie.pixelOf(blast);
    for (let copy = 0; copy < copies; copy++) {
      // As the seeds of a sunflower lie, which is evenly.
      const turn = toward + ((((0.5 + copy * 0.618) % 1) - 0.5) * degrees * Math.PI) / 180;
      const out = copies === 1 && !arc ? 0 : 0.9 * blast.level * Math.sqrt((copy + 0.5) / copies);
      const at = lie.pixelOf({
        x: blast.x + Math.cos(turn) * out,
        y: blast.y + Math.sin(turn) * out,
      });
      const angle = Math.atan2(at.y - centre.y, at.x - centre.x);
      const waitMs = copies === 1 ? 0 : Math.random() * AREA_MS.stagger;
      const doll = this.air.addChild(new Doll({ position: at }));
      this.#play(doll, waitMs + playMs, (share) => {
        const ms = share * (waitMs + playMs) - waitMs;
        if (ms >= 0) doll.pose(costume, "stand", angle, ms);
      });
    }
  }

  #lay(node: Container, point: Point): Container {
    const { lie } = this.#setting;
    node.position.copyFrom(lie.pixelOf(point));
    // With heights, the ground itself is drawn over the ground's effects.
    return (lie.stepPixels > 0 ? this.air : this.ground).addChild(node);
  }

  #emit(emitter: ParticleEmitter, { view }: Camera, elapsedMs: number): void {
    const { lie } = this.#setting;
    const { cells, color, perSecond, lifeSeconds, riseTilesPerSecond } = emitter;
    const { tileWidth, tileHeight } = lie.grid.layout;
    const rise = riseTilesPerSecond * lifeSeconds * tileHeight;
    const due = Math.min(MAX_PARTICLES, Math.floor((perSecond * elapsedMs) / 1000 + Math.random()));
    for (let made = 0; made < due; made++) {
      const cell = cells[Math.floor(Math.random() * cells.length)];
      if (cell === undefined) return;
      const centre = lie.centreOf(cell);
      const x = centre.x + (Math.random() - 0.5) * tileWidth;
      const y = centre.y + (Math.random() - 0.5) * tileHeight - lie.liftOf(cell);
      if (!contains(grown(view, Math.abs(rise) + tileWidth), { x, y })) continue;
      this.#particle(color, lifeSeconds * 1000, (share) => ({
        x: x + Math.sin(y + share * 5) * 1.5 * lie.artScale,
        y: y - rise * share,
      }));
    }
  }

  #particle(color: number, lifeMs: number, path: (share: number) => Pixel): void {
    if (this.#effects.size > MAX_PARTICLES) return;
    const node = this.air.addChild(tinted(Texture.WHITE, color));
    node.setSize(this.#setting.lie.artScale * (Math.random() < 0.3 ? 2 : 1));
    this.#play(node, lifeMs, (share) => {
      node.position.copyFrom(path(share));
      node.alpha = Math.min(1, 2 * (1 - share));
    });
  }

  #play(node: Container, lifeMs: number, pose: Effect["pose"], onEnd?: () => void): void {
    this.#effects.add({ node, ageMs: 0, lifeMs, pose, onEnd });
  }
}
