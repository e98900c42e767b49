import path from "node:path";
import { Problems, type Problem } from "../content/problems.ts";
import type { World } from "../content/world.ts";
import type { ZoneDefinition } from "../content/zone.ts";
import type { Format, Reading } from "../formats/format.ts";
import { FORMATS } from "../formats/index.ts";
import { once } from "../formats/once.ts";
import { readTiledMaps, tiled } from "../formats/tiled/index.ts";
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

/**
 * Reads all that it can. A zone that cannot be read is left out, and `problems` says why. `given`
 * plugins come after those that the world file lists.
 */
export async function loadWorld(
  location: string,
  given: readonly Plugin[] = [],
): Promise<LoadedWorld> {
  const problems = new Problems();
  const site = problems.attempt(() => locateWorld(location, FORMATS));
  if (!site)
    return { world: undefined, plugins: [], problems: problems.list, fatal: problems.fatal };

  const manifest = new Manifest(site.root);
  const file = manifest.noting(() => readWorldFile(site.worldFile, site.root, problems));
  const plugins = [...(await importPlugins(file, site.root, problems)), ...given];
  const formats = [...plugins.flatMap(formatsOf), ...FORMATS];
  const found = problems.attempt(() => findMaps(site, formats, problems));
  const reading = { problems, pluginWords: wordsOf(plugins) };
  const tables = manifest.noting(() => readTables(file, reading));
  tables.presentation.modules = modulesOf(plugins, site.root, file.sourceOf("plugins"), problems);
  const zones = found ? manifest.noting(() => readZones(found, formats, file, reading)) : [];
  const world = assembleWorld(zones, { ...file, ...tables }, path.basename(site.root), problems);
  if (world)
    checkWorld(world, {
      plugins,
      problems,
      isPartial: site.only !== undefined,
      startSource: file.sourceOf("start"),
    });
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

function readZones(
  found: FoundMaps,
  formats: readonly Format[],
  file: WorldFile,
  { problems, pluginWords }: Pick<Reading, "problems" | "pluginWords">,
): ZoneDefinition[] {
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
  // In the formats' order, so that a map is claimed by its owner before its own turn comes.
  return [...new Set(formats)].flatMap((format) => {
    const maps = [...found.maps].flatMap(([map, its]) => (its === format ? map : []));
    if (format === tiled)
      return readTiledMaps(
        maps.filter((map) => !claimed.has(map)),
        reading,
        conventions,
        found.others,
      );
    return maps.flatMap((map) =>
      claimed.has(map) ? [] : (problems.attempt(() => format.read(map, reading)) ?? []),
    );
  });
}
