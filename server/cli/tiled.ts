import fs from "node:fs";
import path from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import type { CheckAnswer, PlayAnswer } from "../authoring/editor/answers.ts";
import { extensionsFolder, openInBrowser, passingFolder } from "../authoring/editor/desktop.ts";
import { shipped } from "../world/installation.ts";
import { describeProblem, Failure, print, printable, printJson, shortPath } from "./output.ts";
import { writeFiles } from "./write-files.ts";

export function addTiled(program: Command): void {
  const tiled = program
    .command("tiled")
    .description("Work with the Tiled map editor")
    .addHelpText("after", "\nExample:\n  zonekeep tiled install");
  tiled
    .command("install")
    .description("Add the extension to Tiled, or bring it up to date")
    .option("--folder <dir>", "Tiled's extensions folder", extensionsFolder())
    .option("--json", "print where it went as JSON")
    .addHelpText("after", "\nExample:\n  zonekeep tiled install")
    .action(install);

  // The extension's own, which come and go with it. Each prints one JSON value.
  const inner = (usage: string): Command => tiled.command(usage, { hidden: true });
  inner("check <map>").option("--only-in-world").action(check);
  inner("kit [map]").action(kit);
  inner("play <map>").option("--cell <x,y>", "", cellOf).action(play);
  inner("unpack <grid> <out>").action(unpack);
  inner("pack <in> <grid>").action(pack);
}

function install({ folder, json }: { folder: string; json?: boolean }): void {
  const built = shipped("dist/tiled-extension/zonekeep.js");
  if (!fs.existsSync(built)) throw new Failure("the extension is not built. Run npm run build.");
  // Whole paths, since a program started from the desktop does not get the shell's PATH.
  const command = [process.execPath, fs.realpathSync(process.argv[1] ?? "")];
  const script = `var ZONEKEEP_COMMAND = ${JSON.stringify(command)};\n${fs.readFileSync(built, "utf8")}`;
  const file = path.resolve(folder, "zonekeep", "zonekeep.js");
  writeFiles([[file, script]], { force: true });
  if (json) return printJson({ file, command });
  print(printable(`Installed ${file}.`));
  print("In Tiled, its actions are at the end of the Map menu.");
}

async function check(map: string, { onlyInWorld }: { onlyInWorld?: boolean }): Promise<void> {
  const { checkMap, isInWorld } = await import("../authoring/editor/check.ts");
  const file = path.resolve(map);
  const skipped: CheckAnswer = { isInWorld: false, issues: [] };
  printJson(onlyInWorld && !isInWorld(file) ? skipped : await checkMap(file));
}

async function kit(map: string | undefined): Promise<void> {
  const { kitFor } = await import("../authoring/editor/kit.ts");
  printJson(await kitFor(map && path.resolve(map)));
}

function cellOf(text: string): string {
  if (/^-?\d+,-?\d+$/.test(text)) return text;
  throw new InvalidArgumentError("Expected a cell, such as 3,4.");
}

/** Serves until its standard input closes, and keeps nothing. */
async function play(map: string, { cell }: { cell?: string }): Promise<void> {
  const { loadAround } = await import("../authoring/editor/whereabouts.ts");
  const { location, zone, problems } = await loadAround(path.resolve(map));
  if (!zone) {
    const cause = problems.find(({ severity }) => severity === "error");
    throw new Failure(cause ? describeProblem(cause) : `${shortPath(map)} is not a zone.`);
  }
  const { createLog } = await import("../http/log.ts");
  const { startServer } = await import("../http/start.ts");
  const server = await startServer({
    world: location,
    port: 0,
    data: passingFolder(),
    start: cell ? `${zone.id}:${cell}` : zone.id,
    log: await createLog("warn", process.stderr),
  });
  const answer: PlayAnswer = { url: new URL("/?name=Tester", server.url).href };
  print(JSON.stringify(answer));
  openInBrowser(answer.url);
  await new Promise((resolve) => process.stdin.resume().once("end", resolve));
  await server.close();
  process.exit();
}

function isTileset(file: string): boolean {
  return path.extname(file) === ".tsx";
}

async function unpack(grid: string, out: string): Promise<void> {
  const { unpackMap, unpackTileset } = await import("../authoring/grid/unpack.ts");
  const { saveMap, saveTileset } = await import("../formats/tiled/document/index.ts");
  if (isTileset(out)) saveTileset(await unpackTileset(path.resolve(grid)), out);
  else saveMap(await unpackMap(path.resolve(grid)), out);
  printJson({ file: out });
}

async function pack(file: string, grid: string): Promise<void> {
  const { packMap, packTileset } = await import("../authoring/grid/pack.ts");
  const text = (isTileset(file) ? packTileset : packMap)(path.resolve(file), path.resolve(grid));
  // By way of a second file, so that a full disk cannot leave half a zone.
  const target = fs.existsSync(grid) ? fs.realpathSync(grid) : grid;
  const draft = `${target}.${process.pid}.tmp`;
  writeFiles([[draft, text]], { force: true });
  if (fs.existsSync(target)) fs.chmodSync(draft, fs.statSync(target).mode);
  fs.renameSync(draft, target);
  printJson({ file: grid });
}
