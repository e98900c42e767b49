import { cellsInRectangle } from "../../../shared/grid/areas.ts";
import {
  cellOfIndex,
  indexOfCell,
  OUTSIDE,
  type CellIndex,
  type Layout,
} from "../../../shared/grid/layout.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import { Problems, quote } from "../../content/problems.ts";
import type { Settings } from "../../formats/tiled/from-zone/settings.ts";
import { placementsOf } from "../../formats/tiled/placements.ts";
import type { ResolvedMap, ResolvedObject } from "../../formats/tiled/resolve/resolved-map.ts";
import { child, entriesOf, valueAt } from "../../formats/files/cursor.ts";
import { ObjectHeader, objectTypeNamed } from "../../formats/zone-file/objects/index.ts";
import type { Placement } from "../../formats/zone-file/site.ts";
import { validate } from "../../formats/zone-file/validate.ts";
import { apartFrom, changesBetween, settingsIn, untouched, type Change } from "./changes.ts";
import { GridError, layoutOfGrid, type GridFile } from "./grid-file.ts";

const SECTIONS = ["mobs", "resources", "objects"] as const;
type Section = (typeof SECTIONS)[number];

/** A block that has `at`, which is an object in Tiled. */
export interface PlacedBlock {
  section: Section;
  name: string;
  /** Of an object, where it gives one that is known. */
  type: string | undefined;
  cells: CellIndex[];
  settings: Settings;
}

export function placedBlocksOf(grid: GridFile): PlacedBlock[] {
  const layout = layoutOfGrid(grid);
  return SECTIONS.flatMap((section) =>
    entriesOf(child(grid.data, section)).flatMap(([name, block]) => {
      const header = validate(ObjectHeader, block, new Problems()) ?? {};
      const { at, size = { column: 1, row: 1 } } = header;
      if (!at || indexOfCell(layout, at) === OUTSIDE) return [];
      const type = section === "objects" ? objectTypeNamed(header.type ?? "") : undefined;
      const cells = cellsInRectangle(layout, at.column, at.row, size.column, size.row);
      const settings = apartFrom(block.value, ["at", "size", ...(type ? ["type"] : [])]);
      return { section, name, type, cells, settings };
    }),
  );
}

/** What turns the grid's placed blocks into this map's objects. */
export function blockChanges(grid: GridFile, map: ResolvedMap): Change[] {
  const layout = layoutOfGrid(grid);
  const pathOf = ({ section, name }: PlacedBlock): string => `${section} ${name.toLowerCase()}`;
  const left = new Map(placedBlocksOf(grid).map((block) => [pathOf(block), block]));
  const seen = new Set<string>();

  const changes = objectsOf(map).flatMap(([object, placement]) => {
    const drawn = blockOf(object, placement, map.layout);
    if (seen.has(pathOf(drawn)))
      throw new GridError(
        `two objects are named ${quote(drawn.name)}, and a grid places each name once. Rename one, or give a mob a count.`,
      );
    seen.add(pathOf(drawn));
    const old = left.get(pathOf(drawn));
    if (old?.name !== drawn.name) return additionOf(grid, drawn, map.layout);
    left.delete(pathOf(drawn));
    // Tiled's layer and name imply a type too, which is no change unless the class says so.
    const type = object.class === "" ? undefined : drawn.type;
    return changesBetween(
      [old.section, old.name],
      written({ ...old, settings: untouched(old.settings) }, layout),
      written({ ...drawn, type }, map.layout),
    );
  });
  const removed = [...left.values()].map(({ section, name }) => [section, name]);
  return [...removed.map((path) => ({ path, value: undefined })), ...changes];
}

/** A block of this name that has no place yet keeps all that it says. */
function additionOf(grid: GridFile, block: PlacedBlock, layout: Layout): Change[] {
  const [name] =
    entriesOf(child(grid.data, block.section)).find(
      ([key, { value }]) =>
        key.toLowerCase() === block.name.toLowerCase() && value && !valueAt(value, ["at"]),
    ) ?? [];
  const settings = written(block, layout);
  return changesBetween([block.section, name ?? block.name], name && {}, settings);
}

function written({ type, cells, settings }: PlacedBlock, layout: Layout): Settings {
  const { at, size } = boxOf(cells, layout);
  const isOneCell = cells.length === 1;
  return apartFrom({ type, at, size: isOneCell ? undefined : size, ...settings }, []);
}

function boxOf(cells: CellIndex[], layout: Layout): Record<"at" | "size", [number, number]> {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (const { column, row } of cells.map((cell) => cellOfIndex(layout, cell))) {
    [left, right] = [Math.min(left, column), Math.max(right, column)];
    [top, bottom] = [Math.min(top, row), Math.max(bottom, row)];
  }
  return { at: [left, top], size: [right - left + 1, bottom - top + 1] };
}

function objectsOf(map: ResolvedMap): [ResolvedObject, Placement][] {
  const options = { takeLook: () => "", problems: new Problems() };
  const placements = new Map(placementsOf(map, options).map((each) => [each.source, each]));
  const objects = map.layers.flatMap((layer) => (layer.kind === "objects" ? layer.objects : []));
  return objects.map((object) => {
    const placement = placements.get(object.source);
    if (placement && object.gid === 0) return [object, placement];
    const fault = placement ? "is a picture" : "is off the map, or has neither name nor class";
    throw refusal(object, fault);
  });
}

function blockOf(object: ResolvedObject, placement: Placement, layout: Layout): PlacedBlock {
  const { type, cells, route } = placement;
  const [across, down] = boxOf(cells, layout).size;
  // No rectangle on screen is one of staggered cells, so there the box round it is taken.
  if (!layout.stagger && across * down !== cells.length) throw refusal(object, "is no rectangle");
  const section = type === "mob" || type === "resource" ? (`${type}s` as const) : "objects";
  const patrol = route?.map(({ x, y }) => boxOf([topologyOf(layout).cellAt(x, y)], layout).at);
  return {
    section,
    name: object.name || (type ?? "object"),
    type: section === "objects" ? (type ?? (object.class || undefined)) : undefined,
    cells,
    settings:
      type === "mob"
        ? { ...apartFrom(placement.settings.value, []), ...(patrol && { patrol }) }
        : settingsIn(object.properties),
  };
}

function refusal({ id, name }: ResolvedObject, fault: string): GridError {
  return new GridError(
    `object ${id}, ${quote(name)}, ${fault}, which a grid cannot hold. Change it, or save the map as TMX.`,
  );
}
