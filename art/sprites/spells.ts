import { noise } from "../noise.ts";
import {
  block,
  compose,
  ellipse,
  outline,
  paint,
  recolor,
  sketch,
  sketches,
  turn,
  type Picture,
  type Stamp,
} from "../picture.ts";
import { FINDS } from "./finds.ts";
import type { Look } from "./look.ts";

const STEPS = 6;
const [WIDTH, HEIGHT] = [24, 30];

/** A loop of frames, each of the stamps for its step. */
function animated(stampsAt: (step: number) => Stamp[]): Look {
  return {
    idle: Array.from({ length: STEPS }, (_, step) => compose(WIDTH, HEIGHT, stampsAt(step))),
  };
}

/** Marks that drift up over a body. */
function rising(mark: Picture, columns: number[]): Look {
  return animated((step) =>
    columns.map((x, index) => [mark, x, HEIGHT - 6 - 3 * ((step + 2 * index) % STEPS)]),
  );
}

/** It comes down in the first steps, and then lies as `landed`. */
function falling(piece: Picture, landed: Picture): Look {
  return animated((step) => [
    step < 4
      ? [piece, 10, HEIGHT - piece.length - 6 * (3 - step)]
      : [landed, 9, HEIGHT - landed.length],
  ]);
}

const FLAMES = sketches(`
  ...R...  ....R..  ..R....
  ..Ro...  ...Ro..  ..RR.R.
  ..RoR.R  R.RoR..  .RoR...
  .RoyoR.  .RoyoR.  .RooR..
  RoyyoR.  .RoyyoR  RoyyoR.
  RoyWyoR  RoyWyoR  RoyWyoR
  .RyWyR.  .RyWyR.  .RyWyR.`);

const [STAR = [], PLUS = [], BUBBLE = [], FLAKE = []] = sketches(`
  .y.  .L.  .L.  A.A
  yWy  LWL  L.l  .W.
  .y.  .L.  .g.  A.A`);

const ICICLE = outline(sketch("AWa\nAWa\nAWa\n.Wa\n.A.\n.A."));
const SHARDS = sketch("A..W..A\n.A.W.a.\naAWWWAa");
const ARROW = turn(FINDS["missile-arrow"]?.idle[0] ?? []);
const ORBIT = [5, 8, 13, 16, 13, 8];

/** A ring with a glint that goes round it. */
function bubble(step: number): Picture {
  const ring = compose(22, 24, [
    [ellipse(22, 24, "a"), 0, 0],
    [ellipse(20, 22, "k"), 1, 1],
  ]);
  return paint(22, 24, (x, y) => {
    if (ring[y]?.[x] !== "a") return ".";
    return (Math.floor((x + y) / 4) + STEPS - step) % STEPS < 2 ? "W" : "A";
  });
}

/** What the demo's effects and areas look like. */
export const SPELLS: Record<string, Look> = {
  stars: animated((step) =>
    [0, 3].map((lead) => [
      STAR,
      ORBIT[(step + lead) % STEPS] ?? 0,
      (step + lead) % STEPS < 3 ? 9 : 7,
    ]),
  ),
  flames: animated((step) => [[FLAMES[step % 3] ?? [], 9, HEIGHT - 7]]),
  rime: animated((step) =>
    [4, 10, 17].map((x, index) => [FLAKE, x, HEIGHT - 4 - (((step + 2 * index) % STEPS) >> 1)]),
  ),
  ward: animated((step) => [[bubble(step), 1, HEIGHT - 24]]),
  sparkles: rising(PLUS, [4, 16, 10]),
  fumes: rising(BUBBLE, [5, 15, 10]),
  embers: rising(recolor(STAR, "yW", "Ry"), [2, 19, 6]),
  hail: falling(ICICLE, SHARDS),
  arrows: falling(ARROW, compose(7, 9, [[ARROW, 1, 0]])),
  dust: animated((step) =>
    [0, 1, 2].map((mote) => [
      block(5 - (step >> 1), 1, "W"),
      5 + step + Math.floor(5 * noise(mote, 0)),
      HEIGHT - 3 - 3 * mote - (step >> 1),
    ]),
  ),
  spit: { idle: (FINDS.missile?.idle ?? []).map((frame) => recolor(frame, "RoyW", "gGlL")) },
};
