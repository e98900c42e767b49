import { existsSync, lstatSync, statSync } from "node:fs";
import path from "node:path";
import { Option, type Command } from "commander";
import { TEMPLATES, templateFiles, type Template } from "../authoring/templates.ts";
import { quote } from "../content/problems.ts";
import { shipped } from "../world/installation.ts";
import { Failure, plural, print, printable, printJson } from "./output.ts";
import { writeFiles } from "./write-files.ts";

export function addInit(program: Command): void {
  program
    .command("init")
    .description("Write a small world that runs, with a Tiled project and schemas for editors")
    .argument("<dir>", "the world's folder, which is made if need be")
    .addOption(
      new Option("--template <name>", "a tiny world to grow, or a whole science-fiction game")
        .choices(Object.keys(TEMPLATES))
        .default("starter")
        .conflicts("refresh"),
    )
    .option("--refresh", "write only the schemas and Tiled's classes, into a world that exists")
    .option("--json", "print the folder and the files written as JSON")
    .addHelpText(
      "after",
      "\nExample:\n  zonekeep init my-world\n  zonekeep init my-station --template station",
    )
    .action(init);
}

async function init(
  dir: string,
  { template, refresh, json }: { template: Template; refresh?: boolean; json?: boolean },
): Promise<void> {
  const folder = path.resolve(dir);
  if (existsSync(folder) ? !statSync(folder).isDirectory() : refresh)
    throw new Failure(`${quote(dir)} is not a folder.`);
  const { editorFilesOf } = await import("../authoring/editor-files.ts");
  const files = new Map<string, string | Buffer>([
    ...(refresh ? [] : templateFiles(shipped(), template)),
    ...editorFilesOf(folder),
  ]);
  const names = [...files.keys()].sort();
  const taken = names.find((name) => isThere(path.join(folder, name)));
  if (taken && !refresh) {
    throw new Failure(
      `${quote(path.join(dir, taken))} is there already, so nothing was written. Name a new folder, or add --refresh for only the schemas and Tiled's classes.`,
    );
  }
  const byPath = [...files].map(([name, content]) => [path.join(folder, name), content] as const);
  writeFiles(byPath, { force: true });

  if (json) return printJson({ folder, files: names });
  print(printable(`Wrote ${plural(names.length, "file")} in ${dir}.`));
  if (refresh) return print("If the project is open in Tiled, open it again.");
  const project = names.find((name) => name.endsWith(".tiled-project")) ?? "";
  print(printable(`  Play it:  zonekeep serve ${/^[\w./-]+$/.test(dir) ? dir : quote(dir)}`));
  print(printable(`  Draw it:  open ${path.join(dir, project)} in Tiled`));
}

/** A link to nothing counts too. */
function isThere(file: string): boolean {
  try {
    return Boolean(lstatSync(file));
  } catch {
    return false;
  }
}
