import type { ClientZone } from "../../shared/client/index.ts";
import { isWithinTiles, type Point } from "../../shared/grid/point.ts";
import type { Pixel } from "../../shared/grid/projection.ts";
import { canSee } from "../../shared/grid/sight.ts";
import type { AbilityView } from "../../shared/protocol/abilities.ts";
import { REFUSALS } from "../../shared/protocol/events.ts";
import { COLORS } from "../colors.ts";
import { say } from "../face.ts";
import type { Steering } from "../input/steering.ts";
import type { Preview } from "../stage/outlook.ts";
import type { Stage } from "../stage/stage.ts";
import { Aim, type Mark } from "./aim.ts";
import { Readiness } from "./readiness.ts";
import type { Standpoint } from "./sides.ts";

/** An ability that is pressed this little too early is cast as soon as it can be. */
const EARLY_SECONDS = 0.5;

/** How long a cast may wait while the player walks into range, and how often the way is asked for anew. */
const PURSUIT_MS = { most: 10_000, between: 400 };

/** A cast that has been asked for and not yet sent. */
interface Order {
  ability: AbilityView;
  mark: Mark;
  atMs: number;
  walkedAtMs?: number;
  /** It is shown already, and waits only for the server to hear that the player has stopped. */
  isShown?: boolean;
}

/** Takes an ability from the press of its key or button to the command that casts it. */
export class Caster {
  readonly aim: Aim;
  readonly readiness: Readiness;
  readonly #standpoint: Standpoint;
  readonly #stage: Stage;
  readonly #steering: Steering;
  #order: Order | undefined;
  /** Keys that are held count for nothing until the cast is over. */
  #isStandingStill = false;

  constructor(standpoint: Standpoint, stage: Stage, steering: Steering) {
    this.#standpoint = standpoint;
    this.#stage = stage;
    this.#steering = steering;
    this.aim = new Aim(standpoint, stage);
    this.readiness = new Readiness(standpoint.client);
    standpoint.client.on("status", () => this.cancel());
    standpoint.client.on("refused", ({ reason }) => reason === "noPath" && this.#dropOrder());
    standpoint.client.on("died", () => this.cancel());
  }

  /** The ability that the next click or tap on the map casts. */
  get armed(): AbilityView | undefined {
    return this.#named(this.#standpoint.hud.state.armed);
  }

  /** Of the armed ability, or of the one whose tooltip is open. */
  get preview(): Preview | undefined {
    const { tooltip } = this.#standpoint.hud.state;
    const { armed } = this;
    const ability = armed ?? this.#named(tooltip && "ability" in tooltip && tooltip.ability);
    return ability && this.aim.previewOf(ability, armed && this.aim.pointer);
  }

  arm(ability: AbilityView): void {
    if (this.#mayBegin(ability))
      this.#standpoint.hud.set({ armed: ability.name, tooltip: undefined });
  }

  /** At the pointer if there is one, and otherwise at what fits best. */
  cast(ability: AbilityView, pointer: Pixel | undefined): void {
    this.#standpoint.hud.set({ armed: undefined });
    if (!this.#mayBegin(ability)) return;
    const mark = this.aim.markFor(ability, pointer);
    if (!mark) return this.#refuse(say("There is nothing near to fight."));
    this.#dropOrder();
    if (ability.aim === "foe") this.aim.choose(mark.target);
    this.#order = { ability, mark, atMs: performance.now() };
    this.update(performance.now());
  }

  /** Forgets what is armed, and what waits to be cast. */
  cancel(): void {
    this.#dropOrder();
    this.#standpoint.hud.set({ armed: undefined });
  }

  /** Every frame. */
  update(nowMs: number): void {
    const { zone } = this.#standpoint.client;
    this.aim.noteFacing(this.#steering.heading);
    if (this.#order && zone) this.#carryOut(this.#order, zone, nowMs);
    if (!this.#isStandingStill || this.#order || this.readiness.casting(nowMs)) return;
    this.#isStandingStill = false;
    this.#steering.resume();
  }

  #carryOut(order: Order, zone: ClientZone, nowMs: number): void {
    const { ability, mark } = order;
    const { me } = zone;
    const body = mark.target === undefined ? undefined : zone.state.entities.get(mark.target);
    const isLost = mark.target !== undefined && !body?.health;
    if (!me || isLost || nowMs - order.atMs > PURSUIT_MS.most) return this.#dropOrder();
    if (!order.isShown) {
      // One who is being chased may be a step further by the time that the cast arrives.
      const tiles = ability.rangeTiles * (order.walkedAtMs === undefined ? 1 : 0.9);
      const isInReach =
        !body ||
        ability.aim === "direction" ||
        (isWithinTiles(me, body, tiles) && canSee(zone.grid, me, body));
      if (!isInReach) return this.#pursue(order, body, nowMs);
      if (this.#secondsToWait(ability, nowMs) > 0) return;
      this.#show(order, nowMs);
    }
    // A step that the server has still to take would break the cast off.
    if (ability.castSeconds === 0 || !zone.prediction.isAhead) this.#send(order, me);
    else if (this.#steering.heading !== null || !this.readiness.casting(nowMs)) this.#dropOrder();
  }

  #pursue(order: Order, body: Point, nowMs: number): void {
    if (this.#steering.heading !== null) {
      if (order.walkedAtMs === undefined) this.#refuse(say(REFUSALS.tooFar));
      return this.#dropOrder();
    }
    if (nowMs - (order.walkedAtMs ?? -Infinity) < PURSUIT_MS.between) return;
    order.walkedAtMs = nowMs;
    this.#standpoint.client.send({ type: "walk", ...whole(body) });
  }

  #show(order: Order, nowMs: number): void {
    const { ability, mark } = order;
    order.isShown = true;
    this.readiness.foresee(ability, nowMs);
    const isInstant = ability.castSeconds === 0;
    this.#stage.scene?.cast.swingAhead(mark.at, ability, nowMs);
    this.#standpoint.hud.redraw();
    if (isInstant) return;
    this.#steering.pause();
    this.#isStandingStill = true;
  }

  #send({ ability, mark, walkedAtMs }: Order, me: Point): void {
    const { client } = this.#standpoint;
    const target = Number(mark.target ?? client.zone?.state.you);
    this.#order = undefined;
    if (ability.aim === "foe") client.send({ type: "interact", target });
    else if (walkedAtMs !== undefined) client.send({ type: "walk", ...whole(me) });
    const isAtPoint = ability.aim === "ground" || ability.aim === "direction";
    client.send({
      type: "cast",
      ability: ability.name,
      ...(isAtPoint ? whole(mark.at) : { target }),
    });
    // Going for a foe lets go of the keys, and one may cast while running.
    this.#steering.apply();
  }

  #dropOrder(): void {
    if (this.#order?.isShown) this.readiness.takeBack();
    this.#order = undefined;
  }

  #mayBegin(ability: AbilityView): boolean {
    const nowMs = performance.now();
    const isEarly = this.#secondsToWait(ability, nowMs) > EARLY_SECONDS;
    const why =
      this.readiness.whyNot(ability, nowMs) ?? (isEarly ? say(REFUSALS.notReady) : undefined);
    if (why) this.#refuse(why);
    return !why;
  }

  #secondsToWait(ability: AbilityView, nowMs: number): number {
    const casting = this.readiness.casting(nowMs);
    // A cast is not over until the server says so, and its cooldown starts then.
    const rest = casting?.ability === ability.name ? ability.cooldownSeconds : 0;
    const busy = casting ? Math.max(0.01, casting.secondsLeft) + rest : 0;
    return Math.max(busy, this.readiness.cooldownOf(ability, nowMs));
  }

  /** Once, however often the key is hammered. */
  #refuse(text: string): void {
    const { hud } = this.#standpoint;
    if (!hud.state.toasts.some((toast) => toast.text === text)) hud.toast(text, COLORS.harm);
  }

  #named(name: string | false | undefined): AbilityView | undefined {
    return this.#standpoint.client.sheet?.abilities?.find((each) => each.name === name);
  }
}

function whole({ x, y }: Point): Point {
  return { x: Math.max(0, Math.round(x)), y: Math.max(0, Math.round(y)) };
}
