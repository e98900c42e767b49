import { STOCK_TILE, type Lie } from "../../shared/client/lie.ts";
import type { Pixel } from "../../shared/grid/projection.ts";
import { boxAt, type Box } from "./box.ts";

/** Device pixels to a map pixel. Whole wherever art is enlarged, so that its pixels stay even. */
const ZOOMS = [0.125, 0.25, 0.375, 0.5, 0.75, 1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32];

const MAX_ZOOM_STEPS = 2;

/** The view goes this far past a map's top and bottom, or a way out could lie under the panels. */
const PANEL_HEIGHT = 76;

/** What part of the map is on the screen. It sits on whole device pixels, so that no seam opens. */
export class Camera {
  /** The canvas in device pixels, and how many of those make a CSS pixel. */
  width = 1;
  height = 1;
  density = 1;
  zoom = 1;
  /** Where the map's corner is on the canvas. */
  x = 0;
  y = 0;
  /** What the abilities add to the panels' height, in CSS pixels. */
  clearance = 0;
  #steps = 0;

  get view(): Box {
    const { x, y, width, height, zoom } = this;
    return boxAt(-x / zoom, -y / zoom, width / zoom, height / zoom);
  }

  zoomBy(steps: number): void {
    this.#steps = Math.max(-MAX_ZOOM_STEPS, Math.min(MAX_ZOOM_STEPS, this.#steps + steps));
  }

  follow(focus: Pixel, lie: Lie): void {
    this.zoom = this.#zoomFor(lie);
    const { width, height } = lie.projection;
    const isBounded = lie.grid.layout.orientation === "orthogonal" && lie.stepPixels === 0;
    const place = (screen: number, map: number, at: number, slack: number): number => {
      const centred = Math.floor(screen / 2) - Math.round(at * this.zoom);
      const spare = Math.round(screen - map * this.zoom);
      if (!isBounded) return centred;
      if (spare > 2 * slack) return Math.floor(spare / 2);
      return Math.max(spare - slack, Math.min(slack, centred));
    };
    this.x = place(this.width, width, focus.x, 0);
    const panels = Math.round((PANEL_HEIGHT + this.clearance) * this.density);
    this.y = place(this.height, height, focus.y, panels);
  }

  /** From the map to CSS pixels. */
  toPage({ x, y }: Pixel): Pixel {
    const { zoom, density } = this;
    return {
      x: (Math.round(x * zoom) + this.x) / density,
      y: (Math.round(y * zoom) + this.y) / density,
    };
  }

  toMap({ x, y }: Pixel): Pixel {
    const { zoom, density } = this;
    return { x: (x * density - this.x) / zoom, y: (y * density - this.y) / zoom };
  }

  /** About as much world on any screen, short of making a creature too small to tap. */
  #zoomFor({ artScale, isSlanted }: Lie): number {
    const share = Math.sqrt(this.width * this.height) / (isSlanted ? 22 : 20);
    const wanted = Math.max(share, 32 * this.density) / (STOCK_TILE * artScale);
    const zooms = ZOOMS.filter((zoom) => artScale >= 1 || Number.isInteger(zoom * artScale));
    const misses = zooms.map((zoom) => Math.abs(Math.log(zoom / wanted)));
    const index = misses.indexOf(Math.min(...misses)) + this.#steps;
    return zooms[Math.max(0, Math.min(zooms.length - 1, index))] ?? 1;
  }
}
