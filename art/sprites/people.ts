import { recolor, sketch, sketches, type Picture } from "../picture.ts";
import { figure, ROBE, TUNIC } from "./figure.ts";
import type { Look } from "./look.ts";
import { SPEAR, STAFF, SWORD } from "./weapons.ts";

export const [SHORT_HAIR = [], LONG_HAIR = [], BUN = [], HELMET = []] = sketches(`
  ...2.22...  ..........  .22.......  ...rRr....
  ..222222..  ..222222..  1222222...  ..rSwwS...
  .22222222.  .22222222.  .12222222.  .sSwWwwSS.
  1222222222  1222222222  1222222222  sSSwwwSSSS
  112212f22.  1222f22f22  1122fff22.  ssssssssss
  11fffffff.  112ffffff1  11fffffff.  sSFFFsFFF.
  1Fffkffkf.  112fkffkf1  1Fffkffkf.  sSffksfkf.
  .1ffkffkf.  112fkffkf1  .1ffkffkf.  sSffkffkf.
  ..Ffffff..  111Fffff.1  ..Ffffff..  .sFfffff..`);

export const [STRAW_HAT = [], FEATHERED_CAP = [], HOOD = [], BALD = []] = sketches(`
  ....TTTT....  .Ww.........  ............  ............
  ...tTTTTT...  ..Ww4444....  ....4444....  ....ffff....
  ...rrrrrr...  ..3W444444..  ..34444444..  ..FfffWfff..
  tTTTTTTTTTTT  .3344444444.  .3344444444.  .1Ffffffff..
  .tttttttttt.  .33yyyyyyy3.  .3343333334.  .11ff1ff1f..
  .11FFFFFFF..  .11fffffff..  .333FFFFFF3.  .1Fffkffkf..
  .1Fffkffkf..  .1Fffkffkf..  .333fkffkf3.  .11ffffFff..
  ..1ffkffkf..  ..1ff2222f..  .333fkffkf3.  ..12222222..
  ...Ffffff...  ...F2fff2...  ..333ffff3..  ...122222...`);

const PLATE = TUNIC.map((stride) => recolor(stride, "fby", "Sro"));
const APRON = ROBE.map((stride) => recolor(stride, "4", "5"));

const POINTED_HAT = sketch(`
  ..33........
  ...344......
  ...3444.....
  ...34444....
  ..3yyyyyy...
  344444444444
  .3333333333.
  .11FFkFFkF..
  .12ffkffkf..
  .121fffff1..`);

function player(head: Picture, colors: string): Look {
  return figure({ head, body: TUNIC, colors, holds: SWORD });
}

export const PEOPLE: Record<string, Look> = {
  player: player(SHORT_HAIR, "bBUaK"),
  "player-2": player(LONG_HAIR, "oyrRK"),
  "player-3": player(BUN, "rRgln"),
  "player-4": figure({
    head: recolor(SHORT_HAIR, "fF", "Bb"),
    body: TUNIC.map((stride) => recolor(stride, "f", "B")),
    colors: "KdPiK",
    holds: SWORD,
  }),
  villager: figure({ head: SHORT_HAIR, body: TUNIC, colors: "nbBtd" }),
  maid: figure({ head: LONG_HAIR, body: ROBE, colors: "bBrRW" }),
  weaver: figure({ head: BUN, body: ROBE, colors: "KdUaW" }),
  shepherd: figure({ head: HOOD, body: TUNIC, colors: "oytTg" }),
  farmer: figure({ head: STRAW_HAT, body: TUNIC, colors: "bBwWU" }),
  elder: figure({ head: BUN, body: ROBE, colors: "wWpPy", holds: STAFF }),
  merchant: figure({ head: FEATHERED_CAP, body: ROBE, colors: "nbmry" }),
  innkeeper: figure({ head: BALD, body: APRON, colors: "nbgGW" }),
  guard: figure({ head: HELMET, body: PLATE, colors: "bBswd", holds: SPEAR }),
  ranger: figure({ head: HOOD, body: TUNIC, colors: "bBgGn", holds: SPEAR }),
  bandit: figure({ head: HOOD, body: TUNIC, colors: "bBKdm", holds: SWORD }),
  hermit: figure({ head: recolor(BALD, "12", "wW"), body: ROBE, colors: "wWbBt", holds: STAFF }),
  witch: figure({
    head: POINTED_HAT,
    body: ROBE,
    colors: "RoKpP",
    holds: recolor(STAFF, "Aa", "Ll"),
  }),
};
