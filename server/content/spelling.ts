import { distance } from "fastest-levenshtein";

/** Shorter names are too often one letter from each other: boar and bear. */
const SHORTEST_WITH_A_WRONG_LETTER = 5;

/**
 * Whether one name is so like the other that it was very likely meant for it: two letters swapped,
 * or one wrong, lost or added. This is for names that are valid whatever they are.
 */
export function isSlipOf(written: string, meant: string): boolean {
  if (Math.abs(written.length - meant.length) > 1) return false;
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  if (a === b) return written !== meant;
  const slips = distance(a, b);
  if (slips > 2 || areOfOneSeries(a, b)) return false;
  if (slips === 1) return Math.max(a.length, b.length) >= SHORTEST_WITH_A_WRONG_LETTER;
  const at = a.split("").findIndex((letter, index) => letter !== b[index]);
  return a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}

/** "Key 1" and "Key 2", or "door_a" and "door_b", differ on purpose. */
export function areOfOneSeries(a: string, b: string): boolean {
  const stemOf = (name: string): string =>
    name.toLowerCase().replace(/\d+|(?<=[ _-])(?:\p{L}|[ivx]+)$/gu, "");
  return a.toLowerCase() !== b.toLowerCase() && stemOf(a) === stemOf(b);
}
