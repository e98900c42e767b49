import { z } from "zod";
import { Stops, type GroundType, type Terrain } from "../../../shared/grid/grid.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { ours } from "../../../shared/protocol/words.ts";
import { count, name } from "./values.ts";
import { lookUp } from "./vocabulary.ts";

const KNOWN_GROUND: Record<string, Omit<GroundType, "name">> = {
  water: { speed: 1 / 3, status: ours("Swimming") },
  mud: { speed: 1 / 3, status: ours("Stuck in the mud") },
  path: { speed: 7 / 6 },
  ice: { speed: 1.5 },
};

const HARMFUL_DAMAGE_PER_SECOND = 10;

/** What a kind of tile does to those on it, as Tiled properties or a row of a grid's table. */
export const groundSettings = {
  ground: name.optional().describe("water, mud, path, ice, or a name of your own."),
  speed: z.number().min(0.05).max(4).optional().describe("Multiplies walking speed."),
  status: name.optional().describe("Shown to whoever stands on it."),
  harmful: z
    .union([z.boolean(), count])
    .optional()
    .describe("Hurts: true, or the damage a second."),
  effect: name.optional().describe("Put on whoever stands on it."),
  blocksSight: z
    .boolean()
    .optional()
    .describe("Default: whether it stops walkers, unless it is water."),
};
type GroundSettings = z.output<z.ZodObject<typeof groundSettings>>;

/** Undefined for ordinary ground. */
export function groundTypeOf({
  ground,
  speed,
  status,
  harmful,
  effect,
}: GroundSettings): GroundType | undefined {
  if (ground === undefined && speed === undefined && !status && !harmful && !effect)
    return undefined;
  const known = lookUp(KNOWN_GROUND, ground?.toLowerCase() ?? "");
  return {
    name: ground ?? "ground",
    speed: speed ?? known?.speed ?? 1,
    status: status ?? known?.status,
    damagePerSecond: harmful === true ? HARMFUL_DAMAGE_PER_SECOND : harmful || undefined,
    ...(effect && { effect }),
  };
}

/** What can be seen across can be flown across too. */
export function stopsOf(isSolid: boolean, { ground, blocksSight }: GroundSettings): number {
  const isOpaque = blocksSight ?? (isSolid && ground?.toLowerCase() !== "water");
  if (isSolid) return isOpaque ? Stops.everything : Stops.walking;
  return isOpaque ? Stops.sight : Stops.nothing;
}

const MAX_GROUND_TYPES = 256;

/** Makes a function that gives a cell this ground. Kinds past the 255th are ordinary. */
export function groundLayer(terrain: Terrain, type: GroundType): (cell: CellIndex) => void {
  const known = terrain.groundTypes.findIndex(
    (each) => JSON.stringify(each) === JSON.stringify(type),
  );
  const isFull = terrain.groundTypes.length === MAX_GROUND_TYPES;
  const index = known >= 0 ? known : isFull ? 0 : terrain.groundTypes.push(type) - 1;
  const ground = (terrain.ground ??= new Uint8Array(terrain.stops.length));
  return (cell) => {
    ground[cell] = index;
  };
}
