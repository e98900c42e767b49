import { block, compose, recolor, sketch, sketches, type Picture } from "../picture.ts";
import { figure, TUNIC } from "./figure.ts";
import type { Look } from "./look.ts";
import { BUN, HOOD, LONG_HAIR, SHORT_HAIR } from "./people.ts";
import { SWORD } from "./weapons.ts";

/* Each piece of gear is a figure of which nothing else is drawn, so it moves as the heroes do. */

const NOBODY = { head: block(10, 9, "."), body: TUNIC.map(() => block(10, 7, ".")), colors: "" };

function hero(head: Picture, colors: string, skin = "fF"): Look {
  const body = TUNIC.map((stride) => recolor(stride, "fF", skin));
  return figure({ head: recolor(head, "fF", skin), body, colors });
}

function held(holds: Picture): Look {
  return figure({ ...NOBODY, holds });
}

function onHead(hat: Picture): Look {
  return figure({ ...NOBODY, head: compose(10, 11, [[hat, 0, 0]]) });
}

function onBody(piece: Picture, x: number, y: number): Look {
  return figure({ ...NOBODY, body: TUNIC.map(() => compose(14, 7, [[piece, x, y]])) });
}

const KNIFE = sketch(`
  .W..
  .WS.
  .WS.
  fb..
  .b..
  ....`);

const AXE = sketch(`
  .B.W
  SBwW
  SBwW
  .B.W
  .B..
  .B..
  .B..
  fB..
  .B..
  .b..`);

const [CROWN = [], CAP = []] = sketches(`
  .y..yy..y.  ..........
  .yo.yy.oy.  ...BttB...
  .yyyrRyyy.  .bBttttBB.
  .oooooooo.  bbBBBBBBBB`);

const [OAK_SHIELD = [], BUCKLER = []] = sketches(`
  wSSSs  .SSs.
  StBts  SwWSs
  SByBs  SWySs
  StBts  SSSss
  .Sss.  .sss.`);

const APRON = sketch(`
  .tt.
  tTTt
  tTTt
  tttt`);

/** What the demo's players can look like, and the gear that shows on them. */
export const HEROES: Record<string, Look> = {
  wanderer: hero(SHORT_HAIR, "bBUaK"),
  minstrel: hero(LONG_HAIR, "oyrRK"),
  forager: hero(BUN, "rRgln"),
  scholar: hero(SHORT_HAIR, "KdPiK", "Bb"),
  pilgrim: hero(HOOD, "bBSwd", "tB"),
  sailor: hero(LONG_HAIR, "KduUn", "Bb"),
  knife: held(KNIFE),
  sword: held(SWORD),
  axe: held(AXE),
  dawnblade: held(recolor([...SWORD.slice(0, 3), ...SWORD.slice(2)], "wSoy", "yoAW")),
  crown: onHead(CROWN),
  cap: onHead(CAP),
  "oak shield": onBody(OAK_SHIELD, 0, 1),
  buckler: onBody(BUCKLER, 0, 1),
  apron: onBody(APRON, 5, 1),
};
