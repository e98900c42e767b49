import { compose, outline, widthOf, type Picture } from "../picture.ts";
import type { Look } from "./look.ts";

const MARGIN = 4;

/** The picture, moved right and up within a frame that leaves it room to. */
function shifted(picture: Picture, right = 0, up = 0): Picture {
  const [width, height] = [widthOf(picture) + 2 * MARGIN, picture.length + 2 * MARGIN];
  return outline(compose(width, height, [[picture, MARGIN + right, 2 * MARGIN - up]]));
}

/** A body on legs, which are drawn standing, stretched and gathered. */
export function runner(body: Picture, [stand = [], stretch = [], gather = []]: Picture[]): Look {
  const on = (legs: Picture, crouch = 0): Picture =>
    compose(widthOf(body), body.length + legs.length, [
      [legs, 0, body.length],
      [body, 0, crouch],
    ]);
  return {
    idle: [shifted(on(stand)), shifted(on(stand, 1))],
    walk: [
      shifted(on(stretch), 0, 1),
      shifted(on(stand)),
      shifted(on(gather)),
      shifted(on(stand), 0, 1),
    ],
    attack: [shifted(on(gather, 1), -2), shifted(on(stretch), 4, 2), shifted(on(stand), 2)],
  };
}

export function hopper([rest = [], squat = [], leap = []]: Picture[]): Look {
  return {
    idle: [shifted(rest), shifted(squat)],
    walk: [shifted(squat), shifted(leap, 0, 2), shifted(leap, 0, 3), shifted(rest)],
    attack: [shifted(squat, -1), shifted(leap, 4, 3), shifted(squat, 2)],
  };
}

export function flier([up = [], down = []]: Picture[]): Look {
  const flapping = [shifted(up, 0, 4), shifted(down, 0, 5)];
  return {
    idle: flapping,
    walk: flapping,
    attack: [shifted(up, -2, 6), shifted(down, 4, 2), shifted(up, 2, 3)],
  };
}
