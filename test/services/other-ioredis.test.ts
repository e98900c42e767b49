import { cpSync, symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { run } from "../support/cli.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { play } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";
import { lacksServices, ownCluster, twoWithAda } from "./stand.ts";

/** Gives every library another copy of ioredis than ours, as npm does when a project has another major version. */
const SECOND_COPY = `
  import { registerHooks } from "node:module";
  registerHooks({
    resolve: (name, context, next) =>
      name === "ioredis" && context.parentURL.includes("/node_modules/")
        ? { url: new URL("ioredis/built/index.js", import.meta.url).href, shortCircuit: true }
        : next(name, context),
  });`;

/** Ends the process in place of any connection to a port that is not listed. */
const STUB = `
  import { Socket } from "node:net";
  const { connect } = Socket.prototype;
  Socket.prototype.connect = function (...values) {
    const [first] = values.flat();
    const port = String(first?.port ?? first);
    if (process.env.OPEN_PORTS.split(",").includes(port)) return connect.apply(this, values);
    console.error("stubbed: a connection to port " + port);
    process.exit(3);
  };`;

function preloads() {
  const folder = scratch({ "second-copy.mjs": SECOND_COPY, "stub.mjs": STUB });
  const installed = path.join(PROJECT, "node_modules");
  cpSync(path.join(installed, "ioredis"), path.join(folder, "ioredis"), { recursive: true });
  symlinkSync(installed, path.join(folder, "node_modules"));
  return ["stub.mjs", "second-copy.mjs"]
    .map((name) => `--import ${pathToFileURL(path.join(folder, name)).href}`)
    .join(" ");
}

test.skipIf(lacksServices())(
  "in a project with another ioredis, REDIS_URL is used and nothing else",
  async () => {
    const [cluster, NODE_OPTIONS] = [await ownCluster(), preloads()];
    const OPEN_PORTS = Object.values(cluster)
      .map((url) => new URL(url).port)
      .join();
    // The stub is first proved on our own Redis, since nothing may get through to the default address.
    const dial = `new (require("ioredis"))("${cluster.REDIS_URL}").on("ready", () => process.exit())`;
    const proof = await run(process.execPath, ["-e", dial], {
      cwd: PROJECT,
      env: { NODE_OPTIONS, OPEN_PORTS: "" },
    });
    expect(proof).toMatchObject({ code: 3, err: expect.stringContaining("stubbed") });

    const { other, ada } = await twoWithAda(worldOf(TWO_ZONES), {
      env: { ...cluster, NODE_OPTIONS, OPEN_PORTS },
    });

    expect((await play(other.url, { name: "Bob" })).room!.roomId).toBe(ada.room!.roomId);
  },
);
