import path from "node:path";
import { quote, type Problems } from "../content/problems.ts";
import type { ReadingCache } from "../formats/files/cache.ts";
import { pathFrom } from "../formats/files/paths.ts";
import { peekText } from "../formats/files/text.ts";
import type { Format } from "../formats/format.ts";
import { flare } from "../formats/flare/index.ts";
import { grid } from "../formats/grid/index.ts";
import { rowsOfCsv, strangerIn } from "../formats/grid/csv.ts";
import { groupBy } from "../formats/once.ts";
import type { Steps } from "../formats/steps.ts";
import { tiled } from "../formats/tiled/index.ts";
import { isCsv, zoneFileOf, zoneIdOf } from "../formats/zone-file/beside.ts";
import { hasOutgrown, isInOutputFolder, isLayerExport, sourcesOfExports } from "./exports.ts";
import { ruleMapsAmong } from "./rule-maps.ts";

export type Recognised = ReadonlyMap<string, Format>;

/** Without the files that only look like zones: automapping rules, exported layers, tables of figures. */
export function* withoutLookAlikes(
  maps: Recognised,
  files: readonly string[],
  problems: Problems,
  cache: ReadingCache,
): Steps<Recognised> {
  const tiledMaps = [...maps.keys()].filter((file) => maps.get(file) === tiled);
  const rules = yield* ruleMapsAmong(tiledMaps, files, cache);
  if (rules[0]) {
    const which =
      rules.length > 1 ? `this map and ${rules.length - 1} more hold` : "this map holds";
    const message = `${which} automapping rules, which are not played.`;
    problems.note("inferred", { file: rules[0], line: 1 }, message);
  }
  const all = [...maps.keys()];
  const hasOtherMaps = all.some((file) => !isCsv(file));

  function isStrayCsv(file: string): boolean {
    if (!isCsv(file) || maps.get(file) !== grid) return false;
    const rows = rowsOfCsv(peekText(file));
    const tiles = rows.map(({ cells }) => cells);
    if (tiledMaps.some((map) => isLayerExport(file, tiles, map))) return true;
    const stranger = strangerIn(rows);
    if (!hasOtherMaps || !stranger || zoneFileOf(file, all)) return false;
    const zoneFile = quote(`${path.parse(file).name}.zone.yaml`);
    const message = `nothing says what the tile ${quote(stranger.tile)} is, so this file is taken for a table. If it is a map, give it \`types\` in ${zoneFile}.`;
    problems.note("inferred", { file, line: stranger.line }, message);
    return true;
  }
  return new Map([...maps].filter(([file]) => !rules.includes(file) && !isStrayCsv(file)));
}

/** Where one map is in several files, each that is not played, with the one that is. */
export function standInsAmong(maps: Recognised, problems: Problems): Map<string, string> {
  const all = [...maps.keys()];
  const played = new Map<string, string>();
  const isTiled = (file: string): boolean => maps.get(file) === tiled;
  function compare(nameOf: (file: string) => string, mayBeExport: (file: string) => boolean): void {
    const namesakes = groupBy(
      all.filter((each) => !played.has(each) && maps.get(each) !== flare),
      nameOf,
    );
    for (const files of [...namesakes.values()].filter((each) => each.some(mayBeExport))) {
      for (const [file, source] of sourcesOfExports(files, isTiled)) {
        if (!mayBeExport(file)) continue;
        if (played.has(source) || !hasOutgrown(file, source)) played.set(file, source);
        else played.set(source, file);
      }
    }
  }
  compare(
    (file) => zoneIdOf(file, all),
    () => true,
  );
  // `src/map.tmx` and `dist/map.json` have ids of their own, but "dist" is no name for a zone.
  compare((file) => path.parse(file).name, isInOutputFolder);

  for (const file of played.keys()) {
    let winner = file;
    while (played.has(winner)) winner = played.get(winner) ?? winner;
    played.set(file, winner);
    const message = `this is the same map as ${quote(pathFrom(path.dirname(file), winner))}, which is played in its place.`;
    problems.note("inferred", { file, line: 1 }, message);
  }
  return played;
}
