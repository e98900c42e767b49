import path from "node:path";
import { z } from "zod";
import { createContext, runInContext } from "node:vm";
import {
  quote,
  reasonOf,
  Unreadable,
  type Problems,
  type Source,
} from "../../../content/problems.ts";
import { parseJson } from "../../files/json.ts";
import { findFile } from "../../files/paths.ts";
import { readText } from "../../files/text.ts";
import { validate } from "../../zone-file/validate.ts";

const pixels = z.number().min(-1e9).max(1e9);

const WorldFile = z.object({
  maps: z
    .array(z.object({ fileName: z.string().max(1000), x: pixels.default(0), y: pixels.default(0) }))
    .max(100_000)
    .default([]),
  patterns: z
    .array(
      z.object({
        regexp: z.string().max(1000),
        multiplierX: pixels.default(1),
        multiplierY: pixels.default(1),
        offsetX: pixels.default(0),
        offsetY: pixels.default(0),
      }),
    )
    .max(100)
    .default([]),
});

/** An expression can take for ever on one name, and nothing else can stop it. */
const PATTERN_MS = 2000;

/** A map's top-left corner in its world, in pixels. */
export interface Plot {
  file: string;
  x: number;
  y: number;
  source: Source;
}

export function isTiledWorld(file: string): boolean {
  return /\.world$/i.test(file);
}

/** Where a `.world` file puts those of these maps that it names. An entry beats a pattern. */
export function plotsIn(file: string, maps: readonly string[], problems: Problems): Plot[] {
  const data = parseJson(readText(file), file);
  const world = validate(WorldFile, data, problems);
  const folder = path.dirname(file);
  const plots = new Map<string, Plot>();
  const beside = maps.filter((map) => path.dirname(map) === folder);
  world?.patterns.forEach(({ regexp, multiplierX, multiplierY, offsetX, offsetY }, index) => {
    const source = data.sourceOf(["patterns", index]);
    capturesOf(
      regexp,
      beside.map((map) => path.basename(map)),
      source,
    ).forEach((found, place) => {
      const [map = "", x, y] = [beside[place], Number(found?.[1]), Number(found?.[2])];
      if (Number.isFinite(x + y) && !plots.has(map))
        plots.set(map, {
          file: map,
          x: x * multiplierX + offsetX,
          y: y * multiplierY + offsetY,
          source,
        });
    });
  });
  world?.maps.forEach(({ fileName, x, y }, index) => {
    const [source, map] = [data.sourceOf(["maps", index]), findFile(folder, fileName)];
    if (map) plots.set(map, { file: map, x, y, source });
    else problems.warn("missing-file", source, `the map ${quote(fileName)} was not found.`);
  });
  return [...plots.values()];
}

function capturesOf(regexp: string, names: string[], source: Source): (string[] | null)[] {
  try {
    const context = createContext({ expression: new RegExp(regexp), names });
    return runInContext("names.map((name) => expression.exec(name))", context, {
      timeout: PATTERN_MS,
    }) as (string[] | null)[];
  } catch (error) {
    throw new Unreadable(
      "invalid-value",
      source,
      `the pattern ${quote(regexp)} cannot be used: ${reasonOf(error)}`,
    );
  }
}
