import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, chmodSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { run } from "../support/cli.ts";
import { PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { CLI, play } from "../support/server.ts";

const PAGE = readFileSync(path.join(PROJECT, "docs/first-world.md"), "utf8");

/** All but the first, which installs the package, and so would build it again under other tests. */
const BLOCKS = [...PAGE.matchAll(/^```(sh|yaml)\n([^]*?)^```/gm)].slice(1);

test("the page's commands and files make a live world that changes under its player", async () => {
  const home = scratch({ "bin/zonekeep": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n` });
  chmodSync(path.join(home, "bin/zonekeep"), 0o755);
  const env = {
    HOME: home,
    XDG_CONFIG_HOME: home,
    PORT: "0",
    PATH: `${home}/bin:${process.env.PATH}`,
  };
  const printed: string[] = [];
  let [cwd, log] = [scratch(), ""];

  async function serve(line: string) {
    const server = spawn("sh", ["-c", `exec ${line}`], { cwd, env });
    const closed = once(server, "close");
    onTestFinished(async () => {
      server.kill("SIGKILL");
      await closed;
    });
    server.stdout.on("data", (text) => (log += text));
    await expect.poll(() => log).toMatch(/Play at/);
    return play(/Play at (http[^"]+)/.exec(log)![1]!, { name: "Ada" });
  }

  let ada;
  for (const [, language, text = ""] of BLOCKS) {
    if (language === "yaml") appendFileSync(path.join(cwd, /^# (\S+?),?\s/.exec(text)![1]!), text);
    for (const line of language === "sh" ? text.trim().split("\n") : []) {
      if (line.startsWith("cd ")) cwd = path.join(cwd, line.slice(3));
      else if (line.startsWith("zonekeep serve")) ada = await serve(line);
      else {
        const { code, out, err } = await run("sh", ["-c", line], { cwd, env });
        printed.push(code === 0 ? out : `failed: ${out}${err}`);
      }
    }
  }

  expect(printed).toEqual([
    expect.stringMatching(/^Wrote \d+ files/),
    "3 zones: no problems.\n",
    expect.stringMatching(/^Installed/),
  ]);
  expect(existsSync(path.join(cwd, ".gitignore"))).toBe(true);
  await expect
    .poll(() => [...ada.zone.state.entities.values()].map(({ name }) => name))
    .toContain("Sunpetal");
});
