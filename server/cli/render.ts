import path from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { summarise } from "../world/report.ts";
import { endingIn, PATH_HELP } from "./arguments.ts";
import {
  describeProblem,
  print,
  printable,
  printAside,
  printJson,
  showProgress,
  tableOf,
} from "./output.ts";
import { requireWorld, zoneNamed } from "./require-world.ts";
import { writeFiles } from "./write-files.ts";

interface Options {
  zone?: string;
  plain?: boolean;
  scale: number;
  json?: boolean;
}

const SCALES = { min: 0.001, max: 64 };

export function addRender(program: Command): void {
  program
    .command("render")
    .description("Draw a zone as a picture, with its collision, spawners and portals")
    .argument("<path>", PATH_HELP)
    .argument("<out.png>", "the picture to write", endingIn(".png"))
    .option("--zone <id>", "needed if there is more than one")
    .option("--plain", "draw the map alone, with nothing over it")
    .option("--scale <factor>", "pixels of the picture to one of the map", scaleFrom, 1)
    .option("--json", "print one JSON value")
    .addHelpText(
      "after",
      "\nExample:\n  zonekeep render my-world harbour.png --zone harbour --scale 2",
    )
    .action(render);
}

function scaleFrom(text: string): number {
  if (Number(text) >= SCALES.min && Number(text) <= SCALES.max) return Number(text);
  throw new InvalidArgumentError(`Expected a number from ${SCALES.min} to ${SCALES.max}.`);
}

async function render(location: string, file: string, options: Options): Promise<void> {
  const { artProblemsOf, renderZone } = await import("../world/render/index.ts");
  const loaded = await requireWorld(location);
  const zone = zoneNamed(loaded.world, options.zone);
  showProgress(`drawing ${zone.id}`);
  const { png, ...drawn } = await renderZone(zone, { ...options, plain: options.plain ?? false });
  const inputs = [zone.source.file, ...zone.scenery.images.map(({ source }) => source)];
  writeFiles([[path.resolve(file), png]], { force: true, inputs });

  const problems = [...artProblemsOf(zone, loaded), ...drawn.problems];
  if (options.json) return printJson({ zone: zone.id, file, ...drawn, problems });

  for (const problem of summarise(problems)) printAside(describeProblem(problem));
  print(printable(`${file}: ${zone.id}, ${drawn.width} by ${drawn.height} pixels`));
  const rows = drawn.legend.map(({ shownAs, name, count, unplaced }) => [
    shownAs,
    unplaced > 0 ? `${name} (${unplaced} with no place to mark)` : name,
    count.toLocaleString("en"),
  ]);
  if (rows.length > 0) print(`\n${tableOf(["mark", "shows", "count"], rows)}`);
}
