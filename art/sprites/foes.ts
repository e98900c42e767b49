import { recolor, sketch, sketches } from "../picture.ts";
import { BONES, figure, TUNIC } from "./figure.ts";
import type { Look } from "./look.ts";
import { BOW, CLUB, SWORD } from "./weapons.ts";

const GOBLIN_HEAD = sketch(`
  ....GlllL.....
  L..GlllllLl..L
  lLGllllllllllL
  .lGllykllykll.
  ..GGllllLlll..
  ...GlkWkkWl...
  ....GGllll....`);

const SKULL = sketch(`
  ..wWWWW...
  .wWWWWWWW.
  SwWWWWWWW.
  SwWkkWWkk.
  SwWkRWWkR.
  .SwWWWkWW.
  ..SwWWWW..
  ...wkwkw..`);

const CROWNED_SKULL = sketch(`
  ..y...yy...y..
  ..yo.oyyo.yy..
  ..yyyyrRyyyy..
  ..oooorroooo..
  ..SwWWWWWWWW..
  .SwwWWWWWWWWW.
  .SwwWkkkWWkkk.
  .SwwWkAkWWkAk.
  .SSwWWkWWkWkW.
  ..SSwWWWWkWW..
  ...SSwWWWWWW..
  ....SkWkWkWk..
  .....wwwwww...`);

const MANTLE = sketches(`
  ..wWWWppppWWWw..  ..wWWWppppWWWw..  ..wWWWppppWWWw..
  .wWkWWwyywWWkWw.  .wWkWWwyywWWkWw.  .wWkWWwyywWWkWw.
  .pPPPkwwwwkPPPp.  .pPPPkwwwwkPPPp.  .pPPPkwwwwkPPPp.
  .pPPpkkwwkkpPPww  .pPPpkkwwkkpPPww  .pPPpkkwwkkpPPww
  .pPPpkwWWwkpPPp.  ppPPpkwWWwkpPPp.  .pPPpkwWWwkpPPp.
  ppPPpkkSSkkpPPp.  pPPPpkkSSkkpPPp.  ppPPpkkSSkkpPPp.
  pPPPpooyyoopPPp.  pPPPpooyyoopPp..  pPPPpooyyoopPPp.
  pPPppmmrrmmpPPpp  pPPppmmrrmmpPp..  pPPppmmrrmmpPPpp
  pPPpKmmrrmmKpPPp  pPppKmmrrmmKpp..  pPPpKmmrrmmKpPPp
  pPppKwKmrKwKppPp  pp.KwKKmrKKwK...  .pppKKwmrwKKppPp
  p.p..w....w..p.p  ...w........w...  .p.p..w..ww...p.
  .....ww...www...  ...ww.......www.  ......www.......`);

const GREATSWORD = sketch(`
  ..A..
  .AWa.
  .AWa.
  .AWa.
  .AWa.
  .AWa.
  .AWa.
  .AWa.
  .AWa.
  .AWa.
  yyryy
  .wb..
  ..b..
  ..y..`);

/** A row shorter than a person, and green to the fingertips. */
const RAGS = TUNIC.map((stride) => recolor(stride.toSpliced(4, 1), "fy", "lS"));

const archer = figure({ head: GOBLIN_HEAD, body: RAGS, colors: "..mrG", holds: BOW });

export const FOES: Record<string, Look> = {
  goblin: figure({ head: GOBLIN_HEAD, body: RAGS, colors: "..BtG", holds: CLUB }),
  "goblin archer": { ...archer, attack: [archer.attack?.[0] ?? [], ...archer.idle] },
  skeleton: figure({ head: SKULL, body: BONES, colors: "", holds: recolor(SWORD, "Wwfy", "wSwB") }),
  "skeleton archer": figure({
    head: recolor(SKULL, "R", "A"),
    body: BONES,
    colors: "",
    holds: BOW,
  }),
  king: figure({ head: CROWNED_SKULL, body: MANTLE, colors: "", holds: GREATSWORD }),
};
