import type { Pixel } from "../../shared/grid/projection.ts";
import { actOn, walkTo } from "../play/deeds.ts";
import type { Game } from "../play/game.ts";

/** In CSS pixels: how far off a target a click or a tap may land, and how far a press moves to be a drag. */
const SLACK = { mouse: 3, touch: 12 };
const DRAG = 14;
const STICK_RADIUS = 44;

/** A mouse button held for this long leads the player, where a click would send them. */
const HOLD_MS = 300;
const WHEEL_GAP_MS = 200;

interface Press {
  pointerId: number;
  isTouch: boolean;
  from: Pixel;
  to: Pixel;
  at: number;
  /** Whether it has become a hold or a drag. */
  isSteering: boolean;
}

/** Mouse and touch. A click or tap walks or acts; a held button leads; a dragged finger is a stick. */
export class Pointer {
  readonly #game: Game;
  readonly #canvas: HTMLCanvasElement;
  #press: Press | undefined;
  #hover: Pixel | undefined;
  /** The finger that aims the armed ability, which is cast as it lifts. */
  #aimingId: number | undefined;
  #wheeledAt = -Infinity;

  constructor(game: Game, canvas: HTMLCanvasElement) {
    this.#game = game;
    this.#canvas = canvas;
    canvas.addEventListener("pointerdown", (event) => this.#down(event));
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    canvas.addEventListener("pointerup", (event) => this.#up(event));
    canvas.addEventListener("pointercancel", (event) => this.#up(event));
    canvas.addEventListener("pointerleave", ({ pointerType }) => {
      this.#hover = undefined;
      if (pointerType === "mouse") game.caster.aim.point(undefined);
    });
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: true });
  }

  /** Every frame, since the world moves under a pointer that is still. */
  update(nowMs: number): void {
    const { caster, client, hud, stage } = this.#game;
    const press = this.#press;
    const player = press && !press.isTouch && stage.placeOf(String(client.zone?.state.you));
    if (player && nowMs - press.at > HOLD_MS) this.#pull(press, player);

    this.#canvas.classList.toggle("aiming-at", caster.armed !== undefined);
    const at = press || caster.armed ? undefined : this.#hover;
    const entity = at && stage.entityAt(at, SLACK.mouse);
    if (stage.scene) stage.scene.cast.hovered = entity;
    this.#canvas.classList.toggle("pointing", entity !== undefined);
    const shown =
      hud.state.tooltip && "entity" in hud.state.tooltip ? hud.state.tooltip : undefined;
    if (shown?.entity !== entity || (shown && shown.at !== at))
      hud.set({ tooltip: at && entity ? { at, entity } : undefined });
  }

  #down(event: PointerEvent): void {
    const { caster } = this.#game;
    const [at, isTouch] = [placeOf(event), event.pointerType !== "mouse"];
    if (!isTouch || caster.armed) caster.aim.point(at);
    if (caster.armed) {
      if (event.button !== 0) caster.cancel();
      else if (isTouch) this.#aimingId = event.pointerId;
      else caster.cast(caster.armed, at);
      return;
    }
    if (this.#press || event.button !== 0) return;
    // A finger may yet become a stick, so it acts when lifted.
    if (!isTouch && this.#click(at, SLACK.mouse) === "entity") return;
    const { pointerId, timeStamp } = event;
    this.#press = { pointerId, isTouch, from: at, to: at, at: timeStamp, isSteering: false };
    this.#canvas.setPointerCapture(pointerId);
  }

  #move(event: PointerEvent): void {
    if (event.pointerType === "mouse") this.#hover = placeOf(event);
    if (event.pointerType === "mouse" || event.pointerId === this.#aimingId)
      this.#game.caster.aim.point(placeOf(event));
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return;
    press.to = placeOf(event);
    if (!press.isTouch) return;
    const { from, to } = press;
    this.#pull(press, from);
    const share = Math.min(1, STICK_RADIUS / Math.hypot(to.x - from.x, to.y - from.y));
    const knob = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
    if (press.isSteering) this.#game.hud.set({ stick: { from, to: knob } });
  }

  #up(event: PointerEvent): void {
    const { caster } = this.#game;
    if (event.pointerId === this.#aimingId) {
      this.#aimingId = undefined;
      caster.aim.point(undefined);
      if (caster.armed && event.type === "pointerup") caster.cast(caster.armed, placeOf(event));
    }
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return;
    this.#press = undefined;
    if (press.isSteering) {
      this.#game.steering.pull = undefined;
      this.#game.steering.apply();
      this.#game.hud.set({ stick: undefined, reading: undefined });
    }
    // On a slow frame, a click can look like a hold until its release is heard of.
    const isClick = press.isTouch
      ? !press.isSteering
      : press.isSteering && event.timeStamp - press.at < HOLD_MS;
    if (isClick && event.type === "pointerup")
      this.#click(press.from, press.isTouch ? SLACK.touch : SLACK.mouse);
  }

  #pull(press: Press, origin: Pixel): void {
    const pull = { x: press.to.x - origin.x, y: press.to.y - origin.y };
    const isPulling = Math.hypot(pull.x, pull.y) > DRAG;
    press.isSteering ||= isPulling;
    if (!press.isSteering) return;
    this.#game.steering.pull = isPulling ? pull : undefined;
    this.#game.steering.apply();
  }

  #click(at: Pixel, slack: number): "entity" | "ground" {
    const { stage } = this.#game;
    const [entity, ground] = [stage.entityAt(at, slack), stage.groundAt(at)];
    if (entity) actOn(this.#game, entity);
    else if (ground) walkTo(this.#game, ground);
    return entity ? "entity" : "ground";
  }

  #wheel({ deltaY, timeStamp, ctrlKey }: WheelEvent): void {
    if (ctrlKey || timeStamp - this.#wheeledAt < WHEEL_GAP_MS) return;
    this.#wheeledAt = timeStamp;
    this.#game.stage.camera.zoomBy(-Math.sign(deltaY));
  }
}

function placeOf({ clientX, clientY }: PointerEvent): Pixel {
  return { x: clientX, y: clientY };
}
