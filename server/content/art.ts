import type { Cue, Page } from "../../shared/protocol/face.ts";
import type { Look } from "../../shared/protocol/looks.ts";
import type { Catalogue } from "../../shared/protocol/words.ts";
import type { Source } from "./problems.ts";

/** Looks and sounds that hold in a whole world. Files are paths here, and URLs once they are published. */
export interface Art {
  /** By `idOf` their names. */
  looks: ReadonlyMap<string, Look>;
  sounds: Partial<Record<Cue, string[]>>;
  /** What a new player can choose among. */
  playerLooks: string[];
}

/** A file's values, which can say where each was written. */
export interface ArtSettings {
  readonly value: unknown;
  readonly sourceOf: (path: readonly PropertyKey[]) => Source;
}

/** All of a world that has no part in play. */
export interface Presentation extends Art {
  /** The names of looks that were left out, and have been reported. */
  unusableLooks?: ReadonlySet<string>;
  /** Where the world file says that it does without the stock looks. */
  withoutStock?: Source;
  page: Page;
  /** By plugin, the file of its part of the client. */
  modules?: ReadonlyMap<string, string>;
  /** That of its own texts. */
  language: string;
  /** What it replaces in every language, and in each one. */
  words: Catalogue;
  languages: ReadonlyMap<string, Catalogue>;
  /** Where each entry of those two is written. */
  sayings?: readonly Saying[];
}

export interface Saying {
  text: string;
  said: Catalogue[string];
  source: Source;
}

/** Later ones replace earlier ones. Many zones may share one. */
export function joinArt(all: readonly Art[]): Art {
  const each = [...new Set(all)];
  return {
    looks: new Map(each.flatMap(({ looks }) => [...looks])),
    sounds: Object.assign({}, ...each.map(({ sounds }) => sounds)) as Art["sounds"],
    playerLooks: each.findLast(({ playerLooks }) => playerLooks.length > 0)?.playerLooks ?? [],
  };
}

export function plainPresentation(): Presentation {
  return { ...joinArt([]), page: {}, language: "en", words: {}, languages: new Map() };
}
