import type { CellIndex } from "../../../shared/grid/layout.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import { PLAIN_STYLE } from "../../../shared/protocol/scenery.ts";
import { LIMITS } from "../../content/limits.ts";
import type { Problems } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { lookOfTile } from "../scenery.ts";
import { Blocks } from "../zone-file/blocks.ts";
import { sourceOf } from "../files/cursor.ts";
import type { Placement } from "../zone-file/site.ts";
import type { GridArt } from "./art.ts";
import { checkObjectCount } from "./cells.ts";
import { spotsOf } from "./things.ts";
import type { TileType } from "./tile-types.ts";

/** Something on the floor, and its cells. */
export type Standing = readonly [type: TileType, cells: CellIndex[]];

/** What `furnish` has taken to draw as an entity, and so is not drawn with the map. */
export type Taken = Set<TileType>;

export function placementsOf(
  zone: ZoneDefinition,
  all: readonly Standing[],
  objects: Data,
  art: GridArt,
  taken: Taken,
): Placement[] {
  const topology = topologyOf(zone.layout);
  const blocks = new Blocks(objects);
  let count = 0;
  return all.flatMap(([type, cells]) => {
    const { thing } = type;
    if (!thing) return [];
    count += cells.length;
    checkObjectCount(count, thing.source);
    const takeLook = (): string => {
      taken.add(type);
      return lookOfTile(art.numberOf(type));
    };
    const drawn = art.hasPicture(type) ? { takeLook } : {};
    return spotsOf(thing, cells, topology, blocks).map((spot) => ({ ...thing, ...spot, ...drawn }));
  });
}

const MAX_LAYERS = 8;

/** Draws pictures among the characters, on as many layers as the most crowded cell needs. */
export function drawStanding(
  zone: ZoneDefinition,
  all: readonly Standing[],
  art: GridArt,
  problems: Problems,
): void {
  const size = zone.terrain.stops.length;
  const most = Math.min(MAX_LAYERS, Math.floor(LIMITS.layerCells / size) - 1);
  const layers: Uint32Array[] = [];

  function addLayer(): Uint32Array | undefined {
    if (layers.length === most) return undefined;
    const tiles = new Uint32Array(size);
    const name = layers.push(tiles) === 1 ? "objects" : `objects ${layers.length}`;
    zone.scenery.layers.push({ ...PLAIN_STYLE, name, depth: "among", kind: "tiles", tiles });
    return tiles;
  }

  for (const [type, cells] of all.filter(([each]) => art.hasPicture(each))) {
    for (const cell of cells) {
      const tiles = layers.find((layer) => layer[cell] === 0) ?? addLayer();
      if (tiles) tiles[cell] = art.numberOf(type);
      else problems.warn("left-out", sourceOf(type.data), "too many pictures stand on one cell.");
    }
  }
}
