import type { Logger } from "pino";
import { indexOfCell, OUTSIDE } from "../../shared/grid/layout.ts";
import { didYouMean, quote, type Problem } from "../content/problems.ts";
import { currentName } from "../content/renames.ts";
import type { World } from "../content/world.ts";
import { ReadingCache } from "../formats/files/cache.ts";
import { loadWorld } from "../world/load.ts";
import type { Manifest } from "../world/manifest.ts";
import type { Plugin } from "../world/plugins.ts";
import { inheritPublications } from "../world/publish.ts";
import { describeProblem, summarise } from "../world/report.ts";
import { watchWorld, type WorldChange } from "../world/watch.ts";
import { StartError, type Settings } from "./settings.ts";

/** The world that a server runs, kept up to date with its files. */
export interface LiveWorld {
  readonly location: string;
  readonly plugins: readonly Plugin[];
  /** The first error that has kept a file or a zone out since the start, if there is one. */
  readonly loss: Problem | undefined;
  readonly strays: readonly string[];
  world: World;
  manifest: Manifest | undefined;
  onChange: () => void;
  /** Settles once changes are being followed, with a function that stops that. */
  readonly watching: Promise<() => Promise<void>> | undefined;
}

/** Logs the world's problems, and throws if it cannot be served. */
export async function openWorld(
  location: string,
  given: readonly Plugin[],
  settings: Settings,
  log: Logger,
): Promise<LiveWorld> {
  const cache = new ReadingCache();
  const loaded = await loadWorld(location, given, { cache });
  const fault = loaded.world
    ? loaded.bar
    : loaded.problems.find(({ severity }) => severity === "error");
  if (!loaded.world || fault)
    throw new StartError(fault ? describeProblem(fault) : "no zone could be loaded.");
  const world = startingAt(settings.start, loaded.world);
  if (world instanceof StartError) throw world;
  logProblems(log, loaded.problems);

  function takeUp(change: WorldChange): void {
    logProblems(log, change.newProblems);
    if (!change.world) return log.info("Kept the world as it was, until that is fixed");
    const changed = startingAt(settings.start, change.world);
    if (changed instanceof StartError) log.warn("%s", changed.message);
    inheritPublications(change.world, live.world);
    live.world = changed instanceof StartError ? change.world : changed;
    live.manifest = change.manifest;
    live.onChange();
    log.info("Reloaded the world");
  }
  const ownFolders = [settings.data, settings.record ?? []].flat();
  const live: LiveWorld = {
    location,
    plugins: loaded.plugins,
    loss: loaded.loss,
    strays: loaded.strays ?? [],
    world,
    manifest: loaded.manifest,
    onChange: () => {},
    watching: settings.watch
      ? watchWorld(location, given, loaded, cache, ownFolders, takeUp)
      : undefined,
  };
  return live;
}

/** The world with the setting `start` in force, or why it cannot be. */
function startingAt(start: string | undefined, world: World): World | StartError {
  if (start === undefined) return world;
  const [, written = start, column, row] = /^(.+):(-?\d+),(-?\d+)$/.exec(start) ?? [];
  const id = currentName(world.rules, "zones", written);
  const cell = row === undefined ? undefined : { column: Number(column), row: Number(row) };
  const layout = world.zones.get(id)?.layout;
  if (!layout)
    return new StartError(
      `--start names ${quote(id)}, which is not a zone.${didYouMean(id, world.zones.keys())}`,
    );
  if (cell && indexOfCell(layout, cell) === OUTSIDE)
    return new StartError(
      `--start names ${column},${row}, off the ${layout.columns} by ${layout.rows} map of ${quote(id)}.`,
    );
  return { ...world, rules: { ...world.rules, start: { zone: id, cell } } };
}

function logProblems(log: Logger, problems: readonly Problem[]): void {
  const levels = { error: "error", warning: "warn", note: "info" } as const;
  for (const problem of summarise(problems))
    log[levels[problem.severity]]("%s", describeProblem(problem));
}
