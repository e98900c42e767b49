import { recolor, sketch, sketches, type Picture } from "../picture.ts";
import { runner } from "./gaits.ts";
import type { Look } from "./look.ts";

const WOLF = sketch(`
  .............s..s...
  .............SsdS...
  w...........sSSSSS..
  Sw.........ssSSykSSk
  sSS..ssssssdsSSSwwww
  .sSssSSSSSSsSSwwwkW.
  ..dsSSSSSSSSSwwwww..
  ...sSSSsSSSSSwww....
  ...ssSsdssssSww.....`);

const WOLF_LEGS = sketches(`
  ...ss.dd...ds.S.....  ..ssd.......dsS.....  ....ssdd..dsS.......
  ...s..d....d..S.....  .s..d........d.S....  .....s.d..d.S.......
  ...Sw.ss...ss.ww....  S..s..........s.ww..  ......Sws.sww.......`);

const BOAR = sketch(`
  ......n.n.n.n.......
  ....nnbnbnbnnn.B....
  ..bbBBBBBBBbbnbBb...
  .bBBttBBBBBBbbBBBb..
  nbBBBBBBBBBBbBBkBB.W
  .bBBBBBBBBBBbBBBBFfW
  .bbBBBBBBBBbbBBWBFFW
  ..bbbBBbbbbbbbbWWWW.
  ..bbbbbbbbbbbbnn....`);

const BOAR_LEGS = sketches(`
  ...bb.nn..nn.bb.....  ..bbnn.....nn.bb....  ....bbnn.nnbb.......
  ...KK.KK..KK.KK.....  .KK.K.......K..KK...  .....KK...KK........`);

const OLD_TUSK = sketch(`
  ........w.w.w.w...........
  ......wSwSwSwSww..........
  ....SSsSsSsSsSSSw.b.......
  ..nbbbbbbbbbbssSSbBb......
  .nbbBBBbbbbbbbnsbbBbb....W
  .nbBBBbbbFbbbbnbbbbbbb...W
  nnbbbbbbFbbFbbnbbbRkbbb.WW
  .nbbbbbFbbFbbbnbbbbbbFFfWw
  .nbbbbbbbFbbbbnbbbWbbFkFWw
  .nnbbbbbbbbbbnnbbbWWbbWWw.
  ..nnnbbbnnnnnnnnSSwWWWWw..
  ..nnnnnnnnnnnnnnnSS.......`);

const OLD_TUSK_LEGS = sketches(`
  ...bbb.nn...nn.bbb........  ..bbbnn......nn.bbb.......  ....bbbnn..nnbbb..........
  ...bb..nn...nn..bb........  .bb..n........n...bb......  .....bbn....nbb...........
  ...KK..KK...KK..KK........  KK..KK........KK...KK.....  ......KK....KK............`);

const RAT = sketch(`
  ..........ii....
  i....ssssSis....
  i..ssSSSSsSSSS..
  .i.sSSSSSSSSrSSi
  ..isssSSSssswww.`);

const RAT_LEGS = sketches(`
  ....ii...ii.....  ...i.......i....  .....ii.ii......`);

const SPIDER = sketch(`
  ...pppp.........
  ..pPPPPp........
  .pPiPrPPp.......
  .pPPrrrPp.ppp...
  .pPPPrPppppPPp..
  .ppPPPppKpPRPR..
  ..pppppKKppppp..`);

const SPIDER_LEGS = sketches(`
  ..ss.ss.ss.sW.W.  .ss..ss.ss..W.W.  ...ss.ss.sssW.W.
  .s..s....s.s....  s...s.....s.ss..  ..s...s.s..s....
  .s..s....s..s...  s..s......s...s.  ..s...s.s..s....`);

const SHEEP = sketch(`
  ...WW.WWW..WW...
  .wWWWWWWWWWWWWd.
  wWWWwWWWWWdddsd.
  wWWWWWWwWWwddWkd
  .wWwWWWWWWwddddd
  .wwWWWwWWwww.dd.
  ..SwwwSwwwS.....`);

const SHEEP_LEGS = sketches(`
  ...d.K..K.d.....  ..d.K....K.d....  ....dK..Kd......
  ...d.K..K.d.....  .d..K....K..d...  ....dK..Kd......`);

const HEN = sketch(`
  ......rr..
  W....WWW..
  WW...WkWoo
  wWWWWWWr..
  wWwwWWWW..
  .wWWwWWw..
  ..wwwww...`);

const HEN_LEGS = sketches(`
  ...o.o....  ..o...o...  ....o.....
  ...o.oo...  ..o...oo..  ....oo....`);

function coated(from: string, to: string, body: Picture, legs: Picture[]): Look {
  return runner(
    recolor(body, from, to),
    legs.map((each) => recolor(each, from, to)),
  );
}

export const BEASTS: Record<string, Look> = {
  wolf: runner(WOLF, WOLF_LEGS),
  "white wolf": coated("dsSwy", "SwWWa", WOLF, WOLF_LEGS),
  fox: coated("dsSw", "mRoW", WOLF, WOLF_LEGS),
  boar: runner(BOAR, BOAR_LEGS),
  "old tusk": runner(OLD_TUSK, OLD_TUSK_LEGS),
  rat: runner(RAT, RAT_LEGS),
  spider: runner(SPIDER, SPIDER_LEGS),
  sheep: runner(SHEEP, SHEEP_LEGS),
  hen: runner(HEN, HEN_LEGS),
};
