import path from "node:path";
import type { Look } from "../../../shared/protocol/looks.ts";
import type { Drawn } from "./facings.ts";
import { Unusable, type Picture } from "./gallery.ts";
import type { LookSettings } from "./settings.ts";
import { frameAt, lookFrom, measured } from "./sheet.ts";

const ROWS = ["down", "left", "right", "up"] as const;
const STEP_MS = 150;

export function rpgMakerLook(picture: Picture, settings: LookSettings): Look {
  const { character, anchor, ms = STEP_MS } = settings;
  const isAlone = holdsOne(picture, character);
  const [columns, rows] = isAlone ? [3, 4] : [12, 8];
  const size = { width: picture.width / columns, height: picture.height / rows };
  if (!Number.isInteger(size.width) || !Number.isInteger(size.height)) {
    throw new Unusable(
      `${measured(picture)}, which does not divide into the ${columns} by ${rows} frames of an RPG Maker sheet of ${isAlone ? "one character" : "eight characters"}. For other frames, give a \`size\` and \`poses\` in place of the layout.`,
    );
  }
  const which = isAlone ? 0 : Number(character ?? 0);
  const [left, top] = [3 * (which % 4), 4 * Math.floor(which / 4)];
  const pose = (steps: number[]): Drawn =>
    Object.fromEntries(
      ROWS.map((facing, row) => [
        facing,
        steps.map((step) =>
          frameAt(
            { x: (left + step) * size.width, y: (top + row) * size.height },
            size,
            anchor,
            ms,
          ),
        ),
      ]),
    );
  return lookFrom([picture], { stand: pose([1]), walk: pose([0, 1, 2, 1]) });
}

/** A frame is seldom wider than it is tall, so a sheet of one is upright and a sheet of eight is not. */
function holdsOne(
  { source, width, height }: Picture,
  character: LookSettings["character"],
): boolean {
  if (character === "only") return true;
  if (character) return false;
  if (/^!?\$/.test(path.basename(source))) return true;
  return character === undefined && (width < height || width % 12 !== 0 || height % 8 !== 0);
}
