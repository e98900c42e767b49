import { Container, Graphics } from "pixi.js";
import type { Lie } from "../../../shared/client/lie.ts";
import { unitsOf, type Point } from "../../../shared/grid/point.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import { COLORS } from "../../colors.ts";
import type { Preview } from "../outlook.ts";

/* Shapes on the ground. Each is measured in the ground's units and then projected, so it is true on any map. */

/** A circle, or a slice of one round the angle `toward`, in radians. */
export interface Area {
  units: number;
  arc?: { toward: number; degrees: number };
}

const DEGREES_A_SIDE = 6;

/** How near a missile or a point has to come to a body to strike it. */
const HIT_TILES = 0.5;

/** Its corners in map pixels, from its centre. */
export function outlineOf(lie: Lie, { units, arc }: Area): Pixel[] {
  const { toward = 0, degrees = 360 } = arc ?? {};
  const sides = Math.max(1, Math.ceil(degrees / DEGREES_A_SIDE));
  const rim = Array.from({ length: sides + 1 }, (_, side) => {
    const angle = toward + ((side / sides - 0.5) * degrees * Math.PI) / 180;
    return { x: Math.cos(angle) * units, y: Math.sin(angle) * units };
  });
  return projected(lie, degrees < 360 ? [{ x: 0, y: 0 }, ...rim] : rim.slice(1));
}

function projected({ projection }: Lie, moves: Point[]): Pixel[] {
  const origin = projection.toScreen({ x: 0, y: 0 });
  return moves
    .map((move) => projection.toScreen(move))
    .map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y }));
}

/** The range of the ability that is being aimed, and what it would strike. */
export class Sights extends Container {
  readonly #lie: Lie;
  readonly #pen = this.addChild(new Graphics());

  constructor(lie: Lie) {
    super();
    this.#lie = lie;
  }

  show(preview: Preview | undefined): void {
    this.visible = preview !== undefined;
    if (!preview) return;
    const { ability, from, at, isBlocked } = preview;
    const { aim, rangeTiles, radiusTiles, arcDegrees } = ability;
    const [lie, units] = [this.#lie, unitsOf(rangeTiles)];
    const color = isBlocked ? COLORS.harm : COLORS.player;
    this.#pen.clear();
    if (aim !== "self") this.#lay(from, outlineOf(lie, { units }), COLORS.paper, 0.05, 0.45);
    if (!at) return;
    const toward = Math.atan2(at.y - from.y, at.x - from.x);
    if (aim !== "direction")
      this.#lay(at, outlineOf(lie, { units: unitsOf(Math.max(radiusTiles, HIT_TILES)) }), color);
    else if (arcDegrees === undefined) this.#lay(from, laneOf(lie, toward, units), color);
    else this.#lay(from, outlineOf(lie, { units, arc: { toward, degrees: arcDegrees } }), color);
  }

  #lay(centre: Point, outline: Pixel[], color: number, fill = 0.25, rim = 0.9): void {
    const { x, y } = this.#lie.pixelOf(centre);
    this.#pen
      .poly(outline.map((corner) => ({ x: x + corner.x, y: y + corner.y })))
      .fill({ color, alpha: fill })
      .stroke({ color, alpha: rim, width: this.#lie.artScale * 0.75, join: "round" });
  }
}

/** The way of a missile, with a point at its far end. */
function laneOf(lie: Lie, toward: number, units: number): Pixel[] {
  const [cos, sin, half] = [Math.cos(toward), Math.sin(toward), unitsOf(HIT_TILES) / 2];
  const at = (along: number, aside: number): Point => ({
    x: along * cos - aside * sin,
    y: along * sin + aside * cos,
  });
  const neck = Math.max(0, units - half);
  return projected(lie, [at(0, half), at(neck, half), at(units, 0), at(neck, -half), at(0, -half)]);
}
