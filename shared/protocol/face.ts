import type { ClassView } from "./abilities.ts";
import type { Icon } from "./looks.ts";

/**
 * How a game looks, sounds and speaks: the answer to `GET /api/game`. Each file in it is a URL
 * relative to the server's, to be fetched when it is needed. Names as keys are in lower case.
 */
export interface Face {
  name: string;
  page: Page;
  /** That of the world's own texts, and a `Catalogue` for each that can be chosen. */
  language: string;
  languages: Record<string, string>;
  /** Each is a `Look`, as JSON. */
  looks: Record<string, string>;
  /** What a new player can choose among. */
  playerLooks: string[];
  classes: (ClassView & Trappings)[];
  items: Record<string, Trappings>;
  abilities: Record<string, Trappings>;
  effects: Record<string, Trappings>;
  recipes: RecipeView[];
  /** By plugin, its part of the client: a JavaScript module. */
  modules: Record<string, string>;
  /** One of each list is played. */
  sounds: Partial<Record<Cue, string[]>>;
}

export interface RecipeView {
  name: string;
  description?: string;
  ingredients: { item: string; name: string; count: number }[];
  makes: { item: string; name: string; count: number }[];
  /** The name of the thing or the mob that the player must be near. */
  station?: string;
  seconds: number;
  /** In percent. The ingredients are used up either way. */
  chance: number;
}

export interface Trappings {
  description?: string;
  icon?: Icon;
  /** Of an effect, drawn over its bearer; of a class, what its members look like. */
  look?: string;
  /** Played as an ability goes off, an effect lands, or an item is used. */
  sounds?: string[];
}

export interface Page {
  tagline?: string;
  logo?: string;
  icon?: string;
  background?: string;
  font?: string;
  stylesheet?: string;
  /** By the names in `PAGE_COLORS`. */
  colors?: Partial<Record<(typeof PAGE_COLORS)[number], number>>;
}

export const PAGE_COLORS = ["background", "panel", "border", "text", "accent"] as const;

/** The moments that a world can give a sound to. A look's or an ability's own comes first. */
export const CUES = [
  "attack",
  "cast",
  "hurt",
  "die",
  "loot",
  "coins",
  "level",
  "quest",
  "click",
  "open",
  "refuse",
] as const;
export type Cue = (typeof CUES)[number];
