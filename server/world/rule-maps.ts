import path from "node:path";
import { Problems } from "../content/problems.ts";
import type { ReadingCache } from "../formats/files/cache.ts";
import { findFile } from "../formats/files/paths.ts";
import { readBytes, readText } from "../formats/files/text.ts";
import { flatMapInSteps, type Steps } from "../formats/steps.ts";
import { loadProject } from "../formats/tiled/document/project.ts";
import { parseMap } from "../formats/tiled/document/read.ts";
import { tileLayersIn } from "../formats/tiled/resolve/tile-layers.ts";

const INPUT_LAYER = /^input(not)?[^_]*_/i;
const OUTPUT_LAYER = /^output[^_]*_/i;
const OTHER_RULE_LAYER = /^(regions(_?(in|out)put)?|rule_options)$/i;

/** The Tiled maps that are automapping rules, which nobody plays. `files` are all that lie by them. */
export function ruleMapsAmong(
  tiledMaps: readonly string[],
  files: readonly string[],
  cache: ReadingCache,
): Steps<string[]> {
  const listed = listedBy(files.flatMap((file) => listNamedBy(file) ?? []));
  const holdsRules = (file: string): boolean | undefined =>
    cache.attempt(
      { file, name: "rules" },
      new Problems(),
      () => mayNameInput(readBytes(file)) && hasRuleLayers(readText(file)),
    );
  return flatMapInSteps(tiledMaps, (map) => (listed.has(map) || holdsRules(map) ? map : []));
}

function listNamedBy(file: string): string | undefined {
  if (path.basename(file).toLowerCase() === "rules.txt") return file;
  if (!/\.tiled-project$/i.test(file)) return undefined;
  const reference = new Problems().attempt(() => loadProject(file))?.automappingRulesFile;
  return reference ? findFile(path.dirname(file), reference) : undefined;
}

/** A list may name further lists. Iterating a set visits what is added to it meanwhile. */
function listedBy(lists: readonly string[]): Set<string> {
  const listed = new Set(lists);
  for (const list of listed) {
    if (!/\.txt$/i.test(list)) continue;
    for (const line of new Problems().attempt(() => readText(list))?.split("\n") ?? []) {
      const reference = /^(?!#|\/\/).+\.(txt|tm[xj]|xml|json)$/i.exec(line.trim())?.[0];
      const file = reference && findFile(path.dirname(list), reference);
      if (file) listed.add(file);
    }
  }
  return listed;
}

/** Spares a large world from being decoded twice. Text with zeros in it is too wide to search so. */
function mayNameInput(bytes: Buffer): boolean {
  for (const mark of Buffer.from(`"'`)) {
    for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1))
      if (/^input/i.test(bytes.toString("latin1", at + 1, at + 6))) return true;
  }
  return bytes.includes(0);
}

function hasRuleLayers(text: string): boolean {
  // Spares nearly every other map from being parsed twice.
  if (!/["']input/i.test(text) || !/["']output/i.test(text)) return false;
  const { layers } = parseMap(text);
  const all = new Set([...layers.filter(({ kind }) => kind !== "group"), ...tileLayersIn(layers)]);
  const [inputs = 0, outputs = 0, others = 0] = [INPUT_LAYER, OUTPUT_LAYER, OTHER_RULE_LAYER].map(
    (pattern) => [...all].filter(({ name }) => pattern.test(name)).length,
  );
  return inputs > 0 && outputs > 0 && inputs + outputs + others > all.size / 2;
}
