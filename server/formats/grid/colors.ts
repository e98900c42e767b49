import { z } from "zod";
import { standInColor } from "../colors.ts";
import * as v from "../zone-file/values.ts";
import { lookUp } from "../zone-file/vocabulary.ts";

/** The CSS names that canvas tutorials reach for. */
const CSS_COLORS: Record<string, string> = {
  black: "#000000",
  blue: "#0000ff",
  brown: "#a52a2a",
  cyan: "#00ffff",
  gold: "#ffd700",
  gray: "#808080",
  green: "#008000",
  grey: "#808080",
  orange: "#ffa500",
  pink: "#ffc0cb",
  purple: "#800080",
  red: "#ff0000",
  silver: "#c0c0c0",
  tan: "#d2b48c",
  white: "#ffffff",
  yellow: "#ffff00",
};

/** A zone file's colour, or `"#fa0"`, or a plain CSS name. */
export const color: z.ZodType<number> = z.preprocess((written) => {
  if (typeof written !== "string") return written;
  return (
    lookUp(CSS_COLORS, written.toLowerCase()) ?? written.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3")
  );
}, v.color);

const USUAL_COLORS: Record<string, number> = {
  floor: 0xb8ad94,
  wall: 0x4a4a55,
  grass: 0x5c9a4c,
  sand: 0xdcc88c,
  path: 0xc2a572,
  mud: 0x6e5238,
  water: 0x3f7fc4,
  ice: 0xc4e4f0,
  lava: 0xe0582a,
};

/** For a type that gives no colour of its own. */
export function colorOfName(name: string): number {
  return lookUp(USUAL_COLORS, name.toLowerCase()) ?? standInColor(name);
}
