import path from "node:path";
import { Problems } from "../../../content/problems.ts";
import type { ZoneDefinition } from "../../../content/zone.ts";
import { findFile, pathFrom } from "../../files/paths.ts";
import { readData } from "../../files/read.ts";
import { readBytes, readText } from "../../files/text.ts";
import { artIn } from "../../looks/references.ts";
import { zoneFileOf } from "../../zone-file/beside.ts";
import { loadMap } from "../document/read.ts";
import { formatMap } from "../document/write.ts";
import type { Conversion } from "./conversion.ts";
import { differencesOf } from "./differences.ts";
import { checkBack, mapsIn, ownZoneFileOf, readTiledZone, zoneFilesIn } from "./read-back.ts";

/** A Tiled map as it is, in another syntax or place, with its zone file if it would not find that. */
export function copyMap(input: string, file: string): Conversion {
  const [from, to] = [path.dirname(input), path.dirname(file)];
  const map = loadMap(input);
  const problems = new Problems();
  const zone = readTiledZone(input, problems);
  const files: Conversion["files"] = new Map();

  const zoneFile = zoneFileOf(input, mapsIn(from));
  const found = from === to ? zoneFileOf(file, [...mapsIn(to), file]) : undefined;
  if (zoneFile !== undefined && zoneFile !== found)
    files.set(ownZoneFileOf(file, path.extname(zoneFile)), movedZoneFile(zoneFile, to));
  files.set(file, formatMap(map, { file }));

  const before = zoneFilesIn(to);
  // A path in a message changes with the folder, and is no new fault.
  const gist = ({ message }: { message: string }): string => message.replace(/".*?"/g, "");
  const old = new Set(problems.list.map(gist));
  return {
    files,
    inputs: [input, zoneFile ?? [], zone?.scenery.images.map(({ source }) => source) ?? []].flat(),
    check: () =>
      checkBack(
        file,
        before,
        (copy) => (zone ? differencesOf(renamed(zone, copy.id), copy) : []),
        (problem) => old.has(gist(problem)),
      ),
  };
}

/** A zone with no name of its own shows its id, which follows its file's name. */
function renamed(zone: ZoneDefinition, id: string): ZoneDefinition {
  return zone.banner.name === zone.id ? { ...zone, banner: { ...zone.banner, name: id } } : zone;
}

/** Its text is kept, comments and all, but for the paths of sounds and art. */
function movedZoneFile(file: string, folder: string): string | Buffer {
  const from = path.dirname(file);
  const data = new Problems().attempt(() => readData(file, new Problems()));
  const references = soundsIn(data?.value);
  if (data) artIn(data, (reference) => String(references.push(reference)));
  const moved = new Map(
    references.flatMap((reference) => {
      const sound = path.isAbsolute(reference) ? undefined : findFile(from, reference);
      return sound === undefined ? [] : [[reference, pathFrom(folder, sound)] as const];
    }),
  );
  if (from === folder || moved.size === 0) return readBytes(file);
  const choices = [...moved.keys()].map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const written = new RegExp(
    `(?<=(?:[:[,]|-\\s)\\s*["'\`]?)(${choices.join("|")})(?=["'\`\\s,}\\]#]|$)`,
    "g",
  );
  return readText(file).replace(written, (reference) => moved.get(reference) ?? reference);
}

const SOUND_KEYS = new Set(["music", "nightMusic", "sound", "file"]);

function soundsIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]: [string, unknown]) =>
    typeof inner === "string" && SOUND_KEYS.has(key) ? [inner] : soundsIn(inner),
  );
}
