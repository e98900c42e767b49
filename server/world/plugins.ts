import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { z } from "zod";
import { quote, reasonOf, Unreadable, type Problems } from "../content/problems.ts";
import { dataAt, isRecord, overlay } from "../formats/files/cursor.ts";
import { readText } from "../formats/files/text.ts";
import type { Format, PluginWords } from "../formats/format.ts";
import { zoneOfGrid } from "../formats/grid/zone.ts";
import { readZoneFile, zoneIdOf } from "../formats/zone-file/beside.ts";
import type { Rules } from "../sim/state/plugin.ts";
import type { WorldFile } from "./world-file.ts";

/** The default export of a module that a world file lists. */
export interface Plugin extends Rules {
  readonly formats?: readonly MapFormat[];
  /** Given the `login` of `POST /api/enter`, answers with whose account it is, or with nothing. */
  readonly login?: (login: unknown) => Account | undefined | Promise<Account | undefined>;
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

/** A plugin is a path from the world's folder, or the name of a package installed there. */
export async function importPlugins(
  file: WorldFile,
  root: string,
  problems: Problems,
): Promise<Plugin[]> {
  const { resolve } = createRequire(path.join(root, "world"));
  const plugins: Plugin[] = [];
  for (const [index, reference] of file.settings.plugins.entries()) {
    try {
      const isPath = /\.[cm]?[jt]s$/.test(reference);
      const module: unknown = await import(
        pathToFileURL(isPath ? path.resolve(root, reference) : resolve(reference)).href
      );
      plugins.push(pluginIn(module));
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
