import { noise, scatter } from "../noise.ts";
import { CLEAR, darker } from "../palette.ts";
import { block, colorAt, compose, paint, recolor, type Picture } from "../picture.ts";
import { FLOWER, PEBBLE, TUFT } from "./ground.ts";
import { tilesOf, type Sheet } from "./sheet.ts";

const WIDTH = 32;
const STEP = 8;

/** How far below the diamond's middle its lower edge is, in this column. */
function edgeAt(x: number): number {
  return (Math.min(x, WIDTH - 1 - x) >> 1) + 1;
}

function face(color: string, lit: string, marks: Picture[], seed: number): Picture {
  const marked = compose(WIDTH, 2 * STEP, [
    [block(WIDTH, 2 * STEP, color), 0, 0],
    [scatter(block(16, 10, CLEAR), marks, seed), 8, 3],
  ]);
  return paint(WIDTH, 2 * STEP, (x, y) => {
    if (y < STEP - edgeAt(x) || y >= STEP + edgeAt(x)) return CLEAR;
    return y === STEP + edgeAt(x) - 1 ? lit : colorAt(marked, x, y);
  });
}

/** How light a wall is, from 0 to 2, by column and by depth under the edge. It repeats with each step. */
type Grain = (x: number, depth: number) => number;

const crags: Grain = (x, depth) => {
  const rib = Math.floor((x + 2 * noise(depth >> 2, 3)) / 4);
  const ledge = (depth + Math.floor(noise(rib, 0) * STEP)) % STEP;
  if (ledge === 0 || (ledge < 6 && x % 4 === 3 && noise(rib, 2) < 0.6)) return 0;
  return ledge === 1 ? 2 : 1;
};

const streaks: Grain = (x, depth) =>
  (depth + noise(x, 5) * STEP) % STEP < 3 && x % 2 === 0 ? 2 : noise(x, 4) < 0.3 ? 0 : 1;

/** The right side is in shadow. */
function wall(ramp: string, grain: Grain, isDrawn: (depth: number) => boolean): Picture {
  return paint(WIDTH, STEP, (x, y) => {
    if (!isDrawn(y - edgeAt(x))) return CLEAR;
    const color = ramp.charAt(grain(x, (y - edgeAt(x) + STEP) % STEP));
    return x < WIDTH / 2 ? color : darker(color);
  });
}

/** The four parts that a grid zone asks for: the face, then the wall's top, middle and bottom. */
function column(top: Picture, ramp: string, grain = crags): Picture {
  return [
    ...top,
    ...wall(ramp, grain, (depth) => depth >= 0),
    ...wall(ramp, grain, () => true),
    ...wall(ramp, grain, (depth) => depth < 0),
  ];
}

const [EARTH, STONE] = ["bBt", "dsS"];
const RIPPLES = [["..AA.."], [".AWWA."], ["AA..AA"], ["......"]];

export const BLOCKS: Sheet = {
  name: "blocks",
  cellWidth: WIDTH,
  cellHeight: 5 * STEP,
  columns: 12,
  tiles: [
    ...tilesOf({
      grass: column(face("l", "G", [["G.G", ".G."], ["L"], ["G"]], 1), EARTH),
      heather: column(face("l", "G", [TUFT, recolor(FLOWER, "W", "P")], 3), EARTH),
      moor: column(face("G", "g", [["g.g", ".g."], ["l"], ["l.l"]], 4), STONE),
      path: column(face("t", "B", [["TT"], ["B"], ["TT", "BB"]], 5), EARTH),
      rock: column(face("S", "s", [["ww"], PEBBLE.slice(2), ["ss"]], 6), STONE),
      snow: column(face("W", "w", [["ww"], ["A"], ["www"]], 7), STONE),
      ice: column(
        face(
          "A",
          "a",
          [
            ["..WW", "WW.."],
            ["..WW", "WW.."],
          ],
          8,
        ),
        STONE,
      ),
    }),
    {
      name: "water",
      frames: RIPPLES.map((ripple) => column(face("a", "a", [ripple], 9), "aAW", streaks)),
    },
  ],
};
