import type { Chart } from "../chart.ts";
import type { Rule } from "../conventions/language.ts";
import { cellsOfTiles, textsOf, type Thing } from "../conventions/things.ts";
import {
  ARRIVAL,
  DOOR,
  keyOf,
  labelsOf,
  MONSTER,
  WALL,
  Words,
  wordsOf,
} from "../conventions/words.ts";
import type { Door, Hint } from "./door.ts";
import type { MapNames, Mention } from "./map-names.ts";

/*
 * An object or a layer that names another map is probably a door. Each of its texts that names one
 * is weighed by how it does so, and by the words round it.
 */

export type Reading = Pick<Door, "to" | "rule" | "at" | "hints" | "weight">;

export const TARGET =
  new Words(`map to dest destiny destination target scene level zone room area next url file
  world location stage lead connect destmap targetmap tomap nextmap mapname`);
const ORIGIN = new Words("from source src origin prev previous current last");
const NO_PLACE =
  new Words(`music sound sfx audio bgm song image img sprite texture background backdrop
  tileset minimap text dialog dialogue message msg label tooltip description comment note battle
  biome weather theme quest item color`);
const NO_DOOR = new Words("npc sign chest item camera music sound light");
const COMMAND = new Words("switch change load");
const POSITION = new Words("pos position coord coordinate xy tile cell location point");
const NOT_ARRIVAL = new Words(
  "offset scale size speed velocity camera scroll origin parallax dir direction delta",
);
const ID = new Words("id object obj ref");

/** A layer of more tiles than this that is only called like a map is more likely a picture of it. */
const MAX_DOOR_TILES = 8;

const LEAST_WEIGHT = 2;

interface Clue {
  /** Where the text stands: in a property's value, as its name, or as one of the thing's labels. */
  place: "value" | "key" | "name" | "class" | "layer";
  key: string;
  text: string;
}

export function soundsLikeDoor(thing: Thing): boolean {
  const texts = textsOf(thing.properties);
  const types = texts
    .filter(([key]) => /^(type|class|kind|action)$/i.test(key))
    .map(([, text]) => text);
  return DOOR.areIn(...labelsOf(thing), ...texts.map(([key]) => key), ...types);
}

export function guessDoor(thing: Thing, chart: Chart, names: MapNames): Reading | undefined {
  const texts = textsOf(thing.properties);
  const clues: Clue[] = [
    ...texts.flatMap(([key, text]): Clue[] => [
      { place: "value", key, text },
      { place: "key", key, text: key },
    ]),
    { place: "name", key: "", text: thing.name },
    { place: "class", key: "", text: thing.class },
    { place: "layer", key: "", text: thing.layer?.name ?? "" },
  ];
  let best: { clue: Clue; mention: Mention; weight: number } | undefined;
  for (const clue of clues) {
    const mention = clue.text === "" ? undefined : names.find(clue.text, chart.map.source.file);
    if (!mention) continue;
    // Another map outweighs its own, which is as often named to say where the thing is.
    const weight = weigh(clue, mention, thing, chart) - (mention.zone === chart.id ? 2.5 : 0);
    if (weight >= LEAST_WEIGHT && weight > (best?.weight ?? 0)) best = { clue, mention, weight };
  }
  if (!best) return undefined;
  const { clue, mention } = best;
  const weight = weigh(clue, mention, thing, chart);
  const others = texts.filter(([key]) => key !== clue.key);
  const coordinates = mention.isWhole && mention.after !== "" ? undefined : coordinatesIn(others);
  const at = pairIn(mention.after) ?? coordinates?.at;
  const rest = [mention.after.slice(1), ...mention.after.split(/[\s,;:|/#?@]+/)].filter(
    (text) => keyOf(text) !== "",
  );
  const hints = [
    ...rest.map((text): Hint => ({ text, kind: mention.isWhole ? "entry" : "other" })),
    ...hintsIn(others),
  ];
  // A door to its own map must say where in it, unless it plainly starts the map again.
  const isPlaced = mention.isWhole && (hints.length > 0 || clue.key === "to");
  if (mention.zone === chart.id && !at && !isPlaced) return undefined;
  return {
    to: mention.zone,
    at,
    hints,
    weight,
    rule: ruleFor(thing, clue, mention, coordinates?.has),
  };
}

/** A door whose map is known in some other way. `key` is the property that stands for that map. */
export function readingOf(thing: Thing, to: string, key?: string): Reading {
  const others = textsOf(thing.properties).filter(([each]) => each !== key);
  const { at, has } = coordinatesIn(others) ?? {};
  const rule = { ...selectorOf(thing), has: { ...(key && { [key]: "{map}" }), ...has } };
  return { to, at, hints: hintsIn(others), rule };
}

function weigh({ place, key, text }: Clue, mention: Mention, thing: Thing, chart: Chart): number {
  const { as, isWhole, before, after } = mention;
  const label = place === "value" ? key : "";
  const isTarget = TARGET.areIn(label) || DOOR.areIn(label);
  if (ORIGIN.areIn(label) || ORIGIN.has(wordsOf(before).at(-1) ?? "")) return 0;
  if (as !== "file" && NO_PLACE.areIn(label, before, after)) return 0;
  if (
    /\.(png|jpe?g|ogg|mp3|wav)$/i.test(text) ||
    (as === "nickname" &&
      (place === "value" ? !isTarget : !soundsLikeDoor(thing) || DOOR.areIn(text)))
  )
    return 0;
  // A bare number is a map's name only where one is expected.
  if (!/\p{L}/u.test(text) && (!isTarget || /[xy]$/i.test(label))) return 0;

  // "exit house" is the way out of house2, and does not lead into the first.
  if (keyOf(before) === "exit" && keyOf(chart.id).replace(/\d+$/, "") === keyOf(mention.zone))
    return 0;

  const isDoorLike = soundsLikeDoor(thing);
  // A script's folder and extension are no part of what it says: "triggers/enter_inn.lua".
  const lead = keyOf(before.replace(/.*\//s, "")).replace(keyOf(chart.id), "");
  const isHeadedTo =
    /^(to|goto|enter|exitto|vers|nach|hacia)$/.test(lead) &&
    /^(map|level|room)?$/.test(keyOf(after.replace(/\.\w+$/, "")));
  const isCommand =
    isHeadedTo || (!isWhole && (DOOR.areIn(before, after) || COMMAND.areIn(before)));
  const isProse = !isWhole && /\s/.test(text) && wordsOf(text).length > 8;
  const labels = labelsOf(thing).filter((each) => each !== text);
  const isElse = [ARRIVAL, MONSTER, NO_DOOR, WALL].some((words) =>
    words.areIn(...labels, before, after),
  );
  const saysWhere = isHeadedTo || (TARGET.areIn(label) && /^(to|dest|target|next)/i.test(label));
  const isEntry = ARRIVAL.areIn(label) || POSITION.areIn(label);
  const weight =
    (as === "file" ? 3 : 0) +
    (isWhole && as !== "nickname" ? 2 : 0) +
    (isTarget ? 3 : 0) +
    (isDoorLike || isCommand ? 2 : 0) +
    (place === "value" ? 0.25 : 0) -
    (isElse && !saysWhere && !DOOR.areIn(thing.class, thing.name) ? 3 : 0) -
    (isEntry ? 2 : 0) -
    (isProse ? 3 : 0);
  return weight < LEAST_WEIGHT + 1 && !isDoorLike && !isCommand && !hasDoorsShape(thing, place)
    ? 0
    : weight;
}

/** With nothing else to go by, a point is more likely an arrival, and a picture a picture. */
function hasDoorsShape(thing: Thing, place: Clue["place"]): boolean {
  const { object } = thing;
  if (!object) return cellsOfTiles(thing).length <= MAX_DOOR_TILES;
  return place !== "layer" && object.gid === 0 && object.outline.length > 1;
}

/** Such as "3, 5", "(3 5)" or "{x: 3, y: 5}". */
function pairIn(text: string): Door["at"] {
  const [, x, y] =
    /^[\s,;:|@(["']*(-?\d+(?:\.\d+)?)\s*[\s,;:|x]\s*(-?\d+(?:\.\d+)?)/.exec(
      text.replace(/["']?\b[xy]["']?\s*[:=]|\{/gi, ""),
    ) ?? [];
  return y === undefined ? undefined : { x: Number(x), y: Number(y) };
}

/** Two properties such as `destX` and `destY`, or one that holds a pair. */
function coordinatesIn(
  all: [string, string][],
): { at: Door["at"]; has: Record<string, string> } | undefined {
  const texts = all.filter(
    ([key, text]) => text !== "" && !NOT_ARRIVAL.areIn(key) && !ORIGIN.areIn(key),
  );
  for (const [across, x] of texts) {
    const downs = [/x(?!.*x)/i, /^x/i]
      .map((at) => across.replace(at, "y"))
      .concat(across.replace(/col(umn)?/i, "row"));
    const [down, y] =
      texts.find(([key]) => key !== across && downs.some((each) => keyOf(each) === keyOf(key))) ??
      [];
    const at = { x: Number(x), y: Number(y) };
    if (down && Number.isFinite(at.x + at.y))
      return { at, has: { [across]: "{x}", [down]: "{y}" } };
  }
  const [key, text] =
    texts.find(
      ([name, each]) =>
        pairIn(each) && [POSITION, TARGET, ARRIVAL].some((words) => words.areIn(name)),
    ) ?? [];
  return key && text ? { at: pairIn(text), has: { [key]: "{x},{y}" } } : undefined;
}

function hintsIn(texts: [string, string][]): Hint[] {
  return texts.flatMap(([key, text]): Hint[] => {
    const isEntry =
      [TARGET, ARRIVAL, DOOR, POSITION, ID].some((words) => words.areIn(key)) &&
      !NOT_ARRIVAL.areIn(key);
    if (/^(true|false|)$/i.test(text) || NO_PLACE.areIn(key) || ORIGIN.areIn(key)) return [];
    if (!/^\d+$/.test(text)) return [{ text, kind: isEntry ? "entry" : "other" }];
    return isEntry && !/[xy]$/i.test(key)
      ? [
          { text, kind: "entry" },
          { text, kind: "id" },
        ]
      : [];
  });
}

/** What picks out things of this kind. */
export function selectorOf({ class: type, layer }: Thing): Rule {
  return type ? { class: [type] } : { layer: [layer?.name ?? ""] };
}

function ruleFor(
  thing: Thing,
  { place, key }: Clue,
  mention: Mention,
  coordinates: Rule["has"],
): Rule {
  const { isWhole, before, after } = mention;
  const tail = pairIn(after)
    ? after.replace(/-?[\d.]+/, "{x}").replace(/-?[\d.]+.*/, "{y}")
    : isWhole
      ? after.replace(/(?<=^.).+/s, "{entry}")
      : after;
  const pattern = `${before}{map}${tail}`;
  const named = { value: { [key]: pattern }, key: { [pattern]: "*" } };
  const has = { ...(place === "value" || place === "key" ? named[place] : {}), ...coordinates };
  return {
    ...(place === "class" ? { layer: [thing.layer?.name ?? ""] } : selectorOf(thing)),
    ...(place !== "value" && place !== "key" && { [place]: [pattern] }),
    ...(Object.keys(has).length > 0 && { has }),
  };
}

/** A door may name no map, but only its other end: an object in its own map, or in just one other. */
export function guessLink(
  thing: Thing,
  chart: Chart,
  charts: readonly Chart[],
): Reading | undefined {
  if (!thing.object || !soundsLikeDoor(thing) || MONSTER.areIn(thing.class)) return undefined;
  for (const [key, text] of textsOf(thing.properties)) {
    if (keyOf(text) === "" || !(TARGET.areIn(key) || DOOR.areIn(key)) || NOT_ARRIVAL.areIn(key))
      continue;
    const isEnd = (other: Thing): boolean =>
      other !== thing && other.object !== undefined && keyOf(other.name) === keyOf(text);
    const isLinked = chart.things.some(
      (other) => String(other.object?.id) === text && other !== thing && soundsLikeDoor(other),
    );
    const holders =
      chart.things.some(isEnd) || isLinked
        ? [chart]
        : charts.filter(({ things }) => things.some(isEnd));
    if (!holders[0] || holders[1] || (/[xy]$/i.test(key) && /^\d/.test(text))) continue;
    const rule = { ...selectorOf(thing), has: { [key]: isLinked ? "{object}" : "{entry}" } };
    return { to: holders[0].id, hints: [{ text, kind: isLinked ? "id" : "entry" }], rule };
  }
  return undefined;
}
