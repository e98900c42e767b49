import { readFileSync } from "node:fs";
import path from "node:path";
import { loadWorld } from "../../server/world/load.ts";
import { scratch } from "../support/scratch.ts";

const CASES = path.join(import.meta.dirname, "cases");
export const textOf = (file) => readFileSync(path.join(CASES, file), "utf8");

/** A case by its name, or a world of these files. `played` has each zone's file. */
export async function open(what, inside = "") {
  const root = typeof what === "string" ? path.join(CASES, what) : scratch(what);
  const { world, problems } = await loadWorld(path.join(root, inside));
  const zones = Object.fromEntries(world?.zones ?? []);
  const played = Object.fromEntries(
    Object.values(zones).map(({ id, source }) => [id, path.relative(root, source.file)]),
  );
  const errors = problems.filter(({ severity }) => severity === "error");
  return { world, zones, played, problems, errors };
}

export const TMX = textOf("export-beats-source/pond.tmx");
export const OLD_EXPORT = textOf("export-beats-source/pond.json");
export const OTHER_JSON = OLD_EXPORT.replace(
  /"data": \[[^\]]*\]/,
  `"data": [${Array(48).fill(3).join()}]`,
);
export const RULE = textOf("automap-rules-as-zones/auto/edge.tmx");
export const ROOM = textOf("grid-as-csv/room.csv");
