import { isOpen, type Terrain } from "../../../shared/grid/grid.ts";
import { topologyOf } from "../../../shared/grid/topology.ts";
import { nearestLevel } from "../../content/limits.ts";
import { dataAt } from "../files/cursor.ts";
import type { Placement } from "../zone-file/site.ts";
import type { Chart } from "./chart.ts";
import type { Conventions } from "./conventions/language.ts";
import { matchOf, numbersIn, type Blanks } from "./conventions/match.ts";
import { positionOf, textsOf, type Thing } from "./conventions/things.ts";
import { MONSTER, WALL, Words } from "./conventions/words.ts";
import { cellsOf } from "./doors/hang.ts";
import { drawnTypeOf } from "./object-types.ts";

const SPAWN = new Words("spawn spawner respawn");
const COUNT = new Words("count max amount number quantity num");
const KIND = new Words("name type kind key species");
const NO_MOB = new Words("player hero path route waypoint patrol exit sound");

const MAX_COUNT = 100;

/** An area that gives no count has a mob for about this many cells, up to a few. */
const CELLS_PER_MOB = 40;
const MAX_USUAL_COUNT = 5;

/** What the conventions, or a guess, make of a thing as a place where mobs appear. */
export function monstersIn(thing: Thing, conventions: Conventions): Blanks | undefined {
  const { layer, object } = thing;
  const match = layer && matchOf(conventions.monsters, thing);
  if (match || !layer || !conventions.guess) return match?.blanks;
  const [labels, texts] = [[thing.class, layer.name], textsOf(thing.properties)];
  const [keys, isSpawn] = [texts.map(([key]) => key), SPAWN.areIn(...labels, thing.name)];
  const isNamedSo = object
    ? MONSTER.areIn(...labels)
    : MONSTER.areIn(layer.name) && (isSpawn || /area|zone/i.test(layer.name));
  if (!(isNamedSo || (isSpawn && MONSTER.areIn(thing.name, ...keys)))) return undefined;
  if (NO_MOB.areIn(thing.name, thing.class) || WALL.areIn(...labels)) return undefined;
  // What our own words make a mob, or anything else but a start, keeps its own settings.
  const type = object && layer.kind === "objects" ? drawnTypeOf(object, layer) : undefined;
  if (type !== undefined && type !== "start") return undefined;
  const valueOf = (words: Words, isNumber: boolean): string | undefined =>
    texts.find(
      ([key, text]) => words.areIn(key) && text !== "" && /^\d/.test(text) === isNumber,
    )?.[1];
  return {
    count: valueOf(COUNT, true),
    name: valueOf(MONSTER, false) ?? (thing.name || valueOf(KIND, false)),
  };
}

/** A tile that names its mob is one in each cell that it is in. */
export function spawnersFor(
  chart: Chart,
  thing: Thing,
  blanks: Blanks,
  terrain: Terrain,
): Placement[] {
  const { source, object } = thing;
  const isSpecial = thing.isSpecial && blanks.name !== undefined;
  const cells = cellsOf(chart, thing);
  const areas = isSpecial ? cells.map((cell) => [cell]) : [cells];
  const range = (numbers: number[], limit: (each: number) => number): number[] | undefined =>
    numbers.length > 0 ? [Math.min(...numbers), Math.max(...numbers)].map(limit) : undefined;
  const [ms] = numbersIn(blanks.ms);
  const [seconds = ms === undefined ? undefined : ms / 1000] = numbersIn(blanks.seconds);
  const name = (blanks.name ?? (object ? thing.name : "")).replace(/[,|].*/s, "").slice(0, 100);
  return areas.map((area) => {
    const settings = {
      count:
        range(numbersIn(blanks.count), (each) =>
          Math.max(0, Math.min(MAX_COUNT, Math.round(each))),
        ) ?? Math.min(MAX_USUAL_COUNT, Math.ceil(area.length / CELLS_PER_MOB)),
      level: range(numbersIn(blanks.level), nearestLevel),
      respawnSeconds: seconds === undefined ? undefined : Math.max(1, Math.min(seconds, 1e6)),
    };
    const [first = 0] = area;
    return {
      name,
      type: "mob",
      position: isSpecial
        ? topologyOf(chart.map.layout).centreOf(first)
        : positionOf(chart.map, thing),
      // Games put an area that is all of the map at its corner, with no size.
      cells: area.some((cell) => isOpen(terrain, cell)) ? area : [],
      settings: dataAt(source, settings),
      source,
    };
  });
}
