import { Stops } from "../../../shared/grid/grid.ts";
import { PLAIN_STYLE } from "../../../shared/protocol/scenery.ts";
import type { Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { groundLayer, groundTypeOf, stopsOf } from "../zone-file/ground.ts";
import type { GridArt } from "./art.ts";
import { typeNamed, type Cells } from "./cells.ts";
import { shown } from "./rows.ts";
import type { TileType, TileTypes } from "./tile-types.ts";

/** Whether a type is something that stands on a floor, and not a floor or a wall itself. */
export function isStanding({ thing, settings }: TileType): boolean {
  return thing !== undefined || settings.on !== undefined;
}

/** Gives a zone its collision, ground and bottom layer, and answers with that layer's tiles. */
export function layFloor(
  zone: ZoneDefinition,
  cells: Cells,
  types: TileTypes,
  art: GridArt,
  problems: Problems,
): Uint32Array {
  const { terrain } = zone;
  const tiles = new Uint32Array(terrain.stops.length);
  zone.scenery.layers.push({ ...PLAIN_STYLE, name: "ground", kind: "tiles", tiles });
  // Void can be seen and flown across.
  terrain.stops.fill(Stops.walking);

  const usual = commonestFloor(cells) ?? types.get(".");
  for (const [type, its] of cells) {
    const floor = isStanding(type) ? (floorNamedBy(type, types, problems) ?? usual ?? type) : type;
    const showsColor = type.settings.color !== undefined && !art.hasPicture(type);
    const tile = art.numberOf(showsColor ? type : floor);
    const ground = groundTypeOf(type.settings) ?? groundTypeOf(floor.settings);
    const setGround = ground && groundLayer(terrain, ground);
    const stops = stopsOf(type.isSolid, type.settings);
    for (const cell of its) {
      tiles[cell] = tile;
      terrain.stops[cell] = stops;
      setGround?.(cell);
    }
  }
  return tiles;
}

function floorNamedBy(type: TileType, types: TileTypes, problems: Problems): TileType | undefined {
  const { on } = type.settings;
  const floor = typeNamed(types, on);
  if (on !== undefined && !floor) {
    const message = `there is no type ${shown(on)} to stand on. Use its key in \`types\`.`;
    problems.error("unknown-name", type.data.sourceOf(["on"]), message);
  }
  return floor;
}

/** Ground that hurts or slows is never assumed. */
function commonestFloor(cells: Cells): TileType | undefined {
  const isPlain = (type: TileType): boolean =>
    !type.isSolid &&
    !isStanding(type) &&
    !type.settings.harmful &&
    !type.settings.effect &&
    (groundTypeOf(type.settings)?.speed ?? 1) >= 1;
  return [...cells]
    .filter(([type]) => isPlain(type))
    .sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}
