import { noise } from "../noise.ts";

/* Only plain arithmetic is used, since `Math.sin` and `Math.pow` may differ from one machine to another. */

export const RATE = 11_025;

/** Each goes from -1 to 1 as `turns` counts its cycles. */
const WAVES = {
  sine,
  flute: (turns: number) => 0.8 * sine(turns) + 0.15 * sine(2 * turns) + 0.05 * sine(3 * turns),
  reed: (turns: number) => 0.6 * sine(turns) + 0.25 * sine(2 * turns) + 0.2 * sine(3 * turns),
  bell: (turns: number) => 0.75 * sine(turns) + 0.25 * sine(2.76 * turns),
  /** The higher its pitch, the brighter. */
  hiss(turns: number) {
    const [whole, part] = [Math.floor(turns), turns % 1];
    return 2 * (noise(whole, 0) * (1 - part) + noise(whole + 1, 0) * part) - 1;
  },
};

export interface Note {
  wave: keyof typeof WAVES;
  hertz: number;
  /** The pitch that it slides to. */
  toHertz?: number;
  atSeconds?: number;
  seconds: number;
  volume: number;
  /** The share of its length in which it swells. After that it dies away. */
  swell?: number;
}

function sine(turns: number): number {
  const x = 2 * (turns % 1) - 1;
  const rough = -4 * x * (1 - Math.abs(x));
  return rough * (0.775 + 0.225 * Math.abs(rough));
}

const SEMITONE = 1.0594630943592953;

/** Of a note such as "A4" or "F#3". */
export function hertzOf(name: string): number {
  const step = "C D EF G A B".indexOf(name.charAt(0)) + (name.includes("#") ? 1 : 0);
  let hertz = 16.351597831287414;
  for (let left = step + 12 * Number(name.at(-1)); left > 0; left--) hertz *= SEMITONE;
  return hertz;
}

/** With `loopSeconds`, what sounds past the end comes in at the start, so that it repeats with no seam. */
export function mix(notes: readonly Note[], loopSeconds?: number): Float64Array {
  const end = Math.max(...notes.map(({ atSeconds = 0, seconds }) => atSeconds + seconds));
  const samples = new Float64Array(Math.ceil((loopSeconds ?? end) * RATE));
  for (const note of notes) {
    const { wave, hertz, toHertz = hertz, atSeconds = 0, seconds, volume, swell = 0.02 } = note;
    const [first, count] = [Math.floor(atSeconds * RATE), Math.floor(seconds * RATE)];
    for (let index = 0, turns = 0; index < count; index++) {
      const share = index / count;
      const left = (1 - share) / (1 - swell);
      const at = (first + index) % samples.length;
      turns += (hertz + (toHertz - hertz) * share) / RATE;
      const level = share < swell ? share / swell : left * left;
      samples[at] = (samples[at] ?? 0) + WAVES[wave](turns) * level * volume;
    }
  }
  return samples;
}

/** 16 bits, one channel. */
export function encodeWav(samples: Float64Array): Buffer {
  const file = Buffer.alloc(44 + 2 * samples.length);
  file.write("RIFF....WAVEfmt ....................data");
  file.writeUInt32LE(file.length - 8, 4);
  file.writeUInt32LE(16, 16);
  file.writeUInt16LE(1, 20);
  file.writeUInt16LE(1, 22);
  file.writeUInt32LE(RATE, 24);
  file.writeUInt32LE(2 * RATE, 28);
  file.writeUInt16LE(2, 32);
  file.writeUInt16LE(16, 34);
  file.writeUInt32LE(2 * samples.length, 40);
  samples.forEach((sample, index) =>
    file.writeInt16LE(Math.round(sample * 32_767), 44 + 2 * index),
  );
  return file;
}
