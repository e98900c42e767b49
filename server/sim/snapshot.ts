import type { PlayableZone, WorldRules } from "../content/world.ts";
import { createEmptyZone } from "./create.ts";
import type { Rulebook, Setting, Zone } from "./state/zone.ts";

/**
 * A zone's state between two ticks, as lists and plain values that MessagePack can hold. Equal
 * states give equal snapshots. Each object becomes a list that starts with one of these tags.
 */
export type Snapshot = Frozen[];
type Frozen = string | number | boolean | null | Frozen[];

/** The keys that lead to a part of the setting, such as ["spawners", "3", "choices", "0", "mob"]. */
export type PartPath = readonly Frozen[];

const Tag = { list: 0, record: 1, map: 2, set: 3, seenBefore: 4, fromSetting: 5 } as const;

const SETTING: readonly (keyof Setting)[] = [
  "definition",
  "rules",
  "rulebook",
  "survey",
  "grid",
  "air",
  "disturbed",
];

export function snapshotOf(zone: Zone): Snapshot {
  const paths = pathsIn(zone);
  const seen = new Map<object, number>();

  function freeze(value: unknown): Frozen {
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
      return value;
    if (typeof value !== "object" || value === null) return null;
    const [known, earlier] = [paths.get(value), seen.get(value)];
    if (known) return [Tag.fromSetting, ...known];
    if (earlier !== undefined) return [Tag.seenBefore, earlier];
    seen.set(value, seen.size);
    if (Array.isArray(value)) return [Tag.list, ...value.map(freeze)];
    if (value instanceof Set) return [Tag.set, ...[...value].map(freeze)];
    if (value instanceof Map) return [Tag.map, ...[...value].flat().map(freeze)];
    // The order of keys, and keys without a value, make no difference to play.
    const entries = Object.entries(value).filter(([, member]) => member !== undefined);
    return [
      Tag.record,
      ...entries
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .flatMap(([key, member]) => [key, freeze(member)]),
    ];
  }

  const state = Object.entries(zone).filter(([key]) => !SETTING.some((each) => each === key));
  return [freeze(Object.fromEntries(state))];
}

/** The definition and rules must be those that the snapshot was taken under. */
export function restoreZone(
  definition: PlayableZone,
  rules: WorldRules,
  rulebook: Rulebook,
  [state]: Snapshot,
  partAt: (setting: Setting, path: PartPath) => unknown = followPath,
): Zone {
  const zone = createEmptyZone(definition, rules, rulebook, 0);
  const made: unknown[] = [];

  function thaw(frozen: Frozen | undefined): unknown {
    if (!Array.isArray(frozen)) return frozen;
    const [tag, ...rest] = frozen;
    if (tag === Tag.fromSetting) return partAt(zone, rest);
    if (tag === Tag.seenBefore) return made[Number(rest[0])];
    const value =
      tag === Tag.list ? [] : tag === Tag.set ? new Set() : tag === Tag.map ? new Map() : {};
    // Numbered before its members are, which may refer back to it.
    made.push(value);
    fill(value, rest.map(thaw));
    return value;
  }

  Object.assign(zone, thaw(state));
  for (const { layer, cell, value } of zone.tileChanges.values())
    if (layer === "collision") zone.grid.stops[cell] = value;
  return zone;
}

function fill(value: object, members: readonly unknown[]): void {
  members.forEach((member, index) => {
    if (Array.isArray(value)) value.push(member);
    else if (value instanceof Set) value.add(member);
    else if (index % 2 === 0) return;
    else if (value instanceof Map) value.set(members[index - 1], member);
    else
      Object.defineProperty(value, String(members[index - 1]), {
        value: member,
        writable: true,
        enumerable: true,
        configurable: true,
      });
  });
}

/** What state may point at and not copy. Recordings hold these names, so they never change. */
function rootsOf({ definition, rules, survey }: Setting): object {
  const { spawners, mobs, resources, triggers, doors, start, places } = definition;
  const [quests, summons] = [rules.quests, rules.summons].map(Object.fromEntries);
  const world = { start: rules.start, quests, summons };
  const reachable = survey.reachableCells();
  return { reachable, spawners, mobs, resources, triggers, doors, start, places, world };
}

function followPath(setting: Setting, path: PartPath): unknown {
  const part = path.reduce<unknown>(
    (holder, key) => Reflect.get(Object(holder) as object, String(key)),
    rootsOf(setting),
  );
  if (part === undefined) throw new RangeError(`the zone has no ${path.join(".")}`);
  return part;
}

const knownPaths = new WeakMap<PlayableZone, Map<object, PartPath>>();

/** The shortest path to each part. Unlike a number, a path still leads there once parts have been added. */
function pathsIn(setting: Setting): Map<object, PartPath> {
  const known = knownPaths.get(setting.definition);
  if (known) return known;
  const paths = new Map<object, PartPath>([[rootsOf(setting), []]]);
  for (const [part, path] of paths) {
    const isCellList = Array.isArray(part) && typeof part[0] === "number";
    for (const [key, member] of isCellList ? [] : Object.entries(part))
      if (typeof member === "object" && member !== null && !paths.has(member))
        paths.set(member, [...path, key]);
  }
  knownPaths.set(setting.definition, paths);
  return paths;
}
