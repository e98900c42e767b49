import { looping, stills, type Look } from "./look.ts";

/** What is gathered, picked up or thrown. */
export const FINDS: Record<string, Look> = {
  ...stills(
    ["herb", "moonbell", "skyblossom", "emberleaf"],
    `
    ............  ....WW......  ....AA......  ......y.....
    .....L......  ...WWWw.....  ..AAaaAA....  .....yo.....
    ....LLl.....  ..WWWWwP....  ..AayyaA....  .y...oyR....
    .L..Lll..L..  ..WWWwwP.WW.  ...ayya..A..  .oy.RoyR..y.
    .LL..lG.LLl.  .WWWwwPPWWWw  ..AAaaAAAyA.  .RoyRooR.yo.
    .lLl.G.Lll..  .P.yy.PWWWwP  ....AG...a..  .rRoRRorRoR.
    ..llGG.lG...  ...lG..WWwPP  .....G..G...  ..rRorRrRor.
    L..GGGGG..L.  .L.lG..PlyyP  .LL..G.G....  y..rRrmRRr..
    lLl.gGg.Lll.  .lLlG.lG....  ..lL.GG.LL..  Ro..rmmrr.oR
    .GllgGgllG..  ..llGlGLLl..  ...llGGll...  .rRrrmmrrRr.
    ...ggggg....  ...gGGGlG...  ....gGGg....  ...mmmmmm...`,
  ),
  ...stills(
    ["ore", "loot", "coins"],
    `
    ....SSSw....  ...t.tT.t...  ............
    ..sSSwwSSS..  ....tTTt....  ............
    .sSSyoSSSSs.  ....rrrr....  ............
    .sSSooSSWys.  ...BtTTtt...  .....yWyy...
    ssSSSSssyoss  ..BtTTTttt..  .....oyyo...
    dssyWssssssd  .BtTTtttttB.  .yWyyRooR...
    dssoosssoysd  .BttttttttB.  .oyyooyyyWyy
    ddsssdddssdd  .bBttttttBb.  .RooRRoooyyo
    .dddddddddd.  ..bBBBBBBb..  ..RR..RRRooR`,
  ),
  fish: looping(`
    ............  ......aA....
    .....aAA....  ....aAAWWA..
    a..aAAWWWA..  a.aAAWWWkWA.
    aaaAAWWWkWA.  aaaaAAAAAA..
    a..UaAAAAA..  a...UaU.....
    .....UU.....  ............`),
  missile: looping(`
    ..Ro..  ..oR..
    .Royo.  .oyyR.
    RoyWyo  oyWWyR
    RoyWyo  RyWWyo
    .Royo.  .Ryyo.
    ..Ro..  ..Ro..`),
  "missile-arrow": looping(`
    ww.......S..
    .wwttttttWWW
    ww.......S..`),
  "missile-frost": looping(`
    a...aAA...  ....aAA...
    ..aaAWWWA.  a.aaAAWWA.
    UaAAWWWWWW  .UaAAWWWWW
    ..aaAAAAa.  ..aaAAAAa.
    ....Uaa...  a...Uaa...`),
  "missile-orb": looping(`
    ....Sww.  ....Sww.
    S.SwWWWw  ..SwWWWw
    .SwwWWWW  SSwwWWWW
    SSwwWWWW  .SwwWWWW
    ..SwWWWw  S.SwWWWw
    ....Sww.  ....Sww.`),
};
