import { stringify } from "yaml";
import { quote, type Problems } from "../../content/problems.ts";
import { countBlocked, type ZoneDefinition } from "../../content/zone.ts";
import { groupBy } from "../once.ts";
import type { Chart } from "./chart.ts";
import type { ConventionSettings, Conventions, Rule } from "./conventions/language.ts";
import { textsOf, type Thing } from "./conventions/things.ts";
import { DOOR, labelsOf, MONSTER, WALL, Words } from "./conventions/words.ts";
import type { Door } from "./doors/door.ts";
import { selectorOf, soundsLikeDoor } from "./doors/guess.ts";
import { isWallLayer, rulingOn, saidOf } from "./walls/solidity.ts";

/** As it goes into a world file, on one line. */
export function lineFor(settings: ConventionSettings): string {
  const single = (_: unknown, value: unknown): unknown =>
    Array.isArray(value) && value.length === 1 ? value[0] : value;
  const flow = stringify(JSON.parse(JSON.stringify(settings, single)), {
    collectionStyle: "flow",
    lineWidth: 0,
    defaultKeyType: "PLAIN",
  });
  return `conventions: ${flow.trim()}`;
}

/** What was made of a world, and so what was not. */
export interface Understanding {
  charts: readonly Chart[];
  zones: ReadonlyMap<string, ZoneDefinition>;
  conventions: Conventions;
  /** The world file's own block, which the lines to paste must keep. */
  written: ConventionSettings;
  isOwn: boolean;
  understood: ReadonlySet<Thing>;
  /** The doors that guessing would find, where it is off. */
  unguessed: readonly Door[];
}

type Topic = "walls" | "doors" | "monsters";

interface Doubt {
  topic: Topic;
  thing: Thing;
  rule: Rule;
  /** The name in a door that is no map's. */
  unknown?: string;
}

const QUESTIONS: Record<Topic, string> = {
  walls: "may mark walls, but nothing blocks there. If it does",
  doors: "may be a door, but leads nowhere. If it is one",
  monsters: "may be where monsters appear, but none do. If they should",
};

const WALLISH = new Words("wall block solid bound boundary border fence cliff");
const SPAWNISH = new Words("spawn spawner respawn");

/** Says what looks like collision, doors or spawns and was not understood, with the lines that would mend it. */
export function advise(world: Understanding, problems: Problems): void {
  const { charts, zones, written, isOwn } = world;
  const doubts = [
    ...world.unguessed.map(({ thing, rule }): Doubt => ({ topic: "doors", thing, rule })),
    ...(isOwn ? [] : charts.flatMap((chart) => doubtsIn(chart, world))),
  ];
  for (const [first, ...others] of groupBy(doubts, ({ topic, rule }) =>
    JSON.stringify([topic, rule]),
  ).values()) {
    if (!first) continue;
    const { topic, thing, rule, unknown } = first;
    const maps = unknown === undefined ? {} : { maps: { ...written.maps, [unknown]: "ZONE" } };
    const line = lineFor({ ...written, [topic]: [...(written[topic] ?? []), rule], ...maps });
    const more = others.length > 0 ? `, like ${others.length} more,` : "";
    const blank =
      unknown === undefined
        ? ""
        : `, with the zone that ${quote(unknown)} stands for in place of ZONE`;
    const message = `${describe(thing)}${more} ${QUESTIONS[topic]}, put this in the world file${blank}: ${line}`;
    problems[isOwn ? "note" : "warn"]("not-understood", thing.source, message);
  }
  for (const { id, map, file } of charts) {
    const { terrain } = zones.get(id) ?? {};
    if (!terrain || terrain.shutSides || countBlocked(terrain) > 0) continue;
    const message =
      'nothing marks collision, so only the map\'s edge blocks. Add a layer named "walls", or give tiles the property "collides".';
    // Whoever has written a zone file has seen their map played.
    if (isOwn || Object.keys(file.data.value ?? {}).length > 1)
      problems.note("inferred", map.source, message);
    else problems.warn("no-walls", map.source, message);
  }
}

function describe({ object, name, layer, isSpecial }: Thing): string {
  const where = `the layer ${quote(layer?.name ?? "")}`;
  return object
    ? `${name ? `the object ${quote(name)}` : "an object"} on ${where}`
    : isSpecial
      ? `a tile on ${where}`
      : where;
}

function doubtsIn(
  chart: Chart,
  { zones, conventions, understood, unguessed }: Understanding,
): Doubt[] {
  const zone = zones.get(chart.id);
  // A known game's conventions are whole, but for what that game keeps outside its maps.
  const isKnown =
    conventions.like !== undefined && conventions.like !== "none" && !conventions.guess;
  const isBare = zone !== undefined && countBlocked(zone.terrain) === 0;
  const understoodLayers = new Set(
    [...understood].flatMap(({ gids, layer }) => (gids ? [layer] : [])),
  );
  const placed = new Set(
    [...(zone?.spawners ?? []), ...(zone?.triggers ?? []), ...(zone?.doors ?? []), zone?.start].map(
      (each) => each?.source,
    ),
  );
  return chart.things.flatMap((thing): Doubt[] => {
    const { layer, object, properties } = thing;
    if (
      !layer ||
      understood.has(thing) ||
      (!object && understoodLayers.has(layer)) ||
      placed.has(thing.source) ||
      unguessed.some((door) => door.thing === thing)
    )
      return [];
    const labels = object ? [thing.class, layer.name] : [layer.name];
    const isDoor = object
      ? !isKnown && soundsLikeDoor(thing) && !SPAWNISH.areIn(...labelsOf(thing))
      : DOOR.areIn(layer.name) && !/door|stair|gate|ladder/i.test(layer.name);
    if (isDoor) return [doorDoubt(thing)];
    if (
      isKnown ||
      rulingOn(thing, conventions) ||
      isWallLayer(layer, { conventions, listed: chart.file.settings.collision }) ||
      saidOf(properties, conventions)
    )
      return [];
    if (
      object &&
      (SPAWNISH.areIn(...labels) || MONSTER.areIn(...labels)) &&
      object.outline.length > 1
    )
      return [{ topic: "monsters", thing, rule: selectorOf(thing) }];
    const flag = textsOf(properties).find(
      ([key, text]) =>
        /^(true|1|)$/i.test(text) && (isBare || WALLISH.areIn(key) || WALL.areIn(key)),
    );
    if (flag && thing.isSpecial)
      return [{ topic: "walls", thing, rule: { has: { [flag[0]]: flag[1] } } }];
    const isUnnamedArea =
      object && object.outline.length > 2 && thing.name === "" && object.gid === 0;
    const seems =
      WALL.areIn(...labels) ||
      ((isBare || !layer.visible || object) && WALLISH.areIn(...labels)) ||
      (isBare && (isUnnamedArea || !layer.visible));
    return seems
      ? [{ topic: "walls", thing, rule: object ? selectorOf(thing) : { layer: [layer.name] } }]
      : [];
  });
}

function doorDoubt(thing: Thing): Doubt {
  const texts = textsOf(thing.properties).filter(([, text]) => !/^(true|false|)$/i.test(text));
  const [key, text] =
    texts.find(([name]) => /map|to|dest|target|level|scene|zone|room/i.test(name)) ??
    texts[0] ??
    [];
  const selector = thing.object ? selectorOf(thing) : { layer: [thing.layer?.name ?? ""] };
  if (key !== undefined)
    return { topic: "doors", thing, rule: { ...selector, has: { [key]: "{map}" } }, unknown: text };
  if (thing.name)
    return { topic: "doors", thing, rule: { ...selector, name: ["{map}"] }, unknown: thing.name };
  return { topic: "doors", thing, rule: { ...selector, has: { leadsTo: "{map}" } } };
}
