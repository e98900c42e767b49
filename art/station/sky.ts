import { noise, shade } from "../noise.ts";
import { CLEAR } from "../palette.ts";
import {
  block,
  colorAt,
  compose,
  decorate,
  outline,
  paint,
  repaint,
  sketches,
  type Picture,
  type Stamp,
} from "../picture.ts";
import { ball, clouds, enlarged, plate, reachIn, ring, tube } from "./shapes.ts";

/** Shifts every other pixel, so that one shade runs into the next. */
function dither(x: number, y: number): number {
  return ((x + y) % 2) * 0.05;
}

function stars(width: number, height: number): Picture {
  return paint(width, height, (x, y) => {
    const star = noise(x, y, 7);
    if (star < 0.004) return shade("WAwSccss", star / 0.004);
    const haze = 0.7 * clouds(x, y, 64, 4, 2) + 0.3 * clouds(x, y, 16, 16, 3);
    return shade("kkkkkqqqp", haze * 0.95 + dither(x, y));
  });
}

function planet(size: number): Picture {
  return paint(size, size, (x, y) => {
    const reach = reachIn(size, size, x, y);
    if (reach > 1) return CLEAR;
    const light = 1 - reachIn(size, size, x + size / 4, y + size / 3) / 1.6;
    const bands = clouds(x / 5, y + x / 4, 6, 64, 4);
    return shade("kKuuUUaA", light + 0.3 * (bands - 0.5) + dither(x, y) + (reach > 0.98 ? 0.3 : 0));
  });
}

/** It repeats with no seam. */
export const SPACE = stars(256, 256);

function wheel(): Picture {
  const rim = (colors: string): Picture =>
    repaint(ring(120, 44, "1", 0.8), (color, x) =>
      color === CLEAR ? CLEAR : colors.charAt(x % 5 === 0 ? 1 : 0),
    );
  const panel = paint(26, 10, (x, y) => (x % 5 === 0 || y % 3 === 0 ? "u" : "U"));
  return outline(
    compose(120, 100, [
      [tube(8, 50, "Kdc"), 56, 46],
      [panel, 28, 82],
      [panel, 66, 82],
      [rim("dd"), 0, 33],
      [rim("sy"), 0, 31],
      [plate(104, 3, "dcS"), 8, 48],
      [rim("wS"), 0, 28],
      [tube(2, 16, "cw"), 59, 2],
      [tube(12, 30, "dcSw"), 54, 16],
      [ball(26, 22, "dcSwW"), 47, 36],
      [block(16, 2, "a"), 52, 46],
      [block(2, 2, "R"), 59, 0],
    ]),
  );
}

export const POSTER = decorate(stars(480, 270), [planet(250), 290, 110], [wheel(), 22, 70]);

const LETTERS = sketches(`
  .#####  ######  .####.  #####.  ######  ##....  ##  .####.  ##..##
  ##....  ..##..  ##..##  ##..##  ##....  ##....  ##  ##..##  ###.##
  ##....  ..##..  ##..##  ##..##  ##....  ##....  ##  ##..##  ######
  .####.  ..##..  ######  #####.  #####.  ##....  ##  ##..##  ##.###
  ....##  ..##..  ##..##  ##.##.  ##....  ##....  ##  ##..##  ##..##
  ....##  ..##..  ##..##  ##..##  ##....  ##....  ##  ##..##  ##..##
  #####.  ..##..  ##..##  ##..##  ##....  ######  ##  .####.  ##..##`);

function lettering(word: string, gap: number): Picture {
  const letters = word.split("").map((letter) => LETTERS["STARFLION".indexOf(letter)] ?? []);
  return Array.from({ length: 7 }, (_, y) =>
    letters.map((each) => each[y]).join(CLEAR.repeat(gap)),
  );
}

function inkedIn(word: Picture, ramp: string): Picture {
  return outline(
    repaint(word, (_, x, y) =>
      colorAt(word, x, y) === CLEAR ? CLEAR : shade(ramp, y / word.length),
    ),
  );
}

const TITLE: Stamp[] = [
  [inkedIn(enlarged(lettering("STARFALL", 1), 2), "WWAAaaU"), 0, 0],
  [inkedIn(lettering("STATION", 4), "yyoR"), 24, 18],
  [block(19, 1, "o"), 1, 22],
  [block(19, 1, "o"), 92, 22],
];

export const LOGO = enlarged(compose(112, 27, TITLE), 3);
export const TAB_ICON = planet(32);
