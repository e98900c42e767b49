import path from "node:path";
import type { Command } from "commander";
import { Problems } from "../content/problems.ts";
import type { Conversion } from "../formats/tiled/from-zone/conversion.ts";
import { summarise } from "../world/report.ts";
import { endingIn, PATH_HELP } from "./arguments.ts";
import {
  describeProblem,
  plural,
  print,
  printable,
  printAside,
  printJson,
  shortPath,
  showProgress,
} from "./output.ts";
import { requireWorld, zoneNamed } from "./require-world.ts";
import { writeFiles } from "./write-files.ts";

interface Options {
  zone?: string;
  force?: boolean;
  json?: boolean;
}

export function addConvert(program: Command): void {
  program
    .command("convert")
    .description("Write a zone of any format as a Tiled map")
    .argument("<in>", PATH_HELP)
    .argument(
      "<out>",
      "the map to write: .tmx for XML, or .tmj for JSON",
      endingIn(".tmx", ".tmj", ".json"),
    )
    .option("--zone <id>", "needed if there is more than one")
    .option("--force", "write over files that are there, though never the input")
    .option("--json", "print one JSON value")
    .addHelpText("after", "\nExample:\n  zonekeep convert old-game my-world/cave.tmx --zone cave")
    .action(convert);
}

async function convert(location: string, out: string, options: Options): Promise<void> {
  const found = new Problems();
  const conversion = await plan(path.resolve(location), path.resolve(out), options.zone, found);
  writeFiles(conversion.files, {
    force: options.force ?? false,
    inputs: [location, ...conversion.inputs],
  });
  showProgress("comparing the new map with the original");
  const problems = [...found.list, ...conversion.check()];
  const files = [...conversion.files.keys()];
  if (problems.some(({ severity }) => severity === "error")) process.exitCode = 1;
  if (options.json) return printJson({ file: out, files, problems });

  for (const problem of summarise(problems)) printAside(describeProblem(problem));
  const isImage = (file: string): boolean => path.dirname(file) !== path.dirname(path.resolve(out));
  for (const file of files.toReversed())
    if (!isImage(file)) print(printable(`wrote ${shortPath(file)}`));
  const images = files.filter(isImage);
  const folder = images[0] && shortPath(path.dirname(images[0]));
  if (folder) print(printable(`wrote ${plural(images.length, "image")} in ${folder}`));
}

async function plan(
  input: string,
  out: string,
  id: string | undefined,
  problems: Problems,
): Promise<Conversion> {
  const { convertZone, copyMap, isTiledFile } = await import("../formats/tiled/from-zone/index.ts");
  if (id === undefined && isTiledFile(input)) return copyMap(input, out);
  const loaded = await requireWorld(input);
  showProgress("converting");
  const { artProblemsOf } = await import("../world/render/index.ts");
  const { painterFor } = await import("../world/render/painter.ts");
  return convertZone(zoneNamed(loaded.world, id), out, (zone) => {
    for (const problem of artProblemsOf(zone, loaded)) problems.add(problem);
    return painterFor(zone, problems);
  });
}
