import { stringify } from "yaml";
import { quote, type Problems } from "../../content/problems.ts";
import { countBlocked, type ZoneDefinition } from "../../content/zone.ts";
import { isRecord } from "../files/cursor.ts";
import { groupBy } from "../once.ts";
import type { Steps } from "../steps.ts";
import type { Chart } from "./chart.ts";
import type { ConventionSettings } from "./conventions/language.ts";
import type { Thing } from "./conventions/things.ts";
import { doubtsIn, type Doubt } from "./doubts.ts";
import type { Interpretation } from "./meanings.ts";

/** As it goes into a world file, on one line. */
export function lineFor(settings: ConventionSettings): string {
  function single(key: string, value: unknown): unknown {
    if (key === "cell" && isRecord(value)) return [value.column, value.row];
    return Array.isArray(value) && value.length === 1 ? value[0] : value;
  }
  const plain: unknown = JSON.parse(JSON.stringify(settings, single));
  return `conventions: ${stringify(plain, { collectionStyle: "flow", lineWidth: 0, doubleQuotedAsJSON: true }).trim()}`;
}

const QUESTIONS: Record<Doubt["topic"], string> = {
  walls: "may mark walls, but blocks nothing. If it should",
  doors: "may be a door, but leads nowhere. If it is one",
  monsters: "may be where monsters appear, but none do. If they should",
};

/**
 * Says what was guessed, and what looks like collision, doors or spawns and was not understood. The
 * lines to paste keep what the world file has `written` already.
 */
export function* advise(
  world: Interpretation,
  zones: ReadonlyMap<string, ZoneDefinition>,
  written: ConventionSettings,
  problems: Problems,
): Steps {
  const off = lineFor({ ...written, guess: false });
  for (const { thing, to } of [...world.doors.keys()].filter(({ isGuess }) => isGuess)) {
    const message = `${describe(thing)} is guessed to be a door to ${quote(to)}. To stop guessing, put this in the world file: ${off}`;
    problems.note("guess", thing.source, message);
  }

  const doubts = world.unguessed.map(({ thing, rule }): Doubt => ({ topic: "doors", thing, rule }));
  for (const chart of world.of.keys()) {
    const zone = zones.get(chart.id);
    if (zone && !world.isOwn && written.guess !== false)
      doubts.push(...doubtsIn(chart, zone, world));
    if (zone) noteIfBare(chart, zone, problems);
    yield;
  }
  for (const [first, ...others] of groupBy(doubts, ({ topic, rule }) =>
    JSON.stringify([topic, rule]),
  ).values()) {
    if (!first) continue;
    const { topic, thing, rule, unknown } = first;
    const maps = unknown === undefined ? {} : { maps: { ...written.maps, [unknown]: "ZONE" } };
    const line = lineFor({ ...written, [topic]: [...(written[topic] ?? []), rule], ...maps });
    const more = others.length > 0 ? `, like ${others.length} more,` : "";
    const blank = unknown !== undefined || rule.to ? ", with its zone in place of ZONE" : "";
    const message = `${describe(thing)}${more} ${QUESTIONS[topic]}, put this in the world file${blank}: ${line}`;
    problems[world.isOwn ? "note" : "warn"]("not-understood", thing.source, message);
  }
}

function noteIfBare({ map }: Chart, { terrain }: ZoneDefinition, problems: Problems): void {
  if (terrain.shutSides || countBlocked(terrain) > 0) return;
  const message =
    'nothing marks collision, so only the map\'s edge blocks. Add a layer named "walls", or give tiles the property "collides".';
  problems.note("no-walls", map.source, message);
}

function describe({ object, name, layer, isSpecial }: Thing): string {
  const where = `the layer ${quote(layer?.name ?? "")}`;
  if (object) return `${name ? `the object ${quote(name)}` : "an object"} on ${where}`;
  return isSpecial ? `a tile on ${where}` : where;
}
