import { middleOf } from "../../../shared/grid/areas.ts";
import type { CellIndex } from "../../../shared/grid/layout.ts";
import { cellsBeside } from "../../../shared/grid/neighbours.ts";
import type { Topology } from "../../../shared/grid/topology.ts";
import type { Data } from "../files/data.ts";
import { splitName, type Blocks } from "../zone-file/blocks.ts";
import { child, isRecord, sourceOf } from "../files/cursor.ts";
import { objectTypeNamed } from "../zone-file/objects/index.ts";
import type { Placement, Spot } from "../zone-file/site.ts";
import { lookUp } from "../zone-file/vocabulary.ts";
import { THINGS } from "./settings.ts";
import { gather } from "./spellings.ts";

/** What a type of tile stands for, wherever it is. */
export type Thing = Omit<Placement, keyof Spot>;

/** What a bare value means, as in `portal: cave`. For other things it is their name. */
const MAIN_SETTINGS: Record<string, string> = {
  portal: "to",
  sign: "text",
  trap: "damage",
  sound: "file",
};

export function thingOf(row: Data, name: string | undefined, tag = ""): Thing | undefined {
  const tagged = tag === "enemy" ? "mob" : THINGS.find((each) => each.toLowerCase() === tag);
  const word = THINGS.find((each) => Boolean(child(row, each).value)) ?? tagged;
  if (word === undefined) return undefined;
  const written = child(row, word);
  const { value } = written;
  const isBare = typeof value === "string" || typeof value === "number";
  const main = isBare ? lookUp(MAIN_SETTINGS, word) : undefined;
  return {
    name: isBare && !main ? String(value) : (name ?? word.charAt(0).toUpperCase() + word.slice(1)),
    type: word === "object" ? undefined : word,
    settings: isRecord(value) ? written : gather(row, new Map(main ? [[main, written]] : [])),
    source: sourceOf(row),
  };
}

/** Two chests side by side are two chests, where two cells of a gate are one gate. */
const ONE_A_CELL = new Set([
  "mob",
  "resource",
  "start",
  "checkpoint",
  "chest",
  "sign",
  "lever",
  "stash",
  "light",
  "sound",
]);

/** Where each of a thing is, given all its cells. `objects` is the zone file's section. */
export function spotsOf(
  thing: Thing,
  cells: CellIndex[],
  topology: Topology,
  objects: Blocks,
): Spot[] {
  const said = child(objects.peek(splitName(thing.name).key), "type").value;
  const type = thing.type ?? (typeof said === "string" ? objectTypeNamed(said) : undefined);
  const groups = ONE_A_CELL.has(type ?? "")
    ? cells.map((cell) => [cell])
    : patchesOf(cells, topology);
  return groups.map((group) => {
    const middle = middleOf(group.map(topology.centreOf));
    const isOnIt = group.includes(topology.cellAt(middle.x, middle.y));
    return { cells: group, position: isOnIt ? middle : topology.centreOf(group[0] ?? 0) };
  });
}

/** The cells, in groups that share sides. */
function patchesOf(cells: CellIndex[], topology: Topology): CellIndex[][] {
  const left = new Set(cells);
  return cells.flatMap((seed) => {
    if (!left.delete(seed)) return [];
    const patch = [seed];
    for (const cell of patch)
      patch.push(...cellsBeside(topology, cell).filter((each) => left.delete(each)));
    return [patch.sort((a, b) => a - b)];
  });
}
