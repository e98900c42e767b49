import path from "node:path";
import { Problems, type Problem } from "../content/problems.ts";
import type { World } from "../content/world.ts";
import type { ZoneDefinition } from "../content/zone.ts";
import { copyOfZone } from "../formats/copy-zone.ts";
import { ReadingCache } from "../formats/files/cache.ts";
import type { Format, Reading } from "../formats/format.ts";
import { grid } from "../formats/grid/index.ts";
import { FORMATS } from "../formats/index.ts";
import { once } from "../formats/once.ts";
import { flatMapInSteps, wrapSteps, type Steps } from "../formats/steps.ts";
import { readTiledMaps, tiled } from "../formats/tiled/index.ts";
import { surroundingsOf } from "../formats/zone-file/beside.ts";
import { assembleWorld } from "./assemble.ts";
import { firstLoss, reportBrokenMaps, withoutEchoes } from "./check/echoes.ts";
import { checkWorld } from "./check/index.ts";
import { findMaps, locateWorld, type FoundMaps } from "./find.ts";
import { Manifest } from "./manifest.ts";
import { formatsOf, importPlugins, modulesOf, wordsOf, type Plugin } from "./plugins.ts";
import { readTables, readWorldFile, type WorldFile } from "./world-file.ts";

export interface LoadedWorld {
  /** Undefined if not one zone could be loaded. */
  world: World | undefined;
  worldFile?: string;
  manifest?: Manifest;
  plugins: Plugin[];
  problems: Problem[];
  /** Those of them that kept a whole file from being read. */
  fatal: Problem[];
  /** The first that kept a file or a zone out. */
  loss?: Problem;
  /** Files that are not taken for maps, which one that is half written may be among. */
  strays?: readonly string[];
  /** Why it must not be served: without its plugins or all its world file, it would run by other rules. */
  bar?: Problem;
}

export interface LoadOptions {
  /** Given to each load of one world in turn, it spares them the files that have not changed. */
  cache?: ReadingCache;
  /** Awaited after each slice of the work. */
  pause?: () => Promise<unknown>;
}

const SLICE_MS = 10;

/**
 * Reads all that it can. A zone that cannot be read is left out, and `problems` says why. `given`
 * plugins come after those that the world file lists.
 */
export async function loadWorld(
  location: string,
  given: readonly Plugin[] = [],
  { cache = new ReadingCache(), pause }: LoadOptions = {},
): Promise<LoadedWorld> {
  cache.beginLoad();
  const problems = new Problems();
  const site = problems.attempt(() => locateWorld(location, FORMATS));
  if (!site)
    return { world: undefined, plugins: [], problems: problems.list, fatal: problems.fatal };

  const manifest = new Manifest(site.root);
  const file = manifest.noting(() => readWorldFile(site.worldFile, site.root, problems));
  const plugins = [...(await importPlugins(file, site.root, problems)), ...given];
  const formats = [...plugins.flatMap(formatsOf), ...FORMATS];
  const found = await inSlices(findMaps(site, formats, problems, cache), pause).catch(
    (error: unknown) => problems.giveUp(error),
  );
  const reading = { problems, pluginWords: wordsOf(plugins) };
  const tables = manifest.noting(() => readTables(file, reading));
  tables.presentation.modules = modulesOf(plugins, site.root, file.sourceOf("plugins"), problems);
  const zones = found
    ? await inSlices(
        wrapSteps(readZones(found, formats, file, reading, cache), (step) => manifest.noting(step)),
        pause,
      )
    : [];
  const world = assembleWorld(zones, { ...file, ...tables }, path.basename(site.root), problems);
  const [isPartial, startSource] = [site.only !== undefined, file.sourceOf("start")];
  if (world)
    await inSlices(checkWorld(world, { plugins, problems, isPartial, startSource }), pause);
  const maps = found ? [...found.maps.keys(), ...reportBrokenMaps(found.others, problems)] : [];
  const { worldFile } = site;
  const told = withoutEchoes(problems, world, { worldFile, maps });
  const loss = firstLoss(problems);
  // A start whose zone is unreadable has its own error held back, as an echo of that one.
  const bars = [...told, ...problems.list].filter(
    ({ code, severity, file: where }) =>
      severity === "error" && (code === "broken-plugin" || where === worldFile),
  );
  const bar = bars[0] && (told.includes(bars[0]) ? bars[0] : loss);
  const [{ fatal }, strays] = [problems, found?.others];
  return { world, worldFile, manifest, plugins, problems: told, fatal, loss, strays, bar };
}

async function inSlices<Result>(
  steps: Steps<Result>,
  pause: LoadOptions["pause"],
): Promise<Result> {
  await pause?.();
  for (let pausedAt = performance.now(); ;) {
    const next = steps.next();
    if (!next.done && performance.now() - pausedAt < SLICE_MS) continue;
    await pause?.();
    if (next.done) return next.value;
    pausedAt = performance.now();
  }
}

function* readZones(
  found: FoundMaps,
  formats: readonly Format[],
  file: WorldFile,
  { problems, pluginWords }: Pick<Reading, "problems" | "pluginWords">,
  cache: ReadingCache,
): Steps<ZoneDefinition[]> {
  const claimed = new Set<string>();
  const made = new Map<string, unknown>();
  const reading: Reading = {
    problems,
    pluginWords,
    maps: found.allMaps,
    rules: file.settings.rules,
    claim: (part) => claimed.add(part),
    once: <Value>(key: string, make: () => Value) => once(made, key, make) as Value,
  };
  const { conventions = {} } = file.settings;

  /** Other formats may go by any file, in ways that the cache does not see. */
  function read(map: string, format: Format): ZoneDefinition[] | undefined {
    if (format !== grid) return problems.attempt(() => format.read(map, reading));
    const inputs = [surroundingsOf(map, reading.maps), reading.rules, pluginWords];
    return cache
      .attempt({ file: map, name: "grid", inputs }, problems, (own) =>
        grid.read(map, { ...reading, problems: own }),
      )
      ?.map((zone) => copyOfZone(zone));
  }

  const zones: ZoneDefinition[][] = [];
  // In the formats' order, so that a map is claimed by its owner before its own turn comes.
  for (const format of new Set(formats)) {
    const maps = [...found.maps].flatMap(([map, its]) =>
      its === format && !claimed.has(map) ? map : [],
    );
    zones.push(
      yield* format === tiled
        ? readTiledMaps(maps, reading, conventions, found.others, cache)
        : flatMapInSteps(maps, (map) => (claimed.has(map) ? [] : (read(map, format) ?? []))),
    );
  }
  return zones.flat();
}
