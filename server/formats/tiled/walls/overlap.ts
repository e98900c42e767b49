import { cellsInPolygon } from "../../../../shared/grid/areas.ts";
import type { CellIndex } from "../../../../shared/grid/layout.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import type { Chart } from "../chart.ts";
import type { Conventions } from "../conventions/language.ts";
import type { Thing } from "../conventions/things.ts";
import { NOT, WALL } from "../conventions/words.ts";
import { cellsOf } from "../doors/hang.ts";
import { isWallLayer, isWallName, rulingOn, saidOf } from "./solidity.ts";

type Test = (thing: Thing, chart: Chart) => boolean;

/** How much of one kind of thing lies on another, in the maps that have both. With no such map, none. */
export function shareOn(charts: readonly Chart[], isUpper: Test, isLower: Test): number {
  let [on, all] = [0, 0];
  for (const chart of charts) {
    const cellsWhere = (test: Test): CellIndex[] =>
      chart.things.flatMap((thing) => (test(thing, chart) ? cellsUnder(chart, thing) : []));
    const upper = cellsWhere(isUpper);
    const lower = new Set(upper.length > 0 ? cellsWhere(isLower) : []);
    on += upper.filter((cell) => lower.has(cell)).length;
    all += lower.size > 0 ? upper.length : 0;
  }
  return on / Math.max(1, all);
}

function cellsUnder(chart: Chart, thing: Thing): CellIndex[] {
  return thing.object?.gid
    ? cellsInPolygon(topologyOf(chart.map.layout), thing.object.outline)
    : cellsOf(chart, thing);
}

/** Whether it is there for collision and nothing else. */
export function isDrawnAsCollision({ layer, name, class: type }: Thing): boolean {
  return [layer?.name ?? "", name, type].some((text) => WALL.areIn(text) && !NOT.areIn(text));
}

/** Roughly, whether it blocks before anything is guessed about scenery. */
export function saysCollision(
  thing: Thing,
  { map, file }: Chart,
  conventions: Conventions,
): boolean {
  const { layer, object, gids = [object?.gid ?? 0] } = thing;
  const ruling = rulingOn(thing, conventions);
  if (!layer || ruling) return layer !== undefined && ruling !== "open";
  return (
    saidOf(thing.properties, conventions)?.isSolid ??
    (isWallLayer(layer, { conventions, listed: file.settings.collision }) ||
      [thing.name, thing.class].some((name) => isWallName(name, conventions, true)) ||
      gids.some((gid) => map.tileOf(gid)?.shapes.length))
  );
}
