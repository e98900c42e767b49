import { z } from "zod";
import { ORDINARY_GROUND, Stops, type Terrain } from "../../../shared/grid/grid.ts";
import { indexAt, OUTSIDE, type CellIndex } from "../../../shared/grid/layout.ts";
import { didYouMean, quote, type Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { groundLayer, groundSettings, groundTypeOf, stopsOf } from "../zone-file/ground.ts";
import { validate } from "../zone-file/validate.ts";
import { OWN } from "./conventions/language.ts";
import { matchOf } from "./conventions/match.ts";
import { tileThing } from "./conventions/things.ts";
import { levelOf, settingsOf } from "./properties.ts";
import type { ResolvedMap, ResolvedTile, ResolvedTileLayer } from "./resolve/resolved-map.ts";
import { Masonry } from "./walls/masonry.ts";
import { isWallLayer, isWallName, rulingOn, saidOf, type WallRules } from "./walls/solidity.ts";
import { filledOut, shapesOfTile } from "./walls/tile-shapes.ts";

const TileSettings = z.object({ ...groundSettings, elevation: z.int().min(0).max(255).optional() });
type TileSettings = z.output<typeof TileSettings>;

const PLAIN_TILE = TileSettings.parse({});

export function checkWallLayers(
  map: ResolvedMap,
  listed: readonly string[],
  written: Data,
  problems: Problems,
): void {
  const known = map.layers.map((layer) => layer.name);
  for (const [index, name] of listed.entries()) {
    if (map.layers.some((layer) => isWallLayer(layer, { conventions: OWN, listed: [name] })))
      continue;
    const hint = didYouMean(name, known);
    problems.error(
      "unknown-name",
      written.sourceOf([index]),
      `the map has no layer named ${quote(name)}.${hint}`,
    );
  }
}

export function terrainOf(
  map: ResolvedMap,
  listed: readonly string[],
  problems: Problems,
): Terrain {
  return layTiles(map, { conventions: OWN, listed }, problems).finish(OWN.shapes);
}

/** Collision, ground and heights from the tile layers, hidden ones too. Notes how it was found. */
export function layTiles(map: ResolvedMap, rules: WallRules, problems: Problems): Masonry {
  const masonry = new Masonry(map.layout);
  // Where the top tile decides, a cell with none has no floor.
  if (rules.conventions.levels) masonry.terrain.stops.fill(Stops.everything);
  const layers = map.layers.filter((layer) => layer.kind === "tiles");
  // Walls go last, so that no walkable tile drawn over one can open it.
  const walls = layers.filter(
    (layer) => isWallLayer(layer, rules) && (rules.listed ?? !isOpened(layer)),
  );
  function isOpened(layer: ResolvedTileLayer): boolean {
    return (
      layer.usedGids.length > 0 &&
      layer.usedGids.every((gid) => rulingOn(tileThing(map, layer, gid), rules.conventions))
    );
  }
  for (const layer of [...layers.filter((each) => !walls.includes(each)), ...walls]) {
    const isWall = walls.includes(layer);
    if (isWall && !rules.listed)
      problems.note(
        "inferred",
        layer.source,
        `every tile of the layer ${quote(layer.name)} blocks.`,
      );
    const laying = { ...rules, map, layer, isWall, masonry, problems };
    const effects = new Map(layer.usedGids.map((gid) => [gid, effectsOf(gid, laying)]));
    if (![...effects.values()].some((each) => each.length > 0)) continue;
    const shifted = shiftOf(map, layer);
    applyEffects(layer.gids, effects, shifted);
  }
  return masonry;
}

function applyEffects(
  gids: Uint32Array,
  effects: ReadonlyMap<number, Effect[]>,
  shifted: (cell: CellIndex) => CellIndex,
): void {
  let [last, its]: [number, Effect[]] = [0, []];
  for (let written = 0; written < gids.length; written++) {
    const gid = gids[written] ?? 0;
    if (gid !== last) its = effects.get((last = gid)) ?? [];
    const cell = its.length === 0 ? OUTSIDE : shifted(written);
    if (cell !== OUTSIDE) for (const effect of its) effect(cell, written);
  }
}

/** Players meet what they see. On other grids a layer's offset is there to lift it. */
function shiftOf(
  { layout }: ResolvedMap,
  { style }: ResolvedTileLayer,
): (cell: CellIndex) => CellIndex {
  const inCells = (pixels: number, size: number): number =>
    Math.sign(pixels) * Math.ceil(Math.abs(pixels) / size - 0.5);
  const [across, down] = [
    inCells(style.offsetX, layout.tileWidth),
    inCells(style.offsetY, layout.tileHeight),
  ];
  const isStill =
    layout.orientation !== "orthogonal" || style.parallaxX !== 1 || style.parallaxY !== 1;
  if (isStill || (across === 0 && down === 0)) return (cell) => cell;
  return (cell) =>
    indexAt(layout, (cell % layout.columns) + across, Math.floor(cell / layout.columns) + down);
}

/** What one kind of tile on one layer does to the cell that it is seen in. */
type Effect = (cell: CellIndex, written: CellIndex) => void;

interface Laying extends WallRules {
  map: ResolvedMap;
  layer: ResolvedTileLayer;
  isWall: boolean;
  masonry: Masonry;
  problems: Problems;
}

function effectsOf(gid: number, laying: Laying): Effect[] {
  const { map, layer, masonry, problems } = laying;
  const { terrain } = masonry;
  const tile = map.tileOf(gid);
  const properties = { ...layer.properties, ...tile?.properties };
  const source = tile?.source ?? layer.source;
  const settings =
    Object.keys(properties).length === 0
      ? PLAIN_TILE
      : (validate(TileSettings, settingsOf(properties, source), problems) ?? {});
  const effects = collisionOf(gid, settings, laying);
  const ground = groundTypeOf(settings);
  if (ground) effects.push(groundLayer(terrain, ground));
  const { elevation } = settings;
  if (elevation !== undefined) {
    const heights = (terrain.heights ??= new Uint8Array(terrain.stops.length));
    effects.push((cell) => (heights[cell] = elevation));
  }
  return effects;
}

function collisionOf(gid: number, settings: TileSettings, laying: Laying): Effect[] {
  const { map, layer, isWall, conventions, listed, masonry, problems } = laying;
  const [thing, tile] = [tileThing(map, layer, gid), map.tileOf(gid)];
  function byShapes(shaped: ResolvedTile): Effect {
    const shapesAt = shapesOfTile(map.layout, shaped, gid, layer.style, stopsOf(true, settings));
    return (cell, written) => shapesAt(cell, written).forEach((shape) => masonry.add(shape));
  }
  if (tile && matchOf(conventions.large, thing)) return [byShapes(filledOut(tile))];
  const ruling = isWall && listed ? "wall" : rulingOn(thing, conventions);
  if (ruling === "open") return [];
  if (ruling === "water") return [(cell) => masonry.flood(cell)];
  if (typeof ruling === "object") return [(cell) => masonry.restrict(cell, ruling)];
  if (ruling ? ruling === "wall" : isWall)
    return [(cell) => masonry.close(cell, stopsOf(true, settings))];

  const { levels } = conventions;
  if (!tile || (levels && levelOf(levels, layer.properties, tile.properties) !== 0)) return [];
  const said = saidOf(tile.properties, conventions);
  const isSolid = said?.isSolid ?? isWallName(tile.class, conventions, false);
  const stops = stopsOf(isSolid, settings);
  const effects: Effect[] = [];
  if (isSolid) {
    const sign = said ? `the property ${quote(said.property)}` : `the class ${quote(tile.class)}`;
    problems.note("inferred", map.source, `tiles block according to ${sign}.`);
  }
  const isBridge = said?.property === "walkable" && !isSolid;
  if (isBridge) effects.push(groundLayer(masonry.terrain, ORDINARY_GROUND));
  if (isBridge || levels) effects.push((cell) => masonry.replace(cell, stops));
  else if (stops !== Stops.nothing) effects.push((cell) => masonry.close(cell, stops));

  if (tile.shapes.length > 0 && (levels ? !isSolid : !said)) {
    problems.note("inferred", map.source, "tiles block where they have collision shapes.");
    effects.push(byShapes(tile));
  }
  return effects;
}
