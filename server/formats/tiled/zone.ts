import { didYouMean, Problems } from "../../content/problems.ts";
import { plainZone, type ZoneDefinition } from "../../content/zone.ts";
import { child, dataAt, withKeys } from "../files/cursor.ts";
import type { Reading } from "../format.ts";
import { furnish } from "../zone-file/furnish.ts";
import { warnOfNearMisses } from "../zone-file/near-misses.ts";
import { objectTypeNamed, OBJECT_TYPES } from "../zone-file/objects/index.ts";
import { RULE_SETS } from "../zone-file/rule-sets.ts";
import type { Placement } from "../zone-file/site.ts";
import type { Chart } from "./chart.ts";
import type { Conventions } from "./conventions/language.ts";
import type { Blanks } from "./conventions/match.ts";
import type { Thing } from "./conventions/things.ts";
import { byDepth } from "./depth.ts";
import { drawingOf } from "./drawing.ts";
import { spawnersFor } from "./monsters.ts";
import { placementsOf } from "./placements.ts";
import type { ResolvedObject } from "./resolve/resolved-map.ts";
import { checkWallLayers, layTiles } from "./terrain.ts";
import { objectLayer } from "./walls/objects.ts";

/** What a map's things have been found to mean, by a look at the whole world. */
export interface Meanings {
  conventions: Conventions;
  /** Whether it is plainly another game, whose objects' properties were not written for us. */
  isForeign: boolean;
  portals: ReadonlyMap<Thing, Placement>;
  monsters: ReadonlyMap<Thing, Blanks>;
}

export function zoneOf(chart: Chart, meanings: Meanings, reading: Reading): ZoneDefinition {
  const { id, map, file } = chart;
  const { conventions, isForeign, portals, monsters } = meanings;
  const { problems } = reading;
  const walls = { conventions, listed: file.settings.collision };
  checkWallLayers(map, walls.listed ?? [], child(file.data, "collision"), problems);

  const { drawn, census: layers } = byDepth(map, conventions, problems);
  const { scenery, numberOf, takeLook } = drawingOf(map, drawn);
  const masonry = layTiles(map, walls, problems);
  const zone = { ...plainZone(id, "tiled", map.layout, map.source), scenery };
  zone.census = { ...zone.census, blocked: masonry.countBlocked(), layers };

  const meant = [...portals.keys(), ...monsters.keys()];
  const taken = new Set<ResolvedObject | undefined>(meant.map(({ object }) => object));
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

  const own = objects.map((each) =>
    isForeign ? asForeign(solids.settle(each)) : withoutForeignType(solids.settle(each)),
  );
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
  // One door is often drawn as several objects, side by side.
  const ways = zone.census.portals.map(
    (to, index) => [to.cell && portals.size > 0 ? JSON.stringify(to) : index, to] as const,
  );
  zone.census.portals = [...new Map(ways).values()];
  return zone;
}

/** Other games have a property `type` too. It is ours if it is, or is nearly, one of our types. */
function withoutForeignType(placement: Placement): Placement {
  const type = child(placement.settings, "type").value;
  const isOurs =
    typeof type === "string" &&
    (objectTypeNamed(type.trim()) !== undefined ||
      didYouMean(type, Object.keys(OBJECT_TYPES), 2) !== "");
  return type === undefined || isOurs
    ? placement
    : { ...placement, settings: withKeys(placement.settings, (key) => key !== "type") };
}

/** Its portals are those that were found as doors, and its start is chosen among all that might be one. */
function asForeign(placement: Placement): Placement {
  const { type, settings, source } = placement;
  const isKept = type !== undefined && !["portal", "start", "door"].includes(type);
  if (!isKept && child(settings, "do").value === undefined)
    return { ...placement, type: undefined, settings: dataAt(source, {}) };
  return { ...placement, settings: withKeys(settings, (key) => key !== "type") };
}
