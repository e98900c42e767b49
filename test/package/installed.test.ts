import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { run } from "../support/cli.ts";
import { samplesIn } from "../support/docs.ts";
import { needCorpus, PROJECT } from "../support/needs.ts";
import { cellOf } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { play } from "../support/server.ts";

const folder = mkdtempSync(path.join(tmpdir(), "zonekeep-installed-"));
const corpus = needCorpus();

/** As a user has it: the machine's own Node, and none of what npm sets for its scripts. */
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter(
        (name) => /^(npm_|NODE_|VITEST)/.test(name) && !/cafile|CA_CERTS|registry/i.test(name),
      )
      .map((name) => [name, undefined]),
  ),
  PATH: process.env
    .PATH!.split(path.delimiter)
    .filter((each) => !each.includes("node_modules"))
    .join(path.delimiter),
};
const inFolder = (program: string, ...args: string[]) => run(program, args, { cwd: folder, env });
const ZONEKEEP = path.join(folder, "node_modules/.bin/zonekeep");
const SAMPLES = Object.assign(
  {},
  ...["reference/plugins", "reference/protocol", "guides/load-testing"].map((page) =>
    samplesIn(`docs/${page}.md`),
  ),
) as Record<string, string>;

beforeAll(async () => {
  // Packed from a copy with no `prepare`, which would rebuild dist under the other suites' feet.
  const copy = path.join(folder, "source");
  const { default: manifest } = await import("../../package.json", { with: { type: "json" } });
  for (const part of [...manifest.files, "README.md", "LICENSE"])
    cpSync(path.join(PROJECT, part), path.join(copy, part), { recursive: true });
  writeFileSync(path.join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  writeFileSync(path.join(folder, "package.json"), "{}");
  const packed = await inFolder("npm", "pack", "./source", "--silent");
  rmSync(copy, { recursive: true });
  const installed = await inFolder(
    "npm",
    "install",
    `./${packed.out.trim()}`,
    "--prefer-offline",
    "--no-audit",
  );
  if (installed.code !== 0) throw new Error(installed.err);
  for (const [name, code] of Object.entries(SAMPLES)) writeFileSync(path.join(folder, name), code);
}, 300_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const serveInstalled = (...args: string[]) => serveWith(ZONEKEEP, ...args);

async function serveWith(program: string, ...args: string[]) {
  const child = spawn(program, ["serve", ...args, "--json", "--port", "0", "--data", scratch()], {
    cwd: folder,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "ignore"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  return JSON.parse(String((await once(child.stdout, "data"))[0])).url as string;
}

async function expectToWalkAbout(url: string) {
  const ada = await play(url, { name: "Ada" });
  const start = cellOf(ada);
  ada.steer(16);
  await expect.poll(() => cellOf(ada)).not.toEqual(start);
  const images = await Promise.all(
    ada.zone!.payload.scenery.images.map(({ source }) => fetch(ada.urlOf(source))),
  );
  expect(new Set(images.map(({ headers }) => headers.get("content-type")))).toEqual(
    new Set(["image/png"]),
  );
}

test("the packed package serves the demo world and its client; the manual's client and scenario run against it", async () => {
  const url = await serveInstalled();

  await expectToWalkAbout(url);

  const page = await (await fetch(url)).text();
  expect((await fetch(`${url}/${/<script[^>]* src="([^"]+)"/.exec(page)![1]}`)).status).toBe(200);
  expect((await inFolder("node", "client.mjs", url)).out).toMatch(
    /^welcome\n[^]*Ada2 is at \d+,\d+/,
  );
  expect(
    await inFolder(
      ZONEKEEP,
      "loadtest",
      "--url",
      url,
      "--players",
      "2",
      "--seconds",
      "1",
      "--scenario",
      "shopper.mjs",
    ),
  ).toMatchObject({ code: 0 });
});

async function expectBothGames(program: string) {
  for (const template of ["starter", "station"]) {
    const world = path.join(scratch(), template);
    await inFolder(program, "init", world, "--template", template);

    expect((await inFolder(program, "check", world)).out).toMatch(/zones: no problems/);
    await expectToWalkAbout(await serveWith(program, world));
  }
}

test("it makes and serves both templates", () => expectBothGames(ZONEKEEP));

// npm clones the last commit, installs its tools and builds it. That takes minutes, so only CI does it.
test.skipIf(!process.env.CI)("so does an install from git", { timeout: 600_000 }, async () => {
  const cwd = scratch({ "package.json": "{}" });
  const from = `git+${pathToFileURL(PROJECT).href}`;
  const flags = ["--prefer-offline", "--no-audit"];

  expect(await run("npm", ["install", from, ...flags], { cwd, env })).toMatchObject({ code: 0 });
  await expectBothGames(path.join(cwd, "node_modules/.bin/zonekeep"));
});

test.skipIf(!corpus).each(["desert", "orthogonal-outside", "isometric_grass_and_water"])(
  "it plays Tiled's %s as it is",
  async (name) => {
    await expectToWalkAbout(
      await serveInstalled(path.join(corpus!, "tiled/tiled/examples", `${name}.tmx`)),
    );
  },
);

test("the manual's plugins, its test and its server run against it", async () => {
  mkdirSync(path.join(folder, "my-world"));
  writeFileSync(path.join(folder, "my-world/hedges.txt"), "MAZE\n...\n.#.\n");
  writeFileSync(path.join(folder, "my-world/world.yaml"), "plugins: [../extras.mjs]");

  const [tested, started, inspected] = await Promise.all([
    inFolder("node", "--test", "bounty.test.mjs"),
    inFolder("node", "start.mjs"),
    inFolder(ZONEKEEP, "inspect", "my-world", "--json"),
  ]);

  expect(SAMPLES["bounty.mjs"]!.split("\n").length).toBeLessThan(40);
  expect([tested, started]).toMatchObject([
    { code: 0, out: expect.stringContaining("pass 1") },
    { code: 0, out: expect.stringContaining("Play at http") },
  ]);
  expect(JSON.parse(inspected.out).zones).toMatchObject([
    { id: "hedges", format: "maze", width: 3, blocked: 1 },
  ]);
});
