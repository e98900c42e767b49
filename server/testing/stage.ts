import { z } from "zod";
import { middleOf } from "../../shared/grid/areas.ts";
import { Stops } from "../../shared/grid/grid.ts";
import { cellOfIndex, type CellIndex, type Layout } from "../../shared/grid/layout.ts";
import { topologyOf } from "../../shared/grid/topology.ts";
import { PLAIN_STYLE } from "../../shared/protocol/scenery.ts";
import { Problems, type Problem } from "../content/problems.ts";
import { plainZone, type ZoneDefinition } from "../content/zone.ts";
import { dataAt } from "../formats/files/cursor.ts";
import { furnish } from "../formats/zone-file/furnish.ts";
import { groundLayer, groundSettings, groundTypeOf, stopsOf } from "../formats/zone-file/ground.ts";
import { RULE_SETS } from "../formats/zone-file/rule-sets.ts";
import type { Placement } from "../formats/zone-file/site.ts";
import { validate } from "../formats/zone-file/validate.ts";
import { checkZoneFile } from "../formats/zone-file/zone-settings.ts";
import { assembleWorld } from "../world/assemble.ts";
import { checkLoreNames } from "../world/check/lore-names.ts";
import { checkVocabulary } from "../world/check/vocabulary.ts";
import { loadWorld } from "../world/load.ts";
import { wordsOf, type Plugin } from "../world/plugins.ts";
import { readTables, worldFileOf } from "../world/world-file.ts";
import type { Part } from "./cast.ts";
import { Scene } from "./scene.ts";

export interface StageOptions {
  /** What a zone file and a world file would say. */
  zone?: Record<string, unknown>;
  world?: Record<string, unknown>;
  plugins?: Plugin[];
  seed?: number;
}

type PlacedPart = Part & { cells: CellIndex[] };

const ZONE_ID = "stage";
const SOURCE = { file: "the scene", line: 1 };

const GroundSettings = z.strictObject({
  ...groundSettings,
  solid: z.boolean().default(false),
  elevation: z.int().min(0).max(255).optional(),
});

/** A scene in one zone, called "stage", drawn as text: `#` is a wall, `.` is floor, and the rest is in `cast`. */
export function stage(
  picture: string,
  cast: Record<string, Part>,
  options: StageOptions = {},
): Scene {
  const { layout, walls, parts } = readPicture(picture, cast);
  const { plugins = [], seed = 1 } = options;
  const problems = new Problems();
  const pluginWords = wordsOf(plugins);
  const zone = plainZone(ZONE_ID, "scene", layout, SOURCE);
  zone.scenery.layers.push({
    ...PLAIN_STYLE,
    kind: "tiles",
    name: "ground",
    tiles: new Uint32Array(layout.columns * layout.rows),
  });
  for (const cell of walls) zone.terrain.stops[cell] = Stops.everything;
  for (const part of parts) if (part.kind === "ground") layGround(zone, part, problems);
  const file = checkZoneFile(dataAt(SOURCE, options.zone), problems);
  furnish(zone, {
    file,
    placements: parts.flatMap((part) => placementsOf(part, layout)),
    rules: RULE_SETS.guide,
    problems,
    pluginWords,
    tileNumber: (tile) => tile,
  });

  const worldFile = worldFileOf(dataAt(SOURCE, options.world), problems);
  const tables = readTables(worldFile, { problems, pluginWords });
  const world = assembleWorld([zone], { ...worldFile, ...tables }, ZONE_ID, problems);
  refuseProblems(problems.list.filter(({ severity }) => severity !== "note"));
  if (!world) throw new Error("the picture has no floor");
  for (const check of [checkVocabulary, checkLoreNames])
    check(world, { problems, plugins, isPartial: false, startSource: SOURCE });
  refuseProblems(problems.list.filter(({ severity }) => severity === "error"));
  const scene = new Scene(world, plugins, seed);
  for (const { kind, name, settings, cells } of parts) {
    if (kind === "player")
      scene.join(name, { ...settings, cell: cellOfIndex(layout, cells[0] ?? 0) });
  }
  scene.advance({ ticks: 1 });
  return scene;
}

/** A scene in a real world, with its plugins. Bring players in with `scene.join`. */
export async function stageWorld(
  location: string,
  options: Pick<StageOptions, "plugins" | "seed"> = {},
): Promise<Scene> {
  const { world, plugins, problems, fatal } = await loadWorld(location, options.plugins);
  refuseProblems(world ? fatal : problems);
  if (!world) throw new Error(`${location} holds no zone`);
  return new Scene(world, plugins, options.seed ?? 1);
}

function readPicture(
  picture: string,
  cast: Record<string, Part>,
): { layout: Layout; walls: CellIndex[]; parts: PlacedPart[] } {
  const rows = picture
    .trim()
    .split("\n")
    .map((row) => Array.from(row.trim()));
  const layout: Layout = {
    orientation: "orthogonal",
    columns: rows[0]?.length ?? 0,
    rows: rows.length,
    tileWidth: 16,
    tileHeight: 16,
  };
  const marks = rows.flat();
  const stranger = marks.find((mark) => !"#.".includes(mark) && !Object.hasOwn(cast, mark));
  if (stranger !== undefined)
    throw new Error(`the picture has "${stranger}", which is not in the cast`);
  if (rows.some((row) => row.length !== layout.columns))
    throw new Error("the picture's rows are not all as long");
  const cellsOf = (mark: string): CellIndex[] =>
    [...marks.keys()].filter((cell) => marks[cell] === mark);
  const absent = Object.keys(cast).find(
    (mark) => cast[mark]?.kind === "player" && !marks.includes(mark),
  );
  if (absent !== undefined)
    throw new Error(`the cast has the player "${absent}", which is not in the picture`);
  const parts = Object.entries(cast).map(([mark, part]) => ({ ...part, cells: cellsOf(mark) }));
  return { layout, walls: cellsOf("#"), parts };
}

function refuseProblems(problems: readonly Problem[]): void {
  if (problems.length > 0)
    throw new Error(
      problems.map(({ file, line, message }) => `${file}:${line}: ${message}`).join("\n"),
    );
}

function layGround({ terrain }: ZoneDefinition, part: PlacedPart, problems: Problems): void {
  const settings = validate(GroundSettings, dataAt(SOURCE, part.settings), problems) ?? {
    solid: false,
  };
  const type = groundTypeOf(settings);
  for (const cell of part.cells) {
    terrain.stops[cell] = stopsOf(settings.solid, settings);
    if (type) groundLayer(terrain, type)(cell);
    if (settings.elevation)
      (terrain.heights ??= new Uint8Array(terrain.stops.length))[cell] = settings.elevation;
  }
}

/** Each cell of a mob is a spawner, unless it is a group. */
function placementsOf({ kind, name, settings, cells }: PlacedPart, layout: Layout): Placement[] {
  if (kind === "player" || kind === "ground") return [];
  const isGroup = kind !== "mob" || "count" in settings || "fenced" in settings;
  return (isGroup ? [cells] : cells.map((cell) => [cell])).map((area) => ({
    name,
    type: kind === "object" ? undefined : kind,
    cells: area,
    position: middleOf(area.map(topologyOf(layout).centreOf)),
    settings: dataAt(SOURCE, settings),
    source: SOURCE,
  }));
}
