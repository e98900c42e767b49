import { middleOf } from "../../../../shared/grid/areas.ts";
import { indexOfCell, OUTSIDE, type Cell, type Layout } from "../../../../shared/grid/layout.ts";
import { distance, UNITS_PER_TILE, type Point } from "../../../../shared/grid/point.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import { groupBy, once } from "../../once.ts";
import type { Chart } from "../chart.ts";
import { cellMeantBy, type Measure } from "../conventions/measures.ts";
import { textsOf, type Thing } from "../conventions/things.ts";
import { ARRIVAL, DOOR, keyOf, labelsOf } from "../conventions/words.ts";
import { sidesIn } from "../walls/solidity.ts";
import { wayBackOf, wayOf, type Door, type Hint } from "./door.ts";
import type { MapNames } from "./map-names.ts";

/** A cell that the door gives, or something in the other map. With neither, that map's start. */
export interface Arrival {
  cell?: Cell;
  thing?: Thing;
}

/** The likeliest first. */
const MEASURES = [false, true].flatMap((isFromCorner) =>
  [false, true].flatMap((yUp): Measure[] => [
    { units: "cells", yUp, isFromCorner },
    { units: "pixels", yUp, isFromCorner },
  ]),
);

/** In cells: from how far to how far a distance from the way back counts against a measure, and what falling off the map does. */
const MISS = { least: 4, most: 16, offMap: 40 };

export function arrivalsOf(
  doors: readonly Door[],
  charts: ReadonlyMap<string, Chart>,
  names: MapNames,
): Map<Door, Arrival> {
  const between = groupBy(doors, wayOf);
  const backOf = (door: Door): Door[] =>
    (between.get(wayBackOf(door)) ?? []).filter((each) => each !== door);
  const layoutOf = (door: Door): Layout => (charts.get(door.to) ?? door.chart).map.layout;
  const cellOf = (door: Door, measure: Measure): Cell =>
    cellMeantBy(door.at ?? { x: 0, y: 0 }, (charts.get(door.to) ?? door.chart).map, measure);
  const doorThings = new Set(doors.map(({ thing }) => thing));

  /** A game writes all its doors one way, so the measure is the one that best suits them all. */
  function measureOf(alike: readonly Door[]): Measure {
    const { units, yUp } = alike[0]?.rule ?? {};
    if (units !== undefined && units !== "cells" && units !== "pixels") return { units, yUp };
    // As pixels, these would all arrive in a map's first few cells.
    const areSmall = alike.every(
      (door) => Math.max(door.at?.x ?? 0, door.at?.y ?? 0) < 2 * layoutOf(door).tileWidth,
    );
    const allowed = MEASURES.filter(
      (each) =>
        each.units === (units ?? (areSmall ? "cells" : each.units)) &&
        each.yUp === (yUp ?? (alike.length > 1 && each.yUp)),
    );
    const known = alike.filter(({ to }) => charts.has(to));
    const missOf = (measure: Measure): number =>
      known.reduce(
        (sum, door) => sum + missBy(cellOf(door, measure), layoutOf(door), backOf(door)),
        0,
      );
    const misses = allowed.map((measure) => ({ measure, miss: allowed[1] ? missOf(measure) : 0 }));
    return misses.reduce((best, each) => (each.miss < best.miss * 0.7 ? each : best)).measure;
  }

  const kindOf = ({ rule, isGuess }: Door): unknown =>
    isGuess
      ? Object.keys(rule.has ?? {})
          .join()
          .toLowerCase()
          .replace(/\d/g, "")
      : rule;
  const byKind = groupBy(
    doors.filter(({ at }) => at),
    kindOf,
  );
  const measures = new Map<unknown, Measure>();
  return new Map(
    doors.map((door): [Door, Arrival] => {
      if (door.rule.cell) return [door, { cell: door.rule.cell }];
      const target = charts.get(door.to);
      if (door.at) {
        const measure = once(measures, kindOf(door), () =>
          measureOf(byKind.get(kindOf(door)) ?? []),
        );
        const cell = cellOf(door, measure);
        if (!door.isGuess || !target || indexOfCell(layoutOf(door), cell) !== OUTSIDE)
          return [door, { cell }];
      }
      const fellows = between.get(wayOf(door)) ?? [];
      return [
        door,
        {
          thing:
            target && otherEndOf(door, target, { back: backOf(door), fellows, doorThings, names }),
        },
      ];
    }),
  );
}

function missBy(cell: Cell, layout: Layout, back: readonly Door[]): number {
  const index = indexOfCell(layout, cell);
  if (index === OUTSIDE) return MISS.offMap;
  const point = topologyOf(layout).centreOf(index);
  const away = back.reduce(
    (least, { position }) => Math.min(least, distance(point, position) / UNITS_PER_TILE),
    MISS.most,
  );
  return back.length === 0 ? 0 : Math.max(0, away - MISS.least);
}

interface Surroundings {
  /** The doors that lead back, and those that lead the same way as this one. */
  back: readonly Door[];
  fellows: readonly Door[];
  doorThings: ReadonlySet<Thing>;
  names: MapNames;
}

/** What the door names in the other map, or what names this map there, or else the door that leads back. */
function otherEndOf(
  door: Door,
  target: Chart,
  { back, fellows, doorThings, names }: Surroundings,
): Thing | undefined {
  const leadsBack = new Set(back.map(({ thing }) => thing));
  const namesUs = (text: string): boolean =>
    text !== "" && names.find(text, target.map.source.file)?.zone === door.chart.id;

  function weigh(thing: Thing): number {
    if (thing === door.thing || !thing.layer) return 0;
    const values = textsOf(thing.properties).map(([, text]) => text);
    const isBack = leadsBack.has(thing);
    const isEntry =
      !doorThings.has(thing) &&
      [ARRIVAL, DOOR].some((words) =>
        words.areIn(...labelsOf(thing), ...Object.keys(thing.properties)),
      );
    const name = keyOf(thing.object ? thing.name : thing.layer.name);
    function byHint({ text, kind }: Hint): number {
      const isEnd = isBack || isEntry;
      if (kind === "id") {
        const isLinked = String(thing.object?.id) === text && (isEnd || door.hints.length === 1);
        return isLinked ? (isBack ? 6 : 4) : 0;
      }
      if (name === keyOf(text)) return kind === "entry" && !/^\d+$/.test(text) ? 8 : isEnd ? 6 : 0;
      if (!isEnd || !values.some((each) => keyOf(each) === keyOf(text))) return 0;
      // Two doors may well face the same way.
      return kind === "entry" ? 5 : sidesIn(text) === 0 ? 0.5 : 0;
    }
    const isForUs =
      !doorThings.has(thing) &&
      door.chart !== target &&
      (isEntry || thing.object?.outline.length === 1) &&
      [thing.name, ...values].some(namesUs);
    const isTwin =
      name !== "" && !DOOR.has(name) && name === keyOf(door.thing.name) && (isBack || isEntry);
    const named = Math.max(0, ...door.hints.map(byHint));
    return (
      (named < 1 && !isBack ? 0 : named) +
      (isForUs ? 3 : 0) +
      (isTwin ? (isBack ? 1 : 2.5) : 0) +
      (isBack ? (named >= 1 ? 2 : 1) : 0) +
      (isEntry && named >= 1 ? 1.5 : 0)
    );
  }

  const weights = target.things.map(weigh);
  const most = Math.max(0, ...weights);
  const likeliest = target.things.filter((_, index) => most > 0 && weights[index] === most);
  // Doors side by side come out side by side.
  const offsetOf = (point: Point, all: Point[]): Point => ({
    x: point.x - middleOf(all).x,
    y: point.y - middleOf(all).y,
  });
  const own = offsetOf(
    door.position,
    fellows.map(({ position }) => position),
  );
  const places = likeliest.map(({ object }) => object?.position ?? { x: 0, y: 0 });
  const away = places.map((place) => distance(own, offsetOf(place, places)));
  return likeliest[away.indexOf(Math.min(...away))];
}
