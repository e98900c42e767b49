import type { Problems } from "../../content/problems.ts";
import { countBlocked, plainZone, type ZoneDefinition } from "../../content/zone.ts";
import { child, sourceOf, withKeys } from "../files/cursor.ts";
import type { Data } from "../files/data.ts";
import type { Reading } from "../format.ts";
import { furnish } from "../zone-file/furnish.ts";
import { stopsOf } from "../zone-file/ground.ts";
import { warnOfNearMisses } from "../zone-file/near-misses.ts";
import { RULE_SETS } from "../zone-file/rule-sets.ts";
import { validate } from "../zone-file/validate.ts";
import { GridArt } from "./art.ts";
import { cellsOfInstances, cellsOfTiles, typeNamed } from "./cells.ts";
import { isStanding, layFloor } from "./floor.ts";
import { readHeights } from "./heights.ts";
import { layoutOf } from "./layout.ts";
import { readRows, type Rows } from "./rows.ts";
import { GridHeader, isContents } from "./settings.ts";
import { respell } from "./spellings.ts";
import { drawStanding, placementsOf, type Standing, type Taken } from "./standing.ts";
import { readTable, readTileTypes } from "./tile-types.ts";

/** A zone from a grid as plain data. Only the images and sounds that it names are looked for on disk. */
export function zoneOfGrid(
  id: string,
  written: Data,
  { problems, pluginWords, rules = "guide" }: Pick<Reading, "problems" | "pluginWords" | "rules">,
): ZoneDefinition {
  const data = respell(written);
  const header = withKeys(data, (key) => !isContents(key));
  const settings = validate(GridHeader, header, problems) ?? GridHeader.parse({});
  const tiles = readRows("tiles", child(data, "tiles"), settings, problems);
  const zone = bareZone(id, data, settings, tiles);
  const art = new GridArt(zone.scenery, zone.layout, child(data, "textures"), problems);

  const types = readTileTypes(child(data, "types"), problems);
  const cells = cellsOfTiles(tiles, types, problems);
  const floor = layFloor(zone, cells, types, art, problems);
  zone.census.blocked = countBlocked(zone.terrain);
  if (hasHeights(data)) {
    zone.terrain.heights = problems.attempt(() =>
      readHeights(child(data, "heights"), zone.layout, (cell) => floor[cell] === 0, problems),
    );
  }

  const standing = [
    ...[...cells].filter(([type]) => isStanding(type)),
    ...standInstances(zone, data, problems),
  ];
  const taken: Taken = new Set();
  const placements = placementsOf(zone, standing, child(data, "objects"), art, taken);
  warnOfNearMisses(placements, data, problems);
  furnish(zone, {
    file: { data, settings },
    placements,
    rules: RULE_SETS[rules],
    problems,
    pluginWords,
    tileNumber(tile) {
      const type = typeNamed(types, tile);
      return type ? art.numberOf(type) : 0;
    },
  });
  const left = standing.filter(([type]) => !taken.has(type));
  drawStanding(zone, left, art, problems);
  art.lookForImages(types.values());
  return zone;
}

function hasHeights(data: Data): boolean {
  const { value } = child(data, "heights");
  return value !== undefined && value !== null;
}

function bareZone(id: string, data: Data, settings: GridHeader, tiles: Rows): ZoneDefinition {
  const layout = layoutOf(settings, tiles.columns, tiles.rows.length, hasHeights(data));
  const zone = plainZone(id, "grid", layout, sourceOf(data));
  zone.scenery.background = settings.background;
  if (hasHeights(data))
    zone.scenery.heightStepPixels = settings.heightSize ?? Math.ceil(layout.tileWidth / 4);
  return zone;
}

/** The objects of a height map. Those that are not walkable close their cells. */
function standInstances(zone: ZoneDefinition, data: Data, problems: Problems): Standing[] {
  const descriptors = readTable(child(data, "objectDescriptors"), problems);
  const all = [
    ...cellsOfInstances(child(data, "objectInstances"), descriptors, zone.layout, problems),
  ];
  for (const [type, cells] of all.filter(([each]) => each.isSolid))
    for (const cell of cells) zone.terrain.stops[cell] = stopsOf(true, type.settings);
  return all;
}
