import type { Problems } from "../../content/problems.ts";
import { groupBy } from "../once.ts";
import { flatMapInSteps, type Steps } from "../steps.ts";
import { zoneIdOf, type MapFiles } from "../zone-file/beside.ts";
import type { Placement } from "../zone-file/site.ts";
import type { Chart } from "./chart.ts";
import { chooseConventions, linksOurWay, namesZoneOurWay } from "./conventions/choose.ts";
import { OWN, type Conventions, type ConventionSettings } from "./conventions/language.ts";
import type { Blanks } from "./conventions/match.ts";
import { meaningsOf, textsOf, type Thing } from "./conventions/things.ts";
import { arrivalsOf, type Arrival } from "./doors/arrivals.ts";
import type { Door } from "./doors/door.ts";
import { findDoors } from "./doors/find.ts";
import { portalFor } from "./doors/hang.ts";
import { MapNames } from "./doors/map-names.ts";
import { mapKeysOf } from "./doors/strays.ts";
import { monstersIn } from "./monsters.ts";
import { inferWalls } from "./walls/infer.ts";

/** What one map's things mean. */
export interface Meanings {
  conventions: Conventions;
  /** Whether it is plainly another game's, whose objects' properties were not written for us. */
  isForeign: boolean;
  portals: ReadonlyMap<Thing, Placement>;
  monsters: ReadonlyMap<Thing, Blanks>;
}

export const ONLY_OURS: Meanings = {
  conventions: OWN,
  isForeign: false,
  portals: new Map(),
  monsters: new Map(),
};

/** What a look at all of a world's maps finds. */
export interface Interpretation {
  /** Whether it links its zones our way, and so is read in our words unless it asks for more. */
  isOwn: boolean;
  conventions: Conventions;
  doors: ReadonlyMap<Door, Arrival>;
  /** The doors that guessing would find in a world of our own. */
  unguessed: readonly Door[];
  /** The properties in which its doors name their maps. */
  mapKeys: ReadonlySet<string>;
  /** The things that doors arrive at. */
  entries: ReadonlySet<Thing>;
  of: ReadonlyMap<Chart, Meanings>;
}

export function* interpret(
  charts: ReadonlyMap<string, Chart>,
  maps: MapFiles,
  written: ConventionSettings,
  problems: Problems,
): Steps<Interpretation> {
  const all = [...charts.values()];
  const ids = new Set(maps.map((map) => zoneIdOf(map, maps)));
  const isOwn = linksOurWay(all, ids);
  const conventions = chooseConventions(all, written, isOwn, problems);
  const names = new MapNames(
    maps,
    new Map(all.map((chart) => [chart.id, titlesOf(chart)])),
    conventions.maps,
  );
  const find = (guess: boolean): Door[] =>
    findDoors(all, { ...conventions, guess }, names).filter(
      ({ thing, isGuess }) =>
        !(
          isGuess &&
          (isOwn || Object.keys(thing.properties).length > 1) &&
          namesZoneOurWay(thing, ids)
        ),
    );

  yield;
  const sure = find(conventions.guess);
  const mayGuess = !conventions.guess && written.guess === undefined;
  // A game may look like a known one, and still write its doors in some other way.
  const found = sure.length === 0 && mayGuess && !isOwn ? find(true) : sure;
  yield;
  const doors = arrivalsOf(found, charts, names);
  const entries = new Set([...doors.values()].flatMap(({ thing }) => thing ?? []));
  const isForeign = !isOwn && (found.length > 0 || (conventions.like ?? "none") !== "none");
  yield;
  const conventionsIn =
    isForeign && conventions.guess
      ? inferWalls({ charts: all, doors: found, conventions }, problems)
      : () => conventions;
  const doorsOf = groupBy(found, ({ chart }) => chart);

  function meaningsIn(chart: Chart): Meanings {
    const portals = new Map(
      doorsOf.get(chart)?.map((door) => [door.thing, portalFor(door, doors.get(door))]),
    );
    const rest = chart.things.filter((thing) => !portals.has(thing) && !entries.has(thing));
    return {
      conventions: conventionsIn(chart),
      isForeign,
      portals,
      monsters: meaningsOf(rest, (thing) => monstersIn(thing, conventions)),
    };
  }
  const meanings = yield* flatMapInSteps(all, (chart) => ({ chart, its: meaningsIn(chart) }));
  const unguessed =
    isOwn && mayGuess ? find(true).filter(({ isGuess, thing }) => isGuess && thing.object) : [];
  return {
    isOwn,
    conventions,
    doors,
    unguessed,
    mapKeys: mapKeysOf(found),
    entries,
    of: new Map(meanings.map(({ chart, its }) => [chart, its])),
  };
}

function titlesOf({ map }: Chart): string[] {
  return textsOf(map.properties).flatMap(([key, text]) =>
    /^(map_?)?(name|id|title|slug|key)$/i.test(key) ? text : [],
  );
}
