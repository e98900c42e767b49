import type { ZoneDefinition } from "../../content/zone.ts";
import type { Format, Reading } from "../format.ts";
import { groupBy } from "../once.ts";
import { zoneIdOf } from "../zone-file/beside.ts";
import type { Placement } from "../zone-file/site.ts";
import { advise } from "./advice.ts";
import { readChart, type Chart } from "./chart.ts";
import { chooseConventions, linksOurWay, tilesNamedBy } from "./conventions/choose.ts";
import { OWN, type ConventionSettings } from "./conventions/language.ts";
import { meaningsOf, textsOf, type Thing } from "./conventions/things.ts";
import { arrivalsOf } from "./doors/arrivals.ts";
import { findDoors, noteGuesses } from "./doors/find.ts";
import { hangDoors, portalFor } from "./doors/hang.ts";
import { joinEdges } from "./doors/join.ts";
import { MapNames } from "./doors/map-names.ts";
import { isTiledWorld } from "./doors/world-files.ts";
import { monstersIn } from "./monsters.ts";
import { startTileOf } from "./placements.ts";
import { isTiledMap } from "./resolve/index.ts";
import { chooseFirstZone, ontoOpenGround, startAtDoors, startOf } from "./starts.ts";
import { zoneOf } from "./zone.ts";

/** On its own, a map is read in our words only. A world's maps go to `readTiledMaps`. */
export const tiled: Format = {
  name: "tiled",
  recognises: isTiledMap,
  read(file, reading) {
    const chart = readChart(file, reading, new Set());
    const zone = zoneOf(
      chart,
      { conventions: OWN, isForeign: false, portals: new Map(), monsters: new Map() },
      reading,
    );
    zone.start ??= startTileOf(chart.map);
    return [zone];
  },
};

/** The maps of one world are read together, since what one of them means shows only beside the rest. */
export function readTiledMaps(
  files: readonly string[],
  reading: Reading,
  {
    conventions: written = {},
    others,
  }: { conventions?: ConventionSettings; others: readonly string[] },
): ZoneDefinition[] {
  const { problems, maps } = reading;
  const namedTiles = tilesNamedBy(written);
  const charts = files.flatMap(
    (file) => problems.attempt(() => readChart(file, reading, namedTiles)) ?? [],
  );
  const byId = new Map(charts.toReversed().map((chart) => [chart.id, chart]));
  const isOwn = linksOurWay(charts, new Set(maps.map((map) => zoneIdOf(map, maps))));
  const conventions = chooseConventions(charts, written, isOwn, problems);

  const names = new MapNames(
    maps,
    new Map(charts.map((chart) => [chart.id, titlesOf(chart)])),
    conventions.maps,
  );
  const doors = findDoors(charts, conventions, names);
  const arrivals = arrivalsOf(doors, byId, names);
  noteGuesses(doors, problems);
  const portals = new Set(doors.map(({ thing }) => thing));
  const entries = new Set([...arrivals.values()].flatMap(({ thing }) => thing ?? []));
  const isDoorway = (thing: Thing): boolean => portals.has(thing) || entries.has(thing);
  const monsters = new Map(
    charts.map((chart) => [
      chart,
      meaningsOf(chart.things, (thing) =>
        isDoorway(thing) ? undefined : monstersIn(thing, conventions),
      ),
    ]),
  );

  const isForeign = !isOwn && (doors.length > 0 || (conventions.like ?? "none") !== "none");
  const taken = new Set([
    ...portals,
    ...[...monsters.values()].flatMap((each) => [...each.keys()]),
  ]);
  const doorsOf = groupBy(doors, ({ chart }) => chart);
  const portalsIn = (chart: Chart): Map<Thing, Placement> =>
    new Map(doorsOf.get(chart)?.map((door) => [door.thing, portalFor(door, arrivals.get(door))]));
  const startWeights = new Map<string, number>();
  const read = charts.flatMap((chart) => {
    const zone = problems.attempt(() =>
      zoneOf(
        chart,
        {
          conventions,
          isForeign,
          portals: portalsIn(chart),
          monsters: monsters.get(chart) ?? new Map(),
        },
        reading,
      ),
    );
    if (!zone) return [];
    const marked = zone.start ? undefined : startOf(chart, conventions, entries, taken);
    zone.start ??= marked ? ontoOpenGround(marked.place, zone) : startTileOf(chart.map);
    if (zone.start) startWeights.set(zone.id, marked?.weight ?? 5);
    return zone;
  });

  const zones = new Map(
    read
      .filter(({ id, source }) => byId.get(id)?.map.source === source)
      .map((zone) => [zone.id, zone]),
  );
  hangDoors(arrivals, zones, byId);
  for (const file of others.filter(isTiledWorld)) joinEdges(file, zones, conventions, reading);
  if (!isOwn) startAtDoors(zones, problems);
  if (!isOwn && read.length === new Set(maps.map((map) => zoneIdOf(map, maps))).size)
    chooseFirstZone(zones, startWeights);

  const isAsked = !conventions.guess && written.guess === undefined && isOwn;
  const unguessed = isAsked
    ? findDoors(charts, { ...conventions, guess: true }, names).filter(
        ({ thing, isGuess }) =>
          isGuess && !thing.properties.to && !thing.properties.zone && thing.object,
      )
    : [];
  advise(
    {
      charts,
      zones,
      conventions,
      written,
      isOwn,
      understood: new Set([...taken, ...entries]),
      unguessed,
    },
    problems,
  );
  return read;
}

function titlesOf({ map }: Chart): string[] {
  return textsOf(map.properties).flatMap(([key, text]) =>
    /^(map_?)?(name|id|title|slug|key)$/i.test(key) ? text : [],
  );
}
