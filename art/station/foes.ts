import { noise } from "../noise.ts";
import { CLEAR } from "../palette.ts";
import { compose, recolor, repaint, sketch, sketches, widthOf, type Picture } from "../picture.ts";
import { flier, runner } from "../sprites/gaits.ts";
import type { Look } from "../sprites/look.ts";
import { ball, doubled, framesOf, plate, stripes, tube } from "./shapes.ts";

/** It dies in a flash, and flies apart. */
function bursting(look: Look): Look {
  const whole = look.idle[0] ?? [];
  const die = framesOf(3, (step) =>
    repaint(whole, (color, x, y) =>
      color === CLEAR || noise(x >> 1, y >> 1) < 0.38 * step ? CLEAR : "WyR".charAt(step),
    ),
  );
  return { ...look, die };
}

const DRONE = sketches(`
  wwSww...wwSww  .SwS.....SwS.
  ..d.......d..  ..d.......d..
  ..sscSSScss..  ..sscSSScss..
  ...cwwwwSc...  ...cwwwwSc...
  ..cSwSkkkSc..  ..cSwSkkkSc..
  ..oSSkRyRks..  ..oSSkrRrks..
  ..ocSkrRrks..  ..ocSkrrrks..
  ...sccckks...  ...sccckks...
  ....d...d....  ....d...d....
  ....S...SS...  ...SS...S....`);

const SENTRY = sketch(`
  ...R............
  ...S............
  ..cwwwwwS.......
  .cwwSSSSSS......
  .cSSkkkkkk......
  .cSSkrRyRk......
  .scSkkkkkk......
  ..sccccss.......
  .rRddKddd.......
  rRRrcSSSwwwwSSwR
  .rrsccccssdd....
  ...sdddds.......`);

const STILTS = sketches(`
  ...Sc..cS.......  ..Sc....cS......  ....SccS........
  ..Sc....cS......  .Sc......cS.....  ....Sc.S........
  ..c......c......  .c........c.....  ....c..ww.......
  .www....www.....  ww........www...  ...www..........`);

const LOADER = compose(22, 16, [
  [tube(3, 6, "dcS"), 2, 0],
  [plate(15, 12, "Roy"), 0, 4],
  [plate(9, 6, "Roy"), 6, 0],
  [["kkkkkk", "kRyRRk"], 9, 2],
  [stripes(13, 3), 1, 12],
  [plate(12, 4, "dcw"), 6, 7],
  [["wwww", "Sc..", "Sc..", "Sc..", "Sc..", "wwww"], 18, 6],
]);

function tracks(width: number, left: number): Picture[] {
  return framesOf(3, (step) =>
    repaint(compose(width, 5, [[plate(width - 2 * left, 5, "KdS"), left, 0]]), (color, x, y) =>
      color !== CLEAR && y > 0 && (x + step) % 3 === 0 ? "c" : color,
    ),
  );
}

const CRAWLER = sketch(`
  ...L..L.......
  ..GlLGlL......
  .GllLllLlG.ii.
  GlGllGllGlPPPi
  gGgGGgGGgPPyPy
  .ggggggggpPPPP
  ..eeeeeee.pW.W`);

const LEGS = sketches(`
  .P..P..P..P...  P..P....P..P..  ..P.P..P.P....
  P..P....P..P..  P.P......P..P.  ..P..PP..P....`);

const WARDEN = doubled(
  compose(20, 34, [
    [tube(2, 9, "cw"), 10, 0],
    [["RR"], 10, 0],
    [tube(6, 14, "KdcS"), 1, 17],
    [plate(4, 3, "rRy"), 2, 31],
    [ball(26, 26, "KdscSw"), 7, 5],
    [ball(11, 11, "mrRo"), 0, 10],
    [stripes(8, 3), 12, 27],
    [plate(8, 4, "Kdc"), 13, 30],
    [ball(16, 14, "kk"), 12, 10],
    [ball(12, 10, "mrRRy"), 14, 12],
    [["W", "W", "W", "W"], 19, 15],
  ]),
);

const mapFrames = (look: Look, change: (frame: Picture) => Picture): Look => ({
  ...Object.fromEntries(Object.entries(look).map(([pose, all]) => [pose, all.map(change)])),
  idle: look.idle.map(change),
});

const sentry = bursting(runner(recolor(SENTRY, "scSw", "cSwW"), STILTS));
const crawler = bursting(runner(CRAWLER, LEGS));

export const FOES: Record<string, Look> = {
  drone: bursting(flier(DRONE.map((frame) => recolor(frame, "scSwo", "cSwWR")))),
  sentry,
  loader: bursting(runner(LOADER, tracks(widthOf(LOADER), 1))),
  crawler,
  mite: mapFrames(crawler, (frame) => recolor(frame, "egGlLpPi", "mrRoybtT")),
  hologram: mapFrames(sentry, (frame) =>
    repaint(recolor(frame, "kKdscSwrRy", "qpPPiiWaaA"), (color, _, y) =>
      y % 4 === 3 && color === "i" ? "P" : color,
    ),
  ),
  warden: bursting(runner(WARDEN, tracks(widthOf(WARDEN), 7))),
};
