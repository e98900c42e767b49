import { Graphics } from "pixi.js";
import { Stops } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { SECTOR_UNITS, type Point } from "../../../shared/grid/point.ts";
import { COLORS } from "../../colors.ts";
import { contains, grown } from "../box.ts";
import type { Camera } from "../camera.ts";
import type { Setting } from "../setting.ts";

const REDRAW_MS = 200;

/** The debug overlay's drawing: collision, sectors, and the triggers that a client knows of. */
export class XRay extends Graphics {
  readonly #setting: Setting;
  #drawnAt = -Infinity;

  constructor(setting: Setting) {
    super();
    this.#setting = setting;
  }

  update({ view }: Camera, nowMs: number): void {
    if (!this.visible || nowMs - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = nowMs;
    const { zone, lie } = this.#setting;
    const near = grown(view, 2 * lie.grid.layout.tileWidth + lie.highestLift);
    const fill = (cell: CellIndex, color: number): void => {
      const { x, y } = lie.pixelOf(lie.grid.centreOf(cell));
      if (!contains(near, { x, y })) return;
      this.poly(lie.outline.map((corner) => ({ x: x + corner.x, y: y + corner.y })));
      this.fill({ color, alpha: 0.4 });
    };
    this.clear();
    lie.forEachCellIn(near, (cell) => {
      const stops = lie.grid.stops[cell] ?? 0;
      if (stops !== 0) fill(cell, stops === Stops.walking ? COLORS.player : COLORS.harm);
    });
    for (const { cells } of zone.payload.portals) cells.forEach((cell) => fill(cell, COLORS.magic));
    zone.state.entities.forEach(({ kind, x, y }) => {
      if (kind === "hotspot") fill(lie.grid.cellAt(x, y), COLORS.gold);
    });
    this.#drawSectors();
  }

  #drawSectors(): void {
    const { grid, projection } = this.#setting.lie;
    const line = (from: Point, to: Point): void => {
      const [a, b] = [projection.toScreen(from), projection.toScreen(to)];
      this.moveTo(a.x, a.y).lineTo(b.x, b.y);
    };
    const { extent } = grid;
    for (let x = 0; x <= extent.x; x += SECTOR_UNITS) line({ x, y: 0 }, { x, y: extent.y });
    for (let y = 0; y <= extent.y; y += SECTOR_UNITS) line({ x: 0, y }, { x: extent.x, y });
    this.stroke({ color: COLORS.paper, pixelLine: true });
  }
}
