import type { ZoneDefinition } from "../../content/zone.ts";
import { copyOfZone } from "../copy-zone.ts";
import type { ReadingCache } from "../files/cache.ts";
import type { Format, Reading } from "../format.ts";
import { flatMapInSteps, type Steps } from "../steps.ts";
import { surroundingsOf, zoneIdOf } from "../zone-file/beside.ts";
import { advise } from "./advice.ts";
import { readChart, type Chart } from "./chart.ts";
import type { ConventionSettings } from "./conventions/language.ts";
import { hangDoors } from "./doors/hang.ts";
import { joinEdges } from "./doors/join.ts";
import { isTiledWorld } from "./doors/world-files.ts";
import { interpret, ONLY_OURS, type Meanings } from "./meanings.ts";
import { startTileOf } from "./placements.ts";
import { isTiledMap } from "./resolve/index.ts";
import { chooseFirstZone, markStarts, startAtDoors } from "./starts.ts";
import { zoneOf } from "./zone.ts";

/** On its own, a map is read in our words only. A world's maps go to `readTiledMaps`. */
export const tiled: Format = {
  name: "tiled",
  recognises: isTiledMap,
  read(file, reading) {
    const chart = readChart(file, reading, {});
    const zone = zoneOf(chart, ONLY_OURS, reading);
    return [{ ...zone, start: zone.start ?? startTileOf(chart.map) }];
  },
};

/** The maps of one world are read together, since what one of them means shows only beside the rest. */
export function* readTiledMaps(
  files: readonly string[],
  reading: Reading,
  written: ConventionSettings,
  otherFiles: readonly string[],
  cache: ReadingCache,
): Steps<ZoneDefinition[]> {
  const { problems, maps } = reading;
  const read = yield* flatMapInSteps(files, (file) => {
    const part = { file, name: "chart", inputs: [surroundingsOf(file, maps), written] };
    return (
      cache.attempt(part, problems, (own) =>
        readChart(file, { ...reading, problems: own }, written, cache),
      ) ?? []
    );
  });
  const charts = new Map<string, Chart>();
  for (const chart of read) if (!charts.has(chart.id)) charts.set(chart.id, chart);
  const world = yield* interpret(charts, maps, written, problems);

  const zones = new Map<string, ZoneDefinition>();
  const all = yield* flatMapInSteps(read, (chart) => {
    const zone = cachedZoneOf(chart, world.of.get(chart) ?? ONLY_OURS, reading, cache);
    if (zone && world.of.has(chart)) zones.set(zone.id, zone);
    return zone ?? [];
  });
  const startWeights = markStarts(world, zones);
  yield* hangDoors(world.doors, zones, charts);
  for (const file of otherFiles.filter(isTiledWorld))
    joinEdges(file, zones, world.conventions, reading);
  yield;
  if (!world.isOwn) startAtDoors(zones, problems);
  // Another format may know better where its game begins.
  if (!world.isOwn && maps.every((map) => zones.has(zoneIdOf(map, maps))))
    chooseFirstZone(zones, startWeights);
  yield* advise(world, zones, written, problems);
  return all;
}

/** A map that has not changed is made again only if the others have changed what it means. */
function cachedZoneOf(
  chart: Chart,
  meanings: Meanings,
  reading: Reading,
  cache: ReadingCache,
): ZoneDefinition | undefined {
  const { portals, monsters, ...rest } = meanings;
  const doors = [...portals].map(([thing, door]) => [
    thing,
    { ...door, settings: door.settings.value },
  ]);
  const inputs = [chart, rest, doors, [...monsters], reading.rules, reading.pluginWords];
  const sources = [...portals.values()].map(({ source }) => source);
  const part = { file: chart.map.source.file, name: "zone", inputs };
  const made = cache.attempt(part, reading.problems, (problems) => ({
    zone: zoneOf(chart, meanings, { ...reading, problems }),
    sources,
  }));
  // A door finds its trigger by its source, and each load gives it a new one.
  return (
    made &&
    copyOfZone(
      made.zone,
      made.sources.map((old, index) => [old, sources[index] ?? old]),
    )
  );
}
