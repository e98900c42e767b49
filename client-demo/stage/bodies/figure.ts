import { Container, Sprite } from "pixi.js";
import { Acting, MS } from "../../../shared/client/acting.ts";
import { STOCK_TILE } from "../../../shared/client/lie.ts";
import type { Point } from "../../../shared/grid/point.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import { lookNameOf } from "../../../shared/protocol/look-names.ts";
import type { Tile } from "../../../shared/protocol/scenery.ts";
import type { EntityView } from "../../../shared/protocol/state.ts";
import { colorOf, colorOfName, COLORS } from "../../colors.ts";
import { boxAt, type Box } from "../box.ts";
import { standInColor } from "../map/tile-art.ts";
import { tinted, type Props } from "../props.ts";
import type { Setting } from "../setting.ts";
import { Auras } from "./auras.ts";
import type { Costume } from "./costume.ts";
import type { Fitting } from "./costumes.ts";
import { Doll } from "./doll.ts";
import { PLAIN_MISSILE, stockMissileOf } from "./guise.ts";

const JUMP_MS = 240;
const APPEAR_MS = 160;

/** The picture of one entity, as it walks, strikes, flinches and jumps. */
export class Figure extends Container {
  readonly entity: EntityView;
  /** Where its position is drawn. */
  readonly pixel: Pixel = { x: 0, y: 0 };
  readonly acting = new Acting();
  /** Nothing for a tile, and until its look has loaded. */
  costume: Costume | undefined;
  readonly #setting: Setting;
  readonly #ring: Sprite;
  readonly #shadow: Sprite | undefined;
  readonly #glow: Sprite | undefined;
  readonly #bornMs: number;
  #body: Doll | Sprite | undefined;
  #auras: Auras | undefined;
  #tile: Tile | undefined;
  #fitting: Fitting | undefined;
  /** What it was last dressed by. */
  #guise: { look?: string; worn?: string; isBuried?: boolean } = {};
  #tint = 0xffffff;
  #isFlat = false;
  /** How far below its position it stands, in map pixels. */
  #foot = 0;
  /** Where it was when it last turned. */
  #last: Pixel | undefined;
  #jump = { from: 0, to: 0, at: -Infinity };

  constructor(setting: Setting, props: Props, entity: EntityView, nowMs: number) {
    super();
    this.entity = entity;
    this.#setting = setting;
    this.#bornMs = nowMs;
    if (this.#isCreature) this.#shadow = this.addChild(tinted(props.shadow, COLORS.ink, 0.35));
    if (this.shines) this.#glow = this.addChild(tinted(props.glow, colorOf(entity)));
    this.#ring = this.addChild(tinted(props.ring, colorOf(entity), 0));
    this.#dress();
  }

  /** Rares, champions and loot catch the eye, and show in the dark. */
  get shines(): boolean {
    const { kind, rank } = this.entity;
    return kind === "loot" || kind === "missile" || rank === "rare" || rank === "champion";
  }

  /** What it covers on the map. An unseen hotspot covers its cell. */
  get box(): Box {
    const { x, y } = this.pixel;
    const { costume } = this;
    const tile = this.#tile;
    if (tile) return boxAt(x + tile.offsetX, y + tile.offsetY, tile.width, tile.height);
    const { tileWidth, tileHeight } = this.#setting.lie.grid.layout;
    if (!costume) return boxAt(x - tileWidth / 2, y - tileHeight, tileWidth, tileHeight * 1.5);
    const { left, top, right, bottom } = costume.boxAt(this.acting.angle);
    const { scale } = costume;
    const [width, height] = [(right - left) * scale, (bottom - top) * scale];
    return boxAt(x + left * scale, y + this.#foot + top * scale, width, height);
  }

  get head(): Pixel {
    return { x: this.pixel.x, y: this.box.top };
  }

  get #isCreature(): boolean {
    return this.entity.kind === "player" || this.entity.kind === "mob";
  }

  face(target: Pixel | undefined): void {
    if (target) this.acting.face({ x: target.x - this.pixel.x, y: target.y - this.pixel.y });
  }

  /** 0 for no ring at its feet. */
  highlight(strength: number, color: number): void {
    this.#ring.visible = strength > 0;
    if (strength > 0) Object.assign(this.#ring, { tint: color, alpha: strength });
  }

  moveTo(point: Point, nowMs: number): void {
    const { lie } = this.#setting;
    const { acting } = this;
    const flat = lie.projection.toScreen(point);
    const cell = lie.grid.cellAt(point.x, point.y);
    const lift = lie.liftOf(cell);
    if (!this.#last) this.#jump = { from: lift, to: lift, at: -Infinity };
    if (lift !== this.#jump.to) this.#jump = { from: this.#liftAt(nowMs), to: lift, at: nowMs };

    this.#last ??= flat;
    const [x, y] = [flat.x - this.#last.x, flat.y - this.#last.y];
    if (Math.hypot(x, y) > lie.artScale / 3) {
      acting.at.moved = nowMs;
      if (!acting.isSwinging(nowMs)) acting.face({ x, y });
      this.#last = flat;
    }
    this.pixel.x = flat.x;
    this.pixel.y = flat.y - this.#liftAt(nowMs);
    // What lies on the ground is walked over, and a tie with scenery goes to the entity.
    const rise = this.#isFlat ? lie.tileRadius.y / 2 : 0;
    this.zIndex = lie.depthOfStanding(flat.y - rise, cell) + 0.1;
  }

  animate(nowMs: number, zoom: number): void {
    const { entity, acting } = this;
    this.#dress();
    const isNewPose = acting.update(entity, this.costume?.lengths, nowMs);
    const isGait = acting.pose === "walk" || acting.pose === "stand";
    if (isNewPose && isGait) this.#setting.hear(this.costume?.look.sounds?.[acting.pose], entity);
    if (this.#body) this.#pose(this.#body, nowMs);
    if (entity.effects) this.#auras ??= this.addChild(new Auras(this.#setting.costumes));
    this.#auras?.show(entity.effects ?? "", this.#foot, acting.angle, nowMs);
    if (this.#glow) this.#glow.alpha = 0.55 + 0.2 * Math.sin((nowMs + acting.phaseMs) / 260);
    // A door's entity is replaced as it swings, which must not blink.
    if (entity.kind !== "hotspot") this.alpha = Math.min(1, (nowMs - this.#bornMs) / APPEAR_MS);
    this.position.set(
      Math.round(this.pixel.x * zoom) / zoom,
      Math.round(this.pixel.y * zoom) / zoom,
    );
  }

  override destroy(): void {
    super.destroy({ children: true });
  }

  #pose(body: Doll | Sprite, nowMs: number): void {
    const { art, lie } = this.#setting;
    const { acting, costume } = this;
    const tile = this.#tile;
    const { pose, angle, ms, at, phaseMs } = acting;
    if (body instanceof Doll && costume && this.entity.kind === "missile")
      return this.#fly(body, costume);
    if (body instanceof Doll && costume) body.pose(costume, pose, angle, ms);
    else if (body instanceof Sprite && tile) {
      body.texture = art.textureAt(tile, nowMs + phaseMs) ?? art.blank;
      body.setSize(tile.width, tile.height);
      if (this.#isCreature) body.scale.x = Math.abs(body.scale.x) * acting.side;
    }

    // These stand in for the poses that it lacks.
    const swing = costume?.lengths.attack ? 1 : (nowMs - at.swung) / MS.swing;
    const lunge = swing < 1 ? Math.sin(swing * Math.PI) * 4 : 0;
    const isBobbing = pose === "walk" && !costume?.lengths.walk;
    const bob = isBobbing ? Math.abs(Math.sin((nowMs + phaseMs) / 80)) * 1.5 : 0;
    const isFlinching = pose !== "hurt" && pose !== "die" && nowMs - at.hurt < MS.flinch;

    const hop = Math.sin(this.#jumpShare(nowMs) * Math.PI) * 6;
    body.position.set(
      (tile ? tile.offsetX + tile.width / 2 : 0) + Math.cos(angle) * lunge * lie.artScale,
      this.#foot + (Math.sin(angle) * lunge - hop - bob) * lie.artScale,
    );
    const tint = isFlinching ? 0xff6060 : this.#tint;
    if (body.tint !== tint) body.tint = tint;
  }

  /** Its middle goes at the height of a chest. */
  #fly(body: Doll, costume: Costume): void {
    const { angle, at, ms } = this.acting;
    const facing = costume.hasOneFacing ? 0 : angle;
    body.pose(costume, "stand", facing, ms);
    const { left, top, right, bottom } = costume.boxAt(facing);
    body.pivot.set((left + right) / 2, (top + bottom) / 2);
    body.y = this.#foot - (STOCK_TILE / 2) * this.#setting.lie.artScale;
    body.rotation = angle - facing;
    body.tint = this.#tint;
    // It has no direction until it has moved.
    body.visible = at.moved > -Infinity;
  }

  /** It keeps its old costume until the new one has loaded. */
  #dress(): void {
    const { kind, look, worn, health } = this.entity;
    const guise = this.#guise;
    const isBuried =
      kind === "player" && health <= 0 && (guise.isBuried || !this.costume?.lengths.die);
    if (look !== guise.look || worn !== guise.worn || isBuried !== guise.isBuried) {
      this.#guise = { look, worn, isBuried };
      this.#choose(isBuried && (this.costume ?? this.#tile) ? "grave" : undefined);
      // One who is first seen dead may yet turn out to have a pose for it.
      if (!this.costume && !this.#tile) this.#guise.isBuried = false;
    }
    const costume = this.#fitting?.costume;
    if (!costume || costume === this.costume) return;
    [this.costume, this.#tile] = [costume, undefined];
    this.#embody(new Doll());
  }

  #choose(instead: string | undefined): void {
    const [{ art, costumes }, { entity }] = [this.#setting, this];
    const number = Number(/^tile:(\d+)$/.exec(entity.look)?.[1]);
    const still = art.scenery.tiles[number - 1];
    const name = instead ?? still?.look ?? stockMissileOf(entity);
    const tile = name ? undefined : still;
    // A tile that the zone has not got is drawn as if there were no look.
    const { kind, rank, stance, worn } = entity;
    const facts = { kind, name: entity.name, rank, stance, worn, look: number ? "?" : entity.look };
    this.#fitting = tile ? undefined : name ? costumes.named(name) : costumes.of(facts);
    this.#isFlat = kind === "loot" || lookNameOf(entity, costumes.has) === "portal";
    this.#tint = name === PLAIN_MISSILE ? colorOfName(entity.casting ?? "") : 0xffffff;
    if (tile && !art.textureAt(tile, 0)) this.#tint = standInColor(tile, number);
    if (this.#fitting && this.#body) return;
    [this.costume, this.#tile] = [undefined, tile];
    this.#embody(tile && new Sprite({ anchor: { x: 0.5, y: 1 } }));
  }

  /** Takes a new body, and lays what is at its feet to fit. */
  #embody(body: Doll | Sprite | undefined): void {
    const [{ lie }, { costume }, tile] = [this.#setting, this, this.#tile];
    this.#body?.destroy({ children: true });
    this.#body = body && this.addChildAt(body, this.getChildIndex(this.#ring) + 1);
    const share = lie.isSlanted ? 0.1 : this.entity.kind === "hotspot" ? 0.5 : 0.3;
    this.#foot = tile
      ? tile.offsetY + tile.height
      : Math.round((lie.grid.layout.tileHeight * share) / lie.artScale) * lie.artScale;
    const { left, right } = this.box;
    const girth = Math.max(0.8 * lie.artScale, costume ? (right - left) / 18 : 0);
    for (const sprite of [this.#shadow, this.#glow, this.#ring]) {
      sprite?.scale.set(sprite === this.#glow ? girth * 0.45 : girth);
      sprite?.position.set(0, (tile && lie.isSlanted ? 0 : this.#foot) - lie.artScale);
    }
  }

  #jumpShare(nowMs: number): number {
    return Math.min(1, (nowMs - this.#jump.at) / JUMP_MS);
  }

  #liftAt(nowMs: number): number {
    const { from, to } = this.#jump;
    return from + (to - from) * this.#jumpShare(nowMs);
  }
}
