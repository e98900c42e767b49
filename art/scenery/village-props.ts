import { CLEAR } from "../palette.ts";
import { compose, grounded, inked, outline, paint, recolor, sketch, sketches } from "../picture.ts";
import { SOLID, tilesOf, type Tile } from "./sheet.ts";

const LAMP = grounded(
  inked(`
  ...dd...
  ..dssd..
  .dssssK.
  dddddKKK
  .d1221K.
  .d1221K.
  .d1111K.
  ..dKKK..
  ...sK...
  ...dK...
  ..ssdK..
  ...dK...
  ...dK...
  ...dK...
  ...dK...
  ...dK...
  ...dK...
  ...sK...
  ..sddK..
  .sdddKK.`),
  12,
  5,
);

export const [BARREL = [], CRATE = [], SACKS = [], HAY = []] = sketches(`
  ...BBBBBB...  TTTTTTTTTTTT  ............  ............
  .BBttTtttBB.  TttttttttttB  ............  .....yy.....
  .BtTttttttB.  TBBBBBBBBBBB  ....wW.W....  ...yyTyyo...
  .bBBttttBBb.  TttttttttttB  .....rr.....  ..yTyyyyyo..
  SsbbBBBBbbdd  bbbbbbbbbbbb  ...wWWWWw...  .yyyyoyyoyo.
  BSSSssssddKb  tSttttttttSB  ..wWWWWWWw..  .yTyyyyyyoo.
  BtBtBBbBbbbb  tbbbbbbbttbB  ..wWWWWWwS..  yyyoyyoyooyo
  BtBtBBbBbbbb  tbBBBBtttbbB  .TT.TwWwwS..  BBbBBBBbBBbb
  BtBtBBbBbbbb  tbBBtttbbBbB  ..rrwTTTSS..  yyyyoyyyoyoo
  SsBtBBbBbbdd  tbtttbbBBBbB  .TTTTTTttS..  yoyyyyoyoooB
  .SSSssssddK.  tttbbBBBBBbB  TTTTTTtttB..  yoyoyooyoBoB
  .bBBBbbbbbn.  tSttttttttSB  tTTTttttBB..  oyooyooooBoB
  ..bbbbbnnn..  BBBBBBBBBBBB  .tttBBBBB...  .oBooBoBoBB.`).map((each) => grounded(outline(each)));

const WELL = grounded(
  inked(`
  ...bBBBBBBBBBBBBBBb...
  ..rRRrRRrRRrRRrRRrrr..
  ..mrrmrrmrrmrrmrrmrm..
  .rRrRRrRRrRRrRRrRRrrr.
  .mrmrrmrrmrrmrrmrrmrm.
  rRRrRRrRRrRRrRRrRRrRrr
  mmmmmmmmmmmmmmmmmmmmmm
  ..nn..............nn..
  ..BbBBBBtTtTBBBBBBBbS.
  ..Bb......T.......BbS.
  ..Bb......T.......Bb..
  ..Bb.wwwwsSSswwww.Bb..
  ..BbwSSddtBBbddSSwBb..
  .wBbSdKKKtBBbKKKdSBbS.
  .wwSdKuuuuuuuuuuKdSSS.
  .wwwSSuUaUuuUUuuSSSSs.
  .SSwwwwwwwwwwwwSSSsss.
  .SdSSSSSSSSSSSSsssdsd.
  .SdSSSdSSSSdsssdssdsd.
  .dddddddddddddddddddd.
  .GSSdSSSSdSsssdsssdGd.
  ..GGdsssSdssssdsddGg..`),
  28,
  8,
);

const [FENCE = [], FENCE_POST = [], FENCE_DOWN = []] = sketches(`
  ................  ................  .......kk.......
  ................  ................  ......ktBk......
  ................  ................  ......ktBk......
  ................  ................  ......ktBk......
  ................  ................  ......ktBk......
  .......kk.......  .......kk.......  ......kkkk......
  ......kTTk......  ......kTTk......  .....kTTTtk.....
  kkkkkkktBkkkkkkk  ......ktBk......  .....ktttBk.....
  TTTTTTktBkTTTTTT  ......ktBk......  .....ktBBBk.....
  BBBBBBktBkBBBBBB  ......ktBk......  .....ktBBbk_....
  kkkkkkktBkkkkkkk  ......ktBk......  .....kBkkbk_....
  ttttttktBktttttt  ......ktBk......  ......ktBk__....
  kkkkkkkBbkkkkkkk  ......kBbk......  ......ktBk_.....
  ......kBbk......  ......kBbk_.....  ......ktBk_.....
  _______kk_______  ....._kkk__.....  ......ktBk_.....
  ................  ......____......  ......ktBk_.....`);

const AWNING = paint(30, 11, (x, y) => {
  const stripe = Math.floor(x / 5) % 2 ? "WWw" : "Rrm";
  if (y === 10 && (x % 5) % 4 === 0) return CLEAR;
  return stripe.charAt(y < 7 ? 0 : y === 7 ? 2 : 1);
});

const WARES = sketch(`
  Bb........................Bb
  Bb........................Bb
  Bb..............w...w.....Bb
  Bb..rR...yo....wAw.wRw....Bb
  Bb.rRrRr.oyoy..AaA.RrR.lL.Bb
  BbbrrRrrbyooyobaaabrrrlLlGBb
  TTtbbbbbtbbbbbtttttttttGGtTT
  TTTTTTTTTTTTTTTTTTTTTTTTTTTT
  bbbbbbbbbbbbbbbbbbbbbbbbbbbb
  BtBBBBbBBBBBBbBBBBBBbBBBBBbb
  BtBBBBbBBBBBBbBBBBBBbBBBBBbb
  BBbbbbnbbbbbbnbbbbbbnbbbbbbn`);

const STALL = grounded(
  outline(
    compose(30, 24, [
      [WARES, 1, 12],
      [["nn", "bn"], 1, 10],
      [["nn", "bn"], 27, 10],
      [AWNING, 0, 0],
    ]),
  ),
  32,
);

const SCARECROW = grounded(
  inked(`
  ......bBBb......
  .....bBBBBb.....
  ...bbbbbbbbbb...
  .....oooooR.....
  .....okookR.....
  .....oookoR.....
  y.....RRRR.....y
  yoUaaaaUUaaaaUoy
  .yUUUaaaaaaUUUy.
  .....UarraU.....
  .....UarraU.....
  .....yUyUyU.....
  .....y.Bb.y.....
  .......Bb.......
  .......Bb.......
  .......Bb.......`),
  10,
  4,
);

export const VILLAGE_PROPS: Tile[] = [
  { name: "lamp", frames: [recolor(LAMP, "12", "aA")], atNight: recolor(LAMP, "12", "yW") },
  ...tilesOf(
    {
      barrel: BARREL,
      crate: CRATE,
      sacks: SACKS,
      hay: HAY,
      well: WELL,
      stall: STALL,
      scarecrow: SCARECROW,
      fence: FENCE,
      "fence post": FENCE_POST,
      "fence down": FENCE_DOWN,
    },
    SOLID,
  ),
];
