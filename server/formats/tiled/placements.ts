import { boundsOf, cellsAlong, cellsInPolygon } from "../../../shared/grid/areas.ts";
import { OUTSIDE } from "../../../shared/grid/layout.ts";
import { UNITS_PER_TILE } from "../../../shared/grid/point.ts";
import { topologyOf, type Topology } from "../../../shared/grid/topology.ts";
import { LIMITS } from "../../content/limits.ts";
import { quote, type Problems } from "../../content/problems.ts";
import type { Place } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { dataAt, overlay, withKeys } from "../files/cursor.ts";
import type { Placement } from "../zone-file/site.ts";
import { Quota } from "../quota.ts";
import { OWN } from "./conventions/language.ts";
import { objectThing } from "./conventions/things.ts";
import { NOT, WALL } from "./conventions/words.ts";
import { drawnTypeOf, writtenTypesIn } from "./object-types.ts";
import { isAboutTile, namesWall, settingsOf } from "./properties.ts";
import type { ResolvedMap, ResolvedObject, ResolvedObjectLayer } from "./resolve/resolved-map.ts";
import { isWallLayer, isWallName, rulingOn, saidOf, type WallRules } from "./walls/solidity.ts";

/** These would be walled in by their own pictures. Anything else, such as a chest, may be solid too. */
const NEVER_SOLID = new Set(["mob", "npc", "door", "portal", "start"]);

export interface PlacementOptions {
  /** Default: those of a world that was made for Zonekeep. */
  walls?: WallRules;
  /** Its blocks may make more of a solid object than a wall. */
  zoneFile?: Data;
  /** Those that the world's conventions have made something else of. */
  taken?: ReadonlySet<ResolvedObject | undefined>;
  /** Told of each wall, with the object that it is. */
  onWall?: (wall: Placement, object: ResolvedObject, layer: ResolvedObjectLayer) => void;
  /** The look of a tile object that is to be drawn as an entity, and so no longer with the map. */
  takeLook: (object: ResolvedObject) => string;
  problems: Problems;
}

/** The map's objects, each with its type if the map gives one, and a wall where one is solid. */
export function placementsOf(map: ResolvedMap, options: PlacementOptions): Placement[] {
  const {
    walls = { conventions: OWN },
    zoneFile = dataAt(map.source, {}),
    takeLook,
    problems,
  } = options;
  const topology = topologyOf(map.layout);
  const writtenTypeOf = writtenTypesIn(zoneFile);
  const covered = new Quota(LIMITS.areaCells, "cells under its objects");

  function place(
    object: ResolvedObject,
    layer: ResolvedObjectLayer,
    isOnWallLayer: boolean,
  ): Placement[] {
    const { name, properties, source, sources } = object;
    const ruling = rulingOn(objectThing(object, layer), walls.conventions);
    const isSolid = ruling ? ruling !== "open" : isOnWallLayer || isWallObject(object, map, walls);
    const own = withKeys(settingsOf(properties, source, sources), (key) => !isAboutTile(key));
    const drawn = drawnTypeOf(object, layer);
    const type =
      (drawn === "wall" && ruling === "open" ? undefined : drawn) ??
      (isSolid ? (writtenTypeOf(name, own) ?? "wall") : undefined);
    if (!type && !name && Object.keys(properties).length === 0) return [];
    if (type === "wall" && !ruling) {
      const message = `${isOnWallLayer ? "the" : "some"} objects on the layer ${quote(layer.name)} block.`;
      problems.note("inferred", layer.source, message);
    }

    const spot = spotOf(object, type, topology);
    if (spot.cells.length === 0) {
      const message = `the ${type} ${quote(name)} lies off the map, and is left out.`;
      if (type && type !== "wall") problems.warn("off-map", source, message);
      return [];
    }
    const wall = { ...spot, name: "", type: "wall", settings: dataAt(source, {}), source };
    const placement: Placement = {
      ...spot,
      name,
      type: type === "npc" ? "mob" : type,
      takeLook: object.gid === 0 ? undefined : () => takeLook(object),
      settings: type === "npc" ? overlay(dataAt(source, { attackable: false }), own) : own,
      source,
    };
    if (type !== "wall" && (!isSolid || NEVER_SOLID.has(type ?? ""))) return [placement];
    const solid = type === "wall" ? { ...placement, settings: wall.settings } : wall;
    options.onWall?.(solid, object, layer);
    return type === "wall" ? [solid] : [placement, solid];
  }

  return map.layers.flatMap((layer) => {
    if (layer.kind !== "objects") return [];
    const isOnWallLayer = isWallLayer(layer, walls);
    return layer.objects.flatMap((object) => {
      covered.spend(areaOf(object, topology), () => object.source);
      return options.taken?.has(object) ? [] : place(object, layer, isOnWallLayer);
    });
  });
}

function isWallObject(
  object: ResolvedObject,
  map: ResolvedMap,
  { conventions }: WallRules,
): boolean {
  const hasShapes = (map.tileOf(object.gid)?.shapes.length ?? 0) > 0;
  const said = saidOf(object.properties, conventions);
  const isNamedSo =
    conventions.guess &&
    (WALL.areIn(object.name) || namesWall(object.name)) &&
    !NOT.areIn(object.name);
  return (
    said?.isSolid ??
    (hasShapes || isNamedSo || isWallName(object.class, conventions, object.gid === 0))
  );
}

export function spotOf(
  { shape, outline, position }: ResolvedObject,
  type: string | undefined,
  topology: Topology,
): Pick<Placement, "position" | "cells" | "route"> {
  if (shape === "polyline" && (type === "mob" || type === "npc")) {
    const [first = position] = outline;
    return { position: first, cells: cellsAlong(topology, [first]), route: outline };
  }
  // A tile object takes up the cell it stands on, however tall its picture.
  if (shape === "tile" || outline.length === 1) {
    const cell = topology.cellAt(position.x, position.y);
    return { position, cells: cell === OUTSIDE ? [] : [cell] };
  }
  const isLine = shape === "polyline" && type !== "hiddenRoom";
  return { position, cells: (isLine ? cellsAlong : cellsInPolygon)(topology, outline) };
}

/** In cells, roughly, and known before any are listed. */
function areaOf(object: ResolvedObject, { extent }: Topology): number {
  const { min, max } = boundsOf(object.outline);
  return (
    (Math.min(max.x - min.x, extent.x) * Math.min(max.y - min.y, extent.y)) / UNITS_PER_TILE ** 2
  );
}

/** Some maps mark the start with a tile whose `name` property is "player". */
export function startTileOf(map: ResolvedMap): Place | undefined {
  for (const layer of map.layers.filter((each) => each.kind === "tiles")) {
    const marker = layer.usedGids.find((gid) => map.tileOf(gid)?.properties.name === "player");
    if (marker !== undefined)
      return {
        name: "start",
        position: topologyOf(map.layout).centreOf(layer.gids.indexOf(marker)),
        source: layer.source,
      };
  }
  return undefined;
}
