import { fork, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { PassThrough, type Readable } from "node:stream";
import { PROJECT } from "./needs.ts";

/** The command as it ships, which `npm test` builds first. */
export const CLI = path.join(PROJECT, "dist/server/cli/main.js");

export interface Running {
  process: ChildProcess;
  stdout: Readable;
  stderr: Readable;
  /** With the exit code, or null after a kill. */
  ended: Promise<number | null>;
  /** Does nothing once it has ended. */
  signal(signal: NodeJS.Signals): void;
  /** Ends it in whatever way is cheapest. */
  discard(): Promise<unknown>;
}

export function environment(env?: NodeJS.ProcessEnv) {
  return { ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined, ...env };
}

export function startNode(args: string[], env?: NodeJS.ProcessEnv): Running {
  const child = spawn(process.execPath, args, { env: environment(env) });
  const ended = once(child, "close").then(([code]) => code);
  const signal = (name: NodeJS.Signals) => void child.kill(name);
  const { stdout, stderr } = child;
  return {
    process: child,
    stdout,
    stderr,
    ended,
    signal,
    discard: () => (signal("SIGKILL"), ended),
  };
}

/** These take over the process that they run in. */
const OWNERS = ["loadtest", "tiled"];

const MAX_IDLE = 4;
const STOPPING_MS = 1500;

const idle: ChildProcess[] = [];

/**
 * Nine tenths of a short command's work is loading its code, so a process is used for one after
 * another. Under CI=true each has a process of its own, as has one with variables of its own.
 */
export function startCommand(args: string[], env: NodeJS.ProcessEnv = {}): Running {
  if (process.env.CI === "true" || Object.keys(env).length > 0 || OWNERS.includes(args[0]!))
    return startNode([CLI, ...args], env);
  const child = idle.pop() ?? startRerunner();
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  let isRunning = true;
  const ended = new Promise<number | null>((resolve) => {
    function end(code: number | null) {
      isRunning = false;
      child.off("message", hear).off("close", end);
      child.stderr!.off("data", relay);
      for (const stream of [stdout, stderr]) stream.end();
      // By then their readers have had the last of it.
      setImmediate(resolve, code);
    }
    function hear(message: { stdout?: string; stderr?: string; code?: number; isSpent?: boolean }) {
      if (message.stdout) stdout.write(message.stdout);
      if (message.stderr) stderr.write(message.stderr);
      if (message.code === undefined) return;
      end(message.code);
      if (message.isSpent || idle.length >= MAX_IDLE) child.kill("SIGKILL");
      else idle.push(child);
    }
    const relay = (bytes: Buffer) => stderr.write(bytes);
    child.on("message", hear).on("close", end).send(args);
    child.stderr!.on("data", relay);
  });
  function signal(name: NodeJS.Signals) {
    if (isRunning) child.kill(name);
  }
  function discard() {
    signal("SIGTERM");
    const timer = setTimeout(signal, STOPPING_MS, "SIGKILL");
    return ended.finally(() => clearTimeout(timer));
  }
  return { process: child, stdout, stderr, ended, signal, discard };
}

function startRerunner() {
  const script = path.join(import.meta.dirname, "rerunner.ts");
  const child = fork(script, [CLI], { env: environment(), execArgv: [], silent: true });
  return child.on("exit", () => idle.includes(child) && idle.splice(idle.indexOf(child), 1));
}
