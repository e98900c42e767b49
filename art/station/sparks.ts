import { noise, shade } from "../noise.ts";
import { CLEAR } from "../palette.ts";
import { compose, outline, paint, recolor, repaint, sketch, type Picture } from "../picture.ts";
import type { Look } from "../sprites/look.ts";
import { ball, clouds, framesOf, reachIn, ring } from "./shapes.ts";

const STEPS = 6;

const BOLT = sketch(`
  ..112222.
  112233333
  ..112222.`);

function bolt(colors: string): Look {
  return { idle: [recolor(BOLT, "123", colors)] };
}

/** A ball of fire or gas, which swells and then thins out from the middle. */
function burst(ramp: string): Look {
  const frame = (step: number): Picture =>
    paint(28, 28, (x, y) => {
      const reach = reachIn(28, 28, x, y) + 0.4 * clouds(x, y, 4, 8, step) - 0.1;
      const [outer, inner] = [Math.min(1, 0.45 + 0.2 * step), 0.27 * (step - 2)];
      return reach > outer || reach < inner ? CLEAR : shade(ramp, 1.25 - reach / outer - step / 12);
    });
  return { idle: framesOf(STEPS, frame) };
}

function bubble(size: number, colors: string): Look {
  const frame = (step: number): Picture =>
    repaint(ring(size, size, "1", 1 - 3 / size), (color, x, y) => {
      const isGlint = (x + y + 4 * step) % 24 < 5;
      if (color !== CLEAR) return colors.charAt(isGlint ? 2 : 1);
      return isGlint && reachIn(size, size, x, y) < 1 && x % 2 === 0 && y % 2 === 0
        ? colors.charAt(0)
        : CLEAR;
    });
  return { idle: framesOf(STEPS, frame) };
}

/** Specks that drift up over a body. */
function rising(size: number, speck: Picture): Look {
  const frame = (step: number): Picture =>
    compose(
      size,
      size + 6,
      Array.from({ length: size / 4 }, (_, index) => [
        speck,
        4 * index,
        Math.floor(size * (1 - ((step / STEPS + noise(index, 0)) % 1))),
      ]),
    );
  return { idle: framesOf(STEPS, frame) };
}

export const SPARKS: Record<string, Look> = {
  laser: bolt("rRy"),
  pulse: bolt("UaW"),
  needle: bolt("GlL"),
  acid: { idle: [outline(ball(5, 5, "GlL"))] },
  blast: burst("mRoyW"),
  fumes: burst("egGlL"),
  surge: burst("pPiW"),
  bubble: bubble(26, "UaW"),
  bulwark: bubble(50, "PiW"),
  bubbles: rising(16, [".L.", "l.l", ".G."]),
  embers: rising(16, [".y", "oR"]),
  overload: rising(44, ["..W", ".y.", "yWy", ".o.", "R.."]),
};
