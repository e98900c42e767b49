import { Stops } from "../../../shared/grid/grid.ts";
import { countBlocked } from "../../content/zone.ts";
import { child } from "../files/cursor.ts";
import { groundLayer, groundTypeOf, stopsOf } from "../zone-file/ground.ts";
import { boxAround, length, pixel, tilesAt, touchesMap } from "./chart.ts";
import { answerOf, readFields, tablesIn } from "./fields.ts";
import type { MapData } from "./map-data.ts";
import { cover, type Site } from "./site.ts";

/** For a tile in several lists, the later one wins. */
const GROUNDS = [
  { list: "waterTiles", ground: "water" },
  { list: "mudTiles", ground: "mud" },
  { list: "iceTiles", ground: "ice" },
  { list: "pathTiles", ground: "path" },
  { list: "tallGrassBottoms", ground: "tall grass", speed: 7 / 9, isOnAnyLayer: true },
  { list: "underwaterTiles", ground: "water", isOnAnyLayer: true },
] as const;

const COLLISION = {
  name: "a collision",
  schema: pixel.extend({ width: length, height: length }),
  others: "collisionCondition",
};

/** Numbers are compared with their flip bits on, as in the game: a flipped wall is no wall. */
export function layTerrain(site: Site, mapData: MapData, layers: readonly Uint32Array[]): void {
  const { terrain, census } = site.zone;
  const [solid, water] = [new Set(mapData.solidTiles), new Set(mapData.waterTiles)];
  for (const layer of layers) {
    layer.forEach((tile, cell) => {
      if (!solid.has(tile)) return;
      const stops = stopsOf(true, { ground: water.has(tile) ? "water" : undefined });
      terrain.stops[cell] = (terrain.stops[cell] ?? Stops.nothing) | stops;
    });
  }
  census.blocked = countBlocked(terrain);
  layGround(site, mapData, layers);
}

function layGround(site: Site, mapData: MapData, layers: readonly Uint32Array[]): void {
  const transparent = new Set([0, ...mapData.transparentTiles]);
  const surface = new Uint32Array(site.zone.terrain.stops.length);
  for (const layer of layers) {
    layer.forEach((tile, cell) => {
      if (!transparent.has(tile)) surface[cell] = tile;
    });
  }
  for (const row of GROUNDS) {
    const tiles = new Set(mapData[row.list]);
    const type = groundTypeOf(row);
    if (!type || tiles.size === 0 || (row.ground === "ice" && !isIcy(site))) continue;
    const lay = groundLayer(site.zone.terrain, type);
    for (const layer of "isOnAnyLayer" in row ? layers : [surface]) {
      layer.forEach((tile, cell) => tiles.has(tile) && lay(cell));
    }
  }
}

function isIcy({ area, problems }: Site): boolean {
  if (child(area, "isIcy").value === undefined) return false;
  return answerOf(area, "isIcy", "the water never freezes", problems) ?? false;
}

export function blockRectangles(site: Site): void {
  const { area, chart, zone, problems } = site;
  for (const data of tablesIn(COLLISION.name, child(area, "collisions"), problems)) {
    const written = readFields(COLLISION, data, problems);
    if (!written || !answerOf(data, "collisionCondition", "the way stays open", problems)) continue;
    const { tileWidth } = chart.layout;
    const box = boxAround(
      tilesAt(chart, written),
      written.width / tileWidth,
      written.height / tileWidth,
    );
    for (const cell of touchesMap(chart, box) ? cover(site, box, data) : []) {
      zone.terrain.stops[cell] ||= Stops.walking;
    }
  }
}
