import { hertzOf, mix, type Note } from "./synth.ts";

export function slide(
  wave: Note["wave"],
  hertz: number,
  toHertz: number,
  seconds: number,
  volume: number,
  more: Partial<Note> = {},
): Note {
  return { wave, hertz, toHertz, seconds, volume, ...more };
}

/** Notes one after another, each ringing on under the next. */
export function run(
  wave: Note["wave"],
  names: string,
  gap: number,
  seconds: number,
  volume: number,
): Note[] {
  return names.split(" ").map((name, index) => ({
    wave,
    hertz: hertzOf(name),
    atSeconds: index * gap,
    seconds,
    volume,
  }));
}

const NOTES: Record<string, Note[]> = {
  swing: [slide("hiss", 4200, 1200, 0.16, 0.3, { swell: 0.35 })],
  "swing-low": [slide("hiss", 3000, 800, 0.19, 0.3, { swell: 0.4 })],
  hit: [slide("sine", 190, 60, 0.13, 0.45), slide("hiss", 2600, 700, 0.07, 0.3)],
  "hit-low": [slide("sine", 150, 50, 0.15, 0.45), slide("hiss", 1800, 500, 0.08, 0.3)],
  fall: [
    slide("reed", 260, 55, 0.45, 0.35),
    slide("hiss", 700, 200, 0.3, 0.25, { atSeconds: 0.15 }),
  ],
  squelch: [
    slide("sine", 140, 520, 0.09, 0.35),
    slide("sine", 420, 110, 0.14, 0.3, { atSeconds: 0.07 }),
  ],
  rattle: [0, 0.05, 0.09, 0.16].map((atSeconds) =>
    slide("bell", 900 - 1500 * atSeconds, 500, 0.04, 0.3, { atSeconds }),
  ),
  cast: [
    slide("flute", 260, 620, 0.5, 0.16, { swell: 0.6 }),
    slide("sine", 393, 935, 0.5, 0.1, { swell: 0.6 }),
  ],
  bow: [slide("reed", 330, 210, 0.1, 0.25), slide("hiss", 5000, 2500, 0.18, 0.18, { swell: 0.2 })],
  fire: [slide("hiss", 700, 2200, 0.4, 0.4, { swell: 0.2 }), slide("sine", 110, 70, 0.3, 0.2)],
  frost: [...run("bell", "B6 E6 G6 D6 A6", 0.05, 0.2, 0.12), slide("hiss", 5200, 4000, 0.45, 0.12)],
  boom: [slide("hiss", 900, 120, 0.7, 0.45), slide("sine", 95, 35, 0.6, 0.4)],
  heal: run("sine", "E5 G5 B5 E6", 0.07, 0.35, 0.16),
  whistle: [
    slide("sine", 1300, 2000, 0.14, 0.2, { swell: 0.4 }),
    slide("sine", 1400, 2300, 0.24, 0.2, { atSeconds: 0.17, swell: 0.4 }),
  ],
  gulp: [0, 0.13, 0.26].map((atSeconds) =>
    slide("sine", 180 + 200 * atSeconds, 430, 0.09, 0.35, { atSeconds, swell: 0.3 }),
  ),
  loot: [slide("hiss", 1500, 2500, 0.07, 0.15), ...run("flute", "G4 D5", 0.06, 0.14, 0.25)],
  coins: run("bell", "E6 A6 F#6", 0.05, 0.18, 0.16),
  level: run("reed", "C4 E4 G4 C5 E5 G5", 0.08, 0.55, 0.18),
  quest: run("flute", "G4 C5 E5", 0.12, 0.45, 0.24),
  click: [slide("sine", 900, 600, 0.035, 0.16)],
  open: [slide("hiss", 1400, 3200, 0.11, 0.13, { swell: 0.5 })],
  refuse: run("reed", "D#3 C3", 0.09, 0.12, 0.24),
};

export const EFFECTS = Object.fromEntries(
  Object.entries(NOTES).map(([name, notes]) => [name, (): Float64Array => mix(notes)]),
);
