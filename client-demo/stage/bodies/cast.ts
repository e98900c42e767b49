import { Container } from "pixi.js";
import { isWithinTiles, type Point } from "../../../shared/grid/point.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { EntityView } from "../../../shared/protocol/state.ts";
import { ATLAS_TILE } from "../../atlas.ts";
import { colorOf, COLORS } from "../../colors.ts";
import { contains, grown, middleOf } from "../box.ts";
import type { Camera } from "../camera.ts";
import type { Effects } from "../effects/effects.ts";
import type { Outlook } from "../outlook.ts";
import type { Props } from "../props.ts";
import type { Setting } from "../setting.ts";
import { Figure } from "./figure.ts";
import { Flight } from "./flight.ts";
import { Plate, type PlateState } from "./plate.ts";

/** An entity on the screen, with its figures as last seen, to tell what has happened to it. */
interface Member {
  figure: Figure;
  plate: Plate;
  /** Missiles only. */
  flight: Flight | undefined;
  /** A player who is renamed is drawn anew, since both plate and look go by the name. */
  name: string;
  health: number;
  swings: number;
  target: number;
  /** The tick at which its gathering or casting began, and that at which it ends. */
  busySince: number;
  busyUntil: number;
}

/** In a crowd, names would only hide one another. */
const MAX_NAMED_MEMBERS = 80;

/** Townsfolk with no quest to speak of are named only from this near. */
const GREETING_TILES = 3.5;

/** How long the server may take to tell of a swing that has been shown ahead of it. */
const ECHO_MS = 600;

/** Every entity that is on the screen. */
export class Cast {
  readonly plates = new Container({ sortableChildren: true });
  readonly members = new Map<string, Member>();
  /** The entity under the pointer. */
  hovered: string | undefined;
  readonly #setting: Setting;
  readonly #props: Props;
  readonly #parent: Container;
  readonly #effects: Effects;
  /** Those there from the first frame do not fade in. */
  #isFirstFrame = true;
  #echoUntilMs = 0;

  constructor(setting: Setting, props: Props, parent: Container, effects: Effects) {
    this.#setting = setting;
    this.#props = props;
    this.#parent = parent;
    this.#effects = effects;
  }

  /** The player's figure. */
  get own(): Figure | undefined {
    return this.members.get(String(this.#setting.zone.state.you))?.figure;
  }

  /** Shows the player's cast at once. The server's word of an instant one is then not shown again. */
  swingAhead(at: Point, isInstant: boolean, nowMs: number): void {
    const pixel = this.#setting.lie.pixelOf(at);
    this.own?.swingAt(pixel, nowMs);
    if (isInstant) this.#echoUntilMs = nowMs + ECHO_MS;
  }

  move({ view }: Camera, outlook: Outlook, nowMs: number): void {
    const { zone, lie } = this.#setting;
    const { entities } = zone.state;
    const you = String(zone.state.you);
    const near = grown(view, 4 * ATLAS_TILE * lie.artScale);
    this.members.forEach((member, id) => {
      const entity = entities.get(id);
      if (entity === member.figure.entity && entity.name === member.name) return;
      if (member.flight) member.figure.moveTo(member.flight.next, nowMs);
      this.#leave(id, member, !entities.has(id));
    });
    entities.forEach((entity, id) => {
      if (entity.kind === "blast")
        return this.#effects.warn(entity, this.#isHarmless(entity, outlook));
      const member = this.members.get(id);
      const point =
        member?.flight?.follow(zone.state.tick, nowMs) ?? zone.positionOf(id, nowMs) ?? entity;
      if (id === you || contains(near, lie.pixelOf(point)))
        (member ?? this.#enter(id, entity, nowMs)).figure.moveTo(point, nowMs);
      else if (member) this.#leave(id, member, false);
    });
    this.#isFirstFrame = false;
  }

  draw(camera: Camera, outlook: Outlook, nowMs: number): void {
    const target = outlook.foe ?? String(this.#setting.zone.me?.target);
    this.members.forEach((member, id) => {
      const { figure, plate } = member;
      this.#react(member, nowMs);
      const state = this.#plateOf(member, id === target, outlook, nowMs);
      figure.highlight(id === target ? 1 : id === this.hovered ? 0.6 : 0, state.color);
      figure.animate(nowMs, camera.zoom);
      const { x, y } = camera.toPage({ x: figure.x, y: figure.box.top });
      plate.position.set(x, y);
      plate.show(state, nowMs);
    });
  }

  /** What a click here is meant for. `slack` widens everything, for a finger. */
  entityAt(pixel: Pixel, slack: number): string | undefined {
    let [best, least] = [undefined as string | undefined, Infinity];
    const { me } = this.#setting.zone;
    this.members.forEach(({ figure: { box, entity } }, id) => {
      if (entity === me || entity.kind === "missile" || !contains(grown(box, slack), pixel)) return;
      const { x, y } = middleOf(box);
      // Other players and followers come last, or a friend could stand in the way of a fight.
      const isLast = entity.kind === "player" || (entity.leader && entity.stance === "friendly");
      const miss = Math.hypot(x - pixel.x, y - pixel.y) + (isLast ? 1e4 : 0);
      if (miss < least) [best, least] = [id, miss];
    });
    return best;
  }

  /** A player's blast is "friendly" even to their rivals, but it bears its caster's name. */
  #isHarmless({ stance, name }: EntityView, { isFoe }: Outlook): boolean {
    const isItsCaster = (each: EntityView): boolean =>
      each.name === name && (each.kind === "player" || Boolean(each.leader));
    const caster = [...this.#setting.zone.state.entities.values()].find(isItsCaster);
    return stance === "friendly" && !(caster && isFoe(caster));
  }

  #enter(id: string, entity: EntityView, nowMs: number): Member {
    const isMissile = entity.kind === "missile";
    const born = this.#isFirstFrame || isMissile ? -Infinity : nowMs;
    const member = {
      figure: this.#parent.addChild(new Figure(this.#setting, this.#props, entity, born)),
      plate: this.plates.addChild(new Plate(entity)),
      flight: isMissile ? new Flight(entity, this.#setting.zone.tickRate) : undefined,
      name: entity.name,
      health: entity.health,
      swings: entity.swings,
      target: entity.target,
      busySince: 0,
      busyUntil: 0,
    };
    this.members.set(id, member);
    return member;
  }

  #leave(id: string, { figure, plate }: Member, isGone: boolean): void {
    this.members.delete(id);
    plate.destroy();
    const { entity } = figure;
    if (!isGone || entity.kind === "hotspot") return figure.destroy();
    // A mob is taken away in the tick that kills it, so its last wound is never sent.
    const isSlain = [...this.members.values()].some(
      (other) => other.target === Number(id) && other.swings !== other.figure.entity.swings,
    );
    if (isSlain && entity.kind === "mob")
      this.#effects.float(`${Math.ceil(entity.health)}`, figure.head, COLORS.gold);
    if (isSlain || entity.kind !== "mob")
      this.#effects.burst(middleOf(figure.box), colorOf(entity));
    if (entity.kind === "missile") figure.destroy();
    else this.#effects.fadeAway(figure);
  }

  #react(member: Member, nowMs: number): void {
    const { figure } = member;
    const { entity } = figure;
    const { state, me } = this.#setting.zone;
    if (entity.swings !== member.swings) {
      if (entity === me && nowMs < this.#echoUntilMs) this.#echoUntilMs = 0;
      else figure.swingAt(this.members.get(String(entity.target))?.figure.pixel, nowMs);
    }
    const change = Math.round(entity.health - member.health);
    if (change < 0) {
      figure.flinch(nowMs);
      this.#effects.float(`${-change}`, figure.head, entity === me ? COLORS.harm : COLORS.paper);
      this.#effects.burst(middleOf(figure.box), COLORS.harm, 4);
    } else if (entity.kind === "player" && change > entity.maxHealth / 10) {
      // Less than this is the slow return of health, which needs no number.
      this.#effects.float(`+${change}`, figure.head, COLORS.health);
    }
    member.health = entity.health;
    member.swings = entity.swings;
    member.target = entity.target;
    if (entity.busyUntil !== member.busyUntil) member.busySince = state.tick;
    member.busyUntil = entity.busyUntil;
  }

  #plateOf(member: Member, isTarget: boolean, outlook: Outlook, nowMs: number): PlateState {
    const { zone } = this.#setting;
    const { entity } = member.figure;
    const { kind, name, rank, stance, health, maxHealth, busyUntil, level, casting } = entity;
    const mark =
      kind === "mob" ? outlook.sheet?.marks.find(({ mob }) => mob === name)?.mark : undefined;
    const isNear = isWithinTiles(zone.me ?? entity, entity, GREETING_TILES);
    const isNotable =
      kind === "player" ||
      (kind === "loot" && level > 0) ||
      (kind === "mob" &&
        (mark !== undefined || rank !== "regular" || (stance === "friendly" && isNear)));
    const isNamed = isTarget || (isNotable && this.members.size <= MAX_NAMED_MEMBERS);
    const isFoe = outlook.isFoe(entity);
    const color =
      isFoe && (kind === "player" || stance === "friendly") ? COLORS.harm : colorOf(entity);
    const share =
      busyUntil && (zone.tickAt(nowMs) - member.busySince) / (busyUntil - member.busySince);
    if (kind === "player" && busyUntil > 0 && !casting)
      return { isNamed, color, bar: { share, color: COLORS.gold } };
    const hasBar =
      health > 0 && (health < maxHealth || (isTarget && (isFoe || stance !== "friendly")));
    const bar = { share: health / maxHealth, color: isFoe ? COLORS.harm : COLORS.health };
    // The player's own has a bar among the panels.
    const cast =
      casting && busyUntil > 0 && entity !== zone.me
        ? { ability: casting, share, color: isFoe ? COLORS.gold : COLORS.player }
        : undefined;
    return { isNamed, color, bar: hasBar ? bar : undefined, cast, mark };
  }
}
