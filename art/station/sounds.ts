import { run, slide } from "../sounds/effects.ts";
import { mix, type Note } from "../sounds/synth.ts";
import { tune } from "../sounds/tunes.ts";

const NOTES: Record<string, Note[]> = {
  pulse: [slide("reed", 1400, 240, 0.13, 0.25), slide("hiss", 4000, 1500, 0.04, 0.15)],
  needle: [slide("sine", 2300, 900, 0.07, 0.2), slide("hiss", 5000, 3000, 0.1, 0.12)],
  laser: [slide("bell", 620, 180, 0.17, 0.22)],
  clank: [slide("bell", 310, 280, 0.1, 0.25), slide("hiss", 3200, 900, 0.05, 0.2)],
  wreck: [slide("reed", 700, 40, 0.35, 0.25), slide("hiss", 1500, 200, 0.3, 0.3)],
  blast: [slide("hiss", 1200, 90, 0.55, 0.45), slide("sine", 120, 30, 0.5, 0.35)],
  gas: [slide("hiss", 2500, 5000, 0.4, 0.22, { swell: 0.2 })],
  shield: [180, 184].map((hertz) => slide("reed", hertz, 4 * hertz, 0.35, 0.14, { swell: 0.6 })),
  alarm: [0, 0.3].map((atSeconds) =>
    slide("reed", 440, 740, 0.28, 0.25, { atSeconds, swell: 0.7 }),
  ),
  pickup: run("sine", "A5 E6", 0.05, 0.08, 0.2),
  credits: run("reed", "B5 B5 F#6", 0.045, 0.05, 0.16),
  success: run("reed", "D4 A4 D5 F#5 A5", 0.07, 0.25, 0.17),
  blip: [slide("sine", 1500, 1500, 0.03, 0.12)],
  denied: run("reed", "A2 A2", 0.11, 0.09, 0.28),
};

export const SOUNDS: Record<string, () => Float64Array> = {
  ...Object.fromEntries(Object.entries(NOTES).map(([name, notes]) => [name, () => mix(notes)])),
  orbit: () =>
    tune(
      0.32,
      "sine",
      `A4 - E5 - B4 - - . | A4 - F5 - C5 - - . | G4 - E5 - D5 - C5 - | B4 - - - G4 - - .`,
      `A2 - - E3 - - A3 - | F2 - - C3 - - A3 - | C3 - - G3 - - E3 - | E2 - - B2 - - G3 -`,
    ),
  alert: () =>
    tune(
      0.19,
      "bell",
      `D5 - - . A4 - D5 . | F5 - E5 - D5 - . . | A#4 - - . F4 - A#4 . | C#5 - - - A4 - . .`,
      `D2 D3 D2 D3 D2 D3 F2 F3 | D2 D3 D2 D3 D2 D3 C2 C3 | A#2 F3 A#2 F3 A#2 F3 G2 G3 | A2 E3 A2 E3 A2 E3 A2 C#3`,
    ),
};
