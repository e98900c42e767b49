import path from "node:path";
import { cellOfIndex, type Cell } from "../../../shared/grid/layout.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import { Problems, quote, type Problem, type Source } from "../../content/problems.ts";
import type { ZoneDefinition } from "../../content/zone.ts";
import { readData } from "../../formats/files/read.ts";
import { peekText } from "../../formats/files/text.ts";
import { isGrid } from "../../formats/grid/recognise.ts";
import { once } from "../../formats/once.ts";
import { isTiledMap, resolveMap } from "../../formats/tiled/resolve/index.ts";
import type { ResolvedObject } from "../../formats/tiled/resolve/resolved-map.ts";
import { zoneFileOf } from "../../formats/zone-file/beside.ts";
import { splitName } from "../../formats/zone-file/blocks.ts";
import { child, entriesOf, sourceOf } from "../../formats/files/cursor.ts";
import type { CheckAnswer, Issue } from "./answers.ts";
import { loadAround, worldAround, type MapInWorld } from "./whereabouts.ts";

/** Tiled's view has no way to fold them. */
const MAX_ISSUES = 200;

/** These give the cell in their message, and nothing stands on it. */
const ABOUT_A_CELL = new Set(["unknown-tile", "no-way-out", "start-in-wall"]);

export function isInWorld(map: string): boolean {
  return worldAround(map) !== undefined || isGrid(peekText(map), map);
}

/** The problems that bear on one map, errors first. */
export async function checkMap(map: string): Promise<CheckAnswer> {
  const loaded = await loadAround(map);
  const targetOf = targeter(map, loaded.zone);
  const problems = loaded.problems.filter(bearingOn(map, loaded));
  const issues = (["error", "warning"] as const)
    .flatMap((severity) =>
      problems.filter((each) => each.severity === severity).map((each) => ({ ...each, severity })),
    )
    .slice(0, MAX_ISSUES)
    .map((problem) => ({
      severity: problem.severity,
      text: `${path.basename(problem.file)}:${problem.line}: ${problem.message}`,
      target: targetOf(problem),
    }));
  return { isInWorld: isInWorld(map), issues };
}

/** What is in another zone's files counts only if it names this zone, as a portal to it does. */
function bearingOn(map: string, { world, zone }: MapInWorld): (problem: Problem) => boolean {
  const maps = [...(world?.zones.values() ?? [])].map(({ source }) => source.file);
  const others = new Set(
    maps.filter((each) => each !== map).flatMap((each) => [each, zoneFileOf(each, maps)]),
  );
  return ({ file, message }) =>
    !others.has(file) || (zone !== undefined && message.includes(quote(zone.id)));
}

function targeter(
  map: string,
  zone: ZoneDefinition | undefined,
): (problem: Problem) => Issue["target"] {
  const objects = objectsOn(map);
  const outlines = new Map<string, Heading[]>();
  const isAt = ({ file, line }: Source, source: Source): boolean =>
    source.file === file && source.line === line;

  return (problem) => {
    const drawn = objects.find(({ source, sources }) =>
      [source, ...sources.values()].some((each) => isAt(problem, each)),
    );
    if (drawn && problem.code !== "no-way-out") return { objectId: drawn.id };
    const [, column, row] = /(-?\d+),(-?\d+)/.exec(problem.message) ?? [];
    if (row && ABOUT_A_CELL.has(problem.code))
      return { cell: { column: Number(column), row: Number(row) } };

    const { file, line } = problem;
    const block = once(outlines, file, () => outlineOf(file)).findLast((each) => each.line <= line);
    const name = block?.name?.toLowerCase();
    const named = objects.find((each) => splitName(each.name).key.toLowerCase() === name);
    if (named) return { objectId: named.id };
    const spots = zone ? spotsOf(zone) : [];
    const spot =
      spots.find(({ source }) => isAt(problem, source)) ??
      spots.find((each) => name !== undefined && each.name?.toLowerCase() === name);
    return { objectName: block?.name, cell: spot?.cell };
  };
}

function objectsOn(map: string): ResolvedObject[] {
  const problems = new Problems();
  const resolved = isTiledMap(peekText(map)) && problems.attempt(() => resolveMap(map, problems));
  const layers = resolved ? resolved.layers : [];
  return layers.flatMap((layer) => (layer.kind === "objects" ? layer.objects : []));
}

/** Where a block of a zone file begins; with no name, where something else does. */
interface Heading {
  line: number;
  name?: string;
}

function outlineOf(file: string): Heading[] {
  const problems = new Problems();
  const data = problems.attempt(() => readData(file, problems));
  if (!data) return [];
  const blocks = ["mobs", "resources", "objects"].flatMap((key) => entriesOf(child(data, key)));
  return [
    ...entriesOf(data).map(([, section]) => ({ line: sourceOf(section).line })),
    ...blocks.map(([name, block]) => ({ line: sourceOf(block).line, name })),
  ].sort((first, second) => first.line - second.line);
}

function spotsOf(zone: ZoneDefinition): { name?: string; cell: Cell; source: Source }[] {
  const { cellAt } = topologyOf(zone.layout);
  const things = [
    ...zone.triggers,
    ...zone.doors,
    ...zone.resources,
    ...zone.spawners.map((spawner) => ({ ...spawner, name: spawner.choices[0]?.mob.name })),
    ...zone.places.map((place) => ({
      ...place,
      cells: [cellAt(place.position.x, place.position.y)],
    })),
  ];
  return things.flatMap(({ name, cells: [cell], source }) =>
    cell === undefined ? [] : { name, cell: cellOfIndex(zone.layout, cell), source },
  );
}
