import type { ZoneDefinition } from "../../content/zone.ts";
import type { Format, Reading } from "../format.ts";
import { zoneIdOf } from "../zone-file/beside.ts";
import { advise } from "./advice.ts";
import { readChart, type Chart } from "./chart.ts";
import type { ConventionSettings } from "./conventions/language.ts";
import { hangDoors } from "./doors/hang.ts";
import { joinEdges } from "./doors/join.ts";
import { isTiledWorld } from "./doors/world-files.ts";
import { interpret, ONLY_OURS } from "./meanings.ts";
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
export function readTiledMaps(
  files: readonly string[],
  reading: Reading,
  written: ConventionSettings,
  otherFiles: readonly string[],
): ZoneDefinition[] {
  const { problems, maps } = reading;
  const read = files.flatMap(
    (file) => problems.attempt(() => readChart(file, reading, written)) ?? [],
  );
  const charts = new Map<string, Chart>();
  for (const chart of read) if (!charts.has(chart.id)) charts.set(chart.id, chart);
  const world = interpret(charts, maps, written, problems);

  const zones = new Map<string, ZoneDefinition>();
  const all = read.flatMap((chart) => {
    const zone = problems.attempt(() => zoneOf(chart, world.of.get(chart) ?? ONLY_OURS, reading));
    if (zone && world.of.has(chart)) zones.set(zone.id, zone);
    return zone ?? [];
  });
  const startWeights = markStarts(world, zones);
  hangDoors(world.doors, zones, charts);
  for (const file of otherFiles.filter(isTiledWorld))
    joinEdges(file, zones, world.conventions, reading);
  if (!world.isOwn) startAtDoors(zones, problems);
  // Another format may know better where its game begins.
  if (!world.isOwn && maps.every((map) => zones.has(zoneIdOf(map, maps))))
    chooseFirstZone(zones, startWeights);
  advise(world, zones, written, problems);
  return all;
}
