import path from "node:path";
import { describe, expect, test } from "vitest";
import { Problems } from "../../server/content/problems.ts";
import { FORMATS } from "../../server/formats/index.ts";
import { runSteps } from "../../server/formats/steps.ts";
import { zoneIdOf } from "../../server/formats/zone-file/beside.ts";
import { findMaps, locateWorld } from "../../server/world/find.ts";
import { scratch } from "../support/scratch.ts";
import { OLD_EXPORT, open, OTHER_JSON, RULE, textOf, TMX } from "./open.ts";

describe("automapping rules", () => {
  test("are no zones", async () => {
    expect((await open("automap-rules-as-zones")).played).toEqual({ meadow: "meadow.tmx" });
  });

  test.each([
    ["their layers", { "auto/a.tmx": RULE.replace("input_", "InputNot2_") }],
    ["a list", { "auto/a.tmx": TMX, "rules.txt": "# pond.tmx\n// pond.tmx\n[pond*]\nauto\\A.tmx" }],
    [
      "lists that name each other",
      { "auto/a.tmx": TMX, "rules.txt": "auto/more.txt", "auto/more.txt": "./a.tmx\n../rules.txt" },
    ],
    [
      "the project",
      {
        "auto/a.tmx": TMX,
        "auto/all.txt": "a.tmx",
        "p.tiled-project": '{ "automappingRulesFile": "auto/all.txt" }',
      },
    ],
    [
      "the project, as one map",
      { "a.tmx": TMX, "p.tiled-project": '{ "automappingRulesFile": "a.tmx" }' },
    ],
  ])("are known by %s", async (_, files) => {
    expect((await open({ "pond.tmx": TMX, ...files })).played).toEqual({ pond: "pond.tmx" });
  });

  test("are not a map with one such layer, nor one that is asked for by name", async () => {
    const { played } = await open({ "mill.tmx": TMX.replace('"Turf"', '"output_pipes"') });
    expect(played).toEqual({ mill: "mill.tmx" });
    expect((await open({ "a.tmx": RULE }, "a.tmx")).played).toEqual({ a: "a.tmx" });
  });
});

describe("a source", () => {
  test("beats its older export", async () => {
    const { zones, played, problems } = await open("export-beats-source");
    expect([played, zones.pond.census.blocked]).toEqual([{ pond: "pond.tmx" }, 6]);
    expect(problems.filter(({ severity }) => severity !== "note")).toEqual([]);
  });

  test.each([
    ["pond.tmx", "dist/pond.json", OLD_EXPORT],
    ["maps/pond.tmx", "assets/maps/pond.json", OLD_EXPORT],
    ["tiled/pond.tmx", "game/pond.json", OLD_EXPORT],
    ["src/pond.tmx", "build/pond.tmx", TMX],
  ])("%s beats %s", async (source, exported, text) => {
    expect((await open({ [source]: TMX, [exported]: text })).played).toEqual({ pond: source });
  });

  test("beats the file that it says it was exported to, however much it has changed", async () => {
    const settings = '<editorsettings><export target="../a/pond.json"/></editorsettings><tileset';
    const files = { "b/pond.tmx": TMX.replace("<tileset", settings), "a/pond.json": OTHER_JSON };
    expect((await open(files)).played).toEqual({ pond: "b/pond.tmx" });
  });

  test("loses to an export that the author went on drawing in", async () => {
    const later = OLD_EXPORT.replace("{", '{"nextlayerid": 4, "nextobjectid": 9,');
    const { played } = await open({ "pond.tmx": TMX, "pond.json": later });
    expect(played).toEqual({ pond: "pond.json" });
  });

  test("takes over its export's zone file, its place as the start, and its players", async () => {
    const { world, zones, played } = await open({
      "dist/map.json": OLD_EXPORT,
      "dist/zone.yaml": "name: The Pond\nformerly: puddle",
      "lane.json": OTHER_JSON,
      "pond/map.tmx": TMX,
    });
    expect(played).toEqual({ pond: "pond/map.tmx", lane: "lane.json" });
    expect([zones.pond.banner.name, world.rules.start.zone]).toEqual(["The Pond", "pond"]);
    expect(Object.fromEntries(world.rules.renames.zones)).toEqual({ dist: "pond", puddle: "pond" });
  });

  test("leaves an export that is asked for by name", async () => {
    const { played } = await open("export-beats-source", "pond.json");
    expect(played).toEqual({ pond: "pond.json" });
  });

  test("of a Flare map is played in its place, with a warning", async () => {
    const { played, problems } = await open({
      "maps/orchard.txt": textOf("flare-spawn-on-trigger/maps/orchard.txt"),
      "tiled/orchard.tmx": TMX,
    });
    expect(played).toEqual({ orchard: "tiled/orchard.tmx" });
    expect(problems.map(({ code }) => code)).toContain("duplicate-zone");
  });
});

describe("maps of one name in different folders", () => {
  test("all load, and the first keeps the name", async () => {
    const { played } = await open("same-name-in-folders");
    expect(played).toEqual({ town: "north/town.tmx", "south-town": "south/town.tmx" });
  });

  test.each([
    [
      { "a/town.yaml": "tiles: ['...']", "b/town.tmx": TMX },
      { town: "b/town.tmx", "a-town": "a/town.yaml" },
    ],
    [
      { "assets/town.json": OTHER_JSON, "b/town.tmx": TMX },
      { town: "assets/town.json", "b-town": "b/town.tmx" },
    ],
    [
      { "a/town.tmx": TMX, "town.tmx": TMX },
      { town: "a/town.tmx", "top-town": "town.tmx" },
    ],
    [
      { "a/cave/map.tmx": TMX, "b/cave/map.tmx": TMX },
      { cave: "a/cave/map.tmx", "b-cave": "b/cave/map.tmx" },
    ],
    [
      { "assets/cave/map.json": OLD_EXPORT, "pond/map.tmx": TMX },
      { cave: "assets/cave/map.json", pond: "pond/map.tmx" },
    ],
    [
      { "a/town.tmx": TMX, "b-town.tmx": TMX, "c/b/town.tmx": TMX },
      { town: "a/town.tmx", "b-town": "b-town.tmx", "c-b-town": "c/b/town.tmx" },
    ],
  ])("keep the ids that they had (%#)", async (files, expected) => {
    expect((await open(files)).played).toEqual(expected);
  });

  test("give each export the zone of its own source", () => {
    const files = {
      "dist/north/town.json": OLD_EXPORT,
      "dist/south/town.json": OLD_EXPORT,
      "src/north/town.tmx": TMX,
      "src/south/town.tmx": TMX,
    };
    const root = scratch(files);
    const { allMaps } = runSteps(findMaps(locateWorld(root, FORMATS), FORMATS, new Problems()));
    const ids = Object.keys(files).map((file) => zoneIdOf(path.join(root, file), allMaps));
    expect(ids).toEqual(["town", "south-town", "town", "south-town"]);
  });
});

test("an LDtk project is told to export, until it has", async () => {
  const message = expect.stringMatching(/LDtk project, which is not read.*export to Tiled/);
  const told = { file: expect.stringMatching(/vale\.ldtk$/), message };
  expect((await open("ldtk-message")).errors).toMatchObject([told]);
  expect((await open("ldtk-message", "vale.ldtk")).errors).toMatchObject([told]);

  const project = { "vale.ldtk": textOf("ldtk-message/vale.ldtk") };
  const beside = await open({ ...project, "pond.tmx": TMX });
  const exported = await open({ ...project, "vale/tiled/Vale.tmx": TMX });
  expect(beside.problems).toContainEqual(expect.objectContaining({ ...told, severity: "warning" }));
  expect(exported.problems).not.toContainEqual(expect.objectContaining(told));
});
