import { noise } from "../noise.ts";
import { CLEAR } from "../palette.ts";
import {
  block,
  compose,
  decorate,
  ellipse,
  grounded,
  outline,
  paint,
  recolor,
  sketch,
  type Picture,
  type Stamp,
} from "../picture.ts";
import { SOLID, type Sheet, type Tile } from "../scenery/sheet.ts";
import type { Look } from "../sprites/look.ts";
import { ball, framesOf, plate, ring, stripes, tube } from "./shapes.ts";

function built(width: number, height: number, ...stamps: Stamp[]): Picture {
  return grounded(outline(compose(width, height, stamps)));
}

function crate(ramp: string): Picture {
  const drawn = compose(14, 16, [
    [plate(14, 6, "344"), 0, 0],
    [plate(14, 10, "123"), 0, 6],
    [block(2, 16, "d"), 2, 0],
    [block(2, 16, "d"), 10, 0],
    [block(4, 2, "W"), 5, 9],
  ]);
  return recolor(drawn, "1234", ramp);
}

function readout(width: number, height: number, step: number, colors: string): Picture {
  return paint(width, height, (x, y) =>
    colors.charAt(y % 2 === 1 && x > 0 && x < 2 + noise(y, step) * (width - 2) ? 1 : 0),
  );
}

function terminal(colors: string): Picture[] {
  return framesOf(3, (step) =>
    built(
      14,
      21,
      [plate(8, 7, "dsc"), 3, 14],
      [plate(14, 11, "sSw"), 0, 0],
      [readout(10, 7, step, colors), 2, 2],
      [plate(14, 4, "dcS"), 0, 11],
      [["R.y.l.ww.w"], 2, 12],
    ),
  );
}

const FERN = sketch(`
  .....L........
  ..L..lL...L...
  ..lL.Gl..Ll...
  L..lGGl.lG..L.
  lL.GlgGlG..Ll.
  .GlgGlgGg.lG..
  ..GGgGgGglG...
  .lgGgggGgGgil.
  ..ggegegegg...`);

function tank(step: number): Picture {
  const bubbles = paint(8, 17, (x, y) => (noise(x, (y + 2 * step) % 8) < 0.06 ? "W" : CLEAR));
  return built(
    14,
    29,
    [tube(12, 20, "gGlL"), 1, 4],
    [bubbles, 3, 5],
    [tube(14, 5, "dcSw"), 0, 0],
    [tube(14, 6, "dcSw"), 0, 23],
  );
}

function globe(step: number): Picture {
  const lands = paint(18, 18, (x, y) => {
    if (ellipse(18, 18, "a")[y]?.[x] === CLEAR || y % 3 === 2) return CLEAR;
    return noise(((x + 3 * step) >> 2) % 3, y >> 2, 3) < 0.45 ? "A" : "U";
  });
  const table = built(
    26,
    15,
    [ellipse(26, 11, "d"), 0, 4],
    [ellipse(26, 11, "S"), 0, 0],
    [ellipse(20, 7, "u"), 3, 2],
    [ellipse(10, 3, "A"), 8, 4],
  );
  return compose(30, 36, [
    [table, 0, 17],
    [lands, 6, 1],
  ]);
}

function solid(name: string, ...frames: Picture[]): Tile {
  return { name, frames, properties: SOLID };
}

export const PROPS: Sheet = {
  name: "props",
  cellWidth: 32,
  cellHeight: 48,
  columns: 8,
  isUpright: true,
  tiles: [
    solid("orange crate", built(14, 16, [crate("mRoy"), 0, 0])),
    solid("blue crate", built(14, 16, [crate("uUaA"), 0, 0])),
    solid("stack", built(15, 27, [crate("scSw"), 0, 11], [crate("mRoy"), 1, 0])),
    solid(
      "drum",
      built(
        11,
        16,
        [tube(11, 13, "egGl"), 0, 3],
        [stripes(11, 3), 0, 8],
        [ellipse(11, 5, "S"), 0, 0],
        [ellipse(7, 3, "L"), 2, 1],
      ),
    ),
    solid("fern", built(14, 16, [FERN, 0, 0], [tube(12, 7, "cSwW"), 1, 9])),
    solid("barrier", built(14, 15, [plate(14, 15, "dcw"), 0, 0], [stripes(12, 5), 1, 6])),
    solid(
      "boulder",
      built(
        18,
        14,
        [ball(11, 13, "nbBtT", 0.25), 2, 0],
        [ball(10, 9, "nbBtT", 0.25), 8, 5],
        [ball(9, 6, "bBtT", 0.25), 0, 8],
      ),
    ),
    solid(
      "lamp",
      built(
        8,
        26,
        [tube(2, 20, "cw"), 3, 4],
        [plate(8, 3, "dcS"), 0, 23],
        [plate(8, 5, "yWW"), 0, 0],
      ),
    ),
    solid(
      "pylon",
      built(
        12,
        30,
        [tube(12, 30, "KdsS"), 0, 0],
        [tube(4, 18, "UaA"), 4, 7],
        [plate(12, 4, "sSw"), 0, 0],
      ),
    ),
    solid("terminal", ...terminal("ua")),
    solid("tank", ...framesOf(4, tank)),
    solid("globe", ...framesOf(3, globe)),
  ],
};

const SHUTTLE = built(
  72,
  42,
  [paint(22, 16, (x, y) => (x < 7 + y ? (y < 4 ? "o" : "S") : CLEAR)), 7, 0],
  [plate(3, 8, "dsS"), 18, 34],
  [plate(3, 8, "dsS"), 54, 34],
  [plate(10, 14, "Kdc"), 0, 17],
  [ball(68, 25, "scSwWW"), 4, 11],
  [ball(19, 9, "uUaA"), 47, 15],
  [block(44, 2, "o"), 8, 26],
  ...[21, 29, 37].map((x): Stamp => [plate(5, 5, "AUu"), x, 18]),
  [ball(32, 9, "dcSw"), 10, 29],
);

function reactor(step: number): Picture {
  const glow = paint(26, 44, (x, y) =>
    (y + 3 * step) % 12 < 2 ? "W" : (tube(26, 1, "pPPiW")[0]?.[x] ?? CLEAR),
  );
  return built(
    46,
    68,
    [ellipse(46, 16, "d"), 0, 52],
    [ellipse(46, 16, "c"), 0, 47],
    [glow, 10, 10],
    ...[5, 36].map((x): Stamp => [tube(5, 48, "KsSw"), x, 8]),
    ...[8, 28, 51].map((y): Stamp => [tube(38, 5, "KdcSw"), 4, y]),
    [ellipse(38, 12, "S"), 4, 0],
    [ring(24, 8, "i", 0.6), 11, 2],
  );
}

/** These are wider than a cell, so the maps close the cells under them. */
export const MACHINES: Sheet = {
  name: "machines",
  cellWidth: 80,
  cellHeight: 80,
  columns: 5,
  isUpright: true,
  tiles: [
    { name: "shuttle", frames: [SHUTTLE] },
    { name: "reactor", frames: framesOf(4, reactor) },
  ],
};

function fabricator(step: number): Picture {
  return built(
    26,
    27,
    [plate(26, 27, "dcw"), 0, 0],
    [plate(18, 14, "Skk"), 4, 5],
    [block(16, 1, "S"), 5, 7],
    [["ww", "ww", "A.", "a.", "A.", "a."], 8 + 3 * step, 7],
    [plate(10, 4, "UaA"), 8, 14],
    [stripes(24, 4, "oK"), 1, 22],
    [["l.y.R"], 3, 2],
  );
}

function lift(step: number): Picture {
  return outline(
    decorate(
      ellipse(26, 16, "S"),
      [ellipse(22, 12, "u"), 2, 2],
      [ring(6 + 6 * step, 4 + 4 * step, "A", 0.7), 10 - 3 * step, 6 - 2 * step],
      [ring(22, 12, "a"), 2, 2],
    ),
  );
}

/** What can be clicked. */
export const FIXTURES: Record<string, Look> = {
  terminal: { idle: terminal("el") },
  socket: { idle: terminal("mo") },
  fabricator: { idle: framesOf(4, fabricator) },
  portal: { idle: framesOf(3, lift) },
  stash: {
    idle: [
      built(
        14,
        25,
        [plate(7, 25, "uUa"), 0, 0],
        [plate(7, 25, "uUa"), 7, 0],
        [["W..W", "W..W"], 5, 12],
      ),
    ],
  },
  chest: {
    idle: [
      built(
        16,
        12,
        [plate(16, 12, "SwW"), 0, 0],
        [block(16, 1, "d"), 0, 4],
        [plate(4, 4, "GlL"), 6, 3],
      ),
    ],
  },
};
