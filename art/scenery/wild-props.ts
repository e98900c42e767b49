import { CLEAR } from "../palette.ts";
import { compose, grounded, inked, outline, paint, recolor, sketch, sketches } from "../picture.ts";
import { BERRY_BUSH, BUSH } from "./plants.ts";
import { SOLID, tilesOf, type Tile } from "./sheet.ts";

const [ROCK = [], STUMP = [], HEADSTONE = [], CROSS = []] = sketches(`
  ............  ............  ...wwwwS....  ....wwS.....
  ............  ............  ..wSSSSSs...  ....wSs.....
  ............  ...TTTTTt...  .wSSSSSSSs..  .wwwwSSwwS..
  ....wwwS....  ..TtBBBtTt..  .wSdddddSs..  .wSSSSSSSs..
  ..wwwSSSSs..  ..TtBTBttt..  .wSSSSSSSs..  .sssSSsssd..
  .wwSSSSSsss.  ..BTtttttb..  .wSdddSSSs..  ....wSs.....
  .SSSSSssssd.  ..BBBbBbbn..  .wSSSSSSds..  ....wSs.....
  SSSsSsssdsdd  ..tBBbBbnn..  .SSSSSSdss..  ....SGs.....
  SssssdssdddK  .BtBbbBbnbn.  .GGSSssssG..  ...GSGsG....
  .GGddddddKG.  BBbBbnbbnnbn  GlGGsssdGgG.  ..GlGsdgGG..`).map((each) => grounded(outline(each)));

const BOULDER = grounded(
  inked(`
  .......lLLl...........
  .....lLllllGwS........
  ...wwGllGGGwSSSs......
  ..wwwwGGwwSSSSSss.....
  ..wwSSSSSSSSSSsssd....
  .wwSSSSSSSSSssssddww..
  .wSSSSsSSSsssssddwSSs.
  .SSSSSsdsssssssdwSSSsd
  SSSSSsssdssssdddSSsssd
  SSsssssssdsdddKSSsssdd
  SsssssdsssddddKsssdddK
  .GsddddddddKKKKGdddKK.
  .gGG.KKKKKKKG..gGKK...`),
);

const MENHIR = grounded(
  inked(`
  ...wwS....
  ..wwSSSs..
  ..wSSSSs..
  .wwSSSSsd.
  .wSSAASsd.
  .wSASSAsd.
  .wSSSASsd.
  .wSSASSsd.
  .wSSSSssd.
  wwSSASssd.
  wSSSSSssdd
  wSSSSsssdd
  SSGSSssddd
  SGGSsssdGd
  GlGsssdGgG`),
);

const REEDS = sketch(`
  ...b........
  ...B....b...
  ...B....B...
  b..l....B...
  B..G..L.l..L
  B..G.L..G.l.
  .l.G.l..G.G.
  .G.G.G.G.G..
  ..GgGg.GgG..
  ..ggeg.geg..
  .aa.aaaa.aa.
  ............`);

const LOG = grounded(
  inked(`
  ..BBBlLlBBBBBBBBTTt.
  .BttBGlGGtttBtBTtBTt
  .BBBBBBBBBBBBBBTBtBt
  .bBbbbBBBbbbbBbTtBtt
  .nbbnnbbbbnnbbbbtttB
  ..nnnnnnnnnnnnnnBBB.`),
);

const TENT = grounded(
  outline(
    paint(28, 20, (x, y) => {
      const across = Math.abs(x - 13.5);
      if (y < 3) return Math.abs(across - (2.5 - y)) < 1 ? "b" : CLEAR;
      if (across > (y - 1) * 0.78) return CLEAR;
      if (across < (y - 8) * 0.42) return y > 17 ? "n" : "k";
      const isBand = y === 7 || y === 8 || (y === 15 && x % 3 > 0);
      return (isBand ? "rm" : across < (y - 5) * 0.42 ? "Bb" : "Tt").charAt(x < 14 ? 0 : 1);
    }),
  ),
  32,
);

export const FLAMES = sketches(`
  ...R....  .....R..  ....o...  ..R.....
  ...RR...  ....R...  ..R.....  ....R...
  ..RoR.R.  .R.RoR..  ..RRR...  ...RoR..
  .RRooRR.  .RRooRR.  .RooRR.R  R.RooRR.
  .RoyyoR.  RRoyooR.  .RoyyoRR  RRooyoR.
  RooyWyoR  RoyyWoRR  RoyWyyoR  RoyyWyoR
  RoyWWyoR  RoyWWyoR  RoyWWyoR  RoyWWyoR`);

const FIRE_PIT = inked(`
  .Ss.nnnnnn.Ss.
  SsdBbnmmnbBSsd
  .SsSBbbbbBsSd.
  ..dsSs.Ssdsd..`);

const TOTEM = grounded(
  inked(`
  T......T
  TT....TT
  .TWWWWT.
  .WkWWkw.
  .WWWWWw.
  ..WkWw..
  .r.Bb.r.
  rR.Bb.Rr
  r..rr..r
  ...Bb...
  ...Bb...
  ...Bb...
  ...Bb...`),
  10,
  4,
);

export const WILD_PROPS: Tile[] = [
  ...tilesOf(
    {
      bush: BUSH,
      "berry bush": BERRY_BUSH,
      rock: ROCK,
      boulder: BOULDER,
      menhir: MENHIR,
      stump: STUMP,
      log: LOG,
      headstone: HEADSTONE,
      cross: CROSS,
      tent: TENT,
      totem: TOTEM,
      "mossy rock": recolor(ROCK, "w", "l"),
    },
    SOLID,
  ),
  ...tilesOf({ reeds: REEDS }),
  {
    name: "campfire",
    frames: FLAMES.map((flame) =>
      compose(16, 14, [
        [FIRE_PIT, 0, 6],
        [flame, 4, 1],
      ]),
    ),
    properties: SOLID,
  },
];
