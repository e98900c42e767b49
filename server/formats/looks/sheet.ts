import path from "node:path";
import { POSES, type Look, type LookFrame, type Pose } from "../../../shared/protocol/looks.ts";
import { quote } from "../../content/problems.ts";
import { completed, type Drawn, type Facing } from "./facings.ts";
import { Unusable, type Picture } from "./gallery.ts";
import type { Size } from "./measure.ts";

export type Poses = Partial<Record<Pose, Drawn>>;

export interface Anchor {
  x: number;
  y: number;
}

export function feetOf({ width, height }: Size): Anchor {
  return { x: width / 2, y: height };
}

/** A frame of a look's first picture. */
export function frameAt(
  { x, y }: Anchor,
  size: Size,
  anchor: Anchor = feetOf(size),
  ms?: number,
): LookFrame {
  const { width, height } = size;
  const frame = { image: 0, x, y, width, height, offsetX: 0 - anchor.x, offsetY: 0 - anchor.y };
  return ms === undefined ? frame : { ...frame, ms };
}

export function nameOf({ source }: Pick<Picture, "source">): string {
  return quote(path.basename(source));
}

/** How a message begins that says why a picture does not fit. */
export function measured(picture: Picture): string {
  return `${nameOf(picture)} is ${picture.width} by ${picture.height} pixels`;
}

/** What every layout ends in. It keeps only the pictures that its frames are in. */
export function lookFrom(pictures: readonly Picture[], drawn: Poses, faces?: Facing): Look {
  const used = new Map<Picture, number>();
  function placed(frame: LookFrame): LookFrame {
    const picture = pictures[frame.image];
    if (!picture) throw new Unusable("a frame names no picture. Export the sheet again.");
    requireInside(frame, picture);
    if (!used.has(picture)) used.set(picture, used.size);
    return { ...frame, image: used.get(picture) ?? 0 };
  }
  const poses = POSES.flatMap((pose) => {
    const facings = completed(drawn[pose] ?? {}, faces).map((frames) => frames.map(placed));
    return facings.length > 0 ? [[pose, facings] as const] : [];
  });
  if (poses.length === 0)
    throw new Unusable("this look has no frames. Give it a pose that has some.");
  return {
    images: [...used.keys()].map(({ source }) => ({ source })),
    layers: [{ poses: Object.fromEntries(poses) }],
  };
}

function requireInside(frame: LookFrame, picture: Picture): void {
  const { x, y } = frame;
  const [width, height] = frame.isTurned
    ? [frame.height, frame.width]
    : [frame.width, frame.height];
  if (x >= 0 && y >= 0 && x + width <= picture.width && y + height <= picture.height) return;
  throw new Unusable(
    `${measured(picture)}, so the frame of ${width} by ${height} at ${x}, ${y} lies outside it. Correct the frames, or export the picture and its frames together.`,
  );
}

/** There and back, without showing either end twice. */
export function pingPong<Frame>(frames: readonly Frame[]): Frame[] {
  return [...frames, ...frames.slice(1, -1).reverse()];
}
