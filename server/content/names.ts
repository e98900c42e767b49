import unhomoglyph from "unhomoglyph";
import { ours } from "../../shared/protocol/words.ts";

export interface Named {
  id: string;
  name: string;
}

/** What takes no ink: fillers, joiners, variation selectors and the blank Braille cell. */
const UNDRAWN = /[\p{Default_Ignorable_Code_Point}\u2800]/gu;

/** A name as it is typed: two that differ only in letter case are one. */
export function nameKeyOf(name: string): string {
  return name.normalize("NFKC").toLowerCase();
}

/**
 * A name as it is drawn, by Unicode's table of confusable characters (UTS 39): once in its own case,
 * where I is like l, and once in lower case. Stores hold these, so the table is pinned.
 */
export function lookKeyOf(name: string): string {
  const drawn = name.replace(/[\u115f\u1160\u2800\u3164\uffa0]/g, " ").replace(UNDRAWN, "");
  const skeleton = (text: string): string => unhomoglyph(text.normalize("NFKD")).normalize("NFD");
  return skeleton(skeleton(drawn).toLowerCase()).replace(/\s+/gu, " ").trim();
}

const OFFICIAL = [
  "admin",
  "administrator",
  "game master",
  "gm",
  "mod",
  "moderator",
  "server",
  "system",
];

/** In capitals too, since I is drawn like another letter than i. */
const OFFICIAL_LOOKS = new Set(
  OFFICIAL.flatMap((word) => [word, word.toUpperCase()]).map(lookKeyOf),
);

export function isBlank(name: string): boolean {
  return !/[^\p{M}\s]/u.test(lookKeyOf(name));
}

/** Why a player may not choose this name, if there is a reason besides its being taken. */
export function whyUnfit(name: string): string | undefined {
  if (isBlank(name)) return ours("A name needs something that can be seen.");
  const bare = name.replace(/^[\p{P}\p{S}\s]+|[\p{P}\p{S}\s]+$/gu, "");
  return OFFICIAL_LOOKS.has(lookKeyOf(bare))
    ? ours("That name is kept for the game itself.")
    : undefined;
}
