import {
  compose,
  outline,
  recolor,
  sketch,
  sketches,
  turn,
  widthOf,
  type Picture,
  type Stamp,
} from "../picture.ts";
import type { Look } from "../sprites/look.ts";

/* In these parts 1 and 2 are the hair or the visor, 3 and 4 the suit, and 5 its trim. */

const [HELMET = [], MASK = [], CAP = [], BUN = [], GOGGLES = [], ANDROID = []] = sketches(`
  ..345543..  S..3443...  ..344443..  .11.......  ...1221...  ....R.....
  .34455443.  S.344443..  .34444y43.  1221221...  .12222221.  ....S.....
  3444444443  S34444443.  .333333KKK  .12222221.  .1dAAdAAd.  .SwwwwwwS.
  344k122W2k  334kkkkkk3  .11fffff..  .122fff21.  .1daadaad.  .SwkkkkkS.
  3S4k11222k  34k2Wk2Wk3  .1ffkffk..  .12fkffk..  .1FFkFFk..  .Swk2kk2S.
  3S44kkkkk3  34k11k11k3  .1ffkffk..  .1ffkffk..  ..FFFFFF..  .SwkkkkkS.
  .33444443.  .33kSwSk3.  ..ffffff..  ..ffffff..  ..1FFWW1..  .SwwwwwwS.
  ..33dSdS..  ..33dSd...  ...ffFF...  ...ffFf...  ...1111...  ...dssd...`);

/** Standing, then the two strides. */
const SUIT = sketches(`
  Sd554443..  Sd554443..  Sd554443..
  ad5544443.  ad5544443.  ad5544443.
  Sd3444443.  Sd3444443.  Sd3444443.
  .ddddSdd..  .ddddSdd..  .ddddSdd..
  ..334433..  ..334433..  ..334433..
  ..33..44..  .d33..444.  ...3344...
  ..34..44..  .d3....44.  ...d344...
  ..ddd.ddd.  .......ddd  ....ddd...`);

const [RIFLE = [], NEEDLER = []] = sketches(`
  ....aA......  ...lLLl.....
  dSwwwwwwSSSw  .SwGllGwwSLW
  dsfsKsfsd...  .sfsSSfs....
  ...dd.......  ..dd........`);

const FLASH = sketch(`
  .y..
  yWWy
  WWWy
  .yo.`);

function member(head: Picture, colors: string, gun?: Picture): Look {
  const posed = (stride: number, dip = 0, recoil = 0): Picture => {
    const stamps: Stamp[] = [
      [SUIT[stride] ?? [], 11, 10],
      [head, 11 - Math.min(1, recoil), 2 + dip],
      gun ? [gun, 13 - recoil, 10 + dip] : [["f"], 15, 13],
    ];
    if (gun && recoil > 1) stamps.push([FLASH, 12 + widthOf(gun), 10]);
    return outline(recolor(compose(32, 18, stamps), "12345", colors));
  };
  const lying = turn(
    turn(
      turn(
        compose(10, 16, [
          [head, 0, 0],
          [SUIT[0] ?? [], 0, 8],
        ]),
      ),
    ),
  );
  return {
    idle: [posed(0), posed(0, 1)],
    walk: [posed(1), posed(0, 1), posed(2), posed(0, 1)],
    attack: [posed(0, 0, 2), posed(0, 0, 1), posed(0)],
    die: [posed(2, 1), outline(recolor(compose(32, 18, [[lying, 8, 8]]), "12345", colors))],
  };
}

export const CREW: Record<string, Look> = {
  trooper: member(HELMET, "aARoW", RIFLE),
  chemist: member(MASK, "lLpPL", NEEDLER),
  player: member(HELMET, "oySwa", RIFLE),
  guard: member(HELMET, "oyuUW", RIFLE),
  commander: member(CAP, "wWuUy"),
  doctor: member(BUN, "rRwWa"),
  engineer: member(GOGGLES, "nboyd"),
  android: member(ANDROID, "aASwl"),
  deckhand: member(BUN, "nbgGw"),
};
