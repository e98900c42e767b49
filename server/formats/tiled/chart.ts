import type { ReadingCache } from "../files/cache.ts";
import type { Data } from "../files/data.ts";
import { child, dataAt, membersOf, overlay, withKeys } from "../files/cursor.ts";
import type { Reading } from "../format.ts";
import { readZoneFile, zoneIdOf } from "../zone-file/beside.ts";
import {
  checkZoneFile,
  isLikelyAnothers,
  ZoneSettings,
  type ZoneFile,
} from "../zone-file/zone-settings.ts";
import type { ConventionSettings } from "./conventions/language.ts";
import { thingsOf, type Thing } from "./conventions/things.ts";
import { writtenThingsOf } from "./conventions/written-things.ts";
import { settingsOf } from "./properties.ts";
import { resolveMap } from "./resolve/index.ts";
import type { ResolvedMap } from "./resolve/resolved-map.ts";

/** A map and its zone file as they are written, before anything is made of them. */
export interface Chart {
  id: string;
  map: ResolvedMap;
  file: ZoneFile;
  things: Thing[];
}

export function readChart(
  path: string,
  reading: Reading,
  conventions: ConventionSettings,
  cache?: ReadingCache,
): Chart {
  const map = resolveMap(path, reading.problems, cache);
  const written = overlay(mapSettingsOf(map), readZoneFile(path, reading));
  return {
    id: zoneIdOf(path, reading.maps),
    map,
    file: checkZoneFile(written, reading.problems),
    things: [
      ...thingsOf(map, tilesNamedBy(conventions)),
      ...writtenThingsOf(map, conventions.doors ?? []),
    ],
  };
}

/** A map may have properties for other programs too, so only those that a zone file has are read. */
function mapSettingsOf(map: ResolvedMap): Data {
  const all = settingsOf(map.properties, map.source, map.sources);
  const written = child(all, "spawn");
  const first = membersOf(written)[0]?.value;
  const spawn = typeof first === "number" ? written.value : first;
  return overlay(
    dataAt(map.source, { start: spawn }),
    withKeys(
      all,
      (key) =>
        Object.hasOwn(ZoneSettings.unwrap().shape, key) &&
        !isLikelyAnothers(key, child(all, key).value),
    ),
  );
}

/** The tile ids that the world file's rules for areas tell apart. */
function tilesNamedBy(written: ConventionSettings): Set<number> {
  const { doors = [], monsters = [], start = [], floor = [] } = written;
  const rules = [...doors, ...monsters, ...start, ...floor].flatMap((rule) => [
    rule,
    ...(rule.not ?? []),
  ]);
  return new Set(rules.flatMap(({ tile = [] }) => tile));
}
