import { quote } from "../../../content/problems.ts";
import { groupBy } from "../../once.ts";
import type { Chart } from "../chart.ts";
import type { Conventions, Rule } from "../conventions/language.ts";
import { matchOf } from "../conventions/match.ts";
import { cellsOfTiles, textsOf, type Thing } from "../conventions/things.ts";
import { NOT, WALL, Words } from "../conventions/words.ts";
import type { Door } from "../doors/door.ts";
import { cellsOf } from "../doors/hang.ts";
import { plainName, propertyOf } from "../properties.ts";
import { saysCollision } from "./overlap.ts";
import { isWallLayer, isWallName, saidOf } from "./solidity.ts";

/** Another game as a whole. */
export interface Game {
  charts: readonly Chart[];
  doors: readonly Door[];
  conventions: Conventions;
}

/** All that is on the layers of one name. */
export interface Layers {
  name: string;
  things: readonly Thing[];
}

/** A rule, and what to tell the author of it. */
export type Guess = [
  role: "walls" | "water" | "props" | "floor" | "open",
  rule: Rule,
  meaning: string,
];

export type Hunch = (layers: Layers, game: Game) => Guess | undefined;

const WALKABLE = new Words(
  "walkable walkability passable passability walkmap walkarea nav navmesh",
);
const BOUNDS = new Words("wall block solid bound boundary boundarie border");
const BUILT = new Words(
  "wall block building house fence cliff tree rock mountain furniture border boundary",
);
const WATER = new Words("water lake river sea ocean pond lava");
const PASSED = new Words(
  "ground floor top up upper roof above over overlay front foreground shadow below under back background edge",
);

/** Such a name says nothing of what is on the layer. */
const GENERIC = /^(objects?|default|shapes?|static|bodies)$/;

/** Fewer tiles than this that say that they can be walked on are bridges, and not the whole floor. */
const LEAST_FLOOR_SHARE = 0.2;

/** It marks the floor in some games and the walls in others, but doors are on the floor. */
const walkable: Hunch = ({ name, things }, game) => {
  if (!WALKABLE.areIn(name) || isWallName(name, game.conventions, true)) return undefined;
  // Beside a layer of collision, it is the art that is walked on.
  if (hasCollisionLayer(game.charts)) return undefined;
  const isFloor =
    !NOT.areIn(name) && (things[0]?.object !== undefined || shareOfDoorsOn(name, game.doors) > 0.5);
  return [
    isFloor ? "floor" : "walls",
    { layer: [name] },
    `mark where players ${isFloor ? "can" : "cannot"} walk`,
  ];
};

/** A game that marks its floor with areas does so in most of its maps. */
const walkAreas: Hunch = ({ things }, { charts }) => {
  for (const label of ["class", "name"] as const) {
    const areas = things.filter(
      (thing) => thing.object && WALKABLE.areIn(thing[label]) && !NOT.areIn(thing[label]),
    );
    const said = [...new Set(areas.map((thing) => thing[label]))];
    if (said[0] && isInMostMaps(areas, charts))
      return ["floor", { [label]: said }, `mark where players can walk with ${quote(said[0])}`];
  }
  return undefined;
};

/** A layer of walls with a tile in every cell has one that means none, or else is only art. */
const filled: Hunch = ({ name, things }, { conventions, doors }) => {
  const isFull = ({ layer }: Thing): boolean =>
    layer?.kind === "tiles" && isWallLayer(layer, { conventions }) && !layer.gids.includes(0);
  if (!things.some(isFull)) return undefined;
  const underDoors = doors.flatMap(({ chart, thing }) => {
    const layer = chart.map.layers.find((each) => each.name === name);
    return layer?.kind === "tiles"
      ? cellsOf(chart, thing).flatMap((cell) => chart.map.tileOf(layer.gids[cell] ?? 0)?.id ?? [])
      : [];
  });
  const [commonest] = [...groupBy(underDoors, (id) => id).values()].sort(
    (a, b) => b.length - a.length,
  );
  const isMarkers = things.every(
    ({ layer }) => layer?.kind === "tiles" && layer.usedGids.length <= 4,
  );
  return isMarkers && commonest
    ? [
        "open",
        { layer: [name], tile: commonest.slice(0, 1) },
        `block only where it has another tile than ${commonest[0]}`,
      ]
    : ["open", { layer: [name] }, "be only art, since it has a tile in every cell"];
};

/** On a layer of walls, a tile may say that it is none. */
const excepted: Hunch = ({ name, things }, { conventions }) => {
  for (const { layer, isSpecial, properties } of things) {
    const said = isSpecial ? saidOf(properties, conventions) : undefined;
    if (!layer || said?.isSolid !== false || !isWallLayer(layer, { conventions })) continue;
    const has = { [said.property]: String(propertyOf(properties, said.property)) };
    return [
      "open",
      { layer: [name], has },
      `be open where a tile's ${quote(said.property)} says so`,
    ];
  }
  return undefined;
};

/** Walls that nobody sees, or that are all of one tile, are no art. */
const bounds: Hunch = ({ name, things }) => {
  const isPlain = ({ layer }: Thing): boolean =>
    layer?.kind === "tiles" && (!layer.visible || layer.usedGids.length === 1);
  return BOUNDS.areIn(name) && !NOT.areIn(name) && things.every(isPlain)
    ? ["walls", { layer: [name] }, "block"]
    : undefined;
};

/** A shape with no picture, name or property can be there for little else. */
const bareShapes: Hunch = ({ name, things }, game) => {
  const rule: Rule = {
    layer: [name],
    name: [""],
    class: [""],
    not: [{ has: { "*": "*" } }, { picture: true }],
  };
  const isBare = (thing: Thing): boolean =>
    (thing.object?.outline.length ?? 0) > 1 && matchOf([rule], thing) !== undefined;
  // Whatever its name, a layer of little else is the collision of a game that has no other.
  const isAllThereIs = (): boolean =>
    things.filter(isBare).length * 2 > things.length &&
    isInMostMaps(things, game.charts) &&
    !hasCollision(game);
  return (GENERIC.test(plainName(name)) ? things.some(isBare) : isAllThereIs())
    ? ["walls", rule, "block where it has a shape with no name"]
    : undefined;
};

/** A game that is seen from the side may have no collision but what its players stand on. */
const platforms: Hunch = ({ name }, game) =>
  /^platforms?$/.test(plainName(name)) && !hasCollision(game)
    ? ["walls", { layer: [name] }, "block"]
    : undefined;

/** Where much of a layer says that it can be walked on, and little that it cannot, the rest cannot. */
const allowed: Hunch = ({ name, things }, { conventions }) => {
  const keyIn = ({ properties, isSpecial }: Thing): string | undefined =>
    textsOf(properties).find(
      ([key, text]) =>
        isSpecial && /^(is_?)?(passable|walkable)$/i.test(key) && /^true$/i.test(text),
    )?.[0];
  const cellsWhere = (test: (thing: Thing) => unknown): number => countCells(things.filter(test));
  const key = things.map(keyIn).find(Boolean);
  if (!key || things.some(({ layer }) => !layer?.visible)) return undefined;
  const says = ({ properties }: Thing): boolean | undefined =>
    saidOf(properties, conventions)?.isSolid;
  const isMostlyUnsaid = cellsWhere((thing) => says(thing) === undefined) > cellsWhere(says);
  const isFloor = [...groupBy(things, ({ layer }) => layer).values()].some(
    (its) => countCells(its.filter(keyIn)) >= countCells(its) * LEAST_FLOOR_SHARE,
  );
  return isMostlyUnsaid && isFloor && !PASSED.areIn(name.replace(/\b(ground|floor)/i, ""))
    ? [
        "walls",
        { layer: [name], not: [{ has: { [key]: "true" } }] },
        `block where its tiles lack ${quote(key)}`,
      ]
    : undefined;
};

/** Many games test a tile's property on some layers only, so their floors may well have it too. */
const underfoot: Hunch = ({ name, things }, { charts, conventions }) => {
  const isSolid = ({ layer, isSpecial, properties }: Thing): boolean =>
    Boolean(
      isSpecial &&
      layer &&
      !isWallLayer(layer, { conventions }) &&
      saidOf(properties, conventions)?.isSolid,
    );
  const solid = things.filter(isSolid);
  // Beside a layer of collision, less is needed to doubt them.
  const share = hasCollisionLayer(charts) ? 0.5 : 1;
  const fillsMap = [...groupBy(solid, ({ layer }) => layer)].some(
    ([layer, its]) => layer?.kind === "tiles" && countCells(its) >= layer.gids.length * share,
  );
  return fillsMap && countCells(solid) * 2 >= countCells(things)
    ? ["open", { layer: [name] }, "be walked on, whatever its tiles say"]
    : undefined;
};

/** For layers that are there to mark collision. */
export const MARKS = [
  walkable,
  walkAreas,
  excepted,
  filled,
  bounds,
  platforms,
  bareShapes,
  allowed,
  underfoot,
];

export const built: Hunch = ({ name, things }) =>
  things[0]?.gids && BUILT.areIn(name) && !PASSED.areIn(name)
    ? ["walls", { layer: [name] }, "block"]
    : undefined;

const border: Hunch = (layers, game) =>
  /^(border|boundary|boundarie)s?$/.test(plainName(layers.name)) ? built(layers, game) : undefined;

/** Tiles of water often lie under the whole land, but a shape is drawn where the water shows. */
const water: Hunch = ({ name, things }) =>
  WATER.areIn(name) && !PASSED.areIn(name) && things.every(({ object }) => object?.gid === 0)
    ? ["water", { layer: [name] }, "stop walkers"]
    : undefined;

const props: Hunch = ({ name, things }) => {
  const rule: Rule = { layer: [name], picture: true, name: [""], class: [""] };
  const isStanding = (BUILT.areIn(name) && !PASSED.areIn(name)) || GENERIC.test(plainName(name));
  return isStanding && things.some((thing) => matchOf([rule], thing))
    ? ["props", rule, "block at the foot of each picture"]
    : undefined;
};

/** For layers of what nobody walks through, which a game's code may pick by their names. */
export const SCENERY = [border, water, props];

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

function hasCollisionLayer(charts: readonly Chart[]): boolean {
  return charts.some(({ map }) =>
    map.layers.some((layer) => layer.kind === "tiles" && WALL.areIn(layer.name)),
  );
}

function hasCollision({ charts, conventions }: Game): boolean {
  return charts.some((chart) =>
    chart.things.some((thing) => saysCollision(thing, chart, conventions)),
  );
}

function countCells(things: readonly Thing[]): number {
  return things.reduce((sum, thing) => sum + cellsOfTiles(thing).length, 0);
}

function isInMostMaps(things: readonly Thing[], charts: readonly Chart[]): boolean {
  return new Set(things.map(({ layer }) => layer)).size * 2 >= charts.length;
}
