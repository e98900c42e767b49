import { indexAt, OUTSIDE, type CellIndex, type Layout } from "../../../shared/grid/layout.ts";
import { LIMITS } from "../../content/limits.ts";
import { didYouMean, Unreadable, type Problems, type Source } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { offMapMessage } from "../messages.ts";
import { once } from "../once.ts";
import { membersOf, sourceOf } from "../files/cursor.ts";
import { validate } from "../zone-file/validate.ts";
import { shown, type Rows } from "./rows.ts";
import { Instance } from "./settings.ts";
import type { TileType, TileTypes } from "./tile-types.ts";

/** The cells that each type is on, in order. A cell that is in none is void. */
export type Cells = Map<TileType, CellIndex[]>;

/** A map with the wrong table would otherwise have an error for every number in it. */
const MAX_UNKNOWN = 10;

export function cellsOfTiles(written: Rows, types: TileTypes, problems: Problems): Cells {
  const cells: Cells = new Map();
  const lists = new Map<unknown, CellIndex[] | undefined>();
  let unknown = 0;

  function listFor(value: unknown, column: number, row: number): CellIndex[] | undefined {
    const type = typeNamed(types, value);
    if (type) return listOf(cells, type);
    if (!isVoid(value) && unknown++ < MAX_UNKNOWN) {
      const hint =
        typeof value === "string" && value.length > 2 ? didYouMean(value, types.keys()) : "";
      const message = `the tile ${shown(value)}, first at ${column},${row}, has no type, so it is void. Add it to \`types\`.${hint}`;
      problems.error("unknown-tile", written.sourceOf(column, row), message);
    }
    return undefined;
  }

  written.rows.forEach((values, row) => {
    for (let column = 0; column < values.length; column++) {
      const value = values[column];
      if (!lists.has(value) && lists.size < 2 * LIMITS.objects)
        lists.set(value, listFor(value, column, row));
      lists.get(value)?.push(row * written.columns + column);
    }
  });
  return cells;
}

export function isVoid(value: unknown): boolean {
  return (
    value === " " ||
    value === null ||
    value === undefined ||
    (typeof value !== "object" && Number(value) < 0)
  );
}

export function typeNamed(types: TileTypes, value: unknown): TileType | undefined {
  if (typeof value === "number") return types.get(String(value));
  return typeof value === "string" ? types.get(value.normalize()) : undefined;
}

export function cellsOfInstances(
  list: Data,
  descriptors: TileTypes,
  layout: Layout,
  problems: Problems,
): Cells {
  const cells: Cells = new Map();
  checkObjectCount(Array.isArray(list.value) ? list.value.length : 0, sourceOf(list));
  for (const member of membersOf(list)) {
    const instance = validate(Instance, member, problems);
    if (!instance) continue;
    const { x, y, id } = instance;
    const [type, cell] = [typeNamed(descriptors, id), indexAt(layout, x, y)];
    if (!type) {
      const message = `there is no object descriptor ${shown(id)}. Add it to \`objectDescriptors\`.`;
      problems.error("unknown-name", sourceOf(member), message);
    } else if (cell === OUTSIDE) {
      problems.error("off-map", sourceOf(member), offMapMessage({ column: x, row: y }, layout));
    } else {
      listOf(cells, type).push(cell);
    }
  }
  return cells;
}

export function checkObjectCount(count: number, source: Source): void {
  if (count <= LIMITS.objects) return;
  const message = `the grid has more than ${LIMITS.objects} objects. Split it into several zones.`;
  throw new Unreadable("too-large", source, message);
}

function listOf(cells: Cells, type: TileType): CellIndex[] {
  return once(cells, type, () => []);
}
