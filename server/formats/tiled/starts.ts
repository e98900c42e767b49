import { createGrid, isOpen } from "../../../shared/grid/grid.ts";
import { cellOfIndex, indexOfCell, OUTSIDE } from "../../../shared/grid/layout.ts";
import { nearestCell } from "../../../shared/grid/reach.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import type { Problems } from "../../content/problems.ts";
import { destinationsOf } from "../../content/triggers.ts";
import { pointAimedAt, type Place, type ZoneDefinition } from "../../content/zone.ts";
import { groupBy } from "../once.ts";
import { regionsOf } from "../regions.ts";
import type { Chart } from "./chart.ts";
import { matchOf, numbersIn } from "./conventions/match.ts";
import { cellsOfTiles, positionOf, textsOf, type Thing } from "./conventions/things.ts";
import { keyOf, labelsOf, MONSTER, Words } from "./conventions/words.ts";
import type { Interpretation, Meanings } from "./meanings.ts";
import { drawnTypeOf } from "./object-types.ts";
import { startTileOf } from "./placements.ts";

const START = new Words("start starting default initial begin newgame");
const PLAYER = new Words("player hero");
const SPAWN = new Words("spawn spawnpoint");
const OTHERS = new Words("npc item chest from quest battle");
const HOME = new Words("start home town village main hub world overworld");

/** A layer of more tiles than this is no mark, whatever it is called. */
const MAX_START_TILES = 16;

/** Above this weight, a mark says "start" in so many words, and is not just any arrival. */
const SAYS_START = 2.5;

interface Start {
  place: Place;
  /** How sure it is that the game begins here, and not only that players may arrive here. */
  weight: number;
}

/** Gives each zone the start that its map marks. Answers with how sure each is that the game begins there. */
export function markStarts(
  world: Interpretation,
  zones: ReadonlyMap<string, ZoneDefinition>,
): Map<string, number> {
  const weights = new Map<string, number>();
  for (const [chart, meanings] of world.of) {
    const zone = zones.get(chart.id);
    if (!zone) continue;
    const marked = zone.start ? undefined : startOf(chart, meanings, world.entries);
    zone.start ??= marked ? ontoOpenGround(marked.place, zone) : startTileOf(chart.map);
    if (zone.start) weights.set(zone.id, marked?.weight ?? 5);
  }
  return weights;
}

function startOf(
  chart: Chart,
  { conventions, portals, monsters }: Meanings,
  entries: ReadonlySet<Thing>,
): Start | undefined {
  const taken = new Set([...portals.keys(), ...monsters.keys()]);
  const { map, things } = chart;
  const spawns = things.filter((thing) => !taken.has(thing) && keyOf(thing.class) === "spawn");

  function weigh(thing: Thing): number {
    const { object, layer } = thing;
    if (matchOf(conventions.start, thing)) return 10;
    if (!conventions.guess || !layer || taken.has(thing)) return 0;
    const texts = textsOf(thing.properties).filter(([, text]) => !/^(false|0|)$/i.test(text));
    const said = [
      ...labelsOf(thing),
      ...texts.flatMap(([key, text]) =>
        /^true$/i.test(text) ? key : text.length < 20 ? text : [],
      ),
    ];
    if (MONSTER.areIn(...labelsOf(thing)) || OTHERS.areIn(thing.name, thing.class)) return 0;
    if (!object)
      return /^(player)?(start|spawn)(point)?$/.test(keyOf(layer.name)) &&
        cellsOfTiles(thing).length <= MAX_START_TILES
        ? 3
        : 0;
    const isOurs = layer.kind === "objects" && drawnTypeOf(object, layer) === "start";
    const [isStart, isPlayer] = [START.areIn(...said), PLAYER.areIn(...labelsOf(thing))];
    // Several that are only "spawn" are where something else appears.
    if (!isStart && !isPlayer && spawns.includes(thing) && spawns.length > 1) return 0;
    const isSpawn = SPAWN.areIn(...labelsOf(thing));
    if (
      !isOurs &&
      !(isSpawn && (isStart || isPlayer)) &&
      !(START.areIn(thing.name, thing.class) || (isPlayer && isStart))
    )
      return 0;
    return 1 + (isStart ? 2 : 0) + (isOurs ? 0.5 : 0) + (entries.has(thing) ? 0 : 1);
  }

  const weights = things.map(weigh);
  const weight = weights.reduce((most, each) => Math.max(most, each), 0);
  const thing = things[weights.indexOf(weight)];
  if (!thing || weight === 0) return undefined;
  const { x, y } = matchOf(conventions.start, thing)?.blanks ?? {};
  const [[column = NaN], [row = NaN]] = [numbersIn(x), numbersIn(y)];
  const cell = indexOfCell(map.layout, { column: Math.floor(column), row: Math.floor(row) });
  if (!thing.layer && cell === OUTSIDE) return undefined;
  const position =
    cell === OUTSIDE ? positionOf(map, thing) : topologyOf(map.layout).centreOf(cell);
  return { place: { name: thing.name || "start", position, source: thing.source }, weight };
}

/** Another game's hero is not our size, so its start may be a little way into one of our walls. */
function ontoOpenGround(place: Place, { layout, terrain }: ZoneDefinition): Place {
  const grid = createGrid(layout, terrain);
  const cell = nearestCell(grid, place.position);
  const isClear = isOpen(grid, grid.cellAt(place.position.x, place.position.y));
  return isClear || cell === undefined ? place : { ...place, position: grid.centreOf(cell) };
}

/** The largest open area of such a map is often the void round its rooms, but a door never leads there. */
export function startAtDoors(zones: ReadonlyMap<string, ZoneDefinition>, problems: Problems): void {
  const arrivals = groupBy([...zones.values()].flatMap(exitsOf), ({ zone }) => zone);
  for (const zone of zones.values()) {
    const points = zone.start
      ? []
      : (arrivals.get(zone.id) ?? []).flatMap((to) => pointAimedAt(zone, to) ?? []);
    if (points.length === 0) continue;
    const grid = createGrid(zone.layout, zone.terrain);
    const { of, sizes } = regionsOf(zone);
    const roomAt = (cell: number): number => sizes[of[cell] ?? 0] ?? 0;
    const cell = points
      .map(({ x, y }) => grid.cellAt(x, y))
      .reduce((best, each) => (roomAt(each) > roomAt(best) ? each : best));
    if (roomAt(cell) === 0) continue;
    zone.start = { name: "start", position: grid.centreOf(cell), source: zone.source };
    const { column, row } = cellOfIndex(zone.layout, cell);
    problems.note(
      "inferred",
      zone.source,
      `no start is marked, so players arrive at ${column},${row}, as they do by a door.`,
    );
  }
}

function exitsOf({ triggers }: ZoneDefinition): ReturnType<typeof destinationsOf> {
  return triggers.flatMap(({ actions }) => destinationsOf(actions));
}

/** The zone that most surely marks a start. Of several, one that leads to the most of the world, and sounds like home. */
export function chooseFirstZone(
  zones: ReadonlyMap<string, ZoneDefinition>,
  weights: ReadonlyMap<string, number>,
): void {
  const next = new Map(
    [...zones].map(([id, zone]) => [id, new Set(exitsOf(zone).map((to) => to.zone))]),
  );
  function reachOf(id: string): number {
    const reached = new Set([id]);
    for (const each of reached) for (const other of next.get(each) ?? []) reached.add(other);
    return reached.size;
  }
  const reaches = new Map([...zones.keys()].map((id) => [id, reachOf(id)]));
  const widest = Math.max(...reaches.values());
  const tests: ((id: string) => number)[] = [
    // A test map marks a start too, and leads nowhere.
    (id) => Number((reaches.get(id) ?? 0) * 2 > widest || widest <= 2),
    (id) => Math.min(2, Math.ceil((weights.get(id) ?? 0) / SAYS_START)),
    (id) => Number(widest > 1 && HOME.areIn(id)),
    (id) => next.get(id)?.size ?? 0,
  ];
  const [first = ""] = tests.reduce(
    (ids, test) => {
      const most = Math.max(...ids.map(test));
      return ids.filter((id) => test(id) === most);
    },
    [...zones.keys()],
  );
  const zone = zones.get(first);
  if (zone && (widest > 1 || weights.size > 0)) zone.startsGame = true;
}
