import { Container, Sprite } from "pixi.js";
import type { Point } from "../../../shared/grid/point.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { Tile } from "../../../shared/protocol/scenery.ts";
import type { EntityView } from "../../../shared/protocol/state.ts";
import { ATLAS_TILE, framesOf, lookOf, PLAIN_MISSILE } from "../../atlas.ts";
import { colorOf, colorOfName, COLORS } from "../../colors.ts";
import { boxAt, type Box } from "../box.ts";
import { standInColor } from "../map/tile-art.ts";
import { tinted, type Props } from "../props.ts";
import type { Setting } from "../setting.ts";

const MS = { idleFrame: 420, walkFrame: 120, swing: 260, flinch: 140, jump: 240, appear: 160 };

/** The picture of one entity, as it walks, strikes, flinches and jumps. */
export class Figure extends Container {
  readonly entity: EntityView;
  /** Where its position is drawn. */
  readonly pixel: Pixel = { x: 0, y: 0 };
  readonly #setting: Setting;
  readonly #props: Props;
  readonly #sprite = new Sprite({ anchor: { x: 0.5, y: 1 } });
  readonly #ring: Sprite;
  readonly #glow: Sprite | undefined;
  readonly #tile: Tile | undefined;
  readonly #look: string | undefined;
  /** How far below its position it stands, in map pixels. */
  readonly #foot: number;
  /** So that a crowd does not breathe in step. */
  readonly #phaseMs = Math.random() * 1000;
  readonly #at = { born: 0, moved: -Infinity, swung: -Infinity, hurt: -Infinity };
  #last: Pixel | undefined;
  #facing = 1;
  #thrust: Pixel = { x: 0, y: 0 };
  #jump = { from: 0, to: 0, at: -Infinity };

  constructor(setting: Setting, props: Props, entity: EntityView, nowMs: number) {
    super();
    const { lie, art } = setting;
    this.entity = entity;
    this.#setting = setting;
    this.#props = props;
    this.#at.born = nowMs;
    const number = Number(/^tile:(\d+)$/.exec(entity.look)?.[1]);
    this.#tile = art.scenery.tiles[number - 1];
    this.#look = this.#tile ? undefined : lookOf(entity);
    const share = lie.isSlanted ? 0.1 : entity.kind === "hotspot" ? 0.5 : 0.3;
    this.#foot = this.#tile
      ? this.#tile.offsetY + this.#tile.height
      : Math.round((lie.grid.layout.tileHeight * share) / lie.artScale) * lie.artScale;
    if (this.#tile && !art.textureAt(this.#tile, 0))
      this.#sprite.tint = standInColor(this.#tile, number);

    if (this.#look === PLAIN_MISSILE) this.#sprite.tint = colorOfName(entity.casting ?? "");

    const girth = Math.max(0.8, (framesOf(this.#look ?? "", "idle")[0]?.width ?? 0) / 18);
    const lay = (sprite: Sprite, size: number): Sprite => {
      sprite.scale.set(lie.artScale * size);
      sprite.y = (this.#tile && lie.isSlanted ? 0 : this.#foot) - lie.artScale;
      return this.addChild(sprite);
    };
    if (this.#isCreature) lay(tinted(props.shadow, COLORS.ink, 0.35), girth);
    if (this.shines) this.#glow = lay(tinted(props.glow, colorOf(entity)), girth * 0.45);
    this.#ring = lay(tinted(props.ring, colorOf(entity), 0), girth);
    if (this.#tile || this.#look) this.addChild(this.#sprite);
  }

  /** Rares, champions and loot catch the eye, and show in the dark. */
  get shines(): boolean {
    const { kind, rank } = this.entity;
    return kind === "loot" || kind === "missile" || rank === "rare" || rank === "champion";
  }

  /** What it covers on the map. An unseen hotspot covers its cell. */
  get box(): Box {
    const { x, y } = this.pixel;
    const { tileWidth, tileHeight } = this.#setting.lie.grid.layout;
    if (!this.#sprite.parent)
      return boxAt(x - tileWidth / 2, y - tileHeight, tileWidth, tileHeight * 1.5);
    const { width, height } = this.#sprite;
    return boxAt(x + this.#middleX - width / 2, y + this.#foot - height, width, height);
  }

  get head(): Pixel {
    return { x: this.pixel.x, y: this.box.top };
  }

  get #isCreature(): boolean {
    return this.entity.kind === "player" || this.entity.kind === "mob";
  }

  get #middleX(): number {
    return this.#tile ? this.#tile.offsetX + this.#tile.width / 2 : 0;
  }

  swingAt(target: Pixel | undefined, nowMs: number): void {
    const [x, y] = target ? [target.x - this.pixel.x, target.y - this.pixel.y] : [this.#facing, 0];
    const length = Math.hypot(x, y) || 1;
    this.#thrust = { x: x / length, y: y / length };
    this.#facing = Math.sign(x) || this.#facing;
    this.#at.swung = nowMs;
  }

  flinch(nowMs: number): void {
    this.#at.hurt = nowMs;
  }

  /** 0 for no ring at its feet. */
  highlight(strength: number, color: number): void {
    this.#ring.tint = color;
    this.#ring.alpha = strength;
  }

  moveTo(point: Point, nowMs: number): void {
    const { lie } = this.#setting;
    const flat = lie.projection.toScreen(point);
    const cell = lie.grid.cellAt(point.x, point.y);
    const [dx, dy] = this.#last ? [flat.x - this.#last.x, flat.y - this.#last.y] : [0, 0];
    const stir = lie.artScale / 12;
    if (Math.hypot(dx, dy) > stir) this.#at.moved = nowMs;
    if (Math.abs(dx) > stir && nowMs - this.#at.swung > MS.swing) this.#facing = Math.sign(dx);
    if (this.entity.kind === "missile" && (dx || dy)) this.#sprite.rotation = Math.atan2(dy, dx);

    const lift = lie.liftOf(cell);
    if (!this.#last) this.#jump = { from: lift, to: lift, at: -Infinity };
    if (lift !== this.#jump.to) this.#jump = { from: this.#liftAt(nowMs), to: lift, at: nowMs };
    this.#last = flat;
    this.pixel.x = flat.x;
    this.pixel.y = flat.y - this.#liftAt(nowMs);
    // What lies on the ground is walked over, and a tie with scenery goes to the entity.
    const isFlat = this.entity.kind === "loot" || this.#look === "portal";
    this.zIndex = lie.depthOfStanding(flat.y - (isFlat ? lie.tileRadius.y / 2 : 0), cell) + 0.1;
  }

  animate(nowMs: number, zoom: number): void {
    const { artScale } = this.#setting.lie;
    const [sprite, clock] = [this.#sprite, nowMs + this.#phaseMs];
    const swing = (nowMs - this.#at.swung) / MS.swing;
    const isWalking = this.#isCreature && nowMs - this.#at.moved < MS.walkFrame;
    this.#dress(clock, swing, isWalking);

    const lunge = swing < 1 ? Math.sin(swing * Math.PI) * 4 : 0;
    const hop = Math.sin(this.#jumpShare(nowMs) * Math.PI) * 6;
    // A tile has no walk of its own, so it bobs.
    const bob = this.#tile && isWalking ? Math.abs(Math.sin(clock / 80)) * 1.5 : 0;
    const hover = this.entity.kind === "missile" ? ATLAS_TILE / 2 : 0;
    sprite.x = this.#middleX + this.#thrust.x * lunge * artScale;
    sprite.y = this.#foot + (this.#thrust.y * lunge - hop - bob - hover) * artScale;
    if (this.#isCreature) {
      sprite.scale.x = Math.abs(sprite.scale.x) * this.#facing;
      if (sprite.texture !== this.#setting.art.blank)
        sprite.tint = nowMs - this.#at.hurt < MS.flinch ? 0xff6060 : 0xffffff;
    }
    if (this.#glow) this.#glow.alpha = 0.55 + 0.2 * Math.sin(clock / 260);
    // A door's entity is replaced as it swings, which must not blink.
    if (this.entity.kind !== "hotspot")
      this.alpha = Math.min(1, (nowMs - this.#at.born) / MS.appear);
    this.position.set(
      Math.round(this.pixel.x * zoom) / zoom,
      Math.round(this.pixel.y * zoom) / zoom,
    );
  }

  override destroy(): void {
    this.#sprite.destroy();
    super.destroy({ children: true });
  }

  #dress(clock: number, swing: number, isWalking: boolean): void {
    const { art, lie } = this.#setting;
    const [sprite, tile, look, props] = [this.#sprite, this.#tile, this.#look, this.#props];
    const { kind, health, busyUntil } = this.entity;
    if (tile) {
      sprite.texture = art.textureAt(tile, clock) ?? art.blank;
      return sprite.setSize(tile.width, tile.height);
    }
    if (!look) return;
    if (kind === "player" && health <= 0) sprite.texture = props.frameOf("grave", "idle", 0);
    else if (swing < 1)
      sprite.texture = props.frameOf(look, "attack", swing * framesOf(look, "attack").length);
    else if (isWalking) sprite.texture = props.frameOf(look, "walk", clock / MS.walkFrame);
    else if (busyUntil > 0) sprite.texture = props.frameOf(look, "attack", clock / MS.swing);
    else
      sprite.texture = props.frameOf(look, "idle", clock / (this.#isCreature ? MS.idleFrame : 240));
    if (kind === "missile") sprite.anchor.set(0.5);
    sprite.scale.set(lie.artScale);
  }

  #jumpShare(nowMs: number): number {
    return Math.min(1, (nowMs - this.#jump.at) / MS.jump);
  }

  #liftAt(nowMs: number): number {
    const { from, to } = this.#jump;
    return from + (to - from) * this.#jumpShare(nowMs);
  }
}
