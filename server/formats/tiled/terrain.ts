import { z } from "zod";
import { openTerrain, ORDINARY_GROUND, Stops, type Terrain } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { didYouMean, quote, type Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { groundLayer, groundSettings, groundTypeOf, stopsOf } from "../zone-file/ground.ts";
import { validate } from "../zone-file/validate.ts";
import { namesWall, settingsOf, solidityOf } from "./properties.ts";
import type { ResolvedLayer, ResolvedMap, ResolvedTileLayer } from "./resolve/resolved-map.ts";
import { footprintOf } from "./tile-shapes.ts";

const TileSettings = z.object({ ...groundSettings, elevation: z.int().min(0).max(255).optional() });

/** Whether everything on a layer blocks: by the zone file's list, or else by its name or properties. */
export function isWallLayer(layer: ResolvedLayer, listed: readonly string[] | undefined): boolean {
  const names = [layer.name, ...layer.groups];
  if (listed)
    return listed.some((each) => names.some((name) => name.toLowerCase() === each.toLowerCase()));
  return solidityOf(layer.properties)?.isSolid ?? [...names, layer.class].some(namesWall);
}

export function checkWallLayers(
  map: ResolvedMap,
  listed: readonly string[],
  written: Data,
  problems: Problems,
): void {
  const known = map.layers.map((layer) => layer.name);
  for (const [index, name] of listed.entries()) {
    if (map.layers.some((layer) => isWallLayer(layer, [name]))) continue;
    const hint = didYouMean(name, known);
    problems.error(
      "unknown-name",
      written.sourceOf([index]),
      `the map has no layer named ${quote(name)}.${hint}`,
    );
  }
}

/** Collision, ground and heights from the tile layers, hidden ones too. Notes how it was found. */
export function terrainOf(
  map: ResolvedMap,
  listed: readonly string[] | undefined,
  problems: Problems,
): Terrain {
  const terrain = openTerrain(map.layout);
  const layers = map.layers.filter((layer) => layer.kind === "tiles");
  // Walls go last, so that no walkable tile drawn over one can open it.
  const walls = layers.filter((layer) => isWallLayer(layer, listed));
  for (const layer of [...layers.filter((each) => !walls.includes(each)), ...walls]) {
    const effects = new Map<number, Effect>();
    const isWall = walls.includes(layer);
    if (isWall && !listed)
      problems.note(
        "inferred",
        layer.source,
        `every tile of the layer ${quote(layer.name)} blocks.`,
      );
    for (const gid of layer.usedGids) {
      const effect = effectOf(gid, { map, layer, isWall, terrain, problems });
      if (effect) effects.set(gid, effect);
    }
    if (effects.size > 0) layer.gids.forEach((gid, cell) => effects.get(gid)?.(cell));
  }
  return terrain;
}

/** What one kind of tile on one layer does to the cell that it is in. */
type Effect = (cell: CellIndex) => void;

interface Laying {
  map: ResolvedMap;
  layer: ResolvedTileLayer;
  isWall: boolean;
  terrain: Terrain;
  problems: Problems;
}

function effectOf(gid: number, laying: Laying): Effect | undefined {
  const { map, layer, isWall, terrain, problems } = laying;
  const tile = map.tileOf(gid);
  const data = settingsOf(
    { ...layer.properties, ...tile?.properties },
    tile?.source ?? layer.source,
  );
  const settings = validate(TileSettings, data, problems) ?? {};
  const said = tile && solidityOf(tile.properties);
  const isSolid = isWall || (said?.isSolid ?? namesWall(tile?.class ?? ""));
  const stops = stopsOf(isSolid, settings);
  const effects: Effect[] = [];

  if (isSolid && !isWall) {
    const sign = said
      ? `the property ${quote(said.property)}`
      : `the class ${quote(tile?.class ?? "")}`;
    problems.note("inferred", map.source, `tiles block according to ${sign}.`);
  }
  if (said?.property === "walkable" && !isSolid) {
    // A bridge: it opens what the layers under it closed, and is dry.
    effects.push((cell) => (terrain.stops[cell] = stops), groundLayer(terrain, ORDINARY_GROUND));
  } else if (stops !== Stops.nothing) {
    effects.push((cell) => close(terrain, cell, stops));
  }
  if (tile && tile.shapes.length > 0 && !said && !isWall) {
    problems.note("inferred", map.source, "tiles block where they have collision shapes.");
    const footprint = footprintOf(map.layout, tile, gid, layer.style);
    effects.push((cell) =>
      footprint(cell).forEach((under) => close(terrain, under, stopsOf(true, settings))),
    );
  }
  const ground = groundTypeOf(settings);
  if (ground) effects.push(groundLayer(terrain, ground));
  const { elevation } = settings;
  if (elevation !== undefined) {
    const heights = (terrain.heights ??= new Uint8Array(terrain.stops.length));
    effects.push((cell) => (heights[cell] = elevation));
  }
  if (effects.length === 0) return undefined;
  return (cell) => {
    for (const effect of effects) effect(cell);
  };
}

function close(terrain: Terrain, cell: CellIndex, stops: number): void {
  terrain.stops[cell] = (terrain.stops[cell] ?? Stops.nothing) | stops;
}
