import { hertzOf, mix, type Note } from "./synth.ts";

/** A word is one beat: a note, "-" to hold the last one, or "." to rest. Bar lines are for the eye. */
function part(
  score: string,
  beatSeconds: number,
  voice: Pick<Note, "wave" | "volume" | "swell">,
): Note[] {
  const words = score.split(/[\s|]+/).filter(Boolean);
  return words.flatMap((word, beat) => {
    if (word === "-" || word === ".") return [];
    let beats = 1;
    while (words[beat + beats] === "-") beats++;
    const note = {
      ...voice,
      hertz: hertzOf(word),
      atSeconds: beat * beatSeconds,
      seconds: (beats + 1) * beatSeconds,
    };
    return [
      note,
      { ...note, atSeconds: note.atSeconds + 1.5 * beatSeconds, volume: note.volume / 4 },
    ];
  });
}

export function tune(
  beatSeconds: number,
  lead: Note["wave"],
  melody: string,
  bass: string,
): Float64Array {
  const beats = melody.split(/[\s|]+/).filter(Boolean).length;
  const notes = [
    ...part(melody, beatSeconds, {
      wave: lead,
      volume: 0.24,
      swell: lead === "bell" ? 0.01 : 0.08,
    }),
    ...part(bass, beatSeconds, { wave: "reed", volume: 0.15 }),
  ];
  return mix(notes, beats * beatSeconds);
}

export const TUNES: Record<string, () => Float64Array> = {
  village: () =>
    tune(
      0.25,
      "flute",
      `G4 - B4 D5 - B4 | C5 - E5 D5 - - | B4 - G4 A4 B4 C5 | A4 - - D4 - - |
       G4 - B4 D5 - G5 | E5 - C5 E5 - D5 | C5 B4 A4 F#4 - A4 | G4 - - - . . |
       E5 - E5 B4 - G4 | C5 - D5 E5 - - | D5 - B4 A4 - F#4 | G4 - - . . D4`,
      `G2 D3 G3 G2 D3 B3 | C3 G3 C4 G2 D3 B3 | E3 G3 B3 C3 G3 C4 | D3 A3 C4 D3 F#3 A3 |
       G2 D3 G3 G2 D3 B3 | C3 G3 C4 C3 G3 B3 | A2 E3 A3 D3 A3 C4 | G2 D3 G3 B3 G3 D3 |
       E3 G3 B3 E3 G3 B3 | C3 G3 C4 C3 E3 G3 | G2 D3 B3 D3 A3 C4 | G2 D3 G3 D3 - -`,
    ),
  wilds: () =>
    tune(
      0.27,
      "flute",
      `D4 - - A4 - - G4 F4 | G4 - A4 - C5 - - - | D5 - - C5 A4 - G4 - | A4 - - - - - . . |
       F4 - - G4 A4 - C5 - | B4 - G4 - D4 - - - | F4 - E4 - C4 - E4 - | D4 - - - - - . .`,
      `D3 - A3 D3 - A3 D3 - | C3 - G3 C3 - G3 C3 - | D3 - A3 D3 - A3 F3 - | A2 - E3 A2 - E3 A3 - |
       F3 - A3 F3 - C4 F3 - | G2 - D3 G2 - B3 G3 - | A2 - E3 C3 - G3 C3 - | D3 - A3 D3 - A2 C3 -`,
    ),
  dark: () =>
    tune(
      0.5,
      "bell",
      `E5 - - B4 - - C5 - | B4 - - - . . G4 - | A4 - - E4 - - F4 - | E4 - - - . . D#5 -`,
      `E2 - - - B2 - - - | E2 - - - G2 - - - | A2 - - - F2 - - - | E2 - - - B2 - - -`,
    ),
};
