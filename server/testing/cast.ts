/** What a character of a scene's picture stands for. Settings are those of a zone file. */
export type Part =
  | { kind: "player"; name: string; settings: PlayerSettings }
  | {
      kind: "mob" | "object" | "resource" | "ground";
      name: string;
      settings: Record<string, unknown>;
    };

export interface PlayerSettings {
  class?: string;
  look?: string;
  level?: number;
  coins?: number;
  health?: number;
  /** By name, with how many of each. */
  items?: Record<string, number>;
  flags?: string[];
}

export function player(name: string, settings: PlayerSettings = {}): Part {
  return { kind: "player", name, settings };
}

/** In a scene, giving a mob an `aggroRange` makes it hostile, and it wanders only if told to. */
export function mob(name: string, settings: Record<string, unknown> = {}): Part {
  const faction = "aggroRange" in settings ? { faction: "hostile" } : {};
  return {
    kind: "mob",
    name,
    settings: { walkDistance: 0, rare: { count: 0 }, ...faction, ...settings },
  };
}

/** One object over all the cells drawn with its character. With no settings it is a named place. */
export function object(name: string, settings: Record<string, unknown> = {}): Part {
  return { kind: "object", name, settings };
}

export function resource(name: string, settings: Record<string, unknown> = {}): Part {
  return { kind: "resource", name, settings };
}

/** A kind of tile, with the properties that it would have in Tiled, such as `{solid: true, ground: "water"}`. */
export function ground(settings: Record<string, unknown>): Part {
  return { kind: "ground", name: "", settings };
}
