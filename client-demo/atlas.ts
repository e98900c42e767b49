import type { EntityFacts } from "../shared/protocol/state.ts";
import sprites from "./art/sprites.json";

export { default as ATLAS_URL } from "./art/sprites.png";

/** How many of the atlas's pixels make a tile. */
export const ATLAS_TILE = 16;

export interface AtlasFrame {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Pose = "idle" | "walk" | "attack";

const LOOKS = new Map<string, Partial<Record<Pose, AtlasFrame[]>>>(Object.entries(sprites));

const PLAYER_LOOKS = ["player", "player-2", "player-3", "player-4"];

export function framesOf(look: string, pose: Pose): AtlasFrame[] {
  const poses = LOOKS.get(look);
  return poses?.[pose] ?? poses?.idle ?? [];
}

/** The first of these that the atlas has, whole or by one of its words. */
export function knownLook(...wanted: string[]): string | undefined {
  return wanted
    .map((look) => look.toLowerCase())
    .flatMap((look) => [look, ...look.split(/[^a-z]+/)])
    .find((look) => LOOKS.has(look));
}

export function playerLook(name: string): string {
  let sum = 0;
  for (let index = 0; index < name.length; index++) sum += name.charCodeAt(index);
  return PLAYER_LOOKS[sum % PLAYER_LOOKS.length] ?? "player";
}

/** A white ball, which is tinted. */
export const PLAIN_MISSILE = "missile-orb";

const MISSILES: [words: RegExp, look: string][] = [
  [/\b(frost|ice|icy|cold)/i, "missile-frost"],
  [/\b(fire|flam|ember|burn)/i, "missile"],
  [/\b(arrow|shot|shoot|dart|spear|javelin|volley)/i, "missile-arrow"],
];

/** A mob's plain spell is of no ability. */
function missileLook(look: string, ability: string): string {
  if (ability === "") return knownLook(look) ?? "missile";
  const byWords = (text: string): string | undefined =>
    MISSILES.find(([words]) => words.test(text))?.[1];
  const own = look === "missile" ? undefined : (knownLook(look) ?? byWords(look));
  return own ?? byWords(ability) ?? PLAIN_MISSILE;
}

/** The atlas's picture for an entity; none for a hotspot that is only there to be clicked. */
export function lookOf({ kind, name, look, stance, casting }: EntityFacts): string | undefined {
  switch (kind) {
    case "player":
      return playerLook(name);
    case "mob":
      return knownLook(look, name) ?? (stance === "friendly" ? "villager" : "creature");
    case "node":
      return LOOKS.has(name.toLowerCase()) ? name.toLowerCase() : (knownLook(look) ?? "herb");
    case "hotspot":
      return look === "" ? undefined : (knownLook(look) ?? "sign");
    case "missile":
      return missileLook(look, casting ?? "");
    case "blast":
      return undefined;
    default:
      return knownLook(look) ?? kind;
  }
}
