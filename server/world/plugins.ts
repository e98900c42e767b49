import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { z } from "zod";
import { jsonOf } from "../content/plugin-data.ts";
import { quote, reasonOf, Unreadable, type Problems, type Source } from "../content/problems.ts";
import { dataAt, isRecord, overlay } from "../formats/files/cursor.ts";
import { findFile } from "../formats/files/paths.ts";
import { readText } from "../formats/files/text.ts";
import type { Format, PluginWords } from "../formats/format.ts";
import { zoneOfGrid } from "../formats/grid/zone.ts";
import { readZoneFile, zoneIdOf } from "../formats/zone-file/beside.ts";
import type { Rules } from "../sim/state/plugin.ts";
import { shipped } from "./installation.ts";
import { runOutside, type Outside, type Surroundings } from "./outside.ts";
import type { WorldFile } from "./world-file.ts";

/** The default export of a module that a world file lists. */
export interface Plugin extends Rules {
  readonly formats?: readonly MapFormat[];
  /** Started by `game.ask`. What it answers with goes to the one of its name in `answers`. */
  readonly work?: Record<string, (outside: Outside, data: unknown) => unknown>;
  /** By method and path, such as "GET /top", which is served at /plugins/NAME/top. Each answers with JSON. */
  readonly routes?: Record<string, (outside: Outside, request: Visitor) => unknown>;
  /** The file of its part of the client, as a URL or from the world's folder. */
  readonly client?: string | URL;
  /** Given the `login` of `POST /api/enter`, answers with whose account it is, or with nothing. */
  readonly login?: (login: unknown) => Account | undefined | Promise<Account | undefined>;
}

interface Visitor {
  query: Record<string, string>;
  body: unknown;
  headers: Record<string, string | string[] | undefined>;
  /** Whose token came as `Authorization: Bearer …`, if any did. */
  characterId: string | undefined;
}

/** `id` must be the same at every visit. `name` is used at the first. */
interface Account {
  id: string;
  name: string;
}

export interface MapFormat {
  readonly name: string;
  /** Given the start of each file in the world's folder. */
  readonly recognises: (start: string, file: string) => boolean;
  /** Answers with what a grid zone's file would hold, or throws to say what is wrong. */
  readonly read: (text: string, file: string) => unknown;
}

export function formatsOf({ name: plugin, formats = [] }: Plugin): Format[] {
  function call<Result>(file: string, hook: () => Result): Result {
    try {
      return hook();
    } catch (error) {
      throw new Unreadable(
        "plugin-format",
        { file, line: 1 },
        `the plugin ${quote(plugin)} cannot read this: ${firstLineOf(error)}`,
      );
    }
  }
  return formats.map((format) => ({
    name: format.name,
    recognises: (start, file) => call(file, () => format.recognises(start, file)),
    read(file, reading) {
      const text = readText(file);
      const grid = dataAt(
        { file, line: 1 },
        call(file, () => structuredClone(format.read(text, file))),
      );
      return [
        {
          ...zoneOfGrid(
            zoneIdOf(file, reading.maps),
            overlay(grid, readZoneFile(file, reading)),
            reading,
          ),
          format: format.name,
        },
      ];
    },
  }));
}

function firstLineOf(error: unknown): string {
  return reasonOf(error).split("\n")[0] ?? "";
}

const TYPESCRIPT = /\.[cm]?ts$/;

const shippedPlugins = new WeakSet<Plugin>();

/** Ours give no items, set no flags and spawn no mobs, so with them a world is checked as strictly as without. */
export function isShipped(plugin: Plugin): boolean {
  return shippedPlugins.has(plugin);
}

/** The source of each that is written in TypeScript. */
const sources = new WeakMap<Plugin, string>();

/** What a recording knows a plugin by. Neither our release, nor its compiler, nor the folder may show in it. */
export function codeOf(plugin: Plugin): unknown {
  if (isShipped(plugin)) return plugin.name;
  return sources.get(plugin) ?? { ...plugin, client: undefined };
}

/** A plugin is a path from the world's folder, the name of a package installed there, or one of ours. */
function fileOf(reference: string, root: string): string {
  if (/\.[cm]?[jt]s$/.test(reference)) return path.resolve(root, reference);
  if (!reference.startsWith("zonekeep/"))
    return createRequire(path.join(root, "world")).resolve(reference);
  // From the copy that is running, which need not be installed beside the world.
  const ours = readdirSync(shipped("dist/plugins")).map((name) => `zonekeep/${name}`);
  if (!ours.includes(reference)) throw new Error(`Zonekeep comes with ${ours.join(" and ")}.`);
  return shipped("dist/plugins", path.basename(reference), "index.js");
}

export async function importPlugins(
  file: WorldFile,
  root: string,
  problems: Problems,
): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const [index, reference] of file.settings.plugins.entries()) {
    try {
      const location = fileOf(reference, root);
      const plugin = pluginIn(await importFile(location));
      if (TYPESCRIPT.test(location)) sources.set(plugin, readText(location));
      if (reference.startsWith("zonekeep/")) shippedPlugins.add(plugin);
      plugins.push(plugin);
    } catch (error) {
      problems.error(
        "broken-plugin",
        file.sourceOf("plugins", index),
        `the plugin ${quote(reference)} cannot be loaded: ${firstLineOf(error)}`,
      );
    }
  }
  return plugins;
}

/** Node itself loads TypeScript only from version 22, and then not in a CommonJS project or a package. */
async function importFile(file: string): Promise<unknown> {
  if (!TYPESCRIPT.test(file)) return import(pathToFileURL(file).href);
  const { createJiti } = await import("jiti");
  return createJiti(file, { fsCache: false, interopDefault: false }).import(file);
}

/** By plugin, the file of its part of the client. */
export function modulesOf(
  plugins: readonly Plugin[],
  root: string,
  where: Source,
  problems: Problems,
): Map<string, string> {
  const modules = plugins.flatMap(({ name, client }): [string, string][] => {
    if (client === undefined) return [];
    const written = String(client).startsWith("file:") ? fileURLToPath(client) : String(client);
    const file = /\.m?js$/.test(written) ? findFile(root, written) : undefined;
    if (!file)
      problems.warn(
        "missing-module",
        where,
        `the plugin ${quote(name)} names ${quote(path.basename(written))} as its client, which is not a JavaScript file that is there. Its path counts from the world's folder.`,
      );
    return file ? [[name, file]] : [];
  });
  return new Map(modules);
}

const hook = z.custom((value) => typeof value === "function", "must be a function");
const hooks = z.record(z.string(), hook, "must be an object of functions");

/** A plugin may be plain JavaScript, and a slip in its shape would otherwise show only in play, or never. */
const Hooks = z
  .object({
    actions: hooks,
    conditions: hooks,
    behaviours: hooks,
    spells: hooks,
    chatCommands: hooks,
    on: hooks,
    before: hooks,
    messages: hooks,
    timers: hooks,
    answers: hooks,
    work: hooks,
    routes: z.record(
      z.string().regex(/^(GET|POST) \/[\w/.-]*$/),
      hook,
      'must be an object of functions, with keys such as "GET /top"',
    ),
    client: z.union([z.string(), z.instanceof(URL)], "must be a path or a URL"),
    damage: hook,
    experience: hook,
    login: hook,
    formats: z.array(
      z.object(
        { name: z.string("must be text"), recognises: hook, read: hook },
        "must be an object",
      ),
      "must be a list",
    ),
  } satisfies Record<Exclude<keyof Plugin, "name">, z.ZodType>)
  .partial();

function pluginIn(module: unknown): Plugin {
  const plugin = isRecord(module) ? module.default : undefined;
  if (!isRecord(plugin) || typeof plugin.name !== "string")
    throw new Error("its default export must be an object with a name.");
  const [issue] = Hooks.safeParse(plugin).error?.issues ?? [];
  if (issue) throw new Error(`its ${issue.path.join(".")} ${issue.message}.`);
  return { ...plugin, name: plugin.name };
}

export function wordsOf(plugins: readonly Plugin[]): PluginWords {
  const named = (kind: keyof PluginWords): Set<string> =>
    new Set(plugins.flatMap((plugin) => Object.keys(plugin[kind] ?? {})));
  return { actions: named("actions"), conditions: named("conditions") };
}

/** Never rejects: a failure is the outcome's `error`, and is given to `onFault`. */
export async function doWork(
  plugins: readonly Plugin[],
  { plugin, work: name, data }: { plugin: string; work: string; data: unknown },
  around: (signal: AbortSignal) => Surroundings,
  onFault: (fault: { plugin: string; hook: string; error: unknown }) => void,
): Promise<{ plugin: string; name: string; value?: unknown; error?: string }> {
  try {
    const { work = {} } = plugins.findLast((each) => each.name === plugin) ?? {};
    const run = Object.hasOwn(work, name) ? work[name] : undefined;
    if (!run) throw new RangeError(`it has no work "${name}"`);
    return {
      plugin,
      name,
      value: jsonOf(await runOutside(plugin, around, (outside) => run(outside, data))),
    };
  } catch (error) {
    onFault({ plugin, hook: `work.${name}`, error });
    return { plugin, name, error: firstLineOf(error).slice(0, 200) };
  }
}
