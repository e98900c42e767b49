import type { Look } from "../../../shared/protocol/looks.ts";
import type { Drawn } from "./facings.ts";
import { Unusable, type Picture } from "./gallery.ts";
import type { LookSettings } from "./settings.ts";
import { frameAt, lookFrom, measured } from "./sheet.ts";

const SIDE = 64;
const FEET = { x: 32, y: 61 };
const ROWS = ["up", "left", "down", "right"] as const;

/** Each one's first row, its frames, and how long a frame shows. */
const STRIPS = {
  cast: [0, 7, 80],
  thrust: [4, 8, 55],
  walk: [8, 9, 80],
  slash: [12, 6, 65],
  shoot: [16, 13, 45],
  die: [20, 6, 110],
} as const;

export function lpcLook(picture: Picture, settings: LookSettings): Look {
  const { anchor = FEET, attack = "slash" } = settings;
  const [columns, rows] = [picture.width / SIDE, picture.height / SIDE];
  const isWalkAlone = rows === 4 && (columns === 9 || columns === 13);
  if (!isWalkAlone && !(Number.isInteger(columns) && columns >= 13 && rows >= 21)) {
    throw new Unusable(
      `${measured(picture)}, but an LPC sheet is 832 by 1344 or taller, or 576 by 256 for a walk alone. For other frames, give a \`size\` and \`poses\` in place of the layout.`,
    );
  }

  function strip(name: keyof typeof STRIPS, from = 0, to: number = STRIPS[name][1]): Drawn {
    const [first, , ms] = STRIPS[name];
    const facings = name === "die" ? (["down"] as const) : ROWS;
    return Object.fromEntries(
      facings.map((facing, row) => [
        facing,
        Array.from({ length: to - from }, (_, step) =>
          frameAt(
            { x: (from + step) * SIDE, y: ((isWalkAlone ? 0 : first) + row) * SIDE },
            { width: SIDE, height: SIDE },
            anchor,
            settings.ms ?? ms,
          ),
        ),
      ]),
    );
  }
  const rest = isWalkAlone ? {} : { attack: strip(attack), cast: strip("cast"), die: strip("die") };
  return lookFrom([picture], { stand: strip("walk", 0, 1), walk: strip("walk", 1), ...rest });
}
