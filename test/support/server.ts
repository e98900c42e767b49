import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import {
  GameClient,
  type ClientEvent,
  type ClientOptions,
  type Credentials,
} from "../../shared/client/index.ts";
import { PROJECT } from "./needs.ts";
import { scratch } from "./scratch.ts";

/** The command as it ships, which `npm test` builds first. */
export const CLI = path.join(PROJECT, "dist/server/cli/main.js");

export interface TestServer {
  url: string;
  port: number;
  data: string;
  process: ChildProcess;
  /** What it has logged so far, a line of JSON each. */
  logs: string[];
  stop(signal?: NodeJS.Signals): Promise<void>;
}

export interface ServeOptions {
  data?: string;
  port?: number;
  flags?: string[];
  env?: Record<string, string>;
}

/** The real `zonekeep serve`, in a process of its own on loopback, killed when the test ends. */
export async function serve(world: string, options: ServeOptions = {}): Promise<TestServer> {
  const { data = scratch(), port = 0, flags = [], env } = options;
  const args = [CLI, "serve", world, "--json", "--port", `${port}`, "--data", data, ...flags];
  return { ...(await launch(args, env)), data };
}

/** Runs Node on a program that prints its URL and logs as `serve --json` does. */
export async function launch(
  args: string[],
  env?: Record<string, string>,
): Promise<Omit<TestServer, "data">> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined, ...env },
  });
  const exited = once(child, "close");
  const stop = async (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    await exited;
  };
  onTestFinished(() => stop("SIGKILL"));
  const logs: string[] = [];
  createInterface(child.stderr).on("line", (line) => logs.push(line));

  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on("line", (line) => {
      const [, found] = /"url": "(.+)"/.exec(line) ?? [];
      if (found) resolve(found);
    });
    void exited.then(() => reject(new Error(`the server did not start:\n${logs.join("\n")}`)));
  });
  return { url, port: Number(new URL(url).port), process: child, logs, stop };
}

export interface TestClient extends GameClient {
  /** Every event so far but patches. */
  events: ClientEvent[];
}

/** A headless player over a real socket. It does not reconnect unless told to. */
export async function play(
  url: string,
  credentials: Credentials,
  options: ClientOptions = {},
): Promise<TestClient> {
  const client = Object.assign(new GameClient(url, { reconnects: false, ...options }), {
    events: new Array<ClientEvent>(),
  });
  client.on("*", (event) => event.type !== "patch" && client.events.push(event));
  const frames = setInterval(() => client.update(), 10);
  onTestFinished(() => {
    clearInterval(frames);
    void client.leave();
  });
  await client.enter(credentials);
  return client;
}
