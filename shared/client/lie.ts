import { heightOf, type Grid } from "../grid/grid.ts";
import { OUTSIDE, type CellIndex } from "../grid/layout.ts";
import { pickPoint } from "../grid/picking.ts";
import { UNITS_PER_TILE, type Point } from "../grid/point.ts";
import type { Pixel, Projection } from "../grid/projection.ts";
import { headingOf, type Heading } from "../movement/heading.ts";
import type { Look } from "../protocol/looks.ts";
import type { ClientZone } from "./client-zone.ts";

/** A rectangle of the drawn map, in its pixels. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Long enough that rounding to whole units does not bend a direction. */
const FAR_PIXELS = 4096;

/** The heading that goes this way on the screen, so that up is up on any map. Null for no way. */
export function headingToward({ toGround }: Projection, { x, y }: Pixel): Heading | null {
  if (x === 0 && y === 0) return null;
  const from = toGround({ x: 0, y: 0 });
  const to = toGround({ x: x * FAR_PIXELS, y: y * FAR_PIXELS });
  return headingOf(to.x - from.x, to.y - from.y);
}

/** How many pixels make a tile in the stock looks. Shadows, sparks and the camera are sized by it too. */
export const STOCK_TILE = 16;

/** The lie of the land: where a zone's cells fall on the drawn map, how high, and in front of what. */
export class Lie {
  readonly grid: Grid;
  readonly projection: Projection;
  /** Whether cells are diamonds, seen from a corner. */
  readonly isSlanted: boolean;
  /** Map pixels to one of a stock look's, so that a creature suits the tiles. */
  readonly artScale: number;
  /** Pixels to a step of height; 0 on a flat map. */
  readonly stepPixels: number;
  readonly highestLift: number;
  /** A cell's corners, from its centre. */
  readonly outline: Pixel[];
  /** The half-axes of a circle of one tile's radius on the ground. */
  readonly tileRadius: Pixel;
  /** From a cell's centre to those of the cells that touch it, lower on the screen. */
  readonly #inFront: Point[];

  constructor({ grid, projection, payload }: ClientZone) {
    this.grid = grid;
    this.projection = projection;
    const { orientation, tileWidth } = grid.layout;
    this.isSlanted = orientation === "isometric" || orientation === "staggered";
    const scale = (tileWidth * (this.isSlanted ? 0.6 : 1)) / STOCK_TILE;
    // Whole, or a half or a quarter, and rather too small than too large.
    this.artScale = scale < 0.75 ? 2 ** Math.round(Math.log2(scale)) : Math.floor(scale + 0.25);
    this.stepPixels = grid.heights ? (payload.scenery.heightStepPixels ?? 0) : 0;
    this.highestLift = (grid.heights?.reduce((a, b) => Math.max(a, b), 0) ?? 0) * this.stepPixels;

    const origin = projection.toScreen({ x: 0, y: 0 });
    const onScreen = (move: Point): Pixel => {
      const { x, y } = projection.toScreen(move);
      return { x: x - origin.x, y: y - origin.y };
    };
    this.outline = grid.corners.map(onScreen);
    const a = onScreen({ x: UNITS_PER_TILE, y: 0 });
    const b = onScreen({ x: 0, y: UNITS_PER_TILE });
    this.tileRadius = { x: Math.hypot(a.x, b.x), y: Math.hypot(a.y, b.y) };
    const diagonals = this.isSlanted
      ? grid.corners.map(({ x, y }) => ({ x: 2 * x, y: 2 * y }))
      : [];
    this.#inFront = [...grid.sides, ...diagonals].filter((move) => onScreen(move).y > 1);
  }

  /** Map pixels to one of a look's. */
  scaleOf({ tilePixels, scale = 1 }: Look): number {
    if (!tilePixels) return scale;
    return (
      scale * (tilePixels === STOCK_TILE ? this.artScale : this.grid.layout.tileWidth / tilePixels)
    );
  }

  /** Before any lift. */
  centreOf(cell: CellIndex): Pixel {
    const { x, y } = this.projection.toScreen(this.grid.centreOf(cell));
    // A hexagon's centre is a whole number of units, and so a hair off its true pixel.
    return { x: Math.round(x * 2) / 2, y: Math.round(y * 2) / 2 };
  }

  liftOf(cell: CellIndex): number {
    return heightOf(this.grid, cell) * this.stepPixels;
  }

  /** Where a point of the ground is drawn. */
  pixelOf(point: Point): Pixel {
    const { x, y } = this.projection.toScreen(point);
    return { x, y: y - this.liftOf(this.grid.cellAt(point.x, point.y)) };
  }

  /** The point of the ground that shows at a pixel: raised ground in front wins. */
  groundAt(pixel: Pixel): Point {
    return pickPoint(this.grid, this.projection, this.stepPixels, pixel);
  }

  cellsInFrontOf(cell: CellIndex): CellIndex[] {
    const centre = this.grid.centreOf(cell);
    return this.#inFront.map(({ x, y }) => this.grid.cellAt(centre.x + x, centre.y + y));
  }

  /** With heights, the ground is sorted among the bodies: a tile early, so that it clips no feet. */
  depthOfGround(cell: CellIndex): number {
    return this.centreOf(cell).y - this.grid.layout.tileHeight - 1;
  }

  /** What stands just behind higher ground goes right after its own cell, so that the rise hides it. */
  depthOfStanding(y: number, cell: CellIndex): number {
    if (this.stepPixels === 0 || cell === OUTSIDE) return y;
    const lift = this.liftOf(cell);
    if (!this.cellsInFrontOf(cell).some((other) => this.liftOf(other) > lift)) return y;
    return this.depthOfGround(cell) + 1 + (y - this.centreOf(cell).y) / 1000;
  }

  /** Visits every cell whose centre is in the box, and a few round it. */
  forEachCellIn(box: Box, visit: (cell: CellIndex, column: number, row: number) => void): void {
    const { columns, rows } = this.grid.layout;
    const { left, top, right, bottom } = this.#cellsUnder(box);
    const lastRow = Math.min(rows - 1, bottom + 1);
    const lastColumn = Math.min(columns - 1, right + 1);
    for (let row = Math.max(0, Math.floor(top) - 1); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.floor(left) - 1); column <= lastColumn; column++)
        visit(row * columns + column, column, row);
    }
  }

  #cellsUnder({ left, top, right, bottom }: Box): Box {
    const { orientation, columns, rows } = this.grid.layout;
    const { toGround, width, height } = this.projection;
    if (orientation === "isometric")
      return {
        left: toGround({ x: left, y: top }).x / UNITS_PER_TILE,
        top: toGround({ x: right, y: top }).y / UNITS_PER_TILE,
        right: toGround({ x: right, y: bottom }).x / UNITS_PER_TILE,
        bottom: toGround({ x: left, y: bottom }).y / UNITS_PER_TILE,
      };
    const [x, y] = [columns / width, rows / height];
    return { left: left * x, top: top * y, right: right * x, bottom: bottom * y };
  }
}
