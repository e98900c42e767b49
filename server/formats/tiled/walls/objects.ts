import { cellsInPolygon } from "../../../../shared/grid/areas.ts";
import { Stops } from "../../../../shared/grid/grid.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import { splitName } from "../../zone-file/blocks.ts";
import type { Placement } from "../../zone-file/site.ts";
import type { Chart } from "../chart.ts";
import type { Conventions } from "../conventions/language.ts";
import { matchOf } from "../conventions/match.ts";
import { objectThing } from "../conventions/things.ts";
import { cellsOf } from "../doors/hang.ts";
import type { ResolvedObject, ResolvedObjectLayer } from "../resolve/resolved-map.ts";
import type { Masonry } from "./masonry.ts";
import { rulingOn } from "./solidity.ts";
import { outlinesOfTileObject } from "./tile-shapes.ts";

export interface Solids {
  /** Adds a solid object to the map's collision. */
  lay: (wall: Placement, object: ResolvedObject, layer: ResolvedObjectLayer) => void;
  /** Once that is finished: a wall that has been laid has nothing more to close. */
  settle: (placement: Placement) => Placement;
}

export function objectLayer(
  { map, file, things }: Chart,
  conventions: Conventions,
  masonry: Masonry,
): Solids {
  const laid = new Set<Placement>();
  const scripts = JSON.stringify([
    file.data.value,
    things.flatMap(({ properties }) => [properties.do, properties.else]),
  ]).toLowerCase();

  function lay(wall: Placement, object: ResolvedObject, layer: ResolvedObjectLayer): void {
    // A lever opens whole cells, so a wall that one may name is made of them.
    if (wall.name !== "" && scripts.includes(splitName(wall.name).key.toLowerCase())) return;
    const ruling = rulingOn(objectThing(object, layer), conventions);
    const { outline, shape, gid } = object;
    laid.add(wall);
    if (typeof ruling === "object") {
      const cells =
        gid === 0 && outline.length > 2
          ? cellsInPolygon(topologyOf(map.layout), outline)
          : wall.cells;
      return cells.forEach((cell) => masonry.restrict(cell, ruling));
    }
    const stops = ruling === "water" ? Stops.walking : Stops.everything;
    const outlines =
      gid === 0
        ? [{ outline, closed: shape !== "polyline" }]
        : outlinesOfTileObject(object, map.tileOf(gid), ruling === "prop");
    for (const each of outlines) masonry.add({ ...each, cells: wall.cells, stops });
  }

  return {
    lay,
    settle: (placement) => (laid.has(placement) ? { ...placement, type: "place" } : placement),
  };
}

export function closeOffFloor(chart: Chart, { floor }: Conventions, masonry: Masonry): void {
  const marks =
    floor.length > 0 ? chart.things.filter((thing) => thing.layer && matchOf(floor, thing)) : [];
  if (marks.length === 0) return;
  const walkable = new Set(marks.flatMap((thing) => cellsOf(chart, thing)));
  for (const cell of masonry.terrain.stops.keys())
    if (!walkable.has(cell)) masonry.close(cell, Stops.everything);
}
