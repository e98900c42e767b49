import path from "node:path";
import type { Chart } from "../chart.ts";
import type { Conventions } from "../conventions/language.ts";
import { matchOf, numbersIn, type Match } from "../conventions/match.ts";
import { meaningsOf, positionOf, type Thing } from "../conventions/things.ts";
import { wayOf, type Door, type Hint } from "./door.ts";
import { guessDoor, guessLink, type Reading } from "./guess.ts";
import type { MapNames } from "./map-names.ts";
import { guessPairs, guessStrays } from "./strays.ts";

/** The weight of a map's whole name in a property such as `target`, or of its file's name anywhere. */
const PLAIN = 5;

type Found = Reading & Pick<Door, "isGuess">;

/** Those that the conventions describe, and those that are guessed at. */
export function findDoors(
  charts: readonly Chart[],
  conventions: Conventions,
  names: MapNames,
): Door[] {
  function read(thing: Thing, chart: Chart): Found | undefined {
    const match = thing.layer && matchOf(conventions.doors, thing);
    if (!match && !(conventions.guess && thing.layer)) return undefined;
    const reading = match
      ? readByRule(match, thing, chart, names)
      : (guessDoor(thing, chart, names) ?? guessLink(thing, chart, charts));
    return reading && { ...reading, isGuess: !match };
  }
  const all = doorsBy(charts, read);
  // A door that the world file leads somewhere by hand says nothing of how its game writes the rest.
  const byHand = all.filter(({ rule }) => rule.to !== undefined);
  const doors = [...byHand, ...withoutWeak(all.filter(({ rule }) => rule.to === undefined))];
  for (const guess of conventions.guess ? [guessPairs, guessStrays] : []) {
    const readings = guess(charts, doors, names);
    doors.push(
      ...doorsBy(charts, (thing) => {
        const reading = matchOf(conventions.doors, thing) ? undefined : readings.get(thing);
        return reading && { ...reading, isGuess: true };
      }),
    );
  }
  return doors;
}

function doorsBy(
  charts: readonly Chart[],
  read: (thing: Thing, chart: Chart) => Found | undefined,
): Door[] {
  return charts.flatMap((chart) =>
    [...meaningsOf(chart.things, (thing) => read(thing, chart))].map(([thing, reading]) => ({
      ...reading,
      chart,
      thing,
      position: positionOf(chart.map, thing),
      source: { ...thing.source },
    })),
  );
}

function withoutWeak(doors: Door[]): Door[] {
  const isPlain = ({ weight = PLAIN }: Door): boolean => weight >= PLAIN;
  // A game that says plainly where most doors lead means something else where it hints in another form.
  const plain = doors.filter(isPlain);
  const forms = new Set(plain.map(({ rule }) => JSON.stringify(rule)));
  const mapsOf = (some: Door[]): number => new Set(some.map(({ chart }) => chart)).size;
  if (plain.length * 2 > doors.length || (plain.length > 1 && mapsOf(plain) === mapsOf(doors)))
    return doors.filter(({ rule }) => forms.has(JSON.stringify(rule)));
  // A point that hints at the same map as an area does is where players come back from there.
  const isPoint = ({ thing }: Door): boolean => thing.object?.outline.length === 1;
  const drawn = new Set(doors.filter((door) => !isPoint(door)).map(wayOf));
  // Where most doors are objects, tiles that hint at a map are a picture of it.
  const areObjects = doors.filter(({ thing }) => thing.object).length * 2 > doors.length;
  const isElse = (door: Door): boolean =>
    door.thing.object ? isPoint(door) && drawn.has(wayOf(door)) : areObjects;
  return doors.filter((door) => isPlain(door) || !isElse(door));
}

function readByRule(
  { rule, blanks }: Match,
  thing: Thing,
  chart: Chart,
  names: MapNames,
): Reading | undefined {
  const { map = rule.to, entry, object } = blanks;
  const [[x], [y]] = [numbersIn(blanks.x), numbersIn(blanks.y)];
  const at = x === undefined || y === undefined ? undefined : { x, y };
  const hints: Hint[] = [
    ...(entry ? [{ text: entry, kind: "entry" as const }] : []),
    ...(object ? [{ text: object, kind: "id" as const }] : []),
  ];
  // An address on the web is outside the world.
  if (map === "" || /^https?:/i.test(map ?? "")) return undefined;
  if (map === undefined)
    return (at ?? rule.cell ?? hints[0]) ? { to: chart.id, rule, at, hints } : undefined;
  const mention = names.find(map, thing.source.file);
  // One that is not found keeps its name, so that `check` can say so.
  return {
    to: mention?.isWhole ? mention.zone : path.posix.parse(map).name || map,
    rule,
    at,
    hints,
  };
}
