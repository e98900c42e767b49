import { readdirSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../../server/cli/write-files.ts";
import { plainMob, plainSpawner } from "../../server/content/mobs.ts";
import { Problems } from "../../server/content/problems.ts";
import { plainTrigger } from "../../server/content/triggers.ts";
import { plainZone, type ZoneDefinition } from "../../server/content/zone.ts";
import { loadMap } from "../../server/formats/tiled/document/index.ts";
import { convertZone } from "../../server/formats/tiled/from-zone/index.ts";
import { loadWorld } from "../../server/world/load.ts";
import { renderZone } from "../../server/world/render/index.ts";
import { painterFor } from "../../server/world/render/painter.ts";
import { groundOf, heightOf, Stops } from "../../shared/grid/grid.ts";
import type { Layout } from "../../shared/grid/layout.ts";
import { exportedByTiled } from "../formats/tiled/document/real-tiled.ts";
import { zonekeep, zonekeepJson } from "../support/cli.ts";
import { needProgram, PROJECT } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";

const SOURCE = { file: "made-up.txt", line: 1 };
const SQUARES: Layout = {
  orientation: "orthogonal",
  columns: 5,
  rows: 4,
  tileWidth: 16,
  tileHeight: 16,
};

async function zoneAt(file: string) {
  const { world } = await loadWorld(file);
  return [...world!.zones.values()][0]!;
}

async function convert(zone: ZoneDefinition, extension = "tmx") {
  const file = path.join(scratch(), `${zone.id}.${extension}`);
  const conversion = await convertZone(zone, file, () => painterFor(zone, new Problems()));
  writeFiles(conversion.files, { force: false, inputs: conversion.inputs });
  return { file, losses: conversion.check(), copy: await zoneAt(file) };
}

/** Written apart from the converter's own comparison, so that each checks the other. */
function rulesOf(zone: ZoneDefinition) {
  const { terrain } = zone;
  const sorted = (cells: number[]) => cells.toSorted((a, b) => a - b);
  const bare = (value: unknown) =>
    JSON.parse(
      JSON.stringify(value, (key, inner) => {
        if (key === "source" && typeof inner === "object") return undefined;
        if (key === "cells") return sorted(inner);
        return typeof inner === "string" && inner.startsWith("tile:") ? "a tile" : inner;
      }),
    );
  return {
    cells: [...terrain.stops].map((stops, cell) =>
      [stops, heightOf(terrain, cell), groundOf(terrain, cell).speed].join(),
    ),
    start: zone.start?.position,
    portals: zone.census.portals.toSorted(),
    spawners: zone.spawners.map(({ cells, count, choices }) => [
      sorted(cells),
      count,
      choices.map(({ mob }) => [mob.ranks.regular.name ?? mob.name, mob.level, mob.health]),
    ]),
    triggers: zone.triggers.map(({ when, conditions, actions }) => [
      when,
      bare(conditions),
      actions.map(({ type }) => type).sort(),
    ]),
    ...bare({
      resources: zone.resources,
      doors: zone.doors,
      rooms: zone.hiddenRooms,
      lights: zone.ambience.lights,
    }),
  };
}

async function pictureOf(zone: ZoneDefinition) {
  return PNG.sync.read((await renderZone(zone, { plain: true, scale: 1 })).png).data;
}

describe("the demo world", async () => {
  const { world } = await loadWorld(path.join(PROJECT, "zones"));
  const ofFormat = (format: string) =>
    [...world!.zones.values()].find((zone) => zone.format === format)!;
  const FORMATS = ["isleward", "antorax", "flare", "grid"];
  const tiled = needProgram("tiled");

  test.each(FORMATS)("a zone in the %s format keeps its rules", async (format) => {
    const zone = ofFormat(format);
    const { copy, losses } = await convert(zone);
    expect(copy.format).toBe("tiled");
    expect(rulesOf(copy)).toEqual(rulesOf(zone));
    expect(losses.filter(({ code }) => code !== "not-carried")).toEqual([]);
  });

  test.each(["isleward", "flare"])("a zone in the %s format looks the same", async (format) => {
    const { copy } = await convert(ofFormat(format), "tmj");
    expect((await pictureOf(copy)).equals(await pictureOf(ofFormat(format)))).toBe(true);
  });

  test.skipIf(!tiled)("Tiled opens each, and would save it with the same gids", async () => {
    const converted = FORMATS.map((format, index) =>
      convert(ofFormat(format), index % 2 ? "tmj" : "tmx"),
    );
    const files = (await Promise.all(converted)).map(({ file }) => file);
    const exported = exportedByTiled(tiled!, "map", files);
    files.forEach((file, index) => {
      const { tilesets, layers } = loadMap(file);
      expect(exported[index]).toMatchObject({
        tilesets: tilesets.map(({ firstGid }) => ({ firstgid: firstGid })),
        layers: layers.map((layer) =>
          layer.kind === "tiles" ? { data: [...layer.gids] } : { name: layer.name },
        ),
      });
    });
  });
});

test.each<[string, Partial<Layout>]>([
  ["orthogonal", { origin: { column: -3, row: 7 } }],
  ["isometric", { orientation: "isometric", tileWidth: 30 }],
  [
    "staggered",
    { orientation: "staggered", stagger: { axis: "y", shifted: "even", sideLength: 0 } },
  ],
  [
    "hexagonal",
    { orientation: "hexagonal", stagger: { axis: "x", shifted: "odd", sideLength: 6 } },
  ],
])("on %s maps, any cells stay the same cells, islands and holes too", async (_, layout) => {
  const zone = plainZone("maze", "made up", { ...SQUARES, ...layout }, SOURCE);
  const cells = fc.subarray([...zone.terrain.stops.keys()], { minLength: 1 });
  zone.hiddenRooms = fc
    .sample(cells, { seed: 3, numRuns: 150 })
    .map((each) => ({ cells: each, source: SOURCE }));
  zone.terrain.stops.set([
    Stops.everything,
    Stops.walking,
    Stops.sight,
    Stops.walking | Stops.sight,
  ]);

  const { copy, losses } = await convert(zone);

  expect(copy.hiddenRooms.map((room) => room.cells)).toEqual(
    zone.hiddenRooms.map((room) => room.cells),
  );
  expect([copy.layout, copy.terrain.stops, losses]).toEqual([zone.layout, zone.terrain.stops, []]);
});

test("every word of a zone file comes through", async () => {
  const folder = scratch({
    "bell.wav": "RIFF....WAVE",
    "keep.yaml": `
tiles: ["....", ".#..", "...."]
music: bell.wav
sharing: party
items: { Key: { value: 3 }, Helm: { slot: head, stats: { armor: 2 } } }
quests:
  rats: { name: Rats, if: { level: 2 }, objectives: [{ kill: Rat, count: 3 }, { gather: Key, from: any, chance: 20 }], reward: { xp: 5 }, offer: Help }
resources: { Mint: { max: 4 }, Tin: { type: ore, at: [0, 2], size: [2, 1] } }
mobs:
  Rat: { level: [1, 3], at: [3, 0], count: 2, fenced: true, rare: { name: King, drops: { magicFind: [300, 10], table: [Key] } } }
  Bat: { count: 3, onKill: { setFlag: batty, spawn: { mob: Bat, at: [2, 2] } }, flies: true, if: { time: night }, spells: [{ type: area, hit: [1, 2] }] }
  Ann: { at: [0, 0], patrol: [[0, 1], [0, 0]], quests: rats, shop: { wares: [Key] }, dialogue: { "7": { say: Hi, choices: [{ text: Go, goto: "7", do: { spawn: { mob: Ann, at: [2, 2] } } }] } } }
objects:
  "[gate]": { type: door, at: [2, 0], key: Key, usesUpKey: true }
  way: { to: cave, cell: [1, 2], at: [3, 2], if: { not: { flag: shut } }, else: Shut. }
  lamp: { type: light, at: [2, 1], radius: 2.5 }
  hello: { type: trigger, when: arrive, once: true, do: [{ sound: bell.wav }, { checkpoint: [0, 1] }] }
  pull:
    type: lever
    at: [0, 1]
    do:
      - { tiles: { at: [1, 1], solid: false, toggle: true }, setFlag: a, clearFlag: b, give: Key, take: { item: Key, count: 2 } }
      - { heal: 5, hurt: [1, 2], standing: { faction: elves, amount: 2 }, talk: Ann, open: stash, startQuest: rats }
      - { strike: { damage: 1, from: [0, 0], to: player }, loot: { coins: 4 }, travel: { cell: [0, 0] } }
      - { oneOf: [{ say: A }, [{ say: B }, { xp: 1 }]], branch: { if: { questDone: rats, chance: 50 }, do: C, else: D } }
`,
  });
  const zone = await zoneAt(path.join(folder, "keep.yaml"));
  const { copy, losses } = await convert(zone);

  expect(zone.triggers.map(({ actions }) => actions.length)).toEqual([1, 2, 16]);
  expect(losses.map(({ message }) => message)).toEqual([
    expect.stringContaining("mobs of one name"),
  ]);
  expect(copy.quests).toEqual(
    zone.quests.map((quest) => ({ ...quest, source: expect.anything() })),
  );
  expect(copy.ambience.music.day).toBe(path.join(folder, "bell.wav"));
});

test("where loot lands, unseen portals, footings and the height of a step come through", async () => {
  const folder = scratch({
    "hill.yaml": `
tiles: ["....", "....", "...."]
heights: ["0011", "0011", "0000"]
heightSize: 12
objects:
  hatch: { at: [0, 0], to: cave, when: interact, look: "", from: { at: [0, 1], size: [2, 2] } }
  pull: { type: lever, at: [3, 2], from: [[2, 2], [3, 1]], do: { loot: { coins: 4, at: [1, 0] } } }
`,
  });
  const { copy, losses } = await convert(await zoneAt(path.join(folder, "hill.yaml")));

  expect(losses).toEqual([]);
  expect(copy.scenery.heightStepPixels).toBe(12);
  expect(copy.triggers).toMatchObject([
    { hotspot: { look: "", from: [4, 5, 8, 9] } },
    { hotspot: { look: "lever", from: [10, 7] }, actions: [{ at: { x: 384, y: 128 } }] },
  ]);
});

test("mobs of one name keep it, and their own levels", async () => {
  const zone = plainZone("den", "made up", SQUARES, SOURCE);
  zone.spawners = [4, 1, 4].map((level, cell) =>
    plainSpawner(plainMob("Wolf", level, SOURCE), [cell], SOURCE),
  );
  const { copy, losses } = await convert(zone);
  expect(
    copy.spawners.map(({ choices }) => `${choices[0]!.mob.name} ${choices[0]!.mob.level}`),
  ).toEqual(["Wolf 4", "Wolf 1", "Wolf 4"]);
  expect(losses).toEqual([]);
});

test("what cannot be carried over is reported once for each kind, foreseen or not", async () => {
  const zone = plainZone("den", "made up", SQUARES, SOURCE);
  zone.triggers = [7, 9].map((line) => ({
    ...plainTrigger("lever", "enter", { ...SOURCE, line }),
    cells: [0],
    actions: [{ type: "tiles", changes: [{ cell: 1, layer: "collision", value: Stops.walking }] }],
  }));
  Object.assign(zone.ambience, { weather: "rain" });

  expect((await convert(zone)).losses.map(({ line, message }) => `${line} ${message}`)).toEqual([
    "1 the new map differs in ambience.weather.",
    "7 a change of collision now closes a cell to everything, or opens it to everything (2 times).",
  ]);
});

test("the command writes over other files only with --force", async () => {
  const folder = scratch({ "a.yaml": "tiles: [[0, 1]]", "out.zone.yaml": "# Mine" });
  const args = ["convert", path.join(folder, "a.yaml"), path.join(folder, "out.tmx")];

  const refused = await zonekeep(...args);
  expect([refused.code, readdirSync(folder).sort()]).toEqual([1, ["a.yaml", "out.zone.yaml"]]);
  expect(refused.err).toMatch(/^zonekeep: .*out\.zone\.yaml exists\. Add --force/m);

  const { code, json } = await zonekeepJson(...args, "--force");
  expect([code, json.problems, json.files.at(-1)]).toEqual([0, [], args[2]]);
});
