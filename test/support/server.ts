import type { ChildProcess } from "node:child_process";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import {
  GameClient,
  type ClientEvent,
  type ClientOptions,
  type Credentials,
} from "../../shared/client/index.ts";
import { CLI, startCommand, startNode, type Running } from "./processes.ts";
import { scratch } from "./scratch.ts";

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
  /** In a process that has run nothing else, and that ends when the server does. */
  isFresh?: boolean;
}

/** The real `zonekeep serve`, in another process on loopback, ended when the test ends. */
export async function serve(world: string, options: ServeOptions = {}): Promise<TestServer> {
  const { data = scratch(), port = 0, flags = [], env, isFresh } = options;
  const args = ["serve", world, "--json", "--port", `${port}`, "--data", data, ...flags];
  const running = isFresh ? startNode([CLI, ...args], env) : startCommand(args, env);
  return { ...(await serving(running)), data };
}

/** Runs Node on a program that prints its URL and logs as `serve --json` does. */
export function launch(args: string[], env?: Record<string, string>) {
  return serving(startNode(args, env));
}

async function serving(running: Running): Promise<Omit<TestServer, "data">> {
  const stop = async (signal: NodeJS.Signals = "SIGTERM") => {
    running.signal(signal);
    await running.ended;
  };
  onTestFinished(() => running.discard().then(() => {}));
  const logs: string[] = [];
  createInterface(running.stderr).on("line", (line) => logs.push(line));

  const url = await new Promise<string>((resolve, reject) => {
    createInterface(running.stdout).on("line", (line) => {
      const [, found] = /"url": "(.+)"/.exec(line) ?? [];
      if (found) resolve(found);
    });
    void running.ended.then(() =>
      reject(new Error(`the server did not start:\n${logs.join("\n")}`)),
    );
  });
  return { url, port: Number(new URL(url).port), process: running.process, logs, stop };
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
