import { execFile } from "node:child_process";
import { text } from "node:stream/consumers";
import { environment, startCommand } from "./processes.ts";

export interface Run {
  code: number;
  out: string;
  err: string;
}

export function run(
  program: string,
  args: string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<Run> {
  const env = environment(options.env);
  return new Promise((resolve) => {
    execFile(program, args, { cwd: options.cwd, env, maxBuffer: 2 ** 28 }, (error, out, err) =>
      resolve({ code: error ? Number(error.code) : 0, out, err }),
    );
  });
}

export async function zonekeep(...args: string[]): Promise<Run> {
  const { ended, stdout, stderr } = startCommand(args);
  const [code, out, err] = await Promise.all([ended, text(stdout), text(stderr)]);
  return { code: code ?? NaN, out, err };
}

/** With `--json`: the exit code, and the one value that was printed. */
export async function zonekeepJson(...args: string[]) {
  const { code, out, err } = await zonekeep(...args, "--json");
  if (out === "") throw new Error(`zonekeep ${args.join(" ")} printed nothing:\n${err}`);
  return { code, json: JSON.parse(out) };
}
