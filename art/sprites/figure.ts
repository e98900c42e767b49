import {
  compose,
  outline,
  recolor,
  sketch,
  sketches,
  turn,
  widthOf,
  type Picture,
  type Stamp,
} from "../picture.ts";
import type { Look } from "./look.ts";

/** Someone on two legs. In its parts, 1 and 2 are the hair, 3 and 4 the clothes, and 5 the trousers. */
export interface Figure {
  head: Picture;
  /** Standing, then the two strides. */
  body: Picture[];
  /** The colours of 1 to 5. */
  colors: string;
  /** Held upright, by its last row but two. */
  holds?: Picture;
}

export const TUNIC = sketches(`
  ..344443..  ..344443..  ..344443..
  .34444443.  3344444433  ..344443..
  .f344443f.  f.344443.f  ..3f4443..
  ..bbbybb..  ..bbbybb..  ..bbbybb..
  ..334433..  ..334433..  ..334433..
  ..55..55..  .b55..55b.  ...5555b..
  ..bb..bbb.  .bb....bb.  ...bbb....`);

export const ROBE = sketches(`
  ..344443..  ..344443..  ..344443..
  .34445443.  3344454433  .34445443.
  .f344543f.  f.344543.f  .3f445433.
  ..344543..  ..344543..  ..344543..
  .33445443.  .33445443.  .33445443.
  .33445443.  333445443.  .334454433
  ..nn..nn..  .nn....nn.  ...nnnn...`);

export const BONES = sketches(`
  ..SwwwwS..  ..SwwwwS..  ..SwwwwS..
  .wkkwwkkw.  wSkkwwkkSw  .wkkwwkkw.
  .wkwWWwkw.  w.kwWWwk.w  .wkwWWwkw.
  ...kSSk...  ...kSSk...  ...kSSk...
  ...wwww...  ...wwww...  ...wwww...
  ...S..w...  ..S....w..  ....Sww...
  ...SS.ww..  ..S....ww.  ....SS....`);

const SWOOSH = sketch(`
  WWw.....
  ..wWW...
  ....WW..
  .....WW.
  .....wWW
  ......WW
  ......WW`);

const [WIDTH, HEIGHT] = [44, 32];

interface Pose {
  stride?: number;
  /** How far the head sinks, and the whole figure hops and leans. */
  nod?: number;
  hop?: number;
  lean?: number;
  hand?: "raised" | "thrust";
}

export function figure(parts: Figure): Look {
  const frames = (...poses: Pose[]): Picture[] => poses.map((pose) => posed(parts, pose));
  return {
    idle: frames({}, { nod: 1 }),
    walk: frames({ stride: 1 }, { stride: 2, hop: 1 }, { stride: 1, nod: 1 }, { hop: 1 }),
    attack: frames(
      { lean: -1, hand: "raised" },
      { stride: 1, lean: 2, nod: 1, hand: "thrust" },
      { stride: 1, lean: 1, hand: "thrust" },
    ),
  };
}

function posed({ head, body, colors, holds }: Figure, pose: Pose): Picture {
  const { stride = 0, nod = 0, hop = 0, lean = 0, hand } = pose;
  const trunk = body[stride] ?? [];
  const middle = WIDTH / 2 + lean;
  const neck = HEIGHT - trunk.length - hop;
  const stamps: Stamp[] = [
    [trunk, middle - widthOf(trunk) / 2, neck],
    [head, middle - widthOf(head) / 2, neck - head.length + nod],
  ];
  const grip = middle + widthOf(trunk) / 2;
  if (holds && hand === "thrust") {
    stamps.push([turn(holds), grip - 2, neck + 2 - Math.floor(widthOf(holds) / 2)]);
    if (nod) stamps.push([SWOOSH, grip + 1, neck - 7]);
  } else if (holds) {
    const lift = hand === "raised" ? 3 : -nod;
    stamps.push([holds, grip + 1 - Math.floor(widthOf(holds) / 2), neck + 5 - holds.length - lift]);
  }
  return outline(recolor(compose(WIDTH, HEIGHT, stamps), "12345", colors));
}
