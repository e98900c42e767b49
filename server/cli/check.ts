import type { Command } from "commander";
import { loadWorld } from "../world/load.ts";
import { summarise } from "../world/report.ts";
import { PATH_HELP } from "./arguments.ts";
import { describeProblem, plural, print, printJson, showProgress } from "./output.ts";

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("Find the problems in a world before a player does; exits with 1 on errors")
    .argument("<path>", PATH_HELP)
    .option("--all", "list every problem, with no folding of repeats")
    .option("--json", "print one JSON value, with every problem")
    .addHelpText("after", "\nExample:\n  zonekeep check my-world")
    .action(check);
}

async function check(
  location: string,
  { all, json }: { all?: boolean; json?: boolean },
): Promise<void> {
  showProgress(`checking ${location}`);
  const loaded = await loadWorld(location);
  // What was only inferred is for `inspect` to tell.
  const told = loaded.problems.filter(({ code }) => code !== "inferred");
  const problems = told.filter(({ severity }) => severity !== "note");
  const notes = told.filter(({ severity }) => severity === "note");
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const zones = loaded.world?.zones.size ?? 0;
  process.exitCode = errors > 0 ? 1 : 0;
  if (json) return printJson({ zones, problems, notes });

  const isColored = process.stdout.isTTY && process.stdout.hasColors();
  for (const problem of all ? [...problems, ...notes] : summarise(told))
    print(describeProblem(problem, isColored));
  const verdict =
    problems.length === 0
      ? "no problems"
      : `${plural(errors, "error")}, ${plural(problems.length - errors, "warning")}`;
  print(`${told.length > 0 ? "\n" : ""}${plural(zones, "zone")}: ${verdict}.`);
}
