import type { Point } from "../../../../shared/grid/point.ts";
import type { Source } from "../../../content/problems.ts";
import type { Chart } from "../chart.ts";
import type { Rule } from "../conventions/language.ts";
import type { Thing } from "../conventions/things.ts";

/** Another game's way from one map to another, as far as the map that holds it can tell. */
export interface Door {
  chart: Chart;
  thing: Thing;
  position: Point;
  /** Its own object, by which its trigger is found again. */
  source: Source;
  to: string;
  /** The rule that found it. For a guess, the rule that would have. */
  rule: Rule;
  isGuess: boolean;
  /** How much speaks for a guess. */
  weight?: number;
  /** Where it arrives, in units that may be still unknown. */
  at?: { x: number; y: number };
  /** What may name something in the other map to arrive at. */
  hints: Hint[];
}

export interface Hint {
  text: string;
  /** "id" is an object's id in Tiled, and "entry" surely some name. "other" may be neither. */
  kind: "entry" | "id" | "other";
}

type Way = Pick<Door, "chart" | "to">;

/** The same for all the doors that lead from one map to another. */
export function wayOf({ chart, to }: Way): string {
  return `${chart.id}\n${to}`;
}

export function wayBackOf({ chart, to }: Way): string {
  return `${to}\n${chart.id}`;
}
