import { UNITS_PER_TILE } from "../../../../shared/grid/point.ts";
import type { Problem, Source } from "../../../content/problems.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { once } from "../../once.ts";
import { isRecord } from "../../files/cursor.ts";
import { meaningOf } from "./meaning.ts";

/** What Tiled maps and zone files are known to have no way to say, by where in a zone it shows. */
const KNOWN: [where: RegExp, what: string][] = [
  [/^scenery\.cliffs/, "raised cells are drawn without their cliffs' own art"],
  [
    /^collision/,
    "a cell that stops flight now stops walkers and sight too, or else lets flyers by",
  ],
  [/to\.zone$/, "a portal within the zone names it by its old id. Take out its `to`"],
  [/^startsGame/, "new characters no longer begin here unless the world file's `start` says so"],
  [
    /^portals/,
    "travel that is not a plain step or click still works, but is not counted as a portal",
  ],
  [
    /mob\.name$/,
    'mobs of one name that differ are now told apart, as in "Wolf (level 2)". Players see the old name, but a quest or `talk` needs the new',
  ],
  [/choices\.weight$/, "the odds within a group of mobs are rounded"],
  [
    /dialogue\.lines\.choices$/,
    "lines that had choices of their own now offer those of the whole node",
  ],
  [/mob\.quests\.lines/, "NPCs that finish one quest now say the same lines for it"],
  [
    /hotspot\.position/,
    "what is both stepped on and clicked is now clicked in the middle of its cells",
  ],
  [
    /changes\.stops/,
    "a change of collision now closes a cell to everything, or opens it to everything",
  ],
  [/\.spawn$/, "an action that spawned a mixed group now spawns one kind of mob, picked at random"],
  [
    /(Tiles|TilesPerSecond|conditions\.atLeast|mob\.level)$/,
    "a distance, speed or level that is past what a zone file allows is now the most that it does",
  ],
  [/spawner\.cells/, "an action that spawns mobs now does so in the rectangle round its cells"],
];

/** How a zone that was written and read again differs from the original: one warning for each kind. */
export function differencesOf(zone: ZoneDefinition, copy: ZoneDefinition): Problem[] {
  const placeNames = [...new Set(zone.places.map(({ name }) => name))].filter(Boolean);
  const found = new Map<string, { source: Source; count: number }>();
  const compared = new Map<object, Set<object>>();

  function note(where: string, source: Source): void {
    once(found, describe(where), () => ({ source, count: 0 })).count++;
  }

  function compare(was: unknown, now: unknown, where: string, source: Source): void {
    if (was === now) return;
    if (isList(was) && isList(now) && /\.(cells|hotspot\.from)$/.test(where)) {
      if (inOrder(was) !== inOrder(now)) note(where, source);
    } else if (isList(was) && isList(now) && was.length === now.length) {
      for (let index = 0; index < was.length; index++)
        compare(was[index], now[index], where, source);
    } else if (isRecord(was) && isRecord(now) && !isList(was)) {
      const own = isSource(was.source) ? was.source : source;
      if (was.type !== now.type) return note(`${where}.${String(was.type)}`, own);
      const partners = once(compared, was, () => new Set<object>());
      if (partners.has(now)) return;
      partners.add(now);
      for (const key of new Set([...Object.keys(was), ...Object.keys(now)])) {
        if (!isSource(was[key] ?? now[key]))
          compare(was[key], now[key], where ? `${where}.${key}` : key, own);
      }
    } else if (!isAsGood(was, now, where)) {
      note(where, source);
    }
  }

  compare(meaningOf(zone, placeNames), meaningOf(copy, placeNames), "", zone.source);
  return [...found].map(([what, { source, count }]) => ({
    severity: "warning",
    code: "not-carried",
    message: `${what}${count > 1 ? ` (${count.toLocaleString("en")} times)` : ""}.`,
    file: source.file,
    line: source.line,
  }));
}

function describe(where: string): string {
  return KNOWN.find(([pattern]) => pattern.test(where))?.[1] ?? `the new map differs in ${where}`;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || value instanceof Uint8Array;
}

function inOrder(cells: ArrayLike<unknown>): string {
  return [...new Set(Array.from(cells, Number))].sort((a, b) => a - b).join();
}

function isSource(value: unknown): value is Source {
  return isRecord(value) && typeof value.file === "string" && typeof value.line === "number";
}

function isAsGood(was: unknown, now: unknown, where: string): boolean {
  if (typeof was !== "number" || typeof now !== "number") return !was && !now;
  // A zone file gives a point as its cell.
  return Math.abs(was - now) <= (/\.[xy]$/.test(where) ? UNITS_PER_TILE / 2 : 1e-6);
}
