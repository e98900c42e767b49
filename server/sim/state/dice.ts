import type { Range } from "../../content/range.ts";

/** A zone's only source of chance: sfc32, as plain numbers so that it can be saved and compared. */
export interface Dice {
  state: [number, number, number, number];
  /** Results from 0 to 1 that a test has fixed for the coming rolls. */
  loaded: number[];
}

export function createDice(seed: number): Dice {
  const dice: Dice = { state: [0x9e3779b9 | 0, 0x243f6a88, seed | 0, 1], loaded: [] };
  // The first results still resemble the seed.
  for (let round = 0; round < 16; round++) roll(dice);
  return dice;
}

/** From 0 up to, but never, 1. */
export function roll({ state, loaded }: Dice): number {
  const fixed = loaded.shift();
  if (fixed !== undefined) return fixed;
  const [a, b, c, counter] = state;
  const result = (a + b + counter) | 0;
  state[0] = b ^ (b >>> 9);
  state[1] = (c + (c << 3)) | 0;
  state[2] = (((c << 21) | (c >>> 11)) + result) | 0;
  state[3] = (counter + 1) | 0;
  return (result >>> 0) / 2 ** 32;
}

export function rollChance(dice: Dice, percent: number): boolean {
  return percent >= 100 || (percent > 0 && roll(dice) * 100 < percent);
}

export function rollRange(dice: Dice, { min, max }: Range): number {
  return min === max ? min : min + Math.floor(roll(dice) * (max - min + 1));
}

export function pick<Member>(dice: Dice, members: readonly Member[]): Member | undefined {
  return members[members.length > 1 ? Math.floor(roll(dice) * members.length) : 0];
}

export function pickByWeight<Member>(
  dice: Dice,
  members: readonly Member[],
  weightOf: (member: Member) => number,
): Member | undefined {
  if (members.length <= 1) return members[0];
  let left = roll(dice) * members.reduce((total, member) => total + weightOf(member), 0);
  return members.find((member) => (left -= weightOf(member)) < 0) ?? members.at(-1);
}
