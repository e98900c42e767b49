import { quote, type Problems } from "../../../content/problems.ts";
import { groupBy } from "../../once.ts";
import type { Chart } from "../chart.ts";
import type { Conventions } from "../conventions/language.ts";
import { matchOf } from "../conventions/match.ts";
import { cellsOfTiles, type Thing } from "../conventions/things.ts";
import { namesWall } from "../properties.ts";
import { built, MARKS, SCENERY, type Game, type Guess, type Hunch } from "./hunches.ts";
import { isDrawnAsCollision, saysCollision, shareOn } from "./overlap.ts";
import { rulingOn, saidOf } from "./solidity.ts";

/** Where marked collision covers this much of a layer of scenery, the game has left the rest open on purpose. */
const MARKED_SHARE = 0.2;

/** Where this much of the drawn collision lies on some art, the game does not ask that art. */
const RETRACED_SHARE = 0.5;

/** A map with this many shapes of collision has outlined all that blocks, and its tiles are only art. */
const OUTLINING_SHAPES = 3;

/** Adds the rules for walls that only the whole of another game, with its doors, gives away. */
export function inferWalls(game: Game, problems: Problems): (chart: Chart) => Conventions {
  const { charts, conventions } = game;
  const unruled = charts
    .flatMap(({ things }) => things)
    .filter(
      (thing) => thing.layer && !rulingOn(thing, conventions) && !matchOf(conventions.floor, thing),
    );
  const byName = groupBy(unruled, ({ layer }) => layer?.name ?? "");

  function follow(
    hunches: readonly Hunch[],
    isNeeded: (guess: Guess) => boolean = () => true,
  ): Guess[] {
    return [...byName].flatMap(([name, things]) => {
      const guess = hunches.map((hunch) => hunch({ name, things }, game)).find(Boolean);
      const source = things[0]?.layer?.source;
      if (!guess || !source || !isNeeded(guess)) return [];
      byName.delete(name);
      problems.note("guess", source, `the layer ${quote(name)} is guessed to ${guess[2]}.`);
      return [guess];
    });
  }
  const guesses = follow(MARKS);

  const marking = withGuesses(conventions, guesses);
  const isMark = (thing: Thing, chart: Chart): boolean => saysCollision(thing, chart, marking);
  const isUnmarked = ([, rule]: Guess): boolean =>
    shareOn(charts, (thing) => matchOf([rule], thing) !== undefined, isMark) <= MARKED_SHARE;
  // A known game's rules say all that there is to say of its scenery.
  const isUnknown = (conventions.like ?? "none") === "none";
  const scenery = (hunches: readonly Hunch[]): Guess[] =>
    isUnknown && marking.floor.length === 0 ? follow(hunches, isUnmarked) : [];
  guesses.push(...scenery(SCENERY));
  const buildings = charts.every(isOutlined) ? [] : scenery([built]);

  // A tile that says so itself is believed. A layer's name and a tile's shape may be there for the artist.
  const isArt = (thing: Thing, chart: Chart): boolean =>
    thing.gids !== undefined &&
    !isDrawnAsCollision(thing) &&
    !saidOf(thing.properties, conventions) &&
    saysCollision(thing, chart, conventions);
  const drawings = new Set(
    charts.flatMap((chart) => chart.things.filter((thing) => isArt(thing, chart))),
  );
  const art: Hunch = ({ name, things }) =>
    things.some((thing) => drawings.has(thing))
      ? ["open", { layer: [name], object: false }, "be only art in maps that draw their collision"]
      : undefined;
  const isRetraced = shareOn(charts, isDrawnAsCollision, isArt) >= RETRACED_SHARE;
  const isOnlyArt = (chart: Chart): boolean =>
    isOutlined(chart) || (isRetraced && chart.things.some(isDrawnAsCollision));
  const retraced = charts.some(isOnlyArt) ? follow([art]) : [];

  return (chart) =>
    withGuesses(conventions, [
      ...[...guesses, ...(isOutlined(chart) ? [] : buildings)].filter(
        (guess) => !closesAll(guess, chart),
      ),
      ...(isOnlyArt(chart) ? retraced : []),
    ]);
}

function isOutlined({ things }: Chart): boolean {
  const shapes = things.filter(
    (thing) =>
      thing.object?.gid === 0 &&
      (isDrawnAsCollision(thing) || [thing.name, thing.class].some(namesWall)),
  );
  return shapes.length >= OUTLINING_SHAPES;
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
