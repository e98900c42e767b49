import { recolor } from "../picture.ts";
import { stills, type Look } from "../sprites/look.ts";

const DRAWN = {
  ...stills(
    ["rifle", "needler", "grenade", "shield", "toxin"],
    `
    ............  ............  ....wwwS....  ...aAAAAa...  .....LL.....
    ............  ...lLLl.....  ....Sdd.w...  ..aUuuuuUa..  .....Ll.....
    ....aA......  ...GllG.....  ...cSSc.w...  .aUAWuuuuUa.  ....LLll....
    .SwwwwwwwSSW  .SwGllGwwS..  ..oyyooR.w..  aUAWuuuuuuUa  ....Llll....
    cSooooSccc..  cSwwwwwwwSLW  .oyWyooRR...  AuWuuwwuuuuA  ...LLlllG...
    cscssscs....  csSSSSSSss..  .oyyoooRR...  AuuuuwwuuuuA  ..LWLllllG..
    cs.cs.cs....  .css.d......  .dddddddd...  AuuuwwwwuuuA  ..LkklkklG..
    s..cs.cs....  .cssd.......  .ooooRRRr...  AuuuuwwuuuuA  ..lkklkklG..
    ...ss.ss....  .css........  .oooRRRrr...  aUuuwuuwuuUa  ..lllklllG..
    ............  .sss........  ..RRRRrr....  .aUuuuuuuUa.  ..GlllllGG..
    ............  ............  ...rrrr.....  ..aUuuuuUa..  ...GkGkGG...
    ............  ............  ............  ...aAAAAa...  ....GGGG....`,
  ),
  ...stills(
    ["medkit", "cell", "scrap", "starlite", "cutter"],
    `
    ....SSSS....  ....wwww....  ....wwS.....  .....W......  ..........iW
    ....S..S....  ..SwwwwwSc..  .wS.wSS.wS..  ....WiP.....  .........iWi
    WWWWWWWWWWWw  ..cUaaaaUs..  .SSwwSSSSc..  ....iiP...i.  ........wwi.
    WwwwwllwwwwS  ..cUaaWaUs..  ..wSSccSc...  .i..iiP..WiP  .......wwS..
    WwwwwllwwwwS  ..cUaWWaUs..  wwwSc..SSSc.  WiP.iiP..iPp  ....yyywS...
    WwwllllllwwS  ..cUWWWWUs..  SSSSc..Sccs.  iiP.iiPp.iPp  ...yyooo....
    WwwGGllGGwwS  ..cUaWWaUs..  ..SSSSSSc...  .iPpiiPpiiP.  ..yyooRo....
    WwwwwllwwwwS  ..cUaWaaUs..  .SSccSccRo..  .iPpiPPpiPp.  .yyooRo.....
    WwwwwGGwwwwS  ..cUaaaaUs..  .cs.ccs.RRo.  ..PpiPPpPPp.  .yooRodd....
    wSSSSSSSSSSS  ..cUUUUUUs..  ....css..RRo  .tTtPPpptTt.  ..oRo..dd...
    ............  ..SwwwwwSc..  ..........R.  tBBtBBBtBBBb  ........dd..
    ............  ..cccccsss..  ............  .bbbbbbbbbb.  ............`,
  ),
  ...stills(
    ["vest", "medal", "coins", "loot", "datapad"],
    `
    .ww......ww.  ..aaU..Uaa..  ............  ............  .SwwwwwwwwS.
    wSSww..wwSSc  ...aaUUaa...  ............  ....SSSS....  .wuuuuuuuuc.
    wSSSSwwSSSSc  ....aaaU....  .aAAAAAAAA..  ....S..S....  .wuAuaaaauc.
    cc.SSSSSS.cc  .....WW.....  .AaaaaaaaaU.  yyyyyyyyyyyo  .wuuuuuuuuc.
    ..wSSaASSc..  ....WWww....  .AaWWWaaaaU.  yodoooooodoR  .wuAuaaauuc.
    ..wSSUaSSc..  WWWWWiiwwwwS  .AaWwWauuaU.  RRdRRWWRRdRR  .wuuuuuuuuc.
    ..wSSSSSSc..  .wWWiiPPwwS.  .AaWWWaaaaU.  yodoowwoodoR  .wulUaaaauc.
    ..cccccccc..  ..wwiPPpwS..  .AaaaaauuaU.  yodoooooodoR  .wuuuuuuuuc.
    ..wSSSSSSc..  ...wwPpwS...  .UUUUUUUUUU.  yodoooooodoR  .wuuuuuuuuc.
    ..ddddoddd..  ..wwwSSwwS..  ............  RRdRRRRRRdRR  .wSSSSSSSSc.
    ..cSS..SSc..  .wwS....SwS.  ............  ............  .wSSSllSSSc.
    ............  .S........S.  ............  ............  .cccccccccc.`,
  ),
  ...stills(
    ["wrench", "jets", "chip"],
    `
    .......wwW..  ....aa..AA..  ..w.w..w.w..
    ......wwS...  .....aa..AA.  .gGGGGGGGGg.
    ......wS...W  ooy...aa..AA  wGlGGGGGGlgw
    ......wwS.wS  .......aa..A  .GGKKKKKKGg.
    .....wwwwwSS  RooyyW..aa.A  wGGKdddddGgw
    ....wwSSSSc.  .......aa..A  .GGKdAadKGg.
    ...ooSc.....  ooy...aa..AA  .GGKdaUdKGg.
    ..oyoR......  .....aa..AA.  wGGKddddKGgw
    .oyoR.......  ....aa..AA..  .GGKKKKKKGg.
    oyoR........  ............  wGlGGGGGGlgw
    ooR.........  ............  .gggggggggg.
    .R..........  ............  ..w.w..w.w..`,
  ),
};

function variant(name: string, from: string, to: string): Look {
  return { idle: (DRAWN[name]?.idle ?? []).map((frame) => recolor(frame, from, to)) };
}

export const ICONS: Record<string, Look> = {
  ...DRAWN,
  rifle: variant("rifle", "scSw", "cSwW"),
  "gas bomb": variant("grenade", "rRoy", "gGlL"),
  meteorite: variant("starlite", "pPi", "Roy"),
};
