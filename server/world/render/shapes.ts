import { boundsOf } from "../../../shared/grid/areas.ts";
import type { Pixel } from "../../../shared/grid/projection.ts";
import type { Box } from "../../../shared/grid/screen.ts";
import { blend, type Raster } from "./raster.ts";

/** Fills the pixels whose middles a convex polygon holds, so polygons that share a side leave no seam. */
export function fillConvex(
  target: Raster,
  outline: readonly Pixel[],
  color: number,
  alpha = 1,
): void {
  if (alpha === 0) return;
  const { min, max } = boundsOf(outline);
  const bottom = Math.min(target.height, max.y - 0.5);
  for (let y = Math.max(0, Math.ceil(min.y - 0.5)); y < bottom; y++) {
    const { left, right } = spanAt(outline, y + 0.5);
    const end = Math.min(target.width, right - 0.5);
    for (let x = Math.max(0, Math.ceil(left - 0.5)); x < end; x++) {
      const at = (y * target.width + x) * 4;
      blend(target.data, at, color >> 16, (color >> 8) & 0xff, color & 0xff, alpha);
    }
  }
}

function spanAt(outline: readonly Pixel[], y: number): { left: number; right: number } {
  const span = { left: Infinity, right: -Infinity };
  outline.forEach((from, index) => {
    const to = outline.at(index - 1) ?? from;
    if (from.y > y === to.y > y) return;
    const x = from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
    span.left = Math.min(span.left, x);
    span.right = Math.max(span.right, x);
  });
  return span;
}

export function fillBox(target: Raster, box: Box, color: number, alpha = 1): void {
  const { x, y } = box;
  const [right, bottom] = [x + box.width, y + box.height];
  const outline = [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ];
  fillConvex(target, outline, color, alpha);
}

export function strokeLine(
  target: Raster,
  [from, to]: readonly [Pixel, Pixel],
  color: number,
  width: number,
): void {
  const half = width / 2 / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  const [dx, dy] = [(to.x - from.x) * half, (to.y - from.y) * half];
  const outline = [
    { x: from.x - dx + dy, y: from.y - dy - dx },
    { x: to.x + dx + dy, y: to.y + dy - dx },
    { x: to.x + dx - dy, y: to.y + dy + dx },
    { x: from.x - dx - dy, y: from.y - dy + dx },
  ];
  fillConvex(target, outline, color);
}

/** With its first corner at the top, or turned from there by a share of a full turn. */
export function regularPolygon(centre: Pixel, radius: number, corners: number, turn = 0): Pixel[] {
  return Array.from({ length: corners }, (_, corner) => {
    const angle = 2 * Math.PI * (corner / corners + turn);
    return { x: centre.x + radius * Math.sin(angle), y: centre.y - radius * Math.cos(angle) };
  });
}
