import { quote, type Problems } from "../../../content/problems.ts";
import { groupBy } from "../../once.ts";
import type { Chart } from "../chart.ts";
import type { Conventions, Rule } from "../conventions/language.ts";
import { matchOf } from "../conventions/match.ts";
import type { Thing } from "../conventions/things.ts";
import { NOT, WALL, Words } from "../conventions/words.ts";
import type { Door } from "../doors/door.ts";
import { cellsOf } from "../doors/hang.ts";
import { namesWall, plainName } from "../properties.ts";
import { isWallName, saidOf } from "./solidity.ts";

const WALKABLE = new Words(
  "walkable walkability passable passability walkmap walkarea nav navmesh",
);
const BOUNDS = new Words("wall block solid bound boundary boundarie border");

const BUILT = new Words("wall building house fence cliff tree rock mountain furniture");
const PASSED = new Words(
  "ground floor top roof above over overlay front shadow below under back background",
);

/** Such a name says nothing of what is on the layer. */
const GENERIC = /^(objects?|default|shapes?|physics|static|bodies)$/;

const BARE: Rule = { name: [""], class: [""], not: [{ has: { "*": "*" } }, { picture: true }] };

/** Adds the rules for walls that only the whole of another game, with its doors, gives away. */
export function inferWalls(
  charts: readonly Chart[],
  doors: readonly Door[],
  conventions: Conventions,
  problems: Problems,
): Conventions {
  const [walls, floor] = [[...conventions.walls], [...conventions.floor]];
  const things = charts
    .flatMap((chart) => chart.things)
    .filter((thing) => !matchOf(conventions.open, thing));
  const byLayer = (wanted: (thing: Thing) => boolean): Thing[][] => [
    ...groupBy(things.filter(wanted), ({ layer }) => layer?.name).values(),
  ];

  // A layer called "walkable" marks the floor in some games and the walls in others, but doors are on the floor.
  const isWalkable = ({ layer }: Thing): boolean =>
    layer !== undefined && WALKABLE.areIn(layer.name) && !isWallName(layer.name, conventions, true);
  for (const [{ layer, source } = {}] of byLayer(isWalkable)) {
    if (!layer || !source) continue;
    const isFloor =
      !NOT.areIn(layer.name) &&
      (layer.kind === "objects" || shareOfDoorsOn(layer.name, doors) > 0.5);
    (isFloor ? floor : walls).push({ layer: [layer.name] });
    const message = `the layer ${quote(layer.name)} is guessed to mark where players ${isFloor ? "can" : "cannot"} walk.`;
    problems.note("guess", source, message);
  }

  // Walls that nobody sees, or that are all of one tile, are no art.
  for (const marks of byLayer(
    ({ layer }) => layer?.kind === "tiles" && BOUNDS.areIn(layer.name) && !NOT.areIn(layer.name),
  )) {
    const [{ layer, source } = {}] = marks;
    const isArt = marks.some(
      ({ layer: its }) => its?.kind === "tiles" && its.visible && its.usedGids.length > 1,
    );
    if (!layer || !source || isArt) continue;
    walls.push({ layer: [layer.name] });
    problems.note(
      "guess",
      source,
      `every tile of the layer ${quote(layer.name)} is guessed to block.`,
    );
  }

  // A shape with no picture, name or property can be there for little else.
  const isBare = ({ object, name, class: type, properties, layer }: Thing): boolean =>
    object?.gid === 0 &&
    object.outline.length > 1 &&
    name + type === "" &&
    Object.keys(properties).length === 0 &&
    GENERIC.test(plainName(layer?.name ?? ""));
  for (const [{ layer, source } = {}] of byLayer(isBare)) {
    if (!layer || !source) continue;
    walls.push({ ...BARE, layer: [layer.name] });
    problems.note(
      "guess",
      source,
      `the shapes on the layer ${quote(layer.name)} that have no name are guessed to be walls.`,
    );
  }
  // A game that marks no collision at all has its code pick layers of art, and these are the usual ones.
  const marksNone =
    walls.length + floor.length === 0 &&
    !charts.some((chart) => marksCollision(chart, conventions));
  const isBuilt = ({ layer }: Thing): boolean =>
    layer?.kind === "tiles" && BUILT.areIn(layer.name) && !PASSED.areIn(layer.name);
  for (const [{ layer, source } = {}] of marksNone ? byLayer(isBuilt) : []) {
    if (!layer || !source || namesWall(layer.name)) continue;
    walls.push({ layer: [layer.name] });
    problems.note(
      "guess",
      source,
      `every tile of the layer ${quote(layer.name)} is guessed to block.`,
    );
  }
  return { ...conventions, walls, floor };
}

function marksCollision({ map, things }: Chart, conventions: Conventions): boolean {
  return things.some(
    ({ layer, object, gids = [object?.gid ?? 0], name, class: type, properties }) =>
      WALL.areIn(name, layer?.name ?? "") ||
      isWallName(type, conventions, true) ||
      (layer?.kind === "objects" && isWallName(layer.name, conventions, true)) ||
      saidOf(properties, conventions) !== undefined ||
      gids.some((gid) => map.tileOf(gid)?.shapes.length),
  );
}

function shareOfDoorsOn(name: string, doors: readonly Door[]): number {
  const shares = [...groupBy(doors, ({ chart }) => chart)].flatMap(([chart, its]) => {
    const marks = chart.things.filter(({ layer }) => layer?.name === name);
    const marked = new Set(marks.flatMap((thing) => cellsOf(chart, thing)));
    return marks.length === 0
      ? []
      : its.map(({ thing }) => Number(cellsOf(chart, thing).every((cell) => marked.has(cell))));
  });
  return shares.reduce((sum, each) => sum + each, 0) / Math.max(1, shares.length);
}
