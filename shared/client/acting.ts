import type { Pixel } from "../grid/projection.ts";
import type { Pose } from "../protocol/looks.ts";
import type { EntityView } from "../protocol/state.ts";

/** How long each pose takes; 0 for one that the look lacks. */
type Lengths = Record<Pose, number>;

/** How long each lasts for a look that has no frames for it. */
export const MS = { swing: 260, flinch: 140 };

/** A walk goes on for this long after the last movement, so that it does not stutter. */
const STRIDE_MS = 120;

/** Straight up or down leans this much to a side, which a look with two facings then keeps. */
const LEAN = 0.001;

/** Which way an entity faces, and which pose it is in. */
export class Acting {
  pose: Pose = "stand";
  /** Since the pose began. */
  ms = 0;
  /** On the screen, in radians clockwise from the right. */
  angle = Math.PI / 2 - LEAN;
  /** 1 for right and -1 for left. */
  side = 1;
  readonly at = { moved: -Infinity, swung: -Infinity, hurt: -Infinity, fell: Infinity };
  /** So that a crowd does not breathe in step. */
  readonly phaseMs = Math.random() * 1000;
  #swing: Pose = "attack";
  #sinceMs = 0;

  face({ x, y }: Pixel): void {
    if (x === 0 && y === 0) return;
    const isSideways = Math.abs(x) > Math.abs(y) / 8;
    if (isSideways) this.side = Math.sign(x);
    this.angle = Math.atan2(y, isSideways ? x : this.side * LEAN * Math.abs(y));
  }

  swing(pose: "attack" | "cast", nowMs: number): void {
    this.#swing = pose;
    this.at.swung = nowMs;
  }

  isMoving(nowMs: number): boolean {
    return nowMs - this.at.moved < STRIDE_MS;
  }

  /** Walking does not turn it until its blow has landed. */
  isSwinging(nowMs: number): boolean {
    return nowMs - this.at.swung < MS.swing;
  }

  /** Answers whether a new pose has begun. */
  update(entity: EntityView, lengths: Lengths | undefined, nowMs: number): boolean {
    const pose = this.#poseOf(entity, lengths, nowMs);
    const isNew = pose !== this.pose;
    if (isNew) this.#sinceMs = nowMs;
    this.pose = pose;
    this.ms = nowMs - this.#sinceMs;
    if (pose === "stand") this.ms = nowMs + this.phaseMs;
    else if (pose === "hurt") this.ms = nowMs - this.at.hurt;
    else if (pose === "attack" || pose === "cast")
      this.ms =
        entity.busyUntil > 0
          ? this.ms % (lengths?.[pose] || 1)
          : Math.max(0, nowMs - this.at.swung);
    return isNew;
  }

  #poseOf(entity: EntityView, lengths: Lengths | undefined, nowMs: number): Pose {
    const { kind, health, busyUntil, casting } = entity;
    if (kind !== "player" && kind !== "mob") return "stand";
    if (nowMs >= this.at.fell || (kind === "player" && health <= 0)) return "die";
    if (busyUntil > 0 && casting) return "cast";
    const isMoving = this.isMoving(nowMs);
    // A long swing is cut short by walking, or the feet would slide.
    const swingMs = lengths?.[this.#swing] ?? 0;
    if (nowMs - this.at.swung < (isMoving ? Math.min(swingMs, 2 * MS.swing) : swingMs))
      return this.#swing;
    if (isMoving) return "walk";
    if (busyUntil > 0) return "attack";
    return nowMs - this.at.hurt < (lengths?.hurt ?? 0) ? "hurt" : "stand";
  }
}
