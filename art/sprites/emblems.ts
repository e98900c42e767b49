import { darker } from "../palette.ts";
import {
  compose,
  mirror,
  outline,
  paint,
  recolor,
  sketches,
  widthOf,
  type Picture,
} from "../picture.ts";
import { FINDS } from "./finds.ts";
import { ICONS } from "./icons.ts";
import type { Look } from "./look.ts";

const [DASH = [], ARC = [], STAR = [], HEART = [], SPIRAL = [], ARROW = []] = sketches(`
  ..........  WWWw......  ....yy....  .RRR..RRr.  ..WWWWWw..  ......WWWW
  WW...WW...  ..wWWW....  .y..yy..y.  RWWRRRRRrr  .W......w.  .......WWS
  .WW...WW..  ....WWW...  ..yyWWyy..  RWRRRRRRrr  W..WWWw..w  ......tSSS
  ..WW...WW.  .....WWW..  ..yWWWWy..  RRRRRRRrrr  W.W....w.w  .....tB..S
  ...WW...WW  ......WWW.  yyWWWWWWyy  RRRRRRrrrm  W.W.WW.w.w  ....tB....
  ...ww...ww  ......WWW.  ooyWWWWyoo  .rRRRrrrm.  W.W.W..w.w  ...tB.....
  ..ww...ww.  ......wWWw  ..oyWWyo..  ..rrrrrm..  W.w..ww..S  .rtB......
  .ww...ww..  .......WWw  ..ooyyoo..  ...rrmm...  w..w....S.  rRB.......
  ww...ww...  .......wWw  .o..oo..o.  ....mm....  .w..SSSS..  RrRr......
  ..........  ........w.  ....oo....  ..........  ..S.......  .Rr.......`);

const [PAW = [], RAIN = [], FLAME = [], FLAKE = [], COMET = [], DROP = []] = sketches(`
  ..TT..TT..  .r......r.  ....R.....  ....WA....  R..o......  ....L.....
  ..Tt..Tt..  .t..r...t.  ....Ro....  .A..WA..A.  .Ro.o.....  ....Ll....
  ..tt..tt..  .t..t...t.  ...RoR..R.  ..A.WA.A..  .oRoyo....  ...LLll...
  TT......TT  .t..t...t.  .R.RooR.R.  ...WWWA...  o.oyyyo...  ...LWll...
  Tt..TT..Tt  .t..t...t.  .RRoyoRRR.  WWWWWWWWAA  .o.yytBBo.  ..LWLlll..
  ...TTTT...  WWS.t..WWS  RRoyyyooRR  AAAWWWAAaa  ..oytTtBbo  .LLWllllG.
  ..TTTTTt..  .W..t...W.  RoyyWWyyoR  ...AWAA...  ...oBtBBbo  .LLlllllG.
  ..TTTttt..  ...WWS....  RoyWWWWyoR  ..A.WA.a..  ....BBBbbo  .llllllGG.
  ..tt..tt..  ....W.....  .RoyWWyoR.  .A..Aa..a.  ....obbbo.  ..lllGGG..
  ..........  ..........  ..RRooRR..  ....Aa....  .....ooo..  ...GGGG...`);

const [CROSS = [], HAM = [], PELT = [], AXE = [], CROWN = [], BOW = []] = sketches(`
  ...WWWL...  ...RRRr...  .S..SS..S.  ....SSB...  ..........  ..tttB....
  ...WWWL...  ..RffRRr..  .SSSwwSSs.  ..WwSSBB..  y...yy...y  ..w..tB...
  ...WWWL...  .RfRRRRrr.  ..SwwwSs..  .WWwSBBS..  yo..yy..yo  ..w...tB..
  WWWWWWWWWL  .RRRRRrrm.  ..SwwSSs..  .WwwBBSs..  yyoyyyyoyo  ..w....B..
  WWWWWWWWWL  .rRRRrrmm.  ..SwwSSs..  .Ww.Bb....  yyyyRryyyo  rrwtttttWW
  WWWWWWWWLL  ..rrrrmm..  ..SSSSss..  ...Bb.....  yAyyrmyyAo  ..w....B..
  LLLWWWLLLL  ..Wwmmm...  .SSSSssss.  ..Bb......  yyyyyyyooo  ..w....B..
  ...WWWL...  WWw.......  .S..Ss..s.  .Bb.......  oooooooooo  ..w...Bb..
  ...WWLL...  Ww........  ....Ss....  Bb........  ..........  ..w..Bb...
  ...LLLL...  .w........  .....s....  b.........  ..........  ..BBBb....`);

function stock(name: string): Picture {
  return (ICONS[name] ?? FINDS[name])?.idle[0] ?? [];
}

function item(picture: Picture): Look {
  return { idle: [picture] };
}

/** On a square of colour that darkens toward a corner. */
function badge(picture: Picture, color: string): Look {
  const ground = paint(16, 16, (x, y) => (x + y < 17 + (x % 2) ? color : darker(color)));
  const [x, y] = [(16 - widthOf(picture)) >> 1, (16 - picture.length) >> 1];
  return item(
    compose(16, 16, [
      [ground, 0, 0],
      [picture, x, y],
    ]),
  );
}

const sign = (glyph: Picture, color: string): Look => badge(outline(glyph), color);
const [SWORD, SHIELD, POTION] = [stock("item-weapon"), stock("item-shield"), stock("item-potion")];
const WARD = recolor(SHIELD, "Uuayo", "AaWWw");

/** The icons of the demo's classes, abilities, effects and items, by their names. */
export const EMBLEMS: Record<string, Look> = {
  warrior: badge(SHIELD, "r"),
  ranger: sign(BOW, "G"),
  mage: sign(FLAME, "P"),

  slash: badge(SWORD, "r"),
  charge: sign(DASH, "R"),
  cleave: sign(ARC, "r"),
  bash: sign(STAR, "B"),
  "second wind": sign(HEART, "t"),
  whirlwind: sign(SPIRAL, "r"),
  shoot: sign(BOW, "G"),
  "crippling shot": sign(ARROW, "U"),
  leap: sign(mirror(DASH), "G"),
  "call hound": sign(PAW, "B"),
  poultice: badge(stock("herb"), "t"),
  volley: sign(RAIN, "G"),
  spark: badge(stock("missile"), "P"),
  fireball: sign(FLAME, "r"),
  ward: badge(WARD, "P"),
  mend: sign(CROSS, "G"),
  hailstorm: sign(FLAKE, "U"),
  meteor: sign(COMET, "p"),

  stunned: sign(STAR, "s"),
  slowed: sign(FLAKE, "U"),
  burning: sign(FLAME, "m"),
  warded: badge(WARD, "P"),
  mending: sign(CROSS, "G"),
  poisoned: sign(DROP, "p"),
  wrathful: sign(CROWN, "r"),

  "strong potion": item(recolor(POTION, "Rrm", "iPp")),
  antidote: item(recolor(POTION, "Rrm", "LlG")),
  "militia sword": item(recolor(SWORD, "yo", "Ss")),
  dawnblade: item(recolor(SWORD, "Syo", "yAa")),
  "ranger's axe": item(outline(AXE)),
  "oak shield": item(recolor(SHIELD, "Uuayo", "BbtSs")),
  "cooper's apron": item(recolor(stock("item-body"), "tBy", "Ttb")),
  "hollow crown": item(outline(CROWN)),
  "larkmead medal": item(recolor(stock("item-trinket"), "AaU", "yoR")),
  "boar ham": item(outline(HAM)),
  "wolf pelt": item(outline(PELT)),
  "wisp light": item(outline(recolor(FLAME, "Roy", "UaA"))),
  trout: item(recolor(stock("fish"), "aAU", "GTg")),
};
