import { z } from "zod";
import type { Cell } from "../../../shared/grid/layout.ts";
import type { Problems } from "../../content/problems.ts";
import type { Data } from "../files/data.ts";
import { leaveOut } from "../messages.ts";
import { settingsOf } from "../tiled/properties.ts";
import type { ResolvedMap } from "../tiled/resolve/resolved-map.ts";
import { upToLevel } from "../zone-file/components/notice.ts";
import { child, dataAt, isRecord, membersOf, overlay, withKeys } from "../files/cursor.ts";
import type { RuleSet } from "../zone-file/rule-sets.ts";
import { validate } from "../zone-file/validate.ts";
import * as v from "../zone-file/values.ts";
import { isLikelyAnothers, ZoneSettings } from "../zone-file/zone-settings.ts";
import { areaOf, hasFlag, roomsOf } from "./rooms.ts";

const SpawnLimits = z.object({ maxLevel: v.count.optional(), source: v.name.optional() });

/** Where those up to a level arrive, and return after dying. */
interface Spawn extends Cell {
  maxLevel?: number;
}

/** What the map's own properties say, as a zone file would. */
export function settingsOfMap(map: ResolvedMap, rules: RuleSet, problems: Problems): Data {
  const properties = settingsOf(map.properties, map.source);
  if (hasFlag(map, "instanced")) {
    const message =
      'the game ignores `instanced`. For private instances, set `sharing` to "party".';
    problems.warn("left-out", map.source, message);
  }
  const spawns = hasFlag(map, "isRandom")
    ? spawnsOfSheet(map, problems)
    : readSpawns(child(properties, "spawn"), problems);
  const [first] = spawns;
  // In the game the dead always return in the zone where they fell.
  const hasCheckpoints = spawns.length > 1 || rules.name === "isleward";
  return overlay(
    dataAt(map.source, {
      start: first && [first.column, first.row],
      objects: hasCheckpoints ? checkpointsAt(spawns) : undefined,
    }),
    // Maps are made by copying, and keep the `name` of the one that they were copied from.
    withKeys(
      properties,
      (key) =>
        key !== "name" &&
        Object.hasOwn(ZoneSettings.unwrap().shape, key) &&
        !isLikelyAnothers(key, child(properties, key).value),
    ),
  );
}

function readSpawns(written: Data, problems: Problems): Spawn[] {
  const isPair = Array.isArray(written.value) && typeof written.value[0] === "number";
  return (isPair ? [written] : membersOf(written)).flatMap((entry) => {
    const cell = validate(v.cell, entry, problems);
    if (!cell || !isRecord(entry.value)) return cell ?? [];
    const { maxLevel, source } = validate(SpawnLimits, entry, problems) ?? {};
    if (source === undefined) return { ...cell, maxLevel };
    leaveOut(
      problems,
      entry.sourceOf(["source"]),
      "spawn points for those killed by one mob (source)",
    );
    return [];
  });
}

/** The written spawn is a cell of the generated dungeon, so the first room's middle stands in. */
function spawnsOfSheet(map: ResolvedMap, problems: Problems): Spawn[] {
  const message =
    "a sheet of room templates (isRandom) loads as it is drawn: its rooms are not joined into a dungeon.";
  problems.warn("left-out", map.source, message);
  const room = roomsOf(map).find((each) => hasFlag(each, "start"));
  if (!room) return [];
  const { column, row, columns, rows } = areaOf(room, map);
  return [{ column: column + Math.floor(columns / 2), row: row + Math.floor(rows / 2) }];
}

/** Triggers that make the first spawn that a player's level allows their checkpoint. */
function checkpointsAt(spawns: readonly Spawn[]): Record<string, object> {
  const triggers: Record<string, object> = {};
  let level = 1;
  for (const { column, row, maxLevel } of spawns) {
    if (maxLevel && maxLevel < level) continue;
    const limit = upToLevel(maxLevel);
    triggers[`spawn from level ${level}`] = {
      when: "arrive",
      if: [{ level }, ...limit],
      do: { checkpoint: [column, row] },
    };
    if (!maxLevel || limit.length === 0) break;
    level = maxLevel + 1;
  }
  return triggers;
}
