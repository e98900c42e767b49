import { POSES, type Look, type LookFrame, type LookLayer, type Pose } from "../protocol/looks.ts";
import type { Frame, SceneryImage } from "../protocol/scenery.ts";

/** A look with the looks of what is worn over it, by slot. */
export interface Outfit {
  look: Look;
  worn: [slot: string, look: Look][];
}

/** One layer of an outfit at one moment. */
export interface Picture extends Omit<LookFrame, "image"> {
  image: SceneryImage;
}

export interface Posture {
  pose: Pose;
  /** On the screen, in radians clockwise from the right. */
  angle: number;
  /** Since the pose began. Standing and walking go round, and the others stay at their last frame. */
  ms: number;
}

/** What is drawn where a look lacks a pose, before it comes to standing. */
const STAND_INS: Partial<Record<Pose, Pose>> = { attack: "cast", cast: "attack" };

const USUAL_FRAME_MS = 120;

/** Back to front. */
export function picturesOf(outfit: Outfit, { pose: wanted, angle, ms }: Posture): Picture[] {
  const pose = poseShown(outfit.look, wanted);
  return layersOf(outfit, angle).flatMap(([{ poses }, { images }]) => {
    const framesOf = (each: Pose): LookFrame[] | undefined => facingOf(poses[each] ?? [], angle);
    const own = framesOf(pose);
    // A hat with no attack of its own stays on, but does not hang in the air over the fallen.
    const frames =
      own ?? (pose === "die" ? [] : (framesOf("stand") ?? stillOf(poses, angle, outfit.look)));
    const frame = frameAt(frames, ms, !own || pose === "stand" || pose === "walk");
    const image = frame && images[frame.image];
    return image ? { ...frame, image } : [];
  });
}

/** The rectangle that a picture takes in its image. */
export function sourceOf({ x, y, width, height, isTurned }: Picture): Omit<Frame, "image"> {
  return isTurned ? { x, y, width: height, height: width } : { x, y, width, height };
}

/** How long a pose takes; 0 if the look has nothing for it but to stand. */
export function durationOf({ look }: Outfit, pose: Pose): number {
  const shown = poseShown(look, pose);
  const frames = look.layers.find(({ poses }) => poses[shown])?.poses[shown]?.[0] ?? [];
  return shown === "stand" && pose !== "stand" ? 0 : totalOf(frames);
}

export function durationsOf(outfit: Outfit): Record<Pose, number> {
  const lengths = POSES.map((pose) => [pose, durationOf(outfit, pose)]);
  return Object.fromEntries(lengths) as Record<Pose, number>;
}

function poseShown(look: Look, wanted: Pose): Pose {
  return [wanted, STAND_INS[wanted]].find((pose) => pose && has(look, pose)) ?? "stand";
}

function has({ layers }: Look, pose: Pose): boolean {
  return layers.some(({ poses }) => poses[pose]);
}

/** The first frame of a walk will do for standing. A layer that only strikes is unseen, unless there is no more to see. */
function stillOf(poses: LookLayer["poses"], angle: number, look: Look): LookFrame[] {
  const pose = poses.walk ? "walk" : POSES.find((each) => has(look, each));
  return facingOf((pose && poses[pose]) ?? [], angle)?.slice(0, 1) ?? [];
}

function layersOf({ look, worn }: Outfit, angle: number): [LookLayer, Look][] {
  const of = (owner: Look, slot?: string): [LookLayer, Look][] =>
    owner.layers.map((layer) => [slot ? { ...layer, slot } : layer, owner]);
  const gear = new Map(worn);
  const own = of(look).flatMap((entry, index): [LookLayer, Look][] => {
    const { slot = "" } = entry[0];
    const over = gear.get(slot);
    if (!over) return [entry];
    return look.layers.findIndex((layer) => layer.slot === slot) === index ? of(over, slot) : [];
  });
  const extra = worn.filter(([slot]) => !look.layers.some((layer) => layer.slot === slot));
  const layers = [...own, ...extra.flatMap(([slot, over]) => of(over, slot))];
  const order = facingOf(look.order ?? [], angle);
  if (!order) return layers;
  // What the order leaves out lies behind it all, or in front if it is worn.
  const placeOf = ({ slot = "" }: LookLayer): number =>
    !order.includes(slot) && gear.has(slot) ? order.length : order.indexOf(slot);
  return layers.sort(([a], [b]) => placeOf(a) - placeOf(b));
}

/** Of four facings, an exact diagonal takes the sideways one. Of two, straight up or down takes the right. */
function facingOf<Facing>(facings: readonly Facing[], angle: number): Facing | undefined {
  const { length } = facings;
  if (length === 2) return facings[Math.cos(angle) < -1e-6 ? 1 : 0];
  const leaning = length === 4 ? Math.atan2(Math.sin(angle) * 0.9, Math.cos(angle)) : angle;
  return facings[(Math.round((leaning / (2 * Math.PI)) * length) + 8 * length) % length];
}

function totalOf(frames: readonly LookFrame[]): number {
  return frames.reduce((sum, { ms = USUAL_FRAME_MS }) => sum + ms, 0);
}

function frameAt(frames: readonly LookFrame[], ms: number, loops: boolean): LookFrame | undefined {
  let left = loops ? ms % totalOf(frames) : ms;
  return frames.find((frame) => (left -= frame.ms ?? USUAL_FRAME_MS) < 0) ?? frames.at(-1);
}
