import { distance } from "fastest-levenshtein";
import { groupBy } from "../../once.ts";
import type { Chart } from "../chart.ts";
import { fill, type Blanks } from "../conventions/match.ts";
import { textsOf, type Thing } from "../conventions/things.ts";
import { ARRIVAL, DOOR, keyOf, labelsOf, Words } from "../conventions/words.ts";
import { wayBackOf, wayOf, type Door } from "./door.ts";
import { readingOf, soundsLikeDoor, type Reading } from "./guess.ts";
import type { MapNames } from "./map-names.ts";

/*
 * A game's code may have its own names for its maps, or send players back to where they came from.
 * Such a door names no map, but the other doors give it away.
 */

const WAY_OUT = new Words("exit leave sortie salida saida ausgang");

interface Stray {
  chart: Chart;
  thing: Thing;
  /** What it has where other doors have the name of a map, and in which property. */
  name?: string;
  key?: string;
}

/** The properties in which doors name their maps. */
export function mapKeysOf(doors: readonly Door[]): Set<string> {
  return new Set(
    doors.flatMap(({ rule }) =>
      Object.entries(rule.has ?? {}).flatMap(([key, pattern]) =>
        pattern.startsWith("{map}") ? key : [],
      ),
    ),
  );
}

/** Each leads to the map that is spelt nearly like its name, or else to the one that lacks a way back. */
export function guessStrays(charts: readonly Chart[], doors: readonly Door[]): Map<Thing, Reading> {
  const keys = mapKeysOf(doors);
  const known = new Set(doors.map(({ thing }) => thing));
  const kinds = new Set([...known].map(kindOf));
  // Such as "enter_{map}".
  const patterns = [...new Set(doors.flatMap(({ rule }) => rule.name ?? []))].filter((each) =>
    /^(to|goto|enter)[ _-]?\{map\}/i.test(each),
  );
  const from = groupBy(doors, ({ chart }) => chart.id);
  const into = groupBy(doors, ({ to }) => to);

  const series = new Set(charts.filter(({ id }) => /\d/.test(id)).map(({ id }) => lettersOf(id)));
  /** A file's name, or one more of some numbered maps, is a map that is not here. */
  const isMissing = (name: string): boolean =>
    /[./\\]/.test(name) || series.has(lettersOf(name)) || (series.size > 0 && /^\d+$/.test(name));

  function strayOf(thing: Thing, chart: Chart): Stray[] {
    if (!thing.object || known.has(thing) || ARRIVAL.areIn(...labelsOf(thing))) return [];
    const [key, name] =
      textsOf(thing.properties).find(([each, text]) => keys.has(each) && text) ?? [];
    const isDoor = kinds.has(kindOf(thing)) || soundsLikeDoor(thing);
    if (name) return isDoor && !isMissing(name) ? [{ chart, thing, key, name }] : [];
    const blanks: Blanks = {};
    const isArea = thing.object.outline.length > 1;
    if (isArea && patterns.some((pattern) => fill(blanks, pattern, thing.name)))
      return isMissing(blanks.map ?? "") ? [] : [{ chart, thing, name: blanks.map }];
    const isBlankDoor =
      DOOR.areIn(thing.class) &&
      kinds.has(kindOf(thing)) &&
      textsOf(thing.properties).every(([, text]) => /^\d*$/.test(text));
    const isExit = (WAY_OUT.areIn(thing.name, thing.class) || isBlankDoor) && isArea;
    // "exit_cellar" in the cellar is its way out, whatever other doors it has.
    const isOwnExit = keyOf(thing.name) === keyOf(`exit${chart.id}`);
    return isExit && (isOwnExit || !from.has(chart.id)) ? [{ chart, thing }] : [];
  }

  /** The maps that lead here, and that nothing leads back to. */
  const owedBy = ({ id }: Chart): string[] =>
    [...new Set(into.get(id)?.map(({ chart }) => chart.id))].filter(
      (other) => other !== id && !from.get(id)?.some(({ to }) => to === other),
    );

  const strays = charts.flatMap((chart) => chart.things.flatMap((thing) => strayOf(thing, chart)));
  const readings = new Map<Thing, Reading>();
  // In a game of levels, one after another, no door is meant to lead back.
  const withStrays = new Set(strays.map(({ chart }) => chart.id));
  const ways = new Set(doors.map(wayOf));
  const returned = doors.filter((door) => ways.has(wayBackOf(door)) || withStrays.has(door.to));
  const isTwoWay = returned.length * 2 >= doors.length;
  for (const alike of groupBy(strays, ({ chart, name }) => name ?? chart).values()) {
    const holders = new Set(alike.map(({ chart }) => chart));
    const others = charts.filter((chart) => !holders.has(chart)).map(({ id }) => id);
    const debts = (isTwoWay ? [...holders] : []).map(owedBy).filter((ids) => ids.length > 0);
    const owed = others.filter((id) => debts.length > 0 && debts.every((ids) => ids.includes(id)));
    const unreached = others.filter((id) => debts.flat().includes(id) || !into.has(id));
    const to = onlyOf(unreached.filter((id) => isSpeltLike(id, alike[0]?.name))) ?? onlyOf(owed);
    if (to === undefined) continue;
    for (const { thing, key } of alike) readings.set(thing, readingOf(thing, to, key));
  }
  return readings;
}

/** A point that has only another map's name is more likely an arrival, unless no other door joins the two. */
export function guessPairs(
  charts: readonly Chart[],
  doors: readonly Door[],
  names: MapNames,
): Map<Thing, Reading> {
  const known = new Set(doors.map(({ thing }) => thing));
  const isLoose = (thing: Thing): boolean =>
    thing.object?.outline.length === 1 && !known.has(thing) && !ARRIVAL.areIn(...labelsOf(thing));
  const points = charts.flatMap((chart) =>
    chart.things.filter(isLoose).flatMap((thing) => {
      const mention = names.find(thing.name, thing.source.file);
      const isOther = mention?.isWhole && mention.as !== "nickname" && mention.zone !== chart.id;
      return isOther ? { chart, thing, to: mention.zone } : [];
    }),
  );
  const joined = new Set(doors.map(wayOf));
  const named = new Set([...doors, ...points].map(wayOf));
  return new Map(
    points
      .filter((point) => !joined.has(wayOf(point)) && named.has(wayBackOf(point)))
      .map(({ thing, to }) => [thing, readingOf(thing, to)]),
  );
}

function kindOf(thing: Thing): string {
  return DOOR.areIn(thing.class) ? thing.class : `${thing.layer?.name}\n${thing.class}`;
}

/** One letter is different, or one name starts with the other. */
function isSpeltLike(id: string, name = ""): boolean {
  const [short = "", long = ""] = [keyOf(id), keyOf(name)].sort((a, b) => a.length - b.length);
  return short.length > 3 && (long.startsWith(short) || distance(short, long) === 1);
}

function lettersOf(name: string): string {
  return keyOf(name).replace(/\d/g, "");
}

function onlyOf(ids: readonly string[]): string | undefined {
  return ids.length === 1 ? ids[0] : undefined;
}
