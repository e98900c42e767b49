import { Problems } from "../../content/problems.ts";
import { countPortal, plainZone, type ZoneDefinition } from "../../content/zone.ts";
import { child } from "../files/cursor.ts";
import type { Reading } from "../format.ts";
import { furnish } from "../zone-file/furnish.ts";
import { warnOfNearMisses } from "../zone-file/near-misses.ts";
import { RULE_SETS } from "../zone-file/rule-sets.ts";
import type { Chart } from "./chart.ts";
import { byDepth } from "./depth.ts";
import { drawingOf, takeNamedTiles } from "./drawing.ts";
import { adapt } from "./foreign.ts";
import { undrawMarkers } from "./markers.ts";
import type { Meanings } from "./meanings.ts";
import { spawnersFor } from "./monsters.ts";
import { placementsOf } from "./placements.ts";
import { solidityOf } from "./properties.ts";
import { checkWallLayers, layTiles } from "./terrain.ts";
import { closeOffFloor, objectLayer } from "./walls/objects.ts";

export function zoneOf(chart: Chart, meanings: Meanings, reading: Reading): ZoneDefinition {
  const { id, map, file } = chart;
  const { conventions, isForeign, portals, monsters } = meanings;
  const { problems } = reading;
  const walls = { conventions, listed: file.settings.collision };
  checkWallLayers(map, walls.listed ?? [], child(file.data, "collision"), problems);

  const { drawn, depths } = byDepth(map, conventions, problems);
  const { scenery, numberOf, takeLook, undraw } = drawingOf(map, drawn);
  undrawMarkers(chart, conventions, undraw);
  const masonry = layTiles(map, walls, problems);
  closeOffFloor(chart, conventions, masonry);
  const zone = { ...plainZone(id, "tiled", map.layout, map.source), scenery, depths };
  zone.census.blocked = masonry.countBlocked();

  const meant = [...portals.keys(), ...monsters.keys()];
  // A door that says itself that it is solid is a wall too, and is taken by walking against it.
  const taken = new Set(
    meant.map(({ object, properties }) => (solidityOf(properties)?.isSolid ? undefined : object)),
  );
  const solids = objectLayer(chart, conventions, masonry);
  const objects = placementsOf(map, {
    walls,
    zoneFile: file.data,
    taken,
    onWall: solids.lay,
    takeLook,
    problems,
  });
  zone.terrain = masonry.finish(conventions.shapes);
  if (zone.terrain.heights) scenery.heightStepPixels = file.settings.heightSize;

  const own = objects.map((each) => adapt(solids.settle(each), file.data, isForeign));
  warnOfNearMisses(own, file.data, problems);
  const placements = [
    ...own,
    ...meant.flatMap(
      (thing) =>
        portals.get(thing) ?? spawnersFor(chart, thing, monsters.get(thing) ?? {}, zone.terrain),
    ),
  ];
  const found = new Problems();
  try {
    furnish(zone, {
      file,
      placements,
      rules: RULE_SETS[reading.rules ?? "guide"],
      problems: isForeign ? found : problems,
      pluginWords: reading.pluginWords,
      tileNumber: numberOf,
    });
  } finally {
    // What is wrong by our rules may be right by its game's.
    for (const each of found.list)
      problems.add(
        each.file === map.source.file && each.severity === "error"
          ? { ...each, severity: "warning" }
          : each,
      );
  }
  takeNamedTiles(zone, map, numberOf, problems);
  if (portals.size > 0) countWaysOnce(zone);
  return zone;
}

/** Other games often draw one door as several objects, side by side. */
function countWaysOnce(zone: ZoneDefinition): void {
  const all = zone.census.portals
    .splice(0)
    .map((id) => ({ zone: id, cell: zone.arrivals.shift() }));
  const ways = new Map(all.map((to, index) => [to.cell ? JSON.stringify(to) : index, to]));
  for (const to of ways.values()) countPortal(zone, to);
}
