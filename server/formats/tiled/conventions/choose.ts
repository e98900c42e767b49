import type { Problems } from "../../../content/problems.ts";
import { isRecord } from "../../files/cursor.ts";
import { scripted } from "../../zone-file/objects/object-type.ts";
import type { Chart } from "../chart.ts";
import { settingsOf } from "../properties.ts";
import { KNOWN_GAMES, type Game } from "./games.ts";
import { ConventionSettings, conventionsOf, GAMES, type Conventions } from "./language.ts";
import { matchOf } from "./match.ts";
import type { Thing } from "./things.ts";

const GUESSING: ConventionSettings = {
  guess: true,
  shapes: "fine",
  sides: [{ has: { "*collide{shut}": "true" } }],
};

/** The world file's own block, over the known game that the maps look like, over guessing. */
export function chooseConventions(
  charts: readonly Chart[],
  written: ConventionSettings,
  isOwn: boolean,
  problems: Problems,
): Conventions {
  const found =
    isOwn || written.guess === false
      ? undefined
      : GAMES.find((name) => looksLike(KNOWN_GAMES[name], charts));
  const like = written.like ?? found;
  const game = like === undefined || like === "none" ? undefined : KNOWN_GAMES[like];
  if (game && !written.like && charts[0]) {
    const message = `these maps look like those of ${game.title}, and are read as that game reads them. If they are not, put this in the world file: conventions: { like: none }`;
    problems.note("guess", charts[0].map.source, message);
  }
  const base: ConventionSettings = isOwn && !game ? {} : GUESSING;
  return conventionsOf(base, ConventionSettings.parse(game?.conventions ?? {}), { like }, written);
}

function looksLike({ signs }: Game, charts: readonly Chart[]): boolean {
  const { walls: rules = [] } = ConventionSettings.parse({ walls: signs });
  return rules.every((rule) =>
    charts.some(({ things }) => things.some((thing) => matchOf([rule], thing))),
  );
}

/** Whether some portal or `travel` in the world is written as ours are, and names one of its zones. */
export function linksOurWay(charts: readonly Chart[], zones: ReadonlySet<string>): boolean {
  const things = charts.flatMap((chart) => chart.things);
  const ours = things.filter((thing) => namesZoneOurWay(thing, zones)).length;
  // A game may write a few of its doors as we would, by chance.
  const others = things.filter(
    ({ object, properties }) => object && /[,:#]/.test(String(properties.to)),
  ).length;
  return ours > others || charts.some(({ file }) => namesZone(file.data.value, zones));
}

const PLAIN_KEYS = new Set(["to", "zone", "type"]);
const OUR_KEYS = new Set([...Object.keys(scripted), "when", "place", "cell"]);

/** Other games have a `to` as well, beside properties of their own and none of ours. */
export function namesZoneOurWay(
  { object, name, class: type, properties, source }: Thing,
  zones: ReadonlySet<string>,
): boolean {
  const keys = Object.keys(properties).map((key) => key.replace(/\..*/s, ""));
  const isOurs =
    keys.every((key) => PLAIN_KEYS.has(key)) ||
    keys.some((key) => OUR_KEYS.has(key) || key.startsWith("cpn"));
  // Its zone may be one that cannot be read just now.
  const isPlainlyOurs = keys.includes("to") && (keys.includes("place") || keys.includes("cell"));
  // Such as melonJS's "me.LevelEntity".
  const isOfCode = [name, type].some((label) => /^[a-z]+\.[A-Z]\w+$/.test(label));
  return (
    object !== undefined &&
    (isPlainlyOurs ||
      (isOurs && !isOfCode && namesZone(settingsOf(properties, source).value, zones)))
  );
}

function namesZone(value: unknown, zones: ReadonlySet<string>): boolean {
  if (typeof value !== "object" || value === null) return false;
  const named = isRecord(value) ? [value.to, value.zone, value.travel] : [];
  const isZone = (name: unknown): boolean =>
    (typeof name === "string" || typeof name === "number") && zones.has(`${name}`);
  return named.some(isZone) || Object.values(value).some((member) => namesZone(member, zones));
}
