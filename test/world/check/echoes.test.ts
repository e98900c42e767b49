import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { loadWorld } from "../../../server/world/load.ts";
import { PROJECT } from "../../support/needs.ts";
import { scratch } from "../../support/scratch.ts";
import { GRID, problemsIn } from "./slips.ts";

const DEMO = path.join(PROJECT, "zones");
const FILES = readdirSync(DEMO, { recursive: true, encoding: "utf8" }).filter((file) =>
  /\.(yaml|tmx|tsx|json|js)$/.test(file),
);

test.each(FILES)("a syntax error in the demo's %s is its only problem", async (name) => {
  const folder = scratch();
  cpSync(DEMO, folder, { recursive: true });
  const file = path.join(folder, name);
  const lines = readFileSync(file, "utf8").split("\n");
  const slip = name.endsWith(".yaml") ? "\tx: [" : /\.t[ms]x$/.test(name) ? "<oops" : "}{ ]";
  // Art never keeps a world from being served, and its fault is told where it is named.
  const isArt = /^art.*\.json$/.test(name);
  const naming = { severity: "warning", message: expect.stringContaining(path.basename(name)) };
  const fault = isArt ? naming : { file, severity: "error" };

  for (const line of [0, lines.length - 1]) {
    writeFileSync(file, lines.toSpliced(line, 0, slip).join("\n"));
    const { problems } = await loadWorld(folder);

    expect(problems.filter(({ severity }) => severity !== "note")).toMatchObject([fault]);
  }
});

test("with the world file broken, its plugins' words and its items are not missed", async () => {
  const problems = await problemsIn({
    "world.yaml": "plugins: p.mjs\n\tplayer: { items: Pass }",
    "town.yaml": `${GRID}objects: { A: { at: [1, 1], if: { item: Pass }, do: { dance: 1 } } }`,
  });

  expect(problems).toEqual([expect.stringContaining("world.yaml:2 error syntax-error")]);
});

test("slips that a broken file cannot explain are still reported", async () => {
  const problems = await problemsIn({
    "cave.yaml": `${GRID}mobs: [`,
    "town.yaml": `${GRID}objects:
  A: { at: [1, 1], to: cave }
  B: { at: [2, 1], to: moon, do: { giev: Gem } }`,
  });

  expect(problems).toEqual([
    expect.stringContaining("syntax-error"),
    expect.stringContaining('"moon", which is not a zone'),
    expect.stringContaining('no action named "giev"'),
  ]);
});
