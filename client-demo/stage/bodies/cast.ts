import { Container } from "pixi.js";
import { STOCK_TILE } from "../../../shared/client/lie.ts";
import type { Point } from "../../../shared/grid/point.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { AbilityView } from "../../../shared/protocol/abilities.ts";
import type { EntityView } from "../../../shared/protocol/state.ts";
import { colorOf, COLORS } from "../../colors.ts";
import { contains, grown, middleOf, type Box } from "../box.ts";
import type { Camera } from "../camera.ts";
import type { Effects } from "../effects/effects.ts";
import type { Outlook } from "../outlook.ts";
import type { Props } from "../props.ts";
import type { Setting } from "../setting.ts";
import { Figure } from "./figure.ts";
import { Flight } from "./flight.ts";
import { Noises } from "./noises.ts";
import { plateStateOf } from "./plate-state.ts";
import { Plate } from "./plate.ts";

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
  casting: string;
  effects: string | undefined;
  /** The tick at which its gathering or casting began, and that at which it ends. */
  busySince: number;
  busyUntil: number;
}

/** In a crowd, names would only hide one another. */
const MAX_NAMED_MEMBERS = 80;

/** How long the slain lie before they fade. */
const LYING_MS = 700;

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
  readonly #noises: Noises;
  readonly #warned = new WeakSet<EntityView>();
  /** Those there from the first frame do not fade in. */
  #isFirstFrame = true;
  #echoUntilMs = 0;

  constructor(setting: Setting, props: Props, parent: Container, effects: Effects) {
    this.#setting = setting;
    this.#props = props;
    this.#parent = parent;
    this.#effects = effects;
    this.#noises = new Noises(setting);
  }

  /** The player's figure. */
  get own(): Figure | undefined {
    return this.members.get(String(this.#setting.zone.state.you))?.figure;
  }

  /** Shows the player's cast at once. The server's word of an instant one is then not shown again. */
  swingAhead(at: Point, { name, castSeconds }: AbilityView, nowMs: number): void {
    const { own } = this;
    own?.face(this.#setting.lie.pixelOf(at));
    own?.acting.swing(castSeconds > 0 ? "cast" : "attack", nowMs);
    if (!own || castSeconds > 0) return;
    this.#echoUntilMs = nowMs + ECHO_MS;
    this.#noises.swing(own, name, nowMs, ECHO_MS);
  }

  move({ view }: Camera, outlook: Outlook, nowMs: number): void {
    const { zone, lie } = this.#setting;
    const { entities } = zone.state;
    const you = String(zone.state.you);
    const near = grown(view, 4 * STOCK_TILE * lie.artScale);
    this.members.forEach((member, id) => {
      const entity = entities.get(id);
      if (entity === member.figure.entity && entity.name === member.name) return;
      if (member.flight) member.figure.moveTo(member.flight.next, nowMs);
      this.#leave(id, member, !entities.has(id), nowMs);
    });
    entities.forEach((entity, id) => {
      if (entity.kind === "blast") return this.#warn(entity, outlook, nowMs);
      const member = this.members.get(id);
      const point =
        member?.flight?.follow(zone.state.tick, nowMs) ?? zone.positionOf(id, nowMs) ?? entity;
      if (id === you || contains(near, lie.pixelOf(point)))
        (member ?? this.#enter(id, entity, nowMs)).figure.moveTo(point, nowMs);
      else if (member) this.#leave(id, member, false, nowMs);
    });
    this.#isFirstFrame = false;
  }

  draw(camera: Camera, outlook: Outlook, nowMs: number): void {
    const { zone } = this.#setting;
    const [you, target] = [String(zone.state.you), outlook.foe ?? String(zone.me?.target)];
    const isCrowded = this.members.size > MAX_NAMED_MEMBERS;
    const names: Box[] = [];
    const draw = (member: Member | undefined, id: string): void => {
      if (!member) return;
      const { figure, plate, busySince } = member;
      this.#react(member, outlook.sheet?.attack?.name ?? "", nowMs);
      const isTarget = id === target;
      const state = plateStateOf(figure.entity, { zone, outlook, isTarget, busySince }, nowMs);
      state.isNamed &&= isTarget || !isCrowded;
      figure.highlight(isTarget ? 1 : id === this.hovered ? 0.6 : 0, state.color);
      figure.animate(nowMs, camera.zoom);
      const { x, y } = camera.toPage({ x: figure.x, y: figure.box.top });
      plate.position.set(x, y);
      plate.show(state, names, nowMs);
    };
    // Where there is no room for every name, the first to be drawn have it.
    for (const id of new Set([target, you])) draw(this.members.get(id), id);
    this.members.forEach((member, id) => id !== target && id !== you && draw(member, id));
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

  #warn(blast: EntityView, outlook: Outlook, nowMs: number): void {
    if (this.#warned.has(blast)) return;
    this.#warned.add(blast);
    this.#effects.warn(blast, this.#isHarmless(blast, outlook));
    this.#noises.ability(blast.casting ?? "", blast, nowMs);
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
      casting: entity.casting ?? "",
      effects: entity.effects,
      busySince: 0,
      busyUntil: 0,
    };
    this.members.set(id, member);
    if (isMissile) this.#noises.ability(member.casting, entity, nowMs);
    return member;
  }

  #leave(id: string, { figure, plate }: Member, isGone: boolean, nowMs: number): void {
    this.members.delete(id);
    plate.destroy();
    const { entity } = figure;
    if (!isGone || entity.kind === "hotspot") return figure.destroy();
    // A mob is taken away in the tick that kills it, so its last wound is never sent.
    const hunters = [...this.members.values()].filter(({ target }) => target === Number(id));
    const isSlain = hunters.some((other) => other.swings !== other.figure.entity.swings);
    if (isSlain && entity.kind === "mob")
      this.#effects.float(`${Math.ceil(entity.health)}`, figure.head, COLORS.gold);
    if (isSlain || entity.kind !== "mob")
      this.#effects.burst(middleOf(figure.box), colorOf(entity));
    if (entity.kind === "missile") return figure.destroy();
    // A missile or a poison kills with no swing.
    if (entity.kind !== "mob" || (hunters.length === 0 && entity.health >= entity.maxHealth))
      return this.#effects.fadeAway(figure, 0, nowMs);
    this.#noises.pose(figure, "die");
    figure.acting.at.fell = nowMs;
    const dyingMs = figure.costume?.lengths.die ?? 0;
    this.#effects.fadeAway(figure, dyingMs && dyingMs + LYING_MS, nowMs);
  }

  #react(member: Member, attack: string, nowMs: number): void {
    const { figure } = member;
    const { entity } = figure;
    const { state, me } = this.#setting.zone;
    const isSwinging = entity.swings !== member.swings;
    const isCreature = entity.kind === "player" || entity.kind === "mob";
    const isFree = !figure.acting.isMoving(nowMs) && !figure.acting.isSwinging(nowMs);
    if (entity.target && isFree && !entity.casting) this.#faceTarget(figure);
    if (isSwinging && entity === me && nowMs < this.#echoUntilMs) this.#echoUntilMs = 0;
    else if (isSwinging) this.#swing(member, entity === me ? attack : "", nowMs);
    if (isCreature && entity.casting && entity.casting !== member.casting) {
      if (entity !== me) this.#faceTarget(figure);
      this.#noises.pose(figure, "cast");
    }
    if (entity.effects !== member.effects) this.#noises.effects(entity, member.effects);
    // Health that goes with a smaller maximum is no wound.
    const change = Math.round(entity.health - Math.min(member.health, entity.maxHealth));
    if (change < 0) {
      figure.acting.at.hurt = nowMs;
      this.#noises.pose(figure, entity.health > 0 ? "hurt" : "die");
      this.#effects.float(`${-change}`, figure.head, entity === me ? COLORS.harm : COLORS.paper);
      this.#effects.burst(middleOf(figure.box), COLORS.harm, 4);
    } else if (entity.kind === "player" && change > entity.maxHealth / 10) {
      // Less than this is the slow return of health, which needs no number.
      this.#effects.float(`+${change}`, figure.head, COLORS.health);
    }
    member.health = entity.health;
    member.swings = entity.swings;
    member.target = entity.target;
    member.casting = entity.casting ?? "";
    member.effects = entity.effects;
    if (entity.busyUntil !== member.busyUntil) member.busySince = state.tick;
    member.busyUntil = entity.busyUntil;
  }

  #swing({ figure, casting }: Member, attack: string, nowMs: number): void {
    if (!casting) this.#faceTarget(figure);
    // The end of a cast is no blow, for a look that has shown the cast.
    if (!casting || !figure.costume?.has("cast")) figure.acting.swing("attack", nowMs);
    this.#noises.swing(figure, casting || attack, nowMs);
  }

  #faceTarget(figure: Figure): void {
    figure.face(this.members.get(String(figure.entity.target))?.figure.pixel);
  }
}
