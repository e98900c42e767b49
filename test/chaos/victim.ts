import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { STEPPABLE } from "../support/clock.ts";
import { PROJECT } from "../support/needs.ts";
import { ServiceRelay } from "../support/service-relay.ts";
import { freePort } from "../support/services.ts";
import type { SABOTAGES } from "./sabotage.ts";

export interface Cluster {
  databaseUrl: string;
  redisUrl: string;
}

export interface VictimOptions {
  world: string;
  data: string;
  cluster?: Cluster;
  sabotage?: keyof typeof SABOTAGES;
  onProblem: (problem: string) => void;
}

/** `serve` logs this and lives, but it would end a program that calls `startServer`. */
const STRAY_REJECTION = "a promise failed with nobody waiting for it";

/** A real server that can be killed, paused and started again. */
export class Victim {
  url = "";
  child: ChildProcess | undefined;
  /** Its own ways to the services, if it was given any. */
  relays: Record<"PostgreSQL" | "Redis", ServiceRelay> | undefined;
  readonly #options: VictimOptions;
  #port = 0;

  constructor(options: VictimOptions) {
    this.#options = options;
  }

  async putBehindRelays({ databaseUrl, redisUrl }: Cluster) {
    this.relays = {
      PostgreSQL: await ServiceRelay.before(databaseUrl),
      Redis: await ServiceRelay.before(redisUrl),
    };
  }

  async start() {
    this.#port ||= await freePort();
    this.url = `http://127.0.0.1:${this.#port}`;
    const child = this.#spawn();
    this.child = child;
    createInterface(child.stderr).on("line", (line) => {
      // oxlint-disable-next-line no-console -- so that a test shows it only if it fails
      console.error(line);
      if (line.includes(STRAY_REJECTION)) this.#options.onProblem(`a server logged ${line}`);
    });
    await Promise.race([
      once(child.stdout, "data"),
      once(child, "exit").then(() => Promise.reject(new Error("a server did not start"))),
    ]);
    child.on("exit", (code, signal) => {
      if (this.child === child) this.#options.onProblem(`a server exited with ${code ?? signal}.`);
    });
  }

  async kill() {
    const { child } = this;
    this.child = undefined;
    if (child?.kill("SIGKILL")) await once(child, "exit");
  }

  async pause(ms: number) {
    this.child!.kill("SIGSTOP");
    await setTimeout(ms);
    this.child!.kill("SIGCONT");
  }

  async remove() {
    await this.kill();
    for (const relay of Object.values(this.relays ?? {})) relay.close();
  }

  get isRunning() {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  async players() {
    const text = await (await fetch(`${this.url}/metrics`)).text();
    const counts = [...text.matchAll(/^zonekeep_players\S* (\d+)$/gm)];
    return counts.reduce((total, [, count]) => total + Number(count), 0);
  }

  #spawn() {
    const { world, data, cluster, sabotage } = this.#options;
    // A sabotage rewrites the source as it is loaded.
    const command = path.join(PROJECT, sabotage ? "server/cli/main.ts" : "dist/server/cli/main.js");
    const preload = ["--import", new URL("sabotage.ts", import.meta.url).href];
    const flags = ["--json", "--no-watch", "--log-level", "error", "--port", `${this.#port}`];
    return spawn(
      process.execPath,
      [...preload, command, "serve", world, "--data", data, ...flags],
      {
        env: {
          ...process.env,
          ...STEPPABLE,
          SABOTAGE: sabotage,
          DATABASE_URL: this.relays?.PostgreSQL.url ?? cluster?.databaseUrl,
          REDIS_URL: this.relays?.Redis.url ?? cluster?.redisUrl,
          PUBLIC_ADDRESS: `127.0.0.1:${this.#port}`,
        },
      },
    );
  }
}
