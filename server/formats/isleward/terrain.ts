import { Stops, type Terrain } from "../../../shared/grid/grid.ts";
import type { Problems } from "../../content/problems.ts";
import { child } from "../files/cursor.ts";
import type { ResolvedLayer, ResolvedMap } from "../tiled/resolve/resolved-map.ts";
import { checkWallLayers, terrainOf } from "../tiled/terrain.ts";
import type { RuleSet } from "../zone-file/rule-sets.ts";
import type { ZoneFile } from "../zone-file/zone-settings.ts";
import { isNamed } from "./map.ts";

/** Tiles of the game's `tiles` sheet, counted from 1 as the game counts them. */
const WATER = new Set([6, 7, 54, 55, 62, 63, 154, 189, 190, 192, 193, 194, 195, 196, 197]);

/**
 * Makes a function that gives the terrain under a map's walls. The ground is always as it was
 * drawn, because a palette changes only how it looks.
 */
export function terrainByRules(
  drawn: ResolvedMap,
  rules: RuleSet,
  { settings, data }: ZoneFile,
  problems: Problems,
): (walled: ResolvedMap) => Terrain {
  checkWallLayers(drawn, settings.collision ?? [], child(data, "collision"), problems);
  const walls =
    settings.collision ??
    drawn.layers.filter((each) => isWall(each, rules)).map(({ name }) => name);
  return (walled) => {
    const terrain = terrainOf(walled, walls, problems);
    if (rules.name === "isleward") closeVoidAndWater(terrain, drawn, problems);
    return terrain;
  };
}

function isWall(layer: ResolvedLayer, rules: RuleSet): boolean {
  if (isNamed(layer, "walls")) return true;
  return (
    rules.name === "isleward" && layer.name.includes("walls") && !isNamed(layer, "hiddenWalls")
  );
}

function closeVoidAndWater({ stops }: Terrain, map: ResolvedMap, problems: Problems): void {
  const ground = map.layers
    .filter((each) => each.kind === "tiles")
    .filter((each) => isNamed(each, "tiles"));
  if (ground.length === 0) {
    const message =
      'no visible layer is named "tiles", so water and empty ground do not block. Give the ground that name.';
    problems.warn("missing-layer", map.source, message);
  }
  for (const layer of ground) {
    const message = 'by the game\'s rules, water and empty cells of the layer "tiles" block.';
    problems.note("inferred", layer.source, message);
    layer.gids.forEach((gid, cell) => {
      const tile = map.tileOf(gid);
      if (gid === 0) stops[cell] = Stops.everything;
      else if (tile && WATER.has(tile.id + 1) && tile.tileset.toLowerCase() === "tiles")
        stops[cell] = (stops[cell] ?? Stops.nothing) | Stops.walking;
    });
  }
}
