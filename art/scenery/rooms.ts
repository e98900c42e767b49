import { noise, scatter } from "../noise.ts";
import { CLEAR, SHADOW } from "../palette.ts";
import {
  block,
  crop,
  decorate,
  mirror,
  paint,
  recolor,
  sketch,
  sketches,
  TILE,
  turn,
  type Picture,
} from "../picture.ts";
import { masonry, plaster, WINDOW } from "./houses.ts";
import { sliced, tilesOf, type Tile } from "./sheet.ts";
import { FLAMES } from "./wild-props.ts";

function boards(seed: number): Picture {
  return paint(TILE, TILE, (x, y) => {
    if (y % 4 === 3 || x === Math.floor(noise(y >> 2, seed) * 2 * TILE)) return "b";
    return y % 4 === 0 && noise(x >> 2, y, seed) < 0.35 ? "t" : "B";
  });
}

function flagstones(marks: Picture[], seed: number): Picture {
  const slabs = paint(TILE, TILE, (x, y) => {
    const across = (x + (y >> 3) * 5) % TILE;
    if (y % 8 === 7 || across === 15) return "d";
    return y % 8 === 0 && across < 4 ? "S" : "s";
  });
  return scatter(slabs, marks, seed);
}

const RIM = sketch(`
  KKKKKKKKKKKKKKKK
  SSSSSSSsSSSSSSSs
  sssssssdsssssssd
  sssssssdsssssssd
  dddddddddddddddd
  KKKKKKKKKKKKKKKK`);

/** Solid rock, with a rim on each side that faces a room: 1 is north, 2 east, 4 south and 8 west. */
function wallTop(sides: number): Picture {
  let top = block(TILE, TILE, "k");
  for (const side of [8, 4, 2, 1]) {
    top = turn(top);
    if (sides & side) top = decorate(top, [RIM, 0, 0]);
  }
  return top;
}

const STONE_WALL = decorate(masonry(TILE, TILE, "Kds"), [block(TILE, 2, SHADOW), 0, 14]);

const [BANNER = [], NICHE = [], CRACK = [], SCONCE = []] = sketches(`
  oyyyyyyo  ..kkkk..  ...k....  ........
  .pPPPPp.  .kkkkkk.  ...kk...  ........
  .yPyyPy.  kkkkkkkk  ..S.k...  ........
  .yyyyyy.  kkwWWwkk  ...kk.k.  ........
  .pooooP.  kwWWWWwk  ..kkkk..  ........
  .pPPPPp.  kwkWWkwk  kk.kkS..  ........
  .pPPPPp.  kSwwwwSk  ...kk...  ........
  .pPPPPp.  kkSkkSkk  ..kkkk..  .kSSSsk.
  .pPppPp.  SSSSSSSS  ..kk.kk.  ..kBbk..
  .pp..pp.  KKKKKKKK  .kkk..k.  ..kBbk..
  .p....p.  ........  kkkkk...  ...kk...`);

const WAINSCOT = paint(TILE, 8, (x, y) =>
  y === 0 ? "t" : y === 1 || y === 7 || x % 4 === 3 ? "n" : "b",
);
const TIMBER_WALL = decorate(
  recolor(crop(plaster(3 * TILE, 2 * TILE + 3), TILE, 3, TILE, 2 * TILE), "WT", "Tt"),
  [WAINSCOT, 0, 24],
);
const TIMBER_FOOT = TIMBER_WALL.slice(TILE);
const TIMBER_WINDOW = decorate(TIMBER_FOOT, [WINDOW.slice(0, 7), 3, 0]);

const BOTTLES = sketch(`
  ..t...t.....t...
  ..G...r..WW.U...
  .GlG.rRr.yyUaU..
  .GlG.rRr.yoUaU..
  .ggg.mmm.oouuu..
  tttttttttttttttt
  bbbbbbbbbbbbbbbb
  _n____________n_`);

const HEARTH = FLAMES.map((flame) =>
  decorate(
    masonry(2 * TILE, 2 * TILE, "dsS"),
    [["t", "B", "n", SHADOW].map((color) => color.repeat(2 * TILE)), 0, 12],
    [block(16, 1, "k"), 8, 17],
    [block(20, 12, "k"), 6, 18],
    [flame, 9, 22],
    [mirror(flame), 15, 21],
    [["bBBtBBbbBtBBBb", "nmbbRmnnmRbbmn"], 9, 28],
    [["w".repeat(24), "S".repeat(24)], 4, 30],
  ),
);

const RUG = paint(3 * TILE, 3 * TILE, (x, y) => {
  const inset = Math.min(x, y, 47 - x, 47 - y);
  const diamond = Math.abs((x % TILE) - 7.5) + Math.abs((y % TILE) - 7.5);
  return (
    "..mmomm"[inset] ??
    (inset > 15 && (diamond === 1 || diamond === 5) ? "o" : diamond === 8 ? "m" : "r")
  );
});

function stairs(ramp: string): Picture {
  return paint(TILE, TILE, (x, y) =>
    x % 15 === 0 ? "k" : ramp.charAt((y >> 2) + (y % 4 === 3 ? 0 : 1)),
  );
}

export const ROOM_TILES: Tile[] = [
  ...Array.from({ length: 16 }, (_, sides) => ({ name: `top ${sides}`, frames: [wallTop(sides)] })),
  ...tilesOf({
    "boards 1": boards(1),
    "boards 2": boards(2),
    "flags 1": flagstones([], 1),
    "flags 2": flagstones([["dd"], ["S"]], 2),
    "flags 3": flagstones(
      [
        ["d...", ".dd.", "...d"],
        ["v.", "vv"],
      ],
      3,
    ),
    shade: decorate(block(TILE, TILE, CLEAR), [block(TILE, 4, SHADOW), 0, 0]),
    "stairs up": stairs("WwSsd"),
    "stairs down": stairs("kkKds"),
    wall: STONE_WALL,
    banner: decorate(STONE_WALL, [BANNER, 4, 1]),
    niche: decorate(STONE_WALL, [NICHE, 4, 2]),
    crack: decorate(STONE_WALL, [CRACK, 4, 5]),
    "timber top": TIMBER_WALL.slice(0, TILE),
    timber: TIMBER_FOOT,
    bottles: decorate(TIMBER_FOOT, [BOTTLES, 0, 0]),
  }),
  {
    name: "window",
    frames: [recolor(TIMBER_WINDOW, "12", "AW")],
    atNight: recolor(TIMBER_WINDOW, "12", "uU"),
  },
  {
    name: "torch",
    frames: FLAMES.map((flame) => decorate(STONE_WALL, [SCONCE, 4, 2], [flame, 4, 2])),
  },
  ...sliced("hearth", ...HEARTH),
  ...sliced("rug", RUG),
];
