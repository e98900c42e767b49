import type { CellIndex } from "../../../../shared/grid/layout.ts";
import type { Point } from "../../../../shared/grid/point.ts";
import { projectionOf, type Pixel } from "../../../../shared/grid/projection.ts";
import { topologyOf, type Topology } from "../../../../shared/grid/topology.ts";
import { Problems } from "../../../content/problems.ts";
import { once } from "../../once.ts";
import { boundsOf } from "../document/bounds.ts";
import type { TiledObject } from "../document/model/layer.ts";
import { screenOf } from "../resolve/screen.ts";
import type { Draft } from "./draft.ts";

export type Shape = Pick<TiledObject, "x" | "y" | "width" | "height" | "point" | "polygon">;

/** Puts things where Tiled, and so our reader, will find them. */
export interface Surveyor {
  /** From Tiled's screen to ours. */
  shift: Pixel;
  /** A pixel of our screen as an object's x and y. */
  written: (pixel: Pixel) => Pixel;
  pointAt: (point: Point) => Shape;
  /** One object that covers just these cells. */
  shapeOver: (cells: readonly CellIndex[]) => Shape;
}

export function surveyorOf(draft: Draft): Surveyor {
  const { layout } = draft.zone;
  const { tileWidth, tileHeight } = draft.map;
  const topology = topologyOf(layout);
  const { toScreen } = projectionOf({ ...layout, tileWidth, tileHeight });
  const filled = draft.cellsOf(new Uint32Array(layout.columns * layout.rows).fill(1));
  const { anchorOf, shift } = screenOf(
    { ...draft.map, layers: [{ ...filled, name: "", properties: [] }] },
    new Problems(),
  );
  const origin = anchorOf({ x: 0, y: 0 });

  function written(pixel: Pixel): Pixel {
    const [x, y] = [pixel.x - origin.x, pixel.y - origin.y];
    if (layout.orientation !== "isometric") return { x: tidy(x), y: tidy(y) };
    const across = (x * tileHeight) / tileWidth;
    return { x: tidy(y + across), y: tidy(y - across) };
  }

  return {
    shift,
    written,
    pointAt: (point) => ({ ...written(toScreen(point)), point: true }),
    shapeOver(cells) {
      const outline = outlineOf(topology, cells).map((point) => written(toScreen(point)));
      if (!layout.stagger && outline.length === 4)
        return boundsOf(outline.map((corner) => ({ ...corner, width: 0, height: 0 }))) ?? {};
      const [first = { x: 0, y: 0 }] = outline;
      const polygon = outline.map(({ x, y }) => ({ x: tidy(x - first.x), y: tidy(y - first.y) }));
      return { ...first, polygon };
    },
  };
}

/** Far finer than a unit of the ground. */
function tidy(pixels: number): number {
  return Math.round(pixels * 1e4) / 1e4 + 0;
}

/**
 * One polygon round any cells. It reaches each further island or hole along a line, and comes back
 * by the same line, which therefore encloses nothing.
 */
function outlineOf(topology: Topology, cells: readonly CellIndex[]): Point[] {
  const loops = loopsRound(topology, cells).map(withoutStraights);
  if (loops.length === 1) return loops.flat();
  const wayBack = loops
    .flatMap((loop) => loop.slice(0, 1))
    .slice(1, -1)
    .reverse();
  return [...loops.flatMap((loop) => [...loop, ...loop.slice(0, 1)]), ...wayBack];
}

function loopsRound(
  { corners, centreOf, cellAt }: Topology,
  cells: readonly CellIndex[],
): Point[][] {
  const inside = new Set(cells);
  const keyOf = ({ x, y }: Point): string => `${x} ${y}`;
  const sidesFrom = new Map<string, Point[]>();
  const starts: Point[] = [];
  for (const cell of inside) {
    const { x, y } = centreOf(cell);
    corners.forEach((to, index) => {
      const from = corners.at(index - 1) ?? to;
      if (inside.has(cellAt(x + from.x + to.x, y + from.y + to.y))) return;
      const start = { x: x + from.x, y: y + from.y };
      starts.push(start);
      once(sidesFrom, keyOf(start), (): Point[] => []).push({ x: x + to.x, y: y + to.y });
    });
  }
  const follow = (from: Point): Point | undefined => sidesFrom.get(keyOf(from))?.pop();
  return starts.flatMap((start) => {
    const loop: Point[] = [];
    for (let next = follow(start); next; next = follow(next)) loop.push(next);
    return loop.length > 0 ? [loop] : [];
  });
}

function withoutStraights(loop: readonly Point[]): Point[] {
  return loop.filter((point, index) => {
    const [before = point, after = point] = [loop.at(index - 1), loop[(index + 1) % loop.length]];
    return (
      (point.x - before.x) * (after.y - point.y) !== (point.y - before.y) * (after.x - point.x)
    );
  });
}
