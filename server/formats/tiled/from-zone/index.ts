import path from "node:path";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { tiled } from "../index.ts";
import { withoutGivenArt } from "./art.ts";
import { buildMap } from "./build.ts";
import type { Conversion, Painter } from "./conversion.ts";
import { copyMap } from "./copy.ts";
import { formatOf, zoneFilesIn } from "./read-back.ts";

export { copyMap };

/** Such a map can be copied even if it could not be played. */
export function isTiledFile(file: string): boolean {
  return formatOf(file) === tiled;
}

/** `file` is absolute, and its extension chooses the syntax. */
export async function convertZone(
  zone: ZoneDefinition,
  file: string,
  painterFor: (zone: ZoneDefinition) => Promise<Painter>,
): Promise<Conversion> {
  const input = zone.source.file;
  if (zone.format === tiled.name) return copyMap(input, file);
  const zoneFile = zoneFilesIn(path.dirname(input)).get(input) ?? [];
  const inputs = [input, zoneFile, zone.scenery.images.map(({ source }) => source)].flat();
  return { ...buildMap(withoutGivenArt(zone), file, await painterFor(zone)), inputs };
}
