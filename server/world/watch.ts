import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { watch } from "chokidar";
import type { Trappings } from "../../shared/protocol/face.ts";
import { isSlip, type Problem } from "../content/problems.ts";
import type { World } from "../content/world.ts";
import type { ReadingCache } from "../formats/files/cache.ts";
import { loadWorld, type LoadedWorld } from "./load.ts";
import type { Manifest } from "./manifest.ts";
import type { Plugin } from "./plugins.ts";
import { stockLooks } from "./stock.ts";

export interface WorldChange {
  /** Undefined if a file has been broken, and the world should stay as it is. */
  world: World | undefined;
  manifest?: Manifest;
  newProblems: Problem[];
}

/** An editor writes a file in several steps, and saves a map and its tilesets one after another. */
const QUIET_MS = 120;

/** Editors' scratch files, and what a server or a package manager writes. */
const NOISE = /^\.|^node_modules$|~$|\.(swp|tmp|log|zkr|tiled-session)$|^zonekeep\.(lock|sqlite)/;

/** Loads a world again each time its files change. Answers with a function that stops watching. */
export async function watchWorld(
  location: string,
  plugins: readonly Plugin[],
  first: LoadedWorld,
  cache: ReadingCache,
  ignoredFolders: readonly string[],
  onChange: (change: WorldChange) => void,
): Promise<() => Promise<void>> {
  const root = statSync(location).isDirectory()
    ? path.resolve(location)
    : path.dirname(path.resolve(location));
  const ignored = ignoredFolders.map((folder) => path.resolve(folder));
  // Art outside the world's folder usually has its tileset beside it.
  const outside = (first.world ? artFilesOf(first.world) : []).filter(
    (file) => path.isAbsolute(file) && !file.startsWith(root + path.sep),
  );
  const options = {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (file: string) =>
      file !== root && (NOISE.test(path.basename(file)) || ignored.includes(file)),
  };
  const watchers = [watch(root, { ...options, depth: root === path.resolve(location) ? 12 : 1 })];
  if (outside.length > 0)
    watchers.push(
      watch([...new Set(outside.map((file) => path.dirname(file)))], { ...options, depth: 0 }),
    );

  let running = first;
  let timer: NodeJS.Timeout | undefined;
  let reloading = Promise.resolve();
  async function reload(): Promise<void> {
    const loaded = await loadWorld(location, plugins, { cache, pause: setImmediate });
    const breaks = [
      ...newIn(loaded.fatal, running.fatal),
      ...newIn(slipsIn(loaded), running.problems),
      ...unrecognised(running.world, loaded.world),
    ];
    const isBroken = !loaded.world || breaks.length > 0;
    onChange({
      world: isBroken ? undefined : loaded.world,
      manifest: loaded.manifest,
      newProblems:
        breaks.length > 0 ? [...new Set(breaks)] : newIn(loaded.problems, running.problems),
    });
    if (!isBroken) running = loaded;
  }
  function fail(error: unknown): void {
    const problem: Problem = {
      severity: "error",
      code: "reload-failed",
      file: root,
      line: 1,
      message: `changes cannot be followed: ${String(error)}`,
    };
    onChange({ world: undefined, newProblems: [problem] });
  }

  for (const watcher of watchers) {
    watcher.on("error", fail).on("all", () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        reloading = reloading.then(reload).catch(fail);
      }, QUIET_MS);
    });
  }
  await Promise.allSettled(watchers.map((watcher) => once(watcher, "ready")));
  return async () => {
    clearTimeout(timer);
    await Promise.all([reloading, ...watchers.map((watcher) => watcher.close())]);
  };
}

function artFilesOf({ zones, rules: { items, lore }, presentation }: World): string[] {
  const stock = new Set(stockLooks().values());
  const looks = [...presentation.looks.values()].filter((look) => !stock.has(look));
  const trappings = [items, lore.abilities, lore.effects, lore.classes].flatMap(
    (table): Trappings[] => [...table.values()],
  );
  const images = [
    ...[...zones.values()].flatMap(({ scenery }) => scenery.images),
    ...looks.flatMap((look) => look.images),
    ...trappings.flatMap(({ icon }) => icon ?? []),
  ];
  return [
    ...images.map(({ source }) => source),
    ...[presentation, ...looks].flatMap(({ sounds = {} }) => Object.values(sounds).flat()),
    ...trappings.flatMap(({ sounds = [] }) => sounds),
  ];
}

/** These leave a setting or an action out. Played so, a quest could end for good without its reward. */
const LEAVES_OUT = new Set(["invalid-value", "unknown-name", "unknown-rule", "unknown-key"]);

function slipsIn({ problems, worldFile }: LoadedWorld): Problem[] {
  return problems
    .filter(isSlip)
    .filter(({ code, file }) => file === worldFile || LEAVES_OUT.has(code));
}

/** A map that is still there and gives no zone is half written, which is not the same as removed. */
function unrecognised(before: World | undefined, after: World | undefined): Problem[] {
  const filesOf = (world: World | undefined): string[] =>
    [...(world?.zones.values() ?? [])].map(({ source }) => source.file);
  const loaded = new Set(filesOf(after));
  const lost = new Set(filesOf(before).filter((file) => !loaded.has(file) && existsSync(file)));
  return [...lost].map((file) => ({
    severity: "error",
    code: "no-zones",
    file,
    line: 1,
    message: "this file no longer gives a zone that can be played.",
  }));
}

/** A problem that has only moved to another line is not new. */
function newIn(now: readonly Problem[], before: readonly Problem[]): Problem[] {
  const known = new Set(before.map(({ file, message }) => `${file} ${message}`));
  return now.filter(({ file, message }) => !known.has(`${file} ${message}`));
}
