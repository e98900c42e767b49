import { CLEAR } from "../palette.ts";
import { compose, crop, widthOf, type Picture, type Stamp } from "../picture.ts";
import type { Look } from "./look.ts";

interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Atlas {
  picture: Picture;
  frames: Record<string, Record<string, Frame[]>>;
}

const ATLAS_WIDTH = 512;
/** Keeps a frame's neighbours from bleeding into it when it is scaled. */
const GAP = 1;

export function packAtlas(looks: Record<string, Look>): Atlas {
  const stamps: Stamp[] = [];
  const packed = new Map<string, Frame>();
  let [x, y, bottom] = [0, 0, 0];

  function pack(picture: Picture): Frame {
    const known = packed.get(picture.join());
    if (known) return known;
    if (x + widthOf(picture) > ATLAS_WIDTH) [x, y] = [0, bottom + GAP];
    const frame = { x, y, width: widthOf(picture), height: picture.length };
    packed.set(picture.join(), frame);
    stamps.push([picture, x, y]);
    x += frame.width + GAP;
    bottom = Math.max(bottom, y + frame.height);
    return frame;
  }

  const frames = mapValues(looks, (look) => mapValues(look, (each) => trim(each).map(pack)));
  return { picture: compose(ATLAS_WIDTH, bottom, stamps), frames };
}

/** Cuts the clear margin that all the frames share, evenly from both sides so that they stay centred. */
function trim(frames: Picture[]): Picture[] {
  const marginOf = (letters: string[]): number => letters.findIndex((color) => color !== CLEAR);
  const isDrawn = (row: string): boolean => marginOf(row.split("")) >= 0;
  const rows = frames
    .flat()
    .filter(isDrawn)
    .map((row) => row.split(""));
  const side = Math.min(...rows.flatMap((row) => [marginOf(row), marginOf(row.toReversed())]));
  const top = Math.min(...frames.map((frame) => frame.findIndex(isDrawn)));
  return frames.map((frame) =>
    crop(frame, side, top, widthOf(frame) - 2 * side, frame.length - top),
  );
}

function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
