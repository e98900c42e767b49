import type { Cell } from "../../../../shared/grid/layout.ts";
import { propertyOf } from "../properties.ts";
import type { ResolvedMap } from "../resolve/resolved-map.ts";
import type { Rule } from "./language.ts";

/** How a game counts positions. On an infinite map, some count from its corner and not from Tiled's 0,0. */
export type Measure = Pick<Rule, "units" | "yUp"> & { isFromCorner?: boolean };

export function cellMeantBy(
  { x, y }: { x: number; y: number },
  { layout, properties }: ResolvedMap,
  { units = "cells", yUp, isFromCorner }: Measure,
): Cell {
  const pixels =
    units === "pixels" ? 1 : units === "cells" ? 0 : Number(propertyOf(properties, units));
  // On an isometric map, Tiled counts both ways in the height of a cell.
  const width = layout.orientation === "isometric" ? layout.tileHeight : layout.tileWidth;
  const [column = 0, row = 0] = (
    pixels > 0 ? [(x * pixels) / width, (y * pixels) / layout.tileHeight] : [x, y]
  ).map(Math.floor);
  const corner = (isFromCorner ? layout.origin : undefined) ?? { column: 0, row: 0 };
  return { column: corner.column + column, row: corner.row + (yUp ? layout.rows - 1 - row : row) };
}
