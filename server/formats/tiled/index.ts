import { countBlocked, plainZone, type ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import type { Format, Reading } from "../format.ts";
import { readZoneFile, zoneIdOf } from "../zone-file/beside.ts";
import { child, dataAt, membersOf, overlay, withKeys } from "../files/cursor.ts";
import { furnish } from "../zone-file/furnish.ts";
import { warnOfNearMisses } from "../zone-file/near-misses.ts";
import { RULE_SETS } from "../zone-file/rule-sets.ts";
import { checkZoneFile, ZoneSettings } from "../zone-file/zone-settings.ts";
import { drawingOf } from "./drawing.ts";
import { placementsOf, startTileOf } from "./placements.ts";
import { settingsOf } from "./properties.ts";
import { isTiledMap, resolveMap } from "./resolve/index.ts";
import type { ResolvedMap } from "./resolve/resolved-map.ts";
import { checkWallLayers, terrainOf } from "./terrain.ts";

export const tiled: Format = {
  name: "tiled",
  recognises: isTiledMap,
  read: (file, reading) => [zoneOfMap(resolveMap(file, reading.problems), reading)],
};

function zoneOfMap(map: ResolvedMap, reading: Reading): ZoneDefinition {
  const { problems } = reading;
  const file = checkZoneFile(
    overlay(mapSettingsOf(map), readZoneFile(map.source.file, reading)),
    problems,
  );
  const wallLayers = file.settings.collision;
  checkWallLayers(map, wallLayers ?? [], child(file.data, "collision"), problems);

  const { scenery, numberOf, takeLook } = drawingOf(map);
  const terrain = terrainOf(map, wallLayers, problems);
  if (terrain.heights) scenery.heightStepPixels = file.settings.heightSize;
  const zone = {
    ...plainZone(zoneIdOf(map.source.file, reading.maps), "tiled", map.layout, map.source),
    terrain,
    scenery,
  };
  zone.census.blocked = countBlocked(terrain);
  const placements = placementsOf(map, { wallLayers, zoneFile: file.data, takeLook, problems });
  warnOfNearMisses(placements, file.data, problems);
  furnish(zone, {
    file,
    placements,
    rules: RULE_SETS[reading.rules ?? "guide"],
    problems,
    tileNumber: numberOf,
  });
  zone.start ??= startTileOf(map);
  // Counted again, since objects may have closed cells.
  if (countBlocked(terrain) === 0) {
    problems.note(
      "inferred",
      map.source,
      'nothing marks collision, so only the map\'s edge blocks. Add a layer named "walls", or give tiles the property "collides".',
    );
  }
  return zone;
}

/** A map may have properties for other programs too, so only those that a zone file has are read. */
function mapSettingsOf(map: ResolvedMap): Data {
  const all = settingsOf(map.properties, map.source, map.sources);
  const written = child(all, "spawn");
  const first = membersOf(written)[0]?.value;
  const spawn = typeof first === "number" ? written.value : first;
  return overlay(
    dataAt(map.source, { start: spawn }),
    withKeys(all, (key) => Object.hasOwn(ZoneSettings.unwrap().shape, key)),
  );
}
