import type { CellIndex } from "../../../../shared/grid/layout.ts";
import { quote, type Problems } from "../../../content/problems.ts";
import { groupBy, once } from "../../once.ts";
import type { Chart } from "../chart.ts";
import type { Conventions } from "../conventions/language.ts";
import { matchOf } from "../conventions/match.ts";
import { cellsOfTiles, type Thing } from "../conventions/things.ts";
import { cellsOf } from "../doors/hang.ts";
import { cellsInPolygon } from "../../../../shared/grid/areas.ts";
import { topologyOf } from "../../../../shared/grid/topology.ts";
import { MARKS, SCENERY, type Game, type Guess, type Hunch } from "./hunches.ts";
import { isWallLayer, isWallName, rulingOn, saidOf } from "./solidity.ts";

/** Where marked collision covers this much of a layer of scenery, the game has left the rest open on purpose. */
const MARKED_SHARE = 0.2;

/** Adds the rules for walls that only the whole of another game, with its doors, gives away. */
export function inferWalls(game: Game, problems: Problems): (chart: Chart) => Conventions {
  const { charts, conventions } = game;
  const guesses: Guess[] = [];
  const chartOf = new Map(charts.flatMap((chart) => chart.things.map((thing) => [thing, chart])));
  const unruled = [...chartOf.keys()].filter(
    (thing) => thing.layer && !rulingOn(thing, conventions) && !matchOf(conventions.floor, thing),
  );
  const byName = groupBy(unruled, ({ layer }) => layer?.name ?? "");

  function follow(hunches: readonly Hunch[], isNeeded: (things: Thing[]) => boolean): void {
    for (const [name, things] of byName) {
      const guess = hunches.map((hunch) => hunch({ name, things }, game)).find(Boolean);
      const source = things[0]?.layer?.source;
      if (!guess || !source || !isNeeded(things.filter((thing) => matchOf([guess[1]], thing))))
        continue;
      guesses.push(guess);
      byName.delete(name);
      problems.note("guess", source, `the layer ${quote(name)} is guessed to ${guess[2]}.`);
    }
  }
  follow(MARKS, () => true);

  const marking = withGuesses(conventions, guesses);
  const marked = new Map<Chart, Set<CellIndex>>();
  function isUnmarked(things: Thing[]): boolean {
    const flags = things.flatMap((thing) => {
      const chart = chartOf.get(thing);
      const cells = chart && once(marked, chart, () => markedCellsOf(chart, marking));
      // A map with no marks at all may only be unfinished, and tells nothing of the game's habits.
      return chart && cells?.size ? cellsUnder(chart, thing).map((cell) => cells.has(cell)) : [];
    });
    return flags.filter(Boolean).length <= flags.length * MARKED_SHARE;
  }
  if (marking.floor.length === 0) follow(SCENERY, isUnmarked);

  return (chart) =>
    withGuesses(
      conventions,
      guesses.filter((guess) => !closesAll(guess, chart)),
    );
}

function withGuesses(conventions: Conventions, guesses: readonly Guess[]): Conventions {
  return guesses.reduce(
    (all, [role, rule]) => ({ ...all, [role]: [...all[role], rule] }),
    conventions,
  );
}

/** A guess that suits the game may still be wrong for one of its maps. */
function closesAll([role, rule]: Guess, { map, things }: Chart): boolean {
  const walls = role === "walls" ? things.filter((thing) => matchOf([rule], thing)) : [];
  return new Set(walls.flatMap(cellsOfTiles)).size === map.layout.columns * map.layout.rows;
}

/** Roughly, those where the map says anything about collision. */
function markedCellsOf(chart: Chart, conventions: Conventions): Set<CellIndex> {
  function isMark(thing: Thing): boolean {
    const { layer, object, gids = [object?.gid ?? 0] } = thing;
    return (
      layer !== undefined &&
      (rulingOn(thing, conventions) !== undefined ||
        isWallLayer(layer, { conventions, listed: chart.file.settings.collision }) ||
        [thing.name, thing.class].some((name) => isWallName(name, conventions, true)) ||
        saidOf(thing.properties, conventions) !== undefined ||
        gids.some((gid) => chart.map.tileOf(gid)?.shapes.length))
    );
  }
  return new Set(chart.things.filter(isMark).flatMap((thing) => cellsUnder(chart, thing)));
}

function cellsUnder(chart: Chart, thing: Thing): CellIndex[] {
  return thing.object?.gid
    ? cellsInPolygon(topologyOf(chart.map.layout), thing.object.outline)
    : cellsOf(chart, thing);
}
