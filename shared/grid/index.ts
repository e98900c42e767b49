/** The package's `zonekeep/grid`: cells, pixels, hits, paths and sight. See docs/reference/geometry.md. */

export { canSeeAtAngles } from "./angles.ts";
export {
  bodyFits,
  createGrid,
  groundOf,
  heightOf,
  isOpen,
  openTerrain,
  Stops,
  type Grid,
  type GroundType,
  type Terrain,
} from "./grid.ts";
export { cornersOf, hitTest, type Hit, type HitOptions } from "./hits.ts";
export {
  cellOfIndex,
  indexOfCell,
  OUTSIDE,
  type Cell,
  type CellIndex,
  type Layout,
} from "./layout.ts";
export { cellsNamed, findNamed } from "./names.ts";
export { cellsBeside, surroundingCells } from "./neighbours.ts";
export { gridOfTiles } from "./obstacles.ts";
export { findPath, straighten, type Path, type PathOptions } from "./paths.ts";
export { pickPoint } from "./picking.ts";
export { distance, UNITS_PER_TILE, type Point } from "./point.ts";
export { projectionOf, type Pixel, type Projection } from "./projection.ts";
export { boxOf, byDepth, outlineOf, type Box } from "./screen.ts";
export { canSee } from "./sight.ts";
