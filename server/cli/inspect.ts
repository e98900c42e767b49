import type { Command } from "commander";
import { createGrid } from "../../shared/grid/grid.ts";
import { cellOfIndex } from "../../shared/grid/layout.ts";
import type { Problem } from "../content/problems.ts";
import type { PlayableZone } from "../content/world.ts";
import { countClosed } from "../content/zone.ts";
import { isAboutAnother } from "../world/report.ts";
import { PATH_HELP } from "./arguments.ts";
import { describeProblem, plural, print, printable, printJson, shortPath } from "./output.ts";
import { isLoss, requireWorld } from "./require-world.ts";

export function addInspect(program: Command): void {
  program
    .command("inspect")
    .description("Say what was understood of each zone, and what was inferred")
    .argument("<path>", PATH_HELP)
    .option("--json", "print one JSON value")
    .addHelpText("after", "\nExample:\n  zonekeep inspect my-world/forest.tmx")
    .action(inspect);
}

interface Summary {
  id: string;
  name: string;
  file: string;
  format: string;
  rules: string;
  orientation: string;
  width: number;
  height: number;
  blocked: number;
  closed: number;
  start: { x: number; y: number };
  portals: { to: string; cell?: { x: number; y: number } }[];
  layers: NonNullable<PlayableZone["depths"]>;
  spawners: number;
  mobs: string[];
  resources: { name: string; type: string; max: number }[];
  triggers: number;
  inferred: string[];
}

async function inspect(location: string, { json }: { json?: boolean }): Promise<void> {
  const loaded = await requireWorld(location);
  const { world, problems } = loaded;
  const all = [...world.zones.values()];
  const notes = problems.filter(({ severity }) => severity === "note");
  const zones = all.map((zone) =>
    summaryOf(
      zone,
      notes.filter((note) => note.file === zone.source.file && !isAboutAnother(note, zone, all)),
    ),
  );
  if (json) return printJson({ start: world.rules.start.zone, zones });
  for (const zone of zones) print(`${describe(zone)}\n`);
  for (const problem of problems)
    if (problem.severity === "error" && !isLoss(problem, loaded)) print(describeProblem(problem));
  print(
    `${plural(zones.length, "zone")}. New characters begin in ${printable(world.rules.start.zone)}.`,
  );
}

function summaryOf(zone: PlayableZone, notes: readonly Problem[]): Summary {
  const { id, format, rules, layout, census, source } = zone;
  const { x, y } = zone.start.position;
  const { column, row } = cellOfIndex(layout, createGrid(layout, zone.terrain).cellAt(x, y));
  return {
    id,
    name: zone.banner.name,
    file: shortPath(source.file),
    format,
    rules,
    orientation: layout.orientation,
    width: layout.columns,
    height: layout.rows,
    blocked: census.blocked,
    closed: countClosed(zone),
    start: { x: column, y: row },
    portals: census.portals.map((to, index) => {
      const cell = zone.arrivals[index];
      return { to, ...(cell && { cell: { x: cell.column, y: cell.row } }) };
    }),
    layers:
      zone.depths ??
      zone.scenery.layers.flatMap(({ kind, name, depth }) =>
        kind === "tiles" ? { name, depth } : [],
      ),
    spawners: census.spawners,
    mobs: [...new Set(zone.mobs.map(({ name }) => name))],
    resources: zone.resources.map(({ name, type, max }) => ({ name, type, max })),
    triggers: zone.triggers.length,
    inferred: notes.map(({ message }) => message),
  };
}

function describe(zone: Summary): string {
  const list = (names: string[]): string => [...new Set(names)].join(", ");
  const facts: [string, string][] = [
    ["file", `${zone.file} (${zone.format}, ${zone.rules} rules)`],
    [
      "map",
      `${zone.width} by ${zone.height}, ${zone.orientation}, ${plural(zone.closed, "cell")} blocked`,
    ],
    ["start", `${zone.start.x},${zone.start.y}`],
    [
      "portals",
      zone.portals.length > 0
        ? `${zone.portals.length}, to ${list(zone.portals.map(({ to }) => to))}`
        : "",
    ],
    ["mobs", zone.mobs.length > 0 ? `${plural(zone.spawners, "spawner")}: ${list(zone.mobs)}` : ""],
    ["resources", list(zone.resources.map(({ name, max }) => `${name} (${max})`))],
    ...zone.inferred.map((note): [string, string] => ["inferred", note]),
  ];
  const lines = facts
    .filter(([, text]) => text !== "")
    .map(([label, text]) => `  ${label.padEnd(10)} ${text}`);
  return [zone.id, ...lines].map(printable).join("\n");
}
