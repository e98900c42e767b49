import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { cellOfIndex } from "../../shared/grid/layout.ts";
import { topologyOf } from "../../shared/grid/topology.ts";
import { decodeZonePayload } from "../../shared/protocol/zone-payload.ts";
import { Problems } from "../../server/content/problems.ts";
import { FORMATS } from "../../server/formats/index.ts";
import { resolveMap } from "../../server/formats/tiled/resolve/index.ts";
import { zoneIdOf } from "../../server/formats/zone-file/beside.ts";
import { Scene } from "../../server/testing/scene.ts";
import { findMaps, locateWorld } from "../../server/world/find.ts";
import { loadWorld } from "../../server/world/load.ts";
import { publicationOf } from "../../server/world/publish.ts";
import { scratch } from "../support/scratch.ts";

const CASES = path.join(import.meta.dirname, "cases");
const textOf = (file) => readFileSync(path.join(CASES, file), "utf8");

/** A case by its name, or a world of these files. `played` has each zone's file. */
async function open(what, inside = "") {
  const root = typeof what === "string" ? path.join(CASES, what) : scratch(what);
  const { world, problems } = await loadWorld(path.join(root, inside));
  const zones = Object.fromEntries(world?.zones ?? []);
  const played = Object.fromEntries(
    Object.values(zones).map(({ id, source }) => [id, path.relative(root, source.file)]),
  );
  const errors = problems.filter(({ severity }) => severity === "error");
  return { world, zones, played, problems, errors };
}

const TMX = textOf("export-beats-source/pond.tmx");
const OLD_EXPORT = textOf("export-beats-source/pond.json");
const OTHER_JSON = OLD_EXPORT.replace(
  /"data": \[[^\]]*\]/,
  `"data": [${Array(48).fill(3).join()}]`,
);
const RULE = textOf("automap-rules-as-zones/auto/edge.tmx");
const ROOM = textOf("grid-as-csv/room.csv");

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
    const { allMaps } = findMaps(locateWorld(root, FORMATS), FORMATS, new Problems());
    const ids = Object.keys(files).map((file) => zoneIdOf(path.join(root, file), allMaps));
    expect(ids).toEqual(["town", "south-town", "town", "south-town"]);
  });
});

describe("a CSV file", () => {
  test("is a grid", async () => {
    const { room } = (await open("grid-as-csv")).zones;
    expect([room.layout.columns, room.layout.rows, room.census.blocked]).toEqual([5, 4, 15]);
  });

  test.each([
    ["semicolons", ROOM.replaceAll(",", ";")],
    ["tabs, in UTF-16", Buffer.from(`\uFEFF${ROOM.replaceAll(",", "\t")}`, "utf16le")],
    ["quotes and CRLF", ROOM.replace(/\d/g, '"$&"').replaceAll("\n", "\r\n")],
    ["decimal commas", ROOM.replaceAll(",", ";").replace(/\d/g, "$&,0")],
    ["exponents", ROOM.replace(/\d/g, "$&.00E+00")],
    ["full-width digits", ROOM.replaceAll("1", "１").replaceAll("0", "０")],
    ["a sep line", `sep=;\n${ROOM.replaceAll(",", ";")}`],
    [
      "a title and margins",
      `"Room, first floor",,,,,,\n,,,,,,\n${ROOM.replace(/.+/g, ",$&,")},,,,,,`,
    ],
    ["characters", ROOM.replaceAll("1", "#").replaceAll("0", ".")],
  ])("may have %s", async (_, text) => {
    const { zones, errors } = await open({ "room.csv": text });
    const { room } = (await open("grid-as-csv")).zones;
    expect([zones.room.layout, zones.room.terrain, errors]).toEqual([
      room.layout,
      room.terrain,
      [],
    ]);
  });

  test("takes its types from its zone file", async () => {
    const { zones, errors } = await open({
      "pond.tmx": TMX,
      "room.csv": "rock,rock\ngrass,rock",
      "room.yaml": "types: { rock: wall, grass: floor }",
    });
    expect([zones.room.census.blocked, errors]).toEqual([3, []]);
  });

  test("has its short row named at its line", async () => {
    const { errors } = await open({ "room.csv": `My room\n${ROOM}1,1\n` });
    expect(errors).toMatchObject([{ code: "wrong-size", line: 6 }]);
  });

  test.each(["#REF!", "NaN", "1 x"])("has a stray %s named at its line", async (slip) => {
    const text = ROOM.replace("0", slip);
    const told = { line: 2, message: expect.stringContaining(`the tile "${slip}"`) };
    expect((await open({ "room.csv": text })).errors).toMatchObject([told]);
    const { problems } = await open({ "room.csv": text, "pond.tmx": TMX });
    expect(problems).toContainEqual(expect.objectContaining(told));
  });

  test.each(["", "name,price,rare\n" + "0,1,0\n".repeat(20)])(
    "that is no map is named, where there is no other (%#)",
    async (text) => {
      const message = expect.stringMatching(/"room.csv" is empty, or looks like a table.*types/);
      expect((await open({ "room.csv": text })).errors).toMatchObject([{ message }]);
    },
  );

  test.each([
    ["items.csv", "name,price,rare\nBun,1,0\nPie,1,0\nAle,1,1"],
    ["levels.csv", "1,0,0,0\n2,0,0,0\n3,1,1,0\n4,1,1,1"],
    ["prices.csv", "10,25,40\n7,90,15\n33,8,61"],
    ["weakness.csv", "1,2,1,1\n1,1,2,1\n2,1,1,1\n1,1,1,2"],
    ["pond.csv", ROOM],
    ["out/pond_Walls.csv", ROOM],
  ])("%s is no zone", async (name, text) => {
    const { played, errors } = await open({ "pond.tmx": TMX, [name]: text });
    expect([played, errors]).toEqual([{ pond: "pond.tmx" }, []]);
  });

  test("takes neither the start nor a zone file from a map that is there", async () => {
    const { world, zones } = await open({
      "fen/a.csv": ROOM,
      "fen/reeds.yaml": "tiles: ['...']",
      "fen/zone.yaml": "name: The Fen",
    });
    expect([zones.fen.banner.name, zones.a.banner.name]).toEqual(["The Fen", "a"]);
    expect(world.rules.start.zone).toBe("fen");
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

test("Flare's spawn map sends players on by a trigger under their feet", async () => {
  const { world } = await open("flare-spawn-on-trigger");
  expect(world.rules.start).toEqual({ zone: "orchard", cell: { column: 2, row: 1 } });

  // So is one who was stored there.
  const scene = new Scene({ ...world, rules: { ...world.rules, start: { zone: "spawn" } } }, [], 1);
  const ada = scene.join("Ada");
  scene.advance({ ticks: 3 });
  expect([ada.zone, ada.cell]).toEqual(["orchard", { x: 2, y: 1 }]);
});

test("an Isleward room with a resource is a fishing spot, and quests may ask for its fish", async () => {
  const { zones, errors, problems } = await open("isleward-room-resource");
  expect(zones.tarn.resources).toMatchObject([
    { name: "Perch", item: "Perch", type: "fish", max: 2, cells: [13, 14, 21, 22] },
  ]);
  expect(errors).toEqual([]);
  expect(problems.map(({ message }) => message).join()).toMatch(/no herb to gather/);

  const files = ["map.json", "zone.js", "quests.js"].map((name) => [
    `tarn/${name}`,
    textOf(`isleward-room-resource/tarn/${name}`).replace("'herb'", "'fish'"),
  ]);
  const fishing = await open(Object.fromEntries(files));
  expect(fishing.errors).toEqual([]);
  expect(fishing.zones.tarn.quests).toMatchObject([
    { objectives: [{ type: "gather", item: "Perch", count: { min: 2, max: 4 } }] },
  ]);
});

test.each([
  ["1.11.2", 60],
  ["1.10.1", 60],
  ["1.10.0", 63],
  ["1.8.2", 63],
  ["2018.06.01", 63],
])("hexagons of odd sizes lie as Tiled %s has them", async (version, row) => {
  const map = textOf("hex-odd-sizes/hex.tmx").replace("1.11.2", version);
  const { layout, start } = (await open({ "hex.tmx": map })).zones.hex;
  const cell = topologyOf(layout).cellAt(start.position.x, start.position.y);
  expect(cellOfIndex(layout, cell)).toEqual({ column: 4, row });
});

describe("a project's types", () => {
  test("name an enum's number, and give tiles nothing of a class for properties", async () => {
    const { terrain, census } = (await open("enum-as-number")).zones.m;
    expect(terrain.groundTypes[terrain.ground[8]]).toMatchObject({ name: "water" });
    expect(census.blocked).toBe(0);
  });

  test("name flags and a class's members, but leave a figure a figure", () => {
    const typed = (name, propertytype, value) => ({ name, type: "int", propertytype, value });
    const depth = { name: "depth", type: "int", propertyType: "Depth", value: 0 };
    const propertyTypes = [
      { type: "enum", name: "Depth", values: ["water", "mud"] },
      { type: "enum", name: "Sides", values: ["up", "down", "left"], valuesAsFlags: true },
      { type: "class", name: "Pool", useAs: ["property"], members: [depth] },
    ];
    const properties = [
      typed("open", "Sides", 5),
      typed("elevation", "Depth", 1),
      { name: "pool", type: "class", propertytype: "Pool", value: { depth: 1 } },
    ];
    const root = scratch({
      "p.tiled-project": JSON.stringify({ propertyTypes }),
      "m.json": JSON.stringify({ ...JSON.parse(OLD_EXPORT), properties }),
    });
    expect(resolveMap(path.join(root, "m.json"), new Problems()).properties).toEqual({
      open: "up,left",
      elevation: 1,
      pool: { depth: "mud" },
    });
  });
});

describe("night", () => {
  const NIGHT_TILE =
    '<tile id="0"><properties><property name="night" value="1"/></properties></tile>';
  const SONGS = { "a.ogg": "", "b.ogg": "" };
  const TARN = {
    "pond/map.json": textOf("isleward-room-resource/tarn/map.json"),
    "pond/zone.yaml": "objects: { lamp: { type: light, at: [1, 1] } }",
  };

  test.each([
    ["nothing", true, { "pond.tmx": TMX }],
    [
      "one song for day and night",
      true,
      { "pond.tmx": TMX, ...SONGS, "pond.yaml": "music: a.ogg" },
    ],
    ["Isleward's lights", true, TARN],
    ["a day's length", false, { ...TARN, "world.yaml": "dayMinutes: 10" }],
    ["a time", false, { "pond.tmx": TMX, "pond.yaml": "time: night" }],
    ["a light", false, { "pond.tmx": TMX, "pond.yaml": TARN["pond/zone.yaml"] }],
    ["night music", false, { "pond.tmx": TMX, ...SONGS, "pond.yaml": "nightMusic: b.ogg" }],
    ["a night tile", false, { "pond.tmx": TMX.replace("</tileset>", `${NIGHT_TILE}</tileset>`) }],
  ])("with %s, a zone stays lit: %s", async (_, staysLit, files) => {
    const { world, zones } = await open(files);
    const published = await publicationOf(zones.pond, world.rules);
    const { bytes } = published.files.get(path.basename(published.payloadUrl));
    expect(decodeZonePayload(bytes).ambience.staysLit).toBe(staysLit);
  });

  test("still falls for the triggers of a zone that stays lit", async () => {
    const { world } = await open({
      "pond.tmx": TMX,
      "pond.yaml": "objects: { owl: { at: [2, 2], if: { time: night }, do: { coins: 5 } } }",
    });
    const scene = new Scene(world, [], 1);
    const ada = scene.join("Ada");
    scene.setTime("night");
    scene.advance({ ticks: 1 });
    ada.walkTo({ x: 2, y: 2 });
    scene.advance({ seconds: 2 });
    expect(ada.count("coins")).toBe(5);
  });
});
