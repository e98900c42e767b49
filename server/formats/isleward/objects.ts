import { middleOf } from "../../../shared/grid/areas.ts";
import { UNITS_PER_TILE, type Point } from "../../../shared/grid/point.ts";
import type { Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { placementsOf } from "../tiled/placements.ts";
import { propertyOf } from "../tiled/properties.ts";
import type {
  ResolvedMap,
  ResolvedObject,
  ResolvedObjectLayer,
} from "../tiled/resolve/resolved-map.ts";
import { Blocks, splitName } from "../zone-file/blocks.ts";
import { child, entriesOf } from "../files/cursor.ts";
import type { Placement } from "../zone-file/site.ts";
import { isNamed } from "./map.ts";
import { translateMob } from "./mobs.ts";
import { areaOf, hasFlag } from "./rooms.ts";
import { withoutUnsupported, type Translating } from "./translating.ts";

const AREA_COMPONENTS = ["cpnNotice", "cpnLightPatch"];
const MOB_TILESETS = ["mobs", "bosses"];

const PLAINLY_HIDDEN =
  "fog and discoverable are not supported: a hidden room is hidden from all who are outside it.";

/** The map with its objects where the game puts them, its mobs and resources marked, and no `rooms`. */
export function anchorObjects(map: ResolvedMap, zoneFile: Data, problems: Problems): ResolvedMap {
  const blocks = new Blocks(child(zoneFile, "objects"));
  const hasMobLayer = map.layers.some((each) => each.kind === "objects" && isNamed(each, "mobs"));

  function isArea(object: ResolvedObject, layer: ResolvedObjectLayer): boolean {
    const described = entriesOf(child(blocks.peek(splitName(object.name).key), "properties"));
    const keys = [...Object.keys(object.properties), ...described.map(([key]) => key)];
    return isNamed(layer, "hiddenRooms") || keys.some((key) => AREA_COMPONENTS.includes(key));
  }

  // Older maps have no layer for mobs, and tell them by their tileset.
  function isMob({ gid }: ResolvedObject, layer: ResolvedObjectLayer): boolean {
    if (hasMobLayer) return isNamed(layer, "mobs");
    return isNamed({ name: map.tileOf(gid)?.tileset ?? "" }, ...MOB_TILESETS);
  }

  function anchor(object: ResolvedObject, layer: ResolvedObjectLayer): ResolvedObject[] {
    if (isNamed(layer, "rooms")) {
      const resource = propertyOf(object.properties, "resource");
      if (typeof resource === "string" && resource) return [spread(spotOf(object, resource), map)];
      if (!hasFlag(object, "mapping") && !hasFlag(map, "isRandom"))
        problems.warn("left-out", object.source, "a room without `mapping` has no effect.");
      return [];
    }
    if (isMob(object, layer)) return [{ ...standing(object, map), class: "mob" }];
    return [isArea(object, layer) ? spread(object, map) : standing(object, map)];
  }

  return {
    ...map,
    layers: map.layers.map((layer) =>
      layer.kind === "objects"
        ? { ...layer, objects: layer.objects.flatMap((object) => anchor(object, layer)) }
        : layer,
    ),
  };
}

/** A room that names a resource is where that is found. Its own name still finds its settings. */
function spotOf(room: ResolvedObject, resource: string): ResolvedObject {
  const settings = Object.entries(room.properties).filter(([key]) => !/^resource$/i.test(key));
  const name = `${resource}|${splitName(room.name).key || resource}`;
  return { ...room, name, class: "resource", properties: Object.fromEntries(settings) };
}

/** A tile stands on the cell above its x and y; one that is three cells wide, on the middle one. */
function standing(object: ResolvedObject, map: ResolvedMap): ResolvedObject {
  if (object.shape !== "tile") return object;
  const { column, row, columns } = areaOf(object, map);
  const middle = column + Math.floor((columns - 1) / 2);
  return { ...object, position: pointAt(middle + 0.5, row - 0.5, map) };
}

/** An area has whole cells for corners, and a polyline closes. */
function spread(object: ResolvedObject, map: ResolvedMap): ResolvedObject {
  const { x, y, points } = object.written;
  const { tileWidth, tileHeight } = map.layout;
  const { column, row, columns, rows } = areaOf(object, map);
  const outline = points?.length
    ? points.map((step) =>
        pointAt(Math.trunc((x + step.x) / tileWidth), Math.trunc((y + step.y) / tileHeight), map),
      )
    : [
        pointAt(column, row, map),
        pointAt(column + columns, row, map),
        pointAt(column + columns, row + rows, map),
        pointAt(column, row + rows, map),
      ];
  return { ...object, shape: "polygon", outline, position: middleOf(outline) };
}

function pointAt(column: number, row: number, { layout }: ResolvedMap): Point {
  return {
    x: (column - (layout.origin?.column ?? 0)) * UNITS_PER_TILE,
    y: (row - (layout.origin?.row ?? 0)) * UNITS_PER_TILE,
  };
}

export function mobsOn(map: ResolvedMap): ResolvedObject[] {
  return map.layers
    .flatMap((layer) => (layer.kind === "objects" ? layer.objects : []))
    .filter((object) => object.class === "mob");
}

export function drawnOn({ map, drawing, problems }: Translating): Placement[] {
  return placementsOf(map, { takeLook: drawing.takeLook, problems });
}

/** The anchored objects, with their own properties in a zone file's words. */
export function translatePlacements(
  drawn: readonly Placement[],
  translating: Translating,
): Placement[] {
  const { problems } = translating;
  return drawn.map((placement) => {
    const { type, settings } = placement;
    if (type === "mob") return { ...placement, settings: translateMob(settings, translating) };
    if (type !== "hiddenRoom") return placement;
    const flags = { fog: PLAINLY_HIDDEN, discoverable: PLAINLY_HIDDEN };
    return { ...placement, settings: withoutUnsupported(settings, flags, problems) };
  });
}
