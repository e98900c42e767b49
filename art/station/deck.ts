import { noise, shade } from "../noise.ts";
import { CLEAR, SHADOW } from "../palette.ts";
import {
  block,
  compose,
  decorate,
  ellipse,
  mirror,
  paint,
  recolor,
  repaint,
  sketch,
  TILE,
  turn,
  type Picture,
} from "../picture.ts";
import { sliced, tilesOf, type Sheet, type Tile } from "../scenery/sheet.ts";
import { clouds, doubled, framesOf, plate, ring, stripes, tube } from "./shapes.ts";

const PLAIN = plate(TILE, TILE, "vsc");
const DARK = plate(TILE, TILE, "Kdv");
const BOLTS = paint(TILE, TILE, (x, y) => (x % 11 === 2 && y % 11 === 2 ? "S" : CLEAR));
const GRATE = paint(12, 12, (x, y) => (y % 3 < 2 && x % 6 < 5 ? "K" : "v"));
const EDGE = compose(TILE, TILE, [[stripes(TILE, 4, "oK"), 0, 0]]);
const ARROW = sketch(`
  aa..aa...
  .aa..aa..
  ..aa..aa.
  ...aa..aa
  ..aa..aa.
  .aa..aa..
  aa..aa...`);

function scuffed(base: Picture, seed: number): Picture {
  return repaint(base, (color, x, y) => (noise((x + y) >> 1, y, seed) < 0.05 ? "v" : color));
}

function dust(seed: number): Picture {
  return paint(TILE, TILE, (x, y) => {
    const grain = noise(x, y, seed);
    return grain < 0.02 ? "t" : shade("hBB", clouds(x, y, 4, 4, seed) * 0.7 + grain * 0.3);
  });
}

const FLOORS = tilesOf({
  plain: PLAIN,
  bolted: decorate(PLAIN, [BOLTS, 0, 0]),
  scuffed: scuffed(PLAIN, 1),
  grate: decorate(PLAIN, [GRATE, 2, 2]),
  dark: DARK,
  "dark bolted": decorate(DARK, [recolor(BOLTS, "S", "s"), 0, 0]),
  "dark grate": decorate(DARK, [recolor(GRATE, "Kv", "kd"), 2, 2]),
  "hot grate": decorate(DARK, [recolor(GRATE, "Kv", "rK"), 2, 2]),
  bright: plate(TILE, TILE, "scS"),
  grid: decorate(plate(TILE, TILE, "Kku"), [block(1, 1, "a"), 0, 0]),
  "lit grid": plate(TILE, TILE, "uuU"),
  "dust 0": dust(0),
  "dust 1": dust(1),
  "dust 2": dust(2),
  crater: decorate(dust(3), [ellipse(11, 7, "t"), 3, 5], [ellipse(11, 6, "b"), 3, 4]),
});

/** A mark in each of its four turns, from the one that lies at the top. */
function turned(name: string, top: Picture): Tile[] {
  const right = turn(top);
  return tilesOf({
    [`${name} top`]: top,
    [`${name} right`]: right,
    [`${name} bottom`]: turn(right),
    [`${name} left`]: turn(turn(right)),
  });
}

const MARKS: Tile[] = [
  ...tilesOf({ shadow: compose(TILE, TILE, [[block(TILE, 5, SHADOW), 0, 0]]) }),
  ...turned("hazard", EDGE),
  ...turned("strip", compose(TILE, TILE, [[plate(14, 3, "UaA"), 1, 0]])),
  ...turned("arrow", turn(turn(turn(compose(TILE, TILE, [[ARROW, 4, 4]]))))),
  ...sliced("seal", decorate(ring(64, 64, "U", 0.93), [ring(48, 48, "S", 0.95), 8, 8])),
  {
    name: "coolant",
    properties: { ground: "coolant", harmful: 4, speed: 0.7 },
    frames: framesOf(4, (step) =>
      paint(TILE, TILE, (x, y) =>
        noise(x, y, step) < 0.012 ? "L" : shade("gGGl", clouds(x + 4 * step, y, 4, 4)),
      ),
    ),
  },
];

/** A wall's face is two tiles high. */
const FACE = decorate(
  plate(TILE, 32, "cSw"),
  [block(TILE, 2, "s"), 0, 0],
  [block(TILE, 2, "U"), 0, 21],
  [plate(TILE, 7, "Kdv"), 0, 25],
);
const WINDOW = repaint(
  decorate(
    compose(
      48,
      32,
      [0, 16, 32].map((x) => [FACE, x, 0]),
    ),
    [plate(46, 22, "wdK"), 1, 2],
  ),
  (color, x, y) => {
    if (x < 3 || x > 44 || y < 4 || y > 21) return color;
    return [18, 19, 23].includes(x + y) ? "u" : CLEAR;
  },
);
const DOOR = doubled(
  decorate(
    plate(32, 32, "Kvc"),
    [plate(22, 12, "dsS"), 6, 4],
    [stripes(28, 6), 3, 22],
    [plate(4, 32, "dSw"), 0, 0],
    [plate(4, 9, "rRo"), 27, 8],
    [block(1, 32, "k"), 31, 0],
  ),
);

function screen(step: number): Picture {
  const bars = paint(10, 7, (x, y) => (x % 2 === 0 && y > noise(x, step) * 6 ? "a" : "u"));
  return decorate(FACE, [plate(14, 11, "wKK"), 1, 6], [bars, 3, 8]);
}

const CLIFF = paint(32, 32, (x, y) =>
  shade("nnbhBt", 0.62 * clouds(x * 4, y, 16, 8, 5) + 0.5 - y / 55 + 0.08 * noise(x, y)),
);

const FACES: Tile[] = [
  ...sliced("face", FACE),
  ...sliced("vent", decorate(FACE, [recolor(GRATE, "v", "c"), 2, 6])),
  ...sliced("lamp", decorate(FACE, [plate(10, 5, "aWA"), 3, 5])),
  ...sliced("pipes", decorate(FACE, [tube(5, 30, "dcw"), 2, 0], [tube(4, 30, "mRo"), 9, 0])),
  ...sliced("screen", ...framesOf(3, screen)),
  ...sliced("alarm", ...["rRy", "mmr"].map((lit) => decorate(FACE, [plate(6, 6, lit), 5, 6]))),
  ...sliced("window", WINDOW),
  ...sliced("blast door", DOOR),
  ...sliced("cliff", CLIFF),
];

/** The top of a wall, for each set of sides that have a rim: 1 is up, 2 right, 4 down and 8 left. */
function tops(name: string, fill: Picture, rim: string, roughness: number): Tile[] {
  return Array.from({ length: 16 }, (_, sides) => {
    const top = repaint(fill, (color, x, y) => {
      const gaps = [y, 15 - x, 15 - y, x].filter((_gap, side) => sides & (1 << side));
      return rim[Math.min(TILE, ...gaps) + Math.floor(roughness * noise(x >> 1, y >> 1))] ?? color;
    });
    return { name: `${name} ${sides}`, frames: [top] };
  });
}

export const DECK: Sheet = {
  name: "deck",
  cellWidth: TILE,
  cellHeight: TILE,
  columns: 16,
  tiles: [
    ...tops("hull", block(TILE, TILE, "K"), "kwSd", 0),
    ...tops("rock", mirror(recolor(dust(4), "hBt", "bnb")), "TttBb", 2.5),
    ...FLOORS,
    ...MARKS,
    ...FACES,
    // Closes the space outside the hull, and lets the stars show.
    ...tilesOf({ vacuum: block(TILE, TILE, CLEAR) }),
  ],
};
