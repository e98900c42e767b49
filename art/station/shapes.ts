import { noise, shade } from "../noise.ts";
import { CLEAR } from "../palette.ts";
import { colorAt, mirror, paint, widthOf, type Picture } from "../picture.ts";

/** A box that is lit from the top left. `colors` are its dark edge, its face and its light edge. */
export function plate(width: number, height: number, colors: string): Picture {
  return paint(width, height, (x, y) => {
    if (x === width - 1 || y === height - 1) return colors.charAt(0);
    return colors.charAt(x === 0 || y === 0 ? 2 : 1);
  });
}

/** An upright cylinder, shaded across by a ramp. */
export function tube(width: number, height: number, ramp: string): Picture {
  return paint(width, height, (x) => shade(ramp, 1 - Math.abs((x + 0.5) / width - 0.38) * 1.6));
}

/** How far out a pixel lies in an oval: 0 at its middle, and 1 on its rim. */
export function reachIn(width: number, height: number, x: number, y: number): number {
  return Math.sqrt(squared((2 * x + 1) / width - 1) + squared((2 * y + 1) / height - 1));
}

function squared(value: number): number {
  return value * value;
}

export function ring(width: number, height: number, color: string, inner = 0.8): Picture {
  return paint(width, height, (x, y) => {
    const reach = reachIn(width, height, x, y);
    return reach <= 1 && reach >= inner ? color : CLEAR;
  });
}

/** A ball that is lit from the top left, with as much grain as is asked for. */
export function ball(width: number, height: number, ramp: string, grain = 0): Picture {
  return paint(width, height, (x, y) => {
    if (reachIn(width, height, x, y) > 1) return CLEAR;
    const light = 1 - reachIn(width, height, x + width / 6, y + height / 5) / 1.5;
    return shade(ramp, light + grain * (noise(x, y) - 0.5));
  });
}

export function stripes(width: number, height: number, colors = "yK"): Picture {
  return paint(width, height, (x, y) => colors.charAt(((x + y) >> 2) % 2));
}

/** The whole, from its left half. */
export function doubled(half: Picture): Picture {
  const other = mirror(half);
  return half.map((row, y) => row + (other[y] ?? ""));
}

export function enlarged(picture: Picture, times: number): Picture {
  return paint(widthOf(picture) * times, picture.length * times, (x, y) =>
    colorAt(picture, Math.floor(x / times), Math.floor(y / times)),
  );
}

/** Soft noise, with bumps `size` pixels apart. It repeats after `period` bumps. */
export function clouds(x: number, y: number, size: number, period: number, seed = 0): number {
  const [column, row] = [Math.floor(x / size), Math.floor(y / size)];
  const [across, down] = [x / size - column, y / size - row];
  const at = (right: number, below: number): number =>
    noise((column + right) % period, (row + below) % period, seed);
  const along = (below: number): number => at(0, below) * (1 - across) + at(1, below) * across;
  return along(0) * (1 - down) + along(1) * down;
}

export function framesOf(count: number, draw: (step: number) => Picture): Picture[] {
  return Array.from({ length: count }, (_, step) => draw(step));
}
