import { CLEAR, darker, SHADOW } from "./palette.ts";

/** Rows of palette letters, all of one length. */
export type Picture = readonly string[];

/** A picture, and where its top-left corner goes. */
export type Stamp = readonly [picture: Picture, x: number, y: number];

export const TILE = 16;

export function widthOf(picture: Picture): number {
  return picture[0]?.length ?? 0;
}

export function colorAt(picture: Picture, x: number, y: number): string {
  return picture[y]?.[x] ?? CLEAR;
}

export function paint(
  width: number,
  height: number,
  colorOf: (x: number, y: number) => string,
): Picture {
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => colorOf(x, y)).join(""),
  );
}

export function repaint(
  picture: Picture,
  colorOf: (color: string, x: number, y: number) => string,
): Picture {
  return paint(widthOf(picture), picture.length, (x, y) => colorOf(colorAt(picture, x, y), x, y));
}

/** Pictures written side by side, with spaces between them. */
export function sketches(text: string): Picture[] {
  const rows = text
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/ +/));
  return (rows[0] ?? []).map((first, column) =>
    rows.map((row) => {
      const part = row[column];
      if (part?.length !== first.length)
        throw new Error(`a sketch has a ragged row: ${row.join(" ")}`);
      return part;
    }),
  );
}

export function sketch(text: string): Picture {
  return sketches(text)[0] ?? [];
}

export function block(width: number, height: number, color: string): Picture {
  return paint(width, height, () => color);
}

/** Later stamps cover earlier ones, and a shadow darkens what it falls on. */
export function compose(width: number, height: number, stamps: readonly Stamp[]): Picture {
  const pixels = Array.from({ length: height }, () => CLEAR.repeat(width).split(""));
  for (const [picture, left, top] of stamps) {
    picture.forEach((row, y) => {
      const line = pixels[top + y] ?? [];
      row.split("").forEach((color, x) => {
        const under = line[left + x];
        if (color === CLEAR || under === undefined) return;
        line[left + x] = color === SHADOW && under !== CLEAR ? darker(under) : color;
      });
    });
  }
  return pixels.map((line) => line.join(""));
}

export function decorate(picture: Picture, ...stamps: Stamp[]): Picture {
  return compose(widthOf(picture), picture.length, [[picture, 0, 0], ...stamps]);
}

export function crop(
  picture: Picture,
  left: number,
  top: number,
  width: number,
  height: number,
): Picture {
  return paint(width, height, (x, y) => colorAt(picture, left + x, top + y));
}

/** Each letter of `from` becomes the letter at the same place in `to`. */
export function recolor(picture: Picture, from: string, to: string): Picture {
  return repaint(picture, (color) => to[from.indexOf(color)] ?? color);
}

export function mirror(picture: Picture): Picture {
  return repaint(picture, (_, x, y) => colorAt(picture, widthOf(picture) - 1 - x, y));
}

/** A quarter turn clockwise. */
export function turn(picture: Picture): Picture {
  return paint(picture.length, widthOf(picture), (x, y) =>
    colorAt(picture, y, picture.length - 1 - x),
  );
}

/** One pixel larger on every side. */
export function outline(picture: Picture, ink = "k"): Picture {
  const isDrawn = (x: number, y: number): boolean => colorAt(picture, x - 1, y - 1) !== CLEAR;
  return paint(widthOf(picture) + 2, picture.length + 2, (x, y) => {
    if (isDrawn(x, y)) return colorAt(picture, x - 1, y - 1);
    return isDrawn(x - 1, y) || isDrawn(x + 1, y) || isDrawn(x, y - 1) || isDrawn(x, y + 1)
      ? ink
      : CLEAR;
  });
}

export function inked(text: string): Picture {
  return outline(sketch(text));
}

export function ellipse(width: number, height: number, color: string): Picture {
  return paint(width, height, (x, y) =>
    ((2 * x + 1) / width - 1) ** 2 + ((2 * y + 1) / height - 1) ** 2 <= 1 ? color : CLEAR,
  );
}

/** Stands a picture on its shadow, with its foot a little above the bottom of its cell. */
export function grounded(
  picture: Picture,
  shadowWidth = widthOf(picture) + 2,
  shadowHeight = 6,
): Picture {
  const width = Math.max(widthOf(picture), shadowWidth);
  const height = picture.length + 2;
  return compose(width, height, [
    [
      ellipse(shadowWidth, shadowHeight, SHADOW),
      Math.floor((width - shadowWidth) / 2),
      height - shadowHeight,
    ],
    [picture, Math.floor((width - widthOf(picture)) / 2), 0],
  ]);
}
