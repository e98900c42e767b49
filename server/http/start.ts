import { accessSync, constants, mkdirSync } from "node:fs";
import type { Logger } from "pino";
import { reasonOf } from "../content/problems.ts";
import { openStore } from "../store/store.ts";
import { shipped } from "../world/installation.ts";
import type { Plugin } from "../world/plugins.ts";
import { openWorld } from "./live-world.ts";
import { createLog } from "./log.ts";
import { checkSettings, StartError, type Settings } from "./settings.ts";

export interface ServerOptions extends Partial<Settings> {
  /** A world's folder, a zone's folder or one map. Default: the demo world. */
  world?: string;
  /** Added after those that the world file lists. */
  plugins?: Plugin[];
  /** Default: standard output, at `logLevel`. */
  log?: Logger;
}

export interface RunningServer {
  readonly url: string;
  /** The ids of the zones that it started with. */
  readonly zones: readonly string[];
  /** Stores every player, tells them, and lets go of the port and the database. */
  readonly close: () => Promise<void>;
}

/** Colyseus keeps its rooms in module state. */
let isRunning = false;

/** Serves a world and its client. A process can run one server at a time. */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  if (isRunning)
    throw new StartError("this process is running a server already. Close that one first.");
  isRunning = true;
  try {
    const server = await start(options);
    let closing: Promise<void> | undefined;
    return {
      ...server,
      close: () => (closing ??= server.close().finally(() => (isRunning = false))),
    };
  } catch (error) {
    isRunning = false;
    throw error;
  }
}

async function start({
  world: location = shipped("zones"),
  plugins: given = [],
  log: givenLog,
  ...rest
}: ServerOptions): Promise<RunningServer> {
  const settings = checkSettings(rest);
  const log = givenLog ?? (await createLog(settings.logLevel));
  if (settings.record !== undefined) prepareForRecording(settings.record);
  const live = await openWorld(location, given, settings, log);
  const stopWatching = async (): Promise<void> => (await live.watching)?.();
  try {
    // The database opens on its own thread while the rest is loaded.
    const [store, { runServer }] = await Promise.all([
      openStore(settings, "server"),
      import("./server.ts"),
    ]);
    const { url, close } = await runServer(live, store, settings, log);
    await live.watching;
    return {
      url,
      zones: [...live.world.zones.keys()],
      close: () => Promise.all([close(), stopWatching()]).then(() => {}),
    };
  } catch (error) {
    await stopWatching();
    throw error;
  }
}

function prepareForRecording(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new StartError(
      `play cannot be recorded in ${folder} (${reasonOf(error)}). Name another folder with --record.`,
    );
  }
}
