import type { Box } from "../../shared/client/lie.ts";
import type { Pixel } from "../../shared/grid/projection.ts";

export type { Box };

export function boxAt(left: number, top: number, width: number, height: number): Box {
  return { left, top, right: left + width, bottom: top + height };
}

export function grown({ left, top, right, bottom }: Box, by: number): Box {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export function shifted({ left, top, right, bottom }: Box, x: number, y: number): Box {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function encloses(outer: Box, { left, top, right, bottom }: Box): boolean {
  return outer.left <= left && outer.top <= top && outer.right >= right && outer.bottom >= bottom;
}

export function contains({ left, top, right, bottom }: Box, { x, y }: Pixel): boolean {
  return x >= left && x < right && y >= top && y < bottom;
}

export function middleOf({ left, top, right, bottom }: Box): Pixel {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}
