import type { Problems } from "../content/problems.ts";
import type { ZoneDefinition } from "../content/zone.ts";

/** One kind of map file. */
export interface Format {
  readonly name: string;
  /** Judges by how the file's text starts, not by its name. */
  readonly recognises: (start: string, file: string) => boolean;
  /** Reports what it can go on past, and throws `Unreadable` for what it cannot. */
  readonly read: (file: string, reading: Reading) => ZoneDefinition[];
}

/** One reading of one world. */
export interface Reading {
  readonly problems: Problems;
  /** Every file found in the world's folder that some format recognises. */
  readonly maps: readonly string[];
  /** Set where the world file forces a set of rules on zones that could follow either. */
  readonly rules?: "guide" | "isleward";
  readonly pluginWords?: PluginWords;
  /** Says that a file was read as part of this zone, so that it is not loaded as one of its own. */
  readonly claim: (file: string) => void;
  /** Makes something once for the whole reading, such as a definition that many maps refer to. */
  readonly once: <Value>(key: string, make: () => Value) => Value;
}

/** The names that the world's plugins define. Where a newer built-in word has one too, theirs wins. */
export type PluginWords = Record<"actions" | "conditions", ReadonlySet<string>>;
