import type { Wording } from "../../../shared/protocol/words.ts";
import type { NumberedWrite } from "../../content/records.ts";

/** What a zone knows of the world's records. Like a character, it runs ahead of the store. */
export interface Memory {
  /** By `idOfRecord`, as the store last had them. */
  readonly stored: Map<string, unknown>;
  /** This zone's own writes, until the store has taken or refused them. */
  pending: NumberedWrite[];
  lastWrite: number;
  /** The date, in ms since 1970, as it was at a tick. */
  date: { ms: number; tick: number };
  /** The plugins that have asked for more than the store has kept up with. */
  swamped?: string[];
}

/** What must not be done until all that led to it is stored. */
export type Deed =
  | { type: "announce"; wording: Wording }
  | { type: "work"; plugin: string; work: string; data: unknown };

export function blankMemory(): Memory {
  return { stored: new Map(), pending: [], lastWrite: 0, date: { ms: 0, tick: 0 } };
}
