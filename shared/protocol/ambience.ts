import type { CellIndex } from "../grid/layout.ts";
import type { Point } from "../grid/point.ts";

/** Light, sound and weather. Like a scenery image, a sound is a path here and a URL in a payload. */
export interface Ambience {
  music: { day?: string; night?: string };
  /** Set where the world's clock does not reach, as in a cave. */
  time?: TimeOfDay;
  /** In a payload: nothing asks for darkness, so night falls here without it. */
  staysLit?: boolean;
  lights: Light[];
  emitters: ParticleEmitter[];
  sounds: AmbientSound[];
}

export type TimeOfDay = "day" | "night";

export interface Light extends Point {
  radiusTiles: number;
  color: number;
}

/** Particles that appear on these cells and drift up the screen, or down at a negative speed. */
export interface ParticleEmitter {
  cells: CellIndex[];
  color: number;
  perSecond: number;
  lifeSeconds: number;
  riseTilesPerSecond: number;
}

/** Loops, louder as the player comes near. */
export interface AmbientSound extends Point {
  source: string;
  radiusTiles: number;
}

export function silence(): Ambience {
  return { music: {}, lights: [], emitters: [], sounds: [] };
}
