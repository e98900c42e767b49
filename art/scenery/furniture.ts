import { CLEAR } from "../palette.ts";
import {
  compose,
  grounded,
  inked,
  mirror,
  outline,
  paint,
  recolor,
  sketch,
  sketches,
  TILE,
  type Picture,
} from "../picture.ts";
import { FIXTURES } from "../sprites/fixtures.ts";
import { sliced, tilesOf, type Tile } from "./sheet.ts";
import { BARREL, CRATE, SACKS } from "./village-props.ts";
import { FLAMES } from "./wild-props.ts";

const [TABLE = [], STOOL = [], KEG = [], OPEN_CHEST = []] = sketches(`
  ......y.......  ..............  ....BBBBBB....  ..oybbbbbbyo..
  ...TTTWTTTT...  ..............  ..BBSSSSSSBb..  .BonnnnnnnnoB.
  .TTtttWtttttT.  ..............  .BSSttBttBssb.  .BonnnnnnnnoB.
  TtWWtoyottwwtB  ..............  .SttttBttBtts.  .boobbbbbboob.
  TtyotttttwRowB  ....rRRRRr....  BSttttBttBttsb  .BkkkkkkkkkkB.
  TtyottttttwwtB  ...rRRRRRRr...  BSttttyytBttsb  .BkkkkkkkkkkB.
  BTttttttttttBb  ...mrrrrrrm...  BSttttyotBttsb  .tttttyyttttt.
  .bBBBBBBBBBBb.  ....mmmmmm....  .sBtttBotBtBd.  .BoyBBykBByoB.
  ...nnnbbnnn...  ....Bb..Bb....  .bssBBbBBbddn.  .boyBBBBBByob.
  ......Bb......  ....Bb..Bb....  .nbbddddddnnn.  .boobbbbbboob.
  ....BBBbbb....  ..............  BBBBb....BBBbb  .noobbbbbboon.`).map((each) =>
  grounded(outline(each), 14, 5),
);

const COUNTER = paint(
  TILE,
  TILE,
  (x, y) => "..kTtttTBnb"[y] ?? (y === 15 ? "k" : x % 8 === 7 ? "n" : "b"),
);
const TANKARDS = compose(TILE, TILE, [
  [COUNTER, 0, 0],
  [inked("WWW.\nyyow\nyyo."), 5, 1],
]);

const [BONES = [], WEB = [], SPIKES = [], GATE = []] = sketches(`
  ................  SSSSSSSSSSSSSS..  KKKKKKKKKKKKKKKK  kkkkkkkkkkkkkkkk
  ................  SS..S...S..S....  KddWddddddddWddK  kSskkSskkSskkSsk
  ...wWWw.........  S.S.S..S..S.....  KddWSdddddddWSdK  kSsk.Ssk.Ssk.Ssk
  ..wWWWWw........  S..S..S..S......  KdwWSddddddwWSdK  wwwwwwwwwwwwwwww
  ..wkWkWw........  SSS.S.S..S......  KdkkkdddWddkkkdK  dddddddddddddddd
  ..SwWwwS....w...  S....SS..S......  KdddddddWSdddddK  kSsk.Ssk.Ssk.Ssk
  ...wkwS....ww...  S..SSSS..S......  KddddddwWSdddddK  kSsk.Ssk.Ssk.Ssk
  ...____...wS_...  S.S....SS.......  KddddddkkkdddddK  kSsk.Ssk.Ssk.Ssk
  ........wwS_....  SS.....SS.......  KddddddddddddddK  kSsk.Ssk.Ssk.Ssk
  .........w_.....  S..SSSS..S......  KddWddddddddrddK  wwwwwwwwwwwwwwww
  ....w...........  S.S.......S.....  KddWSdddddddrmdK  dddddddddddddddd
  ...wwwww.w......  SS..............  KdwWSddddddwWSdK  kSsk.Ssk.Ssk.Ssk
  ....___Sww......  S...............  KdkkkddddddkkkdK  kSsk.Ssk.Ssk.Ssk
  ........__......  S...............  KddddddddddddddK  kSsk.Ssk.Ssk.Ssk
  ................  ................  KddddddddddddddK  kwk..wk..wk..wk.
  ................  ................  KKKKKKKKKKKKKKKK  _k___k___k___k__`);

const BOWL = inked(`
  SwwwwwwSSs
  .sSSSSssd.
  ...dddK...
  ....sd....
  ..sSSssd..`);

const TOMB = inked(`
  ..wwwwwwwwwwwwwwwwwwwwwwwwww..
  .wSSSSSSSSSSSSSSSSSSSSSSSSSSs.
  wSSwwwSSwwwwwwwwSSSSSSSSwwSSSs
  wSwWWwsSwwwwWswwwwwwwwwwwwsSSs
  wSwWwwswyyyyoyyyyyyyssssssSSSs
  wSSwwsSSwwwwWswwwwwwwwwwwwsSSs
  wSSSsSSSssssssssssssssssssSSSs
  .SSSSSSSSSSSSSSSSSSSSSSSSSSSs.
  .KKKKKKKKKKKKKKKKKKKKKKKKKKKK.
  .sSssdsSssdsSssddsSssdsSssdsd.
  .ssssdssssdssssddssssdssssdsd.
  SSSSSSSSSSSSSSSSSSSSSSSSSSSSss`);

const THRONE = sketch(`
  ..ky...yy...yk..
  ..kyo.oyyo.oyk..
  ..kyyyyrryyyok..
  ..kyppppppppok..
  ..kypPPPPPPpok..
  ..kypPPPPPPpok..
  ..kypPPPPPPpok..
  kkkypPPPPPPpokkk
  kyyyppppppppyyok
  kyooPiiiiiiPyook
  kyokPPPPPPPPkyok
  kyokppppppppkyok
  kyoyyyyyyyyyyyok
  kyookkkkkkkkoook
  kkkk________kkkk
  ................`);

function fixture(look: string): Picture {
  return FIXTURES[look]?.idle[0] ?? [CLEAR];
}

export const FURNITURE: Tile[] = [
  ...tilesOf({
    table: TABLE,
    stool: STOOL,
    counter: COUNTER,
    tankard: TANKARDS,
    keg: KEG,
    barrel: BARREL.slice(0, TILE),
    crate: CRATE.slice(0, TILE),
    sacks: SACKS.slice(1),
    bones: BONES,
    web: WEB,
    spikes: SPIKES,
    gate: GATE,
    throne: THRONE,
    door: fixture("door"),
    chest: fixture("chest"),
    "open chest": OPEN_CHEST,
    lever: fixture("lever"),
    "pulled lever": mirror(fixture("lever")),
  }),
  {
    name: "brazier",
    frames: FLAMES.map((flame) =>
      compose(TILE, TILE, [
        [BOWL, 2, 8],
        [recolor(flame, "Roy", "UaA"), 4, 2],
      ]),
    ),
  },
  ...sliced("tomb", compose(2 * TILE, TILE, [[grounded(TOMB, 32, 5), 0, 0]])),
];
