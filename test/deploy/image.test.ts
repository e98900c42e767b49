import { cpSync, globSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { run } from "../support/cli.ts";
import { needProgram, PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";

test.skipIf(!needProgram("docker-compose"))(
  "what .dockerignore lets into the image is enough to build a command that runs",
  { timeout: 180_000 },
  async () => {
    const context = scratch();
    const lines = readFileSync(path.join(PROJECT, ".dockerignore"), "utf8").split("\n");
    const patterns = lines.filter((line) => line.startsWith("!")).map((line) => line.slice(1));
    for (const name of globSync(patterns, { cwd: PROJECT }))
      cpSync(path.join(PROJECT, name), path.join(context, name), { recursive: true });
    symlinkSync(path.join(PROJECT, "node_modules"), path.join(context, "node_modules"));

    expect(await run("npm", ["run", "-s", "build"], { cwd: context })).toMatchObject({ code: 0 });

    const check = ["dist/server/cli/main.js", "check", "zones"];
    expect(await run(process.execPath, check, { cwd: context })).toMatchObject({ code: 0 });
    const init = ["dist/server/cli/main.js", "init", scratch(), "--template", "station"];
    expect(await run(process.execPath, init, { cwd: context })).toMatchObject({ code: 0 });
  },
);
