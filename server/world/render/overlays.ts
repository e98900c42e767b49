import { middleOf } from "../../../shared/grid/areas.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { distance, UNITS_PER_TILE } from "../../../shared/grid/point.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { Box } from "../../../shared/grid/screen.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import type { Overlay } from "./legend.ts";
import { drawLabel, labelBox } from "./lettering.ts";
import type { Easel } from "./scenery.ts";
import { fillConvex, regularPolygon, strokeLine } from "./shapes.ts";
import { sum } from "./stamp.ts";
import { cellShapeOf } from "./view.ts";

/** Marks grow with the picture, so that they can be read when all of it is on one screen. */
const PICTURE_SIDE_PER_DOT = 800;
const MARKER_RADIUS_DOTS = 4;

/** More than can be read, and each is checked against all before it. */
const MAX_LABELS = 2000;

/** Smaller cells would be all outline. */
const MIN_OUTLINED_CELL_PIXELS = 5;

const THIN_WALL = 0xff9020;

interface Mark {
  overlay: Overlay;
  label: string;
  at: Pixel;
}

export function drawOverlays(easel: Easel, overlays: readonly Overlay[]): void {
  const { canvas } = easel;
  const dot = Math.ceil(Math.sqrt(canvas.width * canvas.height) / PICTURE_SIDE_PER_DOT + 0.25);
  const shade = shaderOf(easel, Math.ceil(dot / 2));
  const marks: Mark[] = [];
  for (const overlay of overlays) {
    for (const { label, cells } of overlay.things) {
      shade(cells, overlay.color, overlay.marker ? 0.1 : 0.25);
      if (overlay.marker && cells.length > 0)
        marks.push({ overlay, label, at: middleCellOf(easel, cells) });
    }
  }
  drawThinWalls(easel, dot);
  for (const { overlay, at } of marks) {
    const { corners = 0, turn } = overlay.marker ?? {};
    const radius = (MARKER_RADIUS_DOTS - (corners > 4 ? 1 : 0)) * dot;
    fillConvex(canvas, regularPolygon(at, radius + 1.5 * dot, corners, turn), 0x000000);
    fillConvex(canvas, regularPolygon(at, radius, corners, turn), overlay.color);
  }
  // What is in front is labelled first.
  drawLabels(easel, marks.toReversed().slice(0, MAX_LABELS), dot);
}

/** Makes a function that tints some cells, and draws a line where they meet any others. */
function shaderOf(
  { zone, view, canvas }: Easel,
  lineWidth: number,
): (cells: readonly CellIndex[], color: number, alpha: number) => void {
  const { corners, cellAt, centreOf } = topologyOf(zone.layout);
  const shape = cellShapeOf(zone.layout);
  // Two corners, added, lead from a cell's centre to that of the cell beyond the side between them.
  const beyond = corners.map((corner, index) => sum(corner, corners.at(index - 1) ?? corner));
  const isOutlined = zone.layout.tileWidth * view.scale >= MIN_OUTLINED_CELL_PIXELS;
  const isShaded = new Uint8Array(zone.terrain.stops.length);

  return (cells, color, alpha) => {
    for (const cell of cells) isShaded[cell] = 1;
    for (const cell of cells) {
      const [centre, { x, y }] = [view.centreOf(cell), centreOf(cell)];
      const outline = shape.map((corner) => view.place(sum(centre, corner)));
      fillConvex(canvas, outline, color, isOutlined ? alpha : 2 * alpha);
      if (!isOutlined) continue;
      beyond.forEach((step, side) => {
        const [from, to] = [outline[side], outline.at(side - 1)];
        const next = cellAt(x + step.x, y + step.y);
        const isEdge = !isShaded[next] || view.liftOf(next) !== view.liftOf(cell);
        if (from && to && isEdge) strokeLine(canvas, [from, to], color, lineWidth);
      });
    }
    for (const cell of cells) isShaded[cell] = 0;
  };
}

/** A line just inside each cell, along each side that it cannot be left by. */
function drawThinWalls({ zone, view, canvas }: Easel, lineWidth: number): void {
  const { corners, sides } = topologyOf(zone.layout);
  const shape = cellShapeOf(zone.layout).map(({ x, y }) => ({ x: x * 0.9, y: y * 0.9 }));
  zone.terrain.shutSides?.forEach((shut, cell) => {
    sides.forEach((side, index) => {
      if ((shut & (1 << index)) === 0) return;
      const [from, to] = shape.filter(
        (_, corner) =>
          (corners[corner]?.x ?? 0) * side.x + (corners[corner]?.y ?? 0) * side.y >
          UNITS_PER_TILE ** 2 / 4,
      );
      const place = (end: Pixel): Pixel => view.place(sum(view.centreOf(cell), end));
      if (from && to) strokeLine(canvas, [place(from), place(to)], THIN_WALL, lineWidth);
    });
  });
}

/** The middle of a ring or of scattered cells is not among them, so it takes the nearest that is. */
function middleCellOf({ view }: Easel, cells: readonly CellIndex[]): Pixel {
  const centres = cells.map(view.centreOf);
  const middle = middleOf(centres);
  return view.place(
    centres.reduce((best, each) => (distance(each, middle) < distance(best, middle) ? each : best)),
  );
}

/** Each goes under, over or beside its marker. One that would cover anything is left out. */
function drawLabels({ canvas }: Easel, marks: readonly Mark[], dot: number): void {
  const reach = (MARKER_RADIUS_DOTS + 1) * dot;
  const taken = marks.map(({ at }) => ({
    x: at.x - reach,
    y: at.y - reach,
    width: 2 * reach,
    height: 2 * reach,
  }));
  const gap = reach + dot;
  for (const { overlay, label, at } of marks) {
    const { width, height } = labelBox(canvas, label, at, dot);
    const free = [
      { x: 0, y: gap },
      { x: 0, y: -gap - height },
      { x: gap + width / 2, y: -height / 2 },
      { x: -gap - width / 2, y: -height / 2 },
    ]
      .map((step) => labelBox(canvas, label, sum(at, step), dot))
      .find((box) => !taken.some((other) => overlap(box, other)));
    if (!free || label === "") continue;
    taken.push(free);
    drawLabel(canvas, label, free, overlay.color);
  }
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
