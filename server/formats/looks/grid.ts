import type { Look, LookFrame } from "../../../shared/protocol/looks.ts";
import { LIMITS } from "../../content/limits.ts";
import { quote } from "../../content/problems.ts";
import type { Drawn } from "./facings.ts";
import { Unusable, type Picture } from "./gallery.ts";
import type { GridPose, LookSettings } from "./settings.ts";
import { frameAt, lookFrom, measured } from "./sheet.ts";

/** As in RPG Maker's sheets of icons. */
const USUAL_COLUMNS = 16;

export function stillLook(picture: Picture, { anchor, faces }: LookSettings): Look {
  return lookFrom([picture], { stand: { any: [frameAt({ x: 0, y: 0 }, picture, anchor)] } }, faces);
}

/** With no poses it stands: in its one `cell`, or going through them all. */
export function gridLook(picture: Picture, settings: LookSettings): Look {
  const { cell, poses, anchor, margin = 0, spacing = 0 } = settings;
  const usual = picture.width / USUAL_COLUMNS;
  const hasUsual = cell !== undefined && Number.isInteger(usual);
  const size = settings.size ?? (hasUsual ? { width: usual, height: usual } : undefined);
  if (!size) throw new Unusable("a grid needs the `size` of one cell, as in `size: [24, 32]`.");
  const fitting = (length: number, side: number): number =>
    Math.floor((length - margin + spacing) / (side + spacing));
  const [across, down] = [fitting(picture.width, size.width), fitting(picture.height, size.height)];
  const lacks = (what: string): Unusable =>
    new Unusable(
      `${measured(picture)}, which is ${across} by ${down} cells of ${size.width} by ${size.height}, so it has no ${what}. Count from 0, or correct the \`size\`.`,
    );
  if (across < 1 || down < 1) throw lacks("cell at all");

  function frameIn(column: number, row: number, ms = settings.ms): LookFrame {
    if (!size || column >= across) throw lacks(`column ${column}`);
    if (row >= down) throw lacks(`row ${row}`);
    const [x, y] = [column * (size.width + spacing), row * (size.height + spacing)];
    return frameAt({ x: margin + x, y: margin + y }, size, anchor, ms);
  }

  function numbered(number: number, ms?: number): LookFrame {
    if (number >= across * down) throw lacks(`cell ${number}`);
    return frameIn(number % across, Math.floor(number / across), ms);
  }

  function drawnOf(pose: string, written: GridPose | string): Drawn {
    const { rows, columns = upTo(across), cells, ms } = typeof written === "string" ? {} : written;
    if (cells) return byFacing(cells, (each: number[]) => each.map((one) => numbered(one, ms)));
    if (rows !== undefined)
      return byFacing(rows, (row: number) => columns.map((column) => frameIn(column, row, ms)));
    throw new Unusable(`the pose ${quote(pose)} of a grid needs its \`rows\` or its \`cells\`.`);
  }

  function standing(): LookFrame[] {
    if (cell !== undefined) return [Array.isArray(cell) ? frameIn(...cell) : numbered(cell)];
    if (across * down <= LIMITS.lookFrames)
      return upTo(across * down).map((each) => numbered(each));
    throw new Unusable(
      `${measured(picture)}, which is over ${LIMITS.lookFrames} cells of this \`size\`. Name a \`cell\`, or \`poses\`.`,
    );
  }
  const drawn = Object.entries(poses ?? {}).map(
    ([pose, each]) => [pose, drawnOf(pose, each)] as const,
  );
  return lookFrom(
    [picture],
    drawn.length > 0 ? Object.fromEntries(drawn) : { stand: { any: standing() } },
    settings.faces,
  );
}

function upTo(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

function byFacing<Written extends number | number[]>(
  written: Written | Partial<Record<string, Written>>,
  framesOf: (written: Written) => LookFrame[],
): Drawn {
  const isOne = typeof written === "number" || Array.isArray(written);
  const entries = Object.entries(isOne ? { any: written } : written) as [string, Written][];
  return Object.fromEntries(entries.map(([facing, each]) => [facing, framesOf(each)]));
}
