import { lookNameOf } from "../../../shared/protocol/look-names.ts";
import type { EntityFacts } from "../../../shared/protocol/state.ts";
import { hasLook } from "../../trappings.ts";

/** A white ball, which is tinted. */
export const PLAIN_MISSILE = "missile-orb";

const MISSILES: [words: RegExp, look: string][] = [
  [/\b(frost|ice|icy|cold)/i, "missile-frost"],
  [/\b(fire|flam|ember|burn)/i, "missile"],
  [/\b(arrow|shot|shoot|dart|spear|javelin|volley)/i, "missile-arrow"],
];

/** One of the stock missiles, for an ability's that has no look of its own in the world. */
export function stockMissileOf(entity: EntityFacts): string | undefined {
  const { kind, look, casting } = entity;
  if (kind !== "missile" || !casting || lookNameOf(entity, hasLook) !== "missile") return undefined;
  const byWords = (text: string): string | undefined =>
    MISSILES.find(([words]) => words.test(text))?.[1];
  return byWords(look) ?? byWords(casting) ?? PLAIN_MISSILE;
}
