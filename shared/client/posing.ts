import type { Look, LookFrame, LookLayer, Pose } from "../protocol/looks.ts";
import type { SceneryImage } from "../protocol/scenery.ts";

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

/** What is drawn where a look lacks a pose, in order. */
const STAND_INS: Record<Pose, Pose[]> = {
  stand: ["walk", "attack", "cast", "hurt", "die"],
  walk: ["stand"],
  attack: ["cast", "stand"],
  cast: ["attack", "stand"],
  hurt: ["stand"],
  die: ["stand"],
};

const USUAL_FRAME_MS = 120;

/** Back to front. */
export function picturesOf(outfit: Outfit, posture: Posture): Picture[] {
  const pose = poseShown(outfit.look, posture.pose);
  // Only the first frame of a walk will do for standing.
  const ms = pose === posture.pose || posture.pose !== "stand" ? posture.ms : 0;
  return layersOf(outfit, posture.angle).flatMap(([{ poses }, { images }]) => {
    const frame = frameAt(
      facingOf(poses[pose] ?? [], posture.angle) ?? [],
      ms,
      pose === "stand" || pose === "walk",
    );
    const image = frame && images[frame.image];
    return image ? { ...frame, image } : [];
  });
}

/** How long a pose takes; 0 if the look has nothing for it but to stand. */
export function lengthOf({ look }: Outfit, pose: Pose): number {
  const shown = poseShown(look, pose);
  const frames = look.layers.find(({ poses }) => poses[shown])?.poses[shown]?.[0] ?? [];
  return shown === "stand" && pose !== "stand" ? 0 : totalOf(frames);
}

function poseShown({ layers }: Look, wanted: Pose): Pose {
  const has = (pose: Pose): boolean => layers.some(({ poses }) => poses[pose]);
  return [wanted, ...STAND_INS[wanted], ...STAND_INS.stand].find(has) ?? wanted;
}

function layersOf({ look, worn }: Outfit, angle: number): [LookLayer, Look][] {
  const of = (owner: Look, slot?: string): [LookLayer, Look][] =>
    owner.layers.map((layer) => [slot ? { ...layer, slot } : layer, owner]);
  const gear = new Map(worn);
  const own = of(look).flatMap((entry): [LookLayer, Look][] => {
    const { slot = "" } = entry[0];
    const over = gear.get(slot);
    return over ? of(over, slot) : [entry];
  });
  const extra = worn.filter(([slot]) => !look.layers.some((layer) => layer.slot === slot));
  const layers = [...own, ...extra.flatMap(([slot, over]) => of(over, slot))];
  const order = facingOf(look.order ?? [], angle);
  return order
    ? layers.sort(([a], [b]) => order.indexOf(a.slot ?? "") - order.indexOf(b.slot ?? ""))
    : layers;
}

/** Of four facings, an exact diagonal takes the sideways one. */
function facingOf<Facing>(facings: readonly Facing[], angle: number): Facing | undefined {
  const { length } = facings;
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
