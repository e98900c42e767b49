import path from "node:path";
import { quote, type Problem, type Problems } from "../../content/problems.ts";
import type { World } from "../../content/world.ts";
import { readData } from "../../formats/files/read.ts";
import { isScript } from "../../formats/grid/recognise.ts";
import { loadMap } from "../../formats/tiled/document/read.ts";
import { zoneIdOf } from "../../formats/zone-file/beside.ts";

/** These find that nothing in the world has or does something, and any file might. */
const ABOUT_THE_WHOLE_WORLD = new Set([
  "unknown-mob",
  "unknown-quest",
  "unknown-item",
  "unknown-flag",
  "unknown-faction",
  "unknown-rule",
  "unknown-look",
  "unobtainable-item",
  "broken-quest",
  "endless-coins",
  "no-way-in",
  "no-way-out",
  "unreachable",
]);

/** These rest on a zone's own files being whole, such as a template that names its objects. */
const ABOUT_A_ZONE = new Set(["unknown-place", "never-placed", "unknown-name"]);

/** These rest on the world file or its plugins, which may bring formats, and so zones. */
const ABOUT_THE_RULES = new Set(["unknown-name", "unknown-zone", "never-placed", "deadly-return"]);

/** These leave a zone out, though its files were read. */
const LEAVES_A_ZONE_OUT = new Set(["no-open-ground", "too-large"]);

export function firstLoss({ list, fatal }: Pick<Problems, "list" | "fatal">): Problem | undefined {
  return fatal[0] ?? list.find(({ code }) => LEAVES_A_ZONE_OUT.has(code));
}

/** The files that were to be read. */
export interface Files {
  worldFile: string | undefined;
  maps: readonly string[];
}

/**
 * A slip at the very top of a map keeps it from being taken for one. So where a zone is missing and
 * a file has its name, this reports that file's syntax error, and answers with the files that had one.
 */
export function reportBrokenMaps(unrecognised: readonly string[], problems: Problems): string[] {
  const misses = problems.list.filter(
    ({ code, severity }) => code === "unknown-zone" && severity === "error",
  );
  if (misses.length === 0) return [];
  return unrecognised.filter((file) => {
    const id = idIfAMap(file);
    if (id === undefined || !misses.some((miss) => namesZone(miss, id))) return false;
    const read = (): unknown => (/\.tm.$/i.test(file) ? loadMap(file) : readData(file, problems));
    return problems.attempt(read) === undefined;
  });
}

/** The zone that a file would be by its name, if it is of a kind that maps are. */
export function idIfAMap(file: string): string | undefined {
  const { dir, name, ext } = path.parse(file);
  if (!/^\.(tm[xj]|json|ya?ml)$/i.test(ext)) return undefined;
  return name.toLowerCase() === "map" ? path.basename(dir) : name;
}

/** Its hint may name another. */
function namesZone({ message }: Problem, id: string): boolean {
  return message.replace(/ Did you mean.*/, "").includes(quote(id));
}

/**
 * A world's problems, but for those that may only follow from a file that could not be read: a
 * portal to the zone that it holds is right, and so is a quest for its mobs.
 */
export function withoutEchoes(
  { list: all, fatal }: Problems,
  world: World | undefined,
  { worldFile, maps }: Files,
): Problem[] {
  const areLooksLost = all.some(({ code }) => code === "lost-looks");
  const list = areLooksLost ? all.filter(({ code }) => code !== "unknown-look") : all;
  const areRulesLost =
    fatal.some(({ file }) => file === worldFile) ||
    list.some(({ code }) => code === "broken-plugin");
  if (!areRulesLost && !firstLoss({ list, fatal })) return list;

  const loaded = new Set([...(world?.zones.values() ?? [])].map(({ source }) => source.file));
  const lostMaps = maps.filter((map) => !loaded.has(map));
  const lostZones = lostMaps.flatMap((map) => [zoneIdOf(map, maps), path.parse(map).name]);
  // A script may hold any number of zones, under any names.
  const isAnyZoneLost = fatal.some(({ file }) => maps.includes(file) && isScript(file));
  // Each lost map accounts for one fault. Any other is in a part of a zone that did load.
  const isAPartLost = fatal.length > lostMaps.length || lostMaps.length === 0;

  function isEcho(problem: Problem): boolean {
    const { code } = problem;
    if (ABOUT_THE_WHOLE_WORLD.has(code) || (areRulesLost && ABOUT_THE_RULES.has(code))) return true;
    if (code !== "unknown-zone") return isAPartLost && !areRulesLost && ABOUT_A_ZONE.has(code);
    return isAnyZoneLost || lostZones.some((id) => namesZone(problem, id));
  }
  return list.filter((problem) => !isEcho(problem));
}
