import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

export const PROJECT = path.resolve(import.meta.dirname, "../..");

/**
 * Says in one line what a suite lacks, so that it can skip. Under CI=true nothing may be missing, and
 * under ZONEKEEP_BARE=true everything is, for a quick run.
 */
function found(what: string, location: string | undefined): string | undefined {
  if (location !== undefined && process.env.ZONEKEEP_BARE !== "true") return location;
  if (process.env.CI === "true") throw new Error(`${what} is missing, and CI may not skip`);
  process.stderr.write(`skipped: ${what} is missing\n`);
  return undefined;
}

/** The path of the first of these programs on PATH. */
export function needProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return found(`the program ${names[0]}`, candidates.find(existsSync));
}

export function needFolder(what: string, folder: string): string | undefined {
  return found(`${what} (${folder})`, existsSync(folder) ? folder : undefined);
}

/** A shallow clone, or a download with no history, lacks the releases. */
export function needCommit(commit: string): string | undefined {
  const { status } = spawnSync("git", ["cat-file", "-e", commit], { cwd: PROJECT });
  return found(`the commit ${commit}`, status === 0 ? commit : undefined);
}

/** Other people's maps, which their licences keep out of this repository. */
export function needCorpus(): string | undefined {
  const folder = process.env.ZONEKEEP_CORPUS ?? path.resolve(PROJECT, "../shared/corpus");
  return needFolder("the map corpus, set by ZONEKEEP_CORPUS", folder);
}
