import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { Stops } from "../../../shared/grid/grid.ts";
import { isleward } from "../../../server/formats/isleward/index.ts";
import { loadWorld } from "../../../server/world/load.ts";
import { needCorpus } from "../../support/needs.ts";
import { scratch } from "../../support/scratch.ts";
import {
  area,
  cell,
  GRASS,
  island,
  mapOf,
  objects,
  SHEETS,
  sprite,
  STONE,
  tiles,
  WATER,
} from "./island.ts";

describe("recognising a map", () => {
  const recognises = (text: string) =>
    isleward.recognises(text.slice(0, 300), `${scratch({ "map.json": text })}/map.json`);
  const plain = (...layers) => mapOf(layers, { ownArt: true }).replace('"doodads"', '"decoration"');

  test("by its layers, its tilesets or its components, however late in the file", () => {
    expect(recognises(mapOf([], { ownArt: true }))).toBe(true);
    expect(recognises(mapOf([], { ownArt: true }).replace('"walls"', '"WALLS"'))).toBe(true);
    expect(recognises(mapOf().replace('"doodads"', '"decoration"'))).toBe(true);
    expect(recognises(plain(objects("things", area("", [1, 1, 1, 1], { cpnDoor: "" }))))).toBe(
      true,
    );
  });

  test("leaves a map that merely has walls and mobs to the Tiled reader", () => {
    expect(recognises(plain(objects("mobs", sprite("Rat", SHEETS.mobs, [2, 2]))))).toBe(false);
  });
});

describe("collision", () => {
  const layers = [
    tiles("tiles", GRASS, [3, 0, 0], [4, 0, WATER + 0x8000_0000]),
    tiles("walls", 0, [2, 0, STONE]),
    tiles("doodads", 0, [5, 0, STONE]),
    tiles("hiddenWalls", 0, [6, 0, STONE]),
    tiles("sea walls", 0, [7, 0, STONE]),
    { ...tiles("old walls", 0, [8, 0, STONE]), visible: false },
  ];
  const blocked = ({ zone }) =>
    [...zone.terrain.stops.keys()].filter((at) => zone.terrain.stops[at]);

  test("with the game's art, water and empty ground block too", () => {
    const read = island({ "map.json": mapOf(layers) });
    expect(blocked(read)).toEqual([2, 3, 4, 7]);
    expect(read.zone).toMatchObject({ id: "isle", rules: "isleward", census: { blocked: 4 } });
    expect(read.zone.terrain.stops[4]).toBe(Stops.walking);
    expect(read.warnings).toEqual([expect.stringContaining("skips a hidden layer")]);
  });

  test("ground under another name is warned of", () => {
    const { warnings } = island({ "map.json": mapOf().replace('"tiles"', '"ground"') });
    expect(warnings).toEqual([
      expect.stringContaining('missing-layer no visible layer is named "tiles"'),
    ]);
  });

  test("with other art only walls block, and the world can force either", () => {
    const own = { "map.json": mapOf(layers, { ownArt: true }) };
    expect(island(own).zone.rules).toBe("guide");
    expect(blocked(island(own))).toEqual([2]);
    expect(blocked(island(own, "isleward"))).toEqual([2, 3, 7]);
    expect(blocked(island({ "map.json": mapOf(layers) }, "guide"))).toEqual([2]);
  });
});

test("a map's properties that are only named like our tables are the game's own", () => {
  const properties = { effects: "rain", stats: "hard", pvp: "1", territory: "Wild" };
  const { zone, warnings } = island({ "map.json": mapOf([], { properties }) });

  expect(warnings).toEqual([]);
  expect([zone.pvp, zone.banner.territory]).toEqual([undefined, "Wild"]);
});

test("a palette varies its tile over the map, and a wall swapped for nothing opens", () => {
  const row = Array.from({ length: 12 }, (_, column) => [column, 3, STONE]);
  const files = {
    "map.json": mapOf([
      tiles("tiles", GRASS, [2, 7, 0], [3, 7, 0]),
      tiles("walls", 0, [0, 7, STONE], [2, 7, STONE + 1], ...row),
      objects("rooms", area("", [0, 7, 4, 1], { mapping: "1" })),
    ]),
  };
  const { zone, layer } = island(files);
  const drawn = [...layer("walls").tiles].slice(cell(0, 3), cell(0, 4));

  expect(new Set(drawn).size).toBe(2);
  expect([...zone.terrain.stops].slice(cell(0, 3), cell(0, 4)).map(Boolean)).toEqual(
    drawn.map(Boolean),
  );
  expect([...layer("walls").tiles].slice(cell(0, 7), cell(4, 7))).toEqual([0, 0, 0, 0]);
  expect(zone.census.blocked).toBe(15);
  expect(island(files).zone.terrain.stops).toEqual(zone.terrain.stops);
});

test("a hidden room is covered wholly, in the ground's own shade, and nothing else is", () => {
  const polyline = [
    [0, 0],
    [19, 0],
    [19, 17],
    [0, 17],
  ].map(([x, y]) => ({ x, y }));
  const { zone, layer, warnings } = island({
    "map.json": mapOf([
      tiles("hiddenTiles", 0, [4, 4, GRASS], [9, 4, GRASS]),
      objects("hiddenRooms", { ...area("", [4, 4, 0, 0], { fog: "1" }), polyline }),
    ]),
  });
  const room = [cell(4, 4), cell(5, 4), cell(4, 5), cell(5, 5)];
  const covered = zone.scenery.layers
    .filter((each) => each.isCover)
    .map((each) => [...each.tiles.keys()].filter((at) => each.tiles[at]));

  expect(zone.hiddenRooms.map(({ cells }) => cells)).toEqual([room]);
  expect(covered).toEqual([room, [cell(4, 4)]]);
  expect(layer("hiddenTiles").tint).toBe(layer("tiles").tint);
  expect(layer("tiles").tint).toBeLessThan(layer("doodads").tint);
  expect(warnings).toEqual([expect.stringContaining("left-out fog")]);
});

test("a big mob stands on the middle of its picture, and older maps tell mobs by tileset", () => {
  const giant = { ...sprite("Giant", SHEETS.bosses, [4, 5]), width: 24, height: 24 };
  const { zone, mob } = island({
    "map.json": mapOf([objects("objects", giant, sprite("Barrel", SHEETS.objects, [2, 2]))]),
  });
  expect(zone.spawners.map(({ cells }) => cells)).toEqual([[cell(5, 5)]]);
  expect(zone.scenery.tiles[Number(mob("Giant").look.slice(5)) - 1]).toMatchObject({
    width: 24,
    offsetX: -12,
  });
});

describe("spawn", () => {
  test("a list gives the start, and a checkpoint for each span of levels", () => {
    const spawn = [
      { maxLevel: 3, x: 2, y: 2 },
      { source: "giant", x: 9, y: 1 },
      { maxLevel: 999, x: 7, y: 6 },
    ];
    const { zone, cellAt, warnings } = island({ "map.json": mapOf([], { properties: { spawn } }) });
    const level = (atLeast) => ({ type: "level", atLeast });

    expect(cellAt(zone.start.position)).toBe(cell(2, 2));
    expect(
      zone.triggers.map((each) => [each.when, each.conditions, cellAt(each.actions[0].at)]),
    ).toEqual([
      ["arrive", [level(1), { type: "not", condition: level(4) }], cell(2, 2)],
      ["arrive", [level(4)], cell(7, 6)],
    ]);
    expect(warnings).toEqual([expect.stringContaining("(source)")]);
  });

  test("a sheet of room templates starts in its first room, with a warning", () => {
    const rooms = objects("rooms", area("", [4, 2, 5, 3], { start: "1" }));
    const properties = { isRandom: "1", spawn: { x: 177, y: 28 } };
    const { zone, cellAt, warnings } = island({ "map.json": mapOf([rooms], { properties }) });
    expect(cellAt(zone.start.position)).toBe(cell(6, 3));
    expect(warnings).toEqual([expect.stringContaining("(isRandom) loads as it is drawn")]);
  });
});

test.each(["tiles.png", "../images/Tiles.PNG"])("finds the game's art at %s", (name) => {
  const { zone, layer, problems } = island({ "map.json": mapOf(), [name]: "a picture" });
  const [frame] = zone.scenery.tiles[layer("tiles").tiles[0] - 1].frames;

  expect(path.basename(zone.scenery.images[frame.image].source)).toBe(path.basename(name));
  expect(problems.filter(({ code }) => code === "missing-image")).toHaveLength(4);
});

const corpus = needCorpus();

test.skipIf(!corpus)("the game's own maps read as the game reads them", async () => {
  const expected = JSON.parse(readFileSync(`${corpus}/isleward/expected.json`, "utf8")).zones;
  const { world } = await loadWorld(`${corpus}/isleward`);

  expect([...world.zones.keys()]).toEqual(Object.keys(expected));
  for (const { id, format, layout, census, triggers, spawners } of world.zones.values()) {
    const { width, height, blockedByGameRule, portals, mobPlacements, mobsByName } = expected[id];
    expect([format, layout.columns, layout.rows]).toEqual(["isleward", width, height]);
    expect(census).toEqual({
      blocked: blockedByGameRule,
      portals: portals.list.map(({ zone }) => zone),
      spawners: mobPlacements,
    });
    expect(
      triggers
        .filter(({ actions }) => actions[0].type === "travel")
        .map(({ cells, actions }) => [cells, actions[0].to.cell]),
    ).toEqual(
      portals.list.map(({ x, y, toX, toY }) => [[y * width + x], { column: toX, row: toY }]),
    );
    const counts = {};
    for (const name of spawners.map(({ choices }) => choices[0].mob.name.toLowerCase()))
      counts[name] = (counts[name] ?? 0) + 1;
    expect(counts).toEqual(mobsByName);
  }
});
