import { isDeepStrictEqual } from "node:util";
import type { z } from "zod";
import type { Range } from "../../../content/range.ts";
import type { Property } from "../document/model/part.ts";

/** A block of a zone file. What is undefined is not written. */
export type Settings = Record<string, unknown>;

/** The longest time that a zone file can say, about 115 days, which stands for never. */
export const LONGEST_SECONDS = 1e7;

/** As near to a number as a zone file's setting allows. */
export function within({ minValue, maxValue }: z.ZodNumber, value: number): number {
  return Math.max(minValue ?? value, Math.min(value, maxValue ?? value));
}

export function rangeOf({ min, max }: Range): number | [number, number] {
  return min === max ? min : [min, max];
}

export function listOrNothing<Member>(members: Member[]): Member[] | undefined {
  return members.length > 0 ? members : undefined;
}

/** Leaves out what would hold anyway. */
export function unlike(usual: Settings, settings: Settings): Settings {
  return Object.fromEntries(
    Object.entries(settings).filter(
      ([key, value]) => value !== undefined && !isDeepStrictEqual(value, usual[key]),
    ),
  );
}

/** Whether a Tiled property can hold it as it is: an empty one is unset, and a bracket starts JSON. */
export function isPlain(value: unknown): value is string | number | boolean {
  if (typeof value === "string") return /^(?!\s*([[{]|- ))\P{Cc}+$/u.test(value);
  return typeof value === "number" || typeof value === "boolean";
}

export function propertiesOf(settings: Settings): Property[] {
  return Object.entries(unlike({}, settings)).map(([name, value]) => {
    if (typeof value === "boolean") return { name, type: "bool", value };
    if (typeof value === "number")
      return { name, type: Number.isInteger(value) ? "int" : "float", value };
    return {
      name,
      type: "string",
      value: typeof value === "string" ? value : JSON.stringify(value),
    };
  });
}
