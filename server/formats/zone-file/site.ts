import path from "node:path";
import { cellsInRectangle, middleOf } from "../../../shared/grid/areas.ts";
import { indexOfCell, OUTSIDE, type Cell, type CellIndex } from "../../../shared/grid/layout.ts";
import type { Point } from "../../../shared/grid/point.ts";
import type { Topology } from "../../../shared/grid/topology.ts";
import { LIMITS } from "../../content/limits.ts";
import type { Spawner } from "../../content/mobs.ts";
import { quote, Unreadable, type Problems, type Source } from "../../content/problems.ts";
import type { TileChange } from "../../content/triggers.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import type { Data } from "../files/data.ts";
import { didYouMeanFile, findFile } from "../files/paths.ts";
import type { PluginWords } from "../format.ts";
import { offMapMessage } from "../messages.ts";
import type { Blocks } from "./blocks.ts";
import type { RuleSet } from "./rule-sets.ts";

/** Where on the map something is. */
export interface Spot {
  position: Point;
  cells: CellIndex[];
}

/** Something that a map puts somewhere, before the zone file has said what it is. */
export interface Placement extends Spot {
  /** `Shown|key` shows one name and takes its settings from another. */
  name: string;
  /** "mob", "resource", or a type of object; absent where the map does not say. */
  type?: string;
  /** A line drawn for it to walk. */
  route?: Point[];
  /** Its picture on the map, as a look. Asked for only if it is drawn as an entity. */
  takeLook?: () => string;
  settings: Data;
  source: Source;
}

/** The zone being furnished, and what settings may refer to. */
export interface Site {
  readonly zone: ZoneDefinition;
  readonly topology: Topology;
  readonly rules: RuleSet;
  readonly problems: Problems;
  readonly pluginWords: PluginWords | undefined;
  readonly placements: readonly Placement[];
  /** The zone file's `objects`. */
  readonly objects: Blocks;
  /** What a block under `mobs` may spawn as. */
  readonly choicesNamed: (name: string, source: Source) => Spawner["choices"];
  /** The changes of collision that toggle back to how the map was drawn. */
  readonly toggles: TileChange[];
  /** The scenery's number for a tile, given the map's own. */
  readonly tileNumber: (tile: number) => number;
  /** How many cells the zone file's areas have covered so far. */
  cellsCovered: number;
}

/** The spot that `at` and `size` describe; none if they are absent or off the map. */
export function spotAt(
  site: Site,
  placing: { at?: Cell; size?: Cell },
  source: Source,
): Spot | undefined {
  const { at, size = { column: 1, row: 1 } } = placing;
  if (!at) return undefined;
  const { layout } = site.zone;
  const corner = indexOfCell(layout, at);
  if (corner === OUTSIDE) {
    const message =
      layout.columns === 0
        ? "an ability, an effect or an item can be used in any zone, so it cannot name a cell."
        : offMapMessage(at, layout);
    site.problems.error("off-map", source, message);
    return undefined;
  }
  const row = Math.floor(corner / layout.columns);
  const cells = cellsInRectangle(layout, corner % layout.columns, row, size.column, size.row);
  site.cellsCovered += cells.length;
  if (site.cellsCovered > LIMITS.areaCells) {
    const message = `the zone's areas cover more than ${LIMITS.areaCells} cells in all.`;
    throw new Unreadable("too-large", source, message);
  }
  const ends = [corner, cells.at(-1) ?? corner];
  return { cells, position: middleOf(ends.map(site.topology.centreOf)) };
}

/** A sound file's path, from the folder of the file that names it. */
export function soundAt(
  site: Site,
  reference: string | undefined,
  source: Source,
): string | undefined {
  if (reference === undefined) return undefined;
  const folder = path.dirname(source.file);
  const found = findFile(folder, reference);
  if (!found) {
    const message = `the sound ${quote(reference)} was not found.${didYouMeanFile(folder, reference)}`;
    site.problems.warn("missing-sound", source, message);
  }
  return found;
}
