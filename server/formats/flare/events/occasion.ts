import type { CellIndex } from "../../../../shared/grid/layout.ts";
import type { Action } from "../../../content/triggers.ts";
import type { Site } from "../site.ts";
import type { Entry } from "../text/syntax.ts";

/** What an action belongs to: an event of the map or of a script, or a topic of conversation. */
export interface Occasion {
  site: Site;
  /** All its keys, since some actions take their details from others. */
  entries: readonly Entry[];
  /** Where it happens. */
  cell: CellIndex;
  /** It fires only by standing on `cell`. */
  isUnderfoot: boolean;
  /** The scripts that are being read, each from inside the one before. */
  chain: readonly string[];
}

export type ActionReader = (entry: Entry, occasion: Occasion) => Action[];
