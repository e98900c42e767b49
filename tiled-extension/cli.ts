import type { KitAnswer } from "../server/authoring/editor/answers.ts";

/** Node and the CLI, by their whole paths. `zonekeep tiled install` writes it above this script. */
declare const ZONEKEEP_COMMAND: [program: string, ...args: string[]];

/** Tiled stands still while it waits, so a plugin that hangs must not hold it for good. */
const PATIENCE_MS = 60_000;
const GLANCE_MS = 50;

/** Runs `zonekeep tiled …` to its end. Throws what it says if it fails. */
export function ask<Answer>(...args: string[]): Answer {
  const process = launch(args);
  try {
    process.closeWriteChannel();
    if (!process.waitForFinished(PATIENCE_MS)) throw new Error("zonekeep gave no answer.");
    if (process.exitCode !== 0) throw failureOf(process);
    return JSON.parse(process.readStdOut()) as Answer;
  } finally {
    process.close();
  }
}

/** Starts a command that answers in one line and goes on running, until it is closed. */
export function start<Answer>(...args: string[]): { process: Process; answer: Answer } {
  const process = launch(args);
  let printed = "";
  for (let waited = 0; waited < PATIENCE_MS; waited += GLANCE_MS) {
    const hasEnded = process.waitForFinished(GLANCE_MS);
    printed += process.readStdOut();
    const [line] = /^\{"url".*\}$/m.exec(printed) ?? [];
    if (line) return { process, answer: JSON.parse(line) as Answer };
    if (hasEnded) break;
  }
  const failure = failureOf(process);
  process.close();
  throw failure;
}

function launch(args: string[]): Process {
  const [program, ...leading] = ZONEKEEP_COMMAND;
  const process = new Process();
  process.codec = "UTF-8";
  const isThere = ZONEKEEP_COMMAND.every((file) => File.exists(file));
  if (isThere && process.start(program, [...leading, "tiled", ...args])) return process;
  throw new Error("zonekeep has moved, or Node has. Run `zonekeep tiled install` again.");
}

/** Its last word: a notice about Node's version may come first. */
function failureOf(process: Process): Error {
  const said = process
    .readStdErr()
    .trim()
    .split(/^zonekeep: /m)
    .pop();
  return new Error(said || "zonekeep gave no answer.");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function kitFor({ fileName }: TileMap): KitAnswer {
  return ask("kit", ...(fileName ? [fileName] : []));
}
