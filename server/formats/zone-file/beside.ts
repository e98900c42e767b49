import { readdirSync } from "node:fs";
import path from "node:path";
import type { Data } from "../files/data.ts";
import { readData } from "../files/read.ts";
import { peekText } from "../files/text.ts";
import { isAtlas } from "../looks/atlas-file.ts";
import type { Reading } from "../format.ts";
import { child, dataAt, membersOf, overlay, sourceOf } from "../files/cursor.ts";

const DATA_EXTENSIONS = [".yaml", ".yml", ".json", ".js", ".cjs", ".mjs", ".ts"];

/** The data file in a folder that has one of these names, in any letter case and any syntax. */
export function findDataFile(
  folder: string,
  stems: string[],
  skips: readonly string[] = [],
): string | undefined {
  const names = new Map(readdirSync(folder).map((name) => [name.normalize().toLowerCase(), name]));
  return stems
    .flatMap((stem) =>
      DATA_EXTENSIONS.map((extension) => names.get(stem.normalize().toLowerCase() + extension)),
    )
    .flatMap((name) => (name === undefined ? [] : path.join(folder, name)))
    .find((file) => !skips.includes(file) && !isAtlas(peekText(file)));
}

/** A world's map files. Those that `findMaps` lists come with what it made of them as a whole. */
export interface MapFiles extends ReadonlyArray<string> {
  /** The zone that each file is played as. */
  readonly ids?: ReadonlyMap<string, string>;
  /** Each file that is not played because another holds the same map, with that other. */
  readonly standIns?: ReadonlyMap<string, string>;
}

/**
 * The zone file of `cave.tmx` is `cave.zone.yaml` or `cave.yaml`. A map that is alone in its folder,
 * or is called `map` or by the folder's name, can have plain `zone.yaml`. One with none of these
 * takes its export's.
 */
export function zoneFileOf(map: string, maps: MapFiles): string | undefined {
  return [map, ...copiesOf(map, maps)]
    .map((file) => {
      const { dir, name } = path.parse(file);
      // "world" beside a map of that name is the world file.
      const stems = [
        `${name}.zone`,
        ...(name.toLowerCase() === "world" ? [] : [name]),
        ...(ownsFolder(file, maps) ? ["zone"] : []),
      ];
      return findDataFile(dir, stems, [file, ...maps]);
    })
    .find((file) => file !== undefined);
}

function copiesOf(map: string, { standIns }: MapFiles): string[] {
  return [...(standIns ?? [])].filter(([, played]) => played === map).map(([copy]) => copy);
}

function ownsFolder(map: string, maps: MapFiles): boolean {
  const { dir, name } = path.parse(map);
  // A table that happens to look like a grid must not take a map's zone file from it.
  const isRival = (other: string): boolean =>
    other !== map && path.dirname(other) === dir && (isCsv(map) || !isCsv(other));
  return (
    ["map", path.basename(dir).toLowerCase()].includes(name.toLowerCase()) || !maps.some(isRival)
  );
}

export function isCsv(file: string): boolean {
  return /\.[ct]sv$/i.test(file);
}

/** The zone that a map is played as. For the maps that `findMaps` lists, this is one look-up. */
export function zoneIdOf(map: string, maps: MapFiles): string {
  return maps.ids?.get(map) ?? ownIdOf(map, maps);
}

/** A zone that has a folder to itself is called by the folder's name, and any other by its file's. */
function ownIdOf(map: string, maps: MapFiles): string {
  const { dir, name } = path.parse(map);
  const isFolder =
    ["map", "zone"].includes(name.toLowerCase()) ||
    (ownsFolder(map, maps) && /^zone$/i.test(path.parse(zoneFileOf(map, maps) ?? "").name));
  return (isFolder ? path.basename(dir) : name).normalize();
}

/** The value is undefined where the map has no zone file. */
export function readZoneFile(map: string, { maps, problems }: Reading): Data {
  const file = zoneFileOf(map, maps);
  const written = file ? readData(file, problems) : dataAt({ file: map, line: 1 }, undefined);
  const formerly = formerIdsOf(map, maps);
  if (formerly.length === 0) return written;
  formerly.push(...membersOf(child(written, "formerly")).map(({ value }) => String(value)));
  return { ...written, value: overlay(written, dataAt(sourceOf(written), { formerly })).value };
}

/** All that a reading of this map takes from the other maps and from the names of the files beside it. */
export function surroundingsOf(map: string, maps: MapFiles): unknown {
  return [zoneIdOf(map, maps), zoneFileOf(map, maps), formerIdsOf(map, maps)];
}

/** Players may be stored in an export that was a zone of its own, as `dist/map.json` was "dist". */
function formerIdsOf(map: string, maps: MapFiles): string[] {
  const living = new Set(maps.ids?.values());
  return copiesOf(map, maps)
    .map((copy) => ownIdOf(copy, maps))
    .filter((id) => !living.has(id));
}
