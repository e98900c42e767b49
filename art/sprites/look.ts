import { outline, sketches, type Picture } from "../picture.ts";

/** Frames by animation. They are all one size, face right, and stand on their bottom centre. */
export type Look = { idle: Picture[] } & Record<string, Picture[]>;

/** Looks that do not move, named in the order that they are sketched. */
export function stills(names: string[], text: string): Record<string, Look> {
  const pictures = sketches(text);
  return Object.fromEntries(
    names.map((name, index) => [name, { idle: [outline(pictures[index] ?? [])] }]),
  );
}

export function looping(text: string): Look {
  return { idle: sketches(text).map((frame) => outline(frame)) };
}
