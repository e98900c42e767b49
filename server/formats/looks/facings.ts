import type { LookFrame } from "../../../shared/protocol/looks.ts";

/** Clockwise on the screen, as a look holds them. */
export const FACINGS = [
  "right",
  "downRight",
  "down",
  "downLeft",
  "left",
  "upLeft",
  "up",
  "upRight",
] as const;
export type Facing = (typeof FACINGS)[number];

/** One pose as a sheet has it. `any` is for frames that do not say which way they face. */
export type Drawn = Partial<Record<Facing | "any", LookFrame[]>>;

/** The 1, 2, 4 or 8 facings of a look. A missing side is the other mirrored, and any other the nearest. */
export function completed({ any, ...named }: Drawn, faces: Facing = "right"): LookFrame[][] {
  const drawn: Drawn = { [faces]: any, ...named };
  const own = FACINGS.map((facing) => drawn[facing]);
  const all = own.map((frames, turn) => frames ?? own[(12 - turn) % 8]?.map(mirrored));
  const turns = all.flatMap((frames, turn) => (frames ? turn : []));
  if (turns.length <= 1) return all.filter((frames) => frames !== undefined);
  const step = [4, 2].find((each) => turns.every((turn) => turn % each === 0)) ?? 1;
  return Array.from({ length: 8 / step }, (_, index) => all[nearest(turns, index * step)] ?? []);
}

/** Between two, the one that shows more of the side, and then more of the face. */
function nearest(turns: readonly number[], wanted: number): number {
  const costOf = (turn: number): number => {
    const angle = (turn * Math.PI) / 4;
    const away = Math.min((turn - wanted + 8) % 8, (wanted - turn + 8) % 8);
    return 10 * away - 3 * Math.abs(Math.cos(angle)) - Math.sin(angle) - Math.cos(angle) / 10;
  };
  return turns.toSorted((first, second) => costOf(first) - costOf(second))[0] ?? wanted;
}

function mirrored(frame: LookFrame): LookFrame {
  return { ...frame, offsetX: 0 - frame.offsetX - frame.width, isMirrored: true };
}
