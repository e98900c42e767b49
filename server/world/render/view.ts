import { heightOf } from "../../../shared/grid/grid.ts";
import type { CellIndex, Layout } from "../../../shared/grid/layout.ts";
import { projectionOf, type Pixel } from "../../../shared/grid/projection.ts";
import type { Box } from "../../../shared/grid/screen.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Size } from "./raster.ts";

/** 128 MB to draw on. */
export const MAX_PICTURE_PIXELS = 32_000_000;

/** The most that browsers and most viewers will show. */
export const MAX_PICTURE_SIDE = 32_000;

/** How a zone lies on its picture. */
export interface View extends Size {
  scale: number;
  /** From a pixel of the map to one of the picture. */
  place: (pixel: Pixel) => Pixel;
  /** In pixels of the map, lifted by the cell's height. */
  centreOf: (cell: CellIndex) => Pixel;
  liftOf: (cell: CellIndex) => number;
}

/** At the scale that is wanted, or the greatest below it that keeps within the limits. */
export function viewOf(zone: ZoneDefinition, wanted: number): View {
  const { x, y, width, height } = extentOf(zone);
  const scale = Math.min(
    wanted,
    Math.sqrt(MAX_PICTURE_PIXELS / (width * height)),
    MAX_PICTURE_SIDE / Math.max(width, height),
  );
  const { toScreen } = projectionOf(zone.layout);
  const topology = topologyOf(zone.layout);
  const step = zone.scenery.heightStepPixels ?? 0;
  const liftOf = (cell: CellIndex): number => heightOf(zone.terrain, cell) * step;
  return {
    scale,
    width: Math.max(1, Math.floor(width * scale)),
    height: Math.max(1, Math.floor(height * scale)),
    place: (pixel) => ({ x: (pixel.x - x) * scale, y: (pixel.y - y) * scale }),
    centreOf(cell) {
      const centre = toScreen(topology.centreOf(cell));
      return { x: centre.x, y: centre.y - liftOf(cell) };
    },
    liftOf,
  };
}

/** The map, with room for its layers' offsets as Tiled leaves it, and for heights and cliffs. */
function extentOf({ layout, scenery, terrain }: ZoneDefinition): Box {
  const { width, height } = projectionOf(layout);
  const most = (values: number[]): number =>
    Math.ceil(values.reduce((first, second) => Math.max(first, second), 0));
  const highest = terrain.heights?.reduce((first, second) => Math.max(first, second), 0) ?? 0;
  const [across, down] = [
    scenery.layers.map((layer) => layer.offsetX),
    scenery.layers.map((layer) => layer.offsetY),
  ];
  const left = most(across.map((offset) => -offset));
  const top = most(down.map((offset) => -offset)) + highest * (scenery.heightStepPixels ?? 0);
  const bottom = most(down) + most(scenery.tiles.map(({ cliff }) => cliff?.bottom.height ?? 0));
  return { x: -left, y: -top, width: left + width + most(across), height: top + height + bottom };
}

/** From a cell's centre to its corners on screen, in the order of its topology's corners. */
export function cellShapeOf(layout: Layout): Pixel[] {
  const { toScreen } = projectionOf(layout);
  const centre = toScreen({ x: 0, y: 0 });
  const { corners } = topologyOf(layout);
  if (!layout.stagger)
    return corners.map(toScreen).map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
  // A hexagon is regular on the ground, but on screen has whatever side its author gave it.
  const { axis, sideLength } = layout.stagger;
  const [halfWidth, halfHeight] = [layout.tileWidth >> 1, layout.tileHeight >> 1];
  return corners.map(({ x, y }) => ({
    x: Math.sign(x) * (axis === "x" && y !== 0 ? sideLength / 2 : halfWidth),
    y: Math.sign(y) * (axis === "y" && x !== 0 ? sideLength / 2 : halfHeight),
  }));
}

/** Back to front. */
export function drawOrderOf({ layout, scenery }: ZoneDefinition): Uint32Array {
  const { columns, rows, stagger } = layout;
  const order = new Uint32Array(columns * rows);
  let next = 0;
  const add = (column: number, row: number): void => void (order[next++] = row * columns + column);

  if (layout.orientation === "isometric") {
    for (let line = 0; line < columns + rows - 1; line++) {
      for (
        let column = Math.max(0, line - rows + 1);
        column < Math.min(columns, line + 1);
        column++
      )
        add(column, line - column);
    }
  } else if (stagger?.axis === "x") {
    for (let row = 0; row < rows; row++) {
      for (const first of stagger.shifted === "odd" ? [0, 1] : [1, 0]) {
        for (let column = first; column < columns; column += 2) add(column, row);
      }
    }
  } else {
    const [across, down] = (scenery.drawOrder ?? "right-down").split("-");
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++)
        add(
          across === "left" ? columns - 1 - column : column,
          down === "up" ? rows - 1 - row : row,
        );
    }
  }
  return order;
}
