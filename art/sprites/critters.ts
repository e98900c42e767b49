import { recolor, sketches } from "../picture.ts";
import { flier, hopper } from "./gaits.ts";
import type { Look } from "./look.ts";

const SLIME = sketches(`
  ............  ............  ....aaaa....
  ....aaaa....  ............  ...aAWaaa...
  ..aaAAaaaa..  ...aaaaaa...  ..aAAaaaaa..
  .aaAWaaaaaa.  .aaAWAaaaaa.  ..aAakaaka..
  .aaAaakaaka.  aaAAaaaaaaaa  ..aaakaaka..
  UaaaaakaakaU  UaaaaakaakaU  ..UaaaaaaU..
  UUaaaaaaaaUU  UUaaaakaakUU  ..UUaaaaUU..
  .UUUUUUUUUU.  UUUUUUUUUUUU  ...UUUUUU...`);

const IMP = sketches(`
  ..T......T..  ............  ..T......T..
  ..TPPPPPPT..  ..T......T..  ..TPPPPPPT..
  .pPPiPPPPPP.  ..TPPPPPPT..  .pPPiPPPPPP.
  .pPPPykPPyk.  .pPPiPPPPPP.  .pPPPykPPyk.
  ppPPPPPPPPPP  ppPPPykPPykP  ppPPPkWkkWPP
  ppPPPkWkkWPp  ppPPPPPPPPPp  .pPPPkkrrkP.
  .ppPPPPPPPp.  pppPPkWkkWpp  .ppPPPPPPPp.
  ..pppppppp..  .pppppppppp.  ..pppppppp..
  ..pp....pp..  ..pp....pp..  .pp......pp.`);

const FROG = sketches(`
  ..............  ..............  ........yk.yk.
  .......yk.yk..  ..............  ......oRRRRRRR
  .....oRRRRRRR.  .......yk.yk..  ....oRRmRRkkkk
  ...oRRmRRRRRRR  ...ooRRRRRRRR.  ...RRmRRRTTTT.
  ..RRmRRRRkkkkk  ..RRmRRmRRRRRR  ..rrRRRTTTR...
  .rrrRRRRTTTTT.  .rrrRRRRRkkkkk  .rrrr.....RR..
  .rRRrRTTTRTT..  .rRRrRTTTTTTT.  rr............
  rrrrrr...RR...  rrrrrr...RR...  r.............`);

const BAT = sketches(`
  P..............P  ................
  pP....d..d....Pp  ......d..d......
  ppPP..dssd..PPpp  ......dssd......
  .pppPPsRsRPPppp.  ...PPPsRsRPPP...
  .p.pppsssspppp..  .PPpppsssspppPP.
  ......dWdW......  PpppppdWdWpppppP
  .......dd.......  pp.p...dd...p.pp
  ................  p..............p`);

const GHOST = sketches(`
  ...AWWWW....  ...AWWWW....
  ..AWWWWWWW..  ..AWWWWWWW..
  .AWWWWWWWWW.  .AWWWWWWWWW.
  .AWWWuWWuWW.  .AWWWuWWuWW.
  .AWWWuWWuWW.  .AWWWuWWuWW.
  .AAWWWWWWWWW  .AAWWWuuWWW.
  .aAWWWuuWWAW  AaAWWWuuWWAW
  aaAAWWWWWA..  .aAAWWWWWA.W
  aaAAAAWAAA..  .aAAAAWAAA..
  a.aA.aA.aA..  .aa.aA.aA...`);

const WISP = sketches(`
  ...L....  .....L..
  ...LL...  ..L.LL..
  .L.LyL..  ...LyL..
  .LLyyLL.  .LLyyLL.
  LLyWWyLL  LLyWWyLL
  LyWgWgyL  LyWgWgyL
  lLyWWyLl  lLyWWyLl
  .llLLll.  .llLLll.`);

export const CRITTERS: Record<string, Look> = {
  creature: hopper(IMP),
  slime: hopper(SLIME),
  "gold slime": hopper(SLIME.map((frame) => recolor(frame, "UaA", "Roy"))),
  frog: hopper(FROG),
  bat: flier(BAT),
  ghost: flier(GHOST),
  wisp: flier(WISP),
};
