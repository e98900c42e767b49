import { createGrid, type Terrain } from "../../shared/grid/grid.ts";
import { findRegions, type Regions } from "../../shared/grid/reach.ts";
import type { ZoneDefinition } from "../content/zone.ts";

const known = new WeakMap<Terrain, Regions>();

/** For a zone whose walls are all laid. They are found once, however many loads share its terrain. */
export function regionsOf({
  layout,
  terrain,
}: Pick<ZoneDefinition, "layout" | "terrain">): Regions {
  const regions = known.get(terrain) ?? findRegions(createGrid(layout, terrain));
  known.set(terrain, regions);
  return regions;
}
