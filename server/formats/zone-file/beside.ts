import { readdirSync } from "node:fs";
import path from "node:path";
import type { Data } from "../files/data.ts";
import { readData } from "../files/read.ts";
import type { Reading } from "../format.ts";
import { dataAt } from "../files/cursor.ts";

const DATA_EXTENSIONS = [".yaml", ".yml", ".json", ".js", ".cjs", ".mjs", ".ts"];

/** The data file in a folder that has one of these names, in any letter case and any syntax. */
export function findDataFile(
  folder: string,
  stems: string[],
  skips: readonly string[] = [],
): string | undefined {
  const files = new Map(
    readdirSync(folder).map((name) => [name.normalize().toLowerCase(), path.join(folder, name)]),
  );
  return stems
    .flatMap((stem) =>
      DATA_EXTENSIONS.map((extension) => files.get(stem.normalize().toLowerCase() + extension)),
    )
    .find((file) => file !== undefined && !skips.includes(file));
}

/**
 * The zone file of `cave.tmx` is `cave.zone.yaml` or `cave.yaml`. A map that is alone in its folder,
 * or is called `map` or by the folder's name, can have plain `zone.yaml`.
 */
export function zoneFileOf(map: string, maps: readonly string[]): string | undefined {
  const { dir, name } = path.parse(map);
  const isAlone = !maps.some((other) => other !== map && path.dirname(other) === dir);
  const ownsFolder =
    isAlone || ["map", path.basename(dir).toLowerCase()].includes(name.toLowerCase());
  // "world" beside a map of that name is the world file.
  const stems = [
    `${name}.zone`,
    ...(name.toLowerCase() === "world" ? [] : [name]),
    ...(ownsFolder ? ["zone"] : []),
  ];
  return findDataFile(dir, stems, [map, ...maps]);
}

/** A zone that has a folder to itself is called by the folder's name, and any other by its file's. */
export function zoneIdOf(map: string, maps: readonly string[]): string {
  const { dir, name } = path.parse(map);
  const zoneFile = path.parse(zoneFileOf(map, maps) ?? "").name;
  const isFolder =
    ["map", "zone"].includes(name.toLowerCase()) || zoneFile.toLowerCase() === "zone";
  return (isFolder ? path.basename(dir) : name).normalize();
}

/** The value is undefined where the map has no zone file. */
export function readZoneFile(map: string, reading: Reading): Data {
  const file = zoneFileOf(map, reading.maps);
  return file ? readData(file, reading.problems) : dataAt({ file: map, line: 1 }, undefined);
}
