import { expect, test } from "vitest";
import { load, map, objects, tiles } from "./maps.ts";

const BACK = { at: [0, 4], type: "door", map: "village" };
const STAIRS = { at: [5, 1], name: "stairs", id: 7, type: "entry" };

const pair = (door, more = {}) =>
  load({
    "village.tmj": map([objects("Things", { at: [7, 2], ...door })]),
    "inside/old_mill.tmj": map([objects("Things", BACK, STAIRS)]),
    ...more,
  });

test.each([
  ["a file", { anything: "inside/old_mill.tmj" }, "1,4"],
  ["a path from elsewhere", { file: "res://maps\\Old_Mill.tmx" }, "1,4"],
  ["its name", { name: "OLD-MILL" }, "1,4"],
  ["its class", { type: "oldMill" }, "1,4"],
  ["a name with a word before it", { name: "to old mill" }, "1,4"],
  ["a name with words round it", { name: "to_old_mill_map", gid: 2 }, "1,4"],
  ["a scene", { destination: "OldMillScene" }, "1,4"],
  ["a property's name", { "exit-for-old-mill": true }, "1,4"],
  ["a command", { onTouch: "fade(); warp('old_mill', 3, 2)" }, "3,2"],
  ["cells", { targetMap: "old_mill", targetX: 3, targetY: 4 }, "3,4"],
  ["pixels", { targetMap: "old_mill", targetX: 40, targetY: 72 }, "2,4"],
  ["a pair of pixels", { to: "old_mill", location: "40, 72" }, "2,4"],
  ["a pair after it", { to: "old_mill, 3, 2" }, "3,2"],
  ["a pair as JSON", { map: "old_mill", toCoordinates: '{"x": 3, "y": 2}' }, "3,2"],
  ["an entry after +", { name: "OLD_MILL+stairs" }, "5,1"],
  ["a switch", { name: "switch old_mill 0" }, "1,4"],
  ["a named entry", { level: "old_mill", spawn: "Stairs" }, "5,1"],
  ["an entry after #", { url: "old_mill.json#stairs" }, "5,1"],
  ["a linked object", { map: "old_mill", targetId: 7 }, "5,1"],
  ["only an entry", { type: "warp", target: "stairs" }, "5,1"],
])("a door may name its map by %s", async (_, door, arrival) => {
  const world = await pair(door);
  expect([world.ways("village"), world.errors]).toEqual([[`old_mill ${arrival}`], []]);
  expect(world.said("guess").join()).toMatch(/is guessed to be a door to "old_mill".*guess: false/);
});

test.each([
  ["music", { music: "old_mill" }],
  ["a picture", { type: "door", image: "old_mill.png" }],
  ["talk", { name: "Miller", says: "Go and see what has become of the old mill by the stream" }],
  ["an arrival", { name: "from old_mill" }],
  ["a start", { name: "old_mill", type: "spawn" }],
  ["another map", { type: "warp", note: "old_mill_2" }],
])("%s that names a map is no door", async (_, thing) => {
  expect((await pair(thing)).ways("village")).toEqual([]);
});

test("a layer or a tile may be a door", async () => {
  const spot = "00000000 00000000 00000002 00000000 00000000 00000000";
  const mill = map([objects("Things", BACK)]);
  for (const village of [
    map([tiles("way", spot, { properties: { exit: "mill" } })]),
    map([tiles("mill", spot)]),
    map([tiles("Decor", spot)], { kinds: { 2: { warp: "mill" } } }),
  ])
    expect(
      (await load({ "village.tmj": village, "mill.tmj": mill })).play("village", 4, 2).hold(1, 0),
    ).toMatch(/^mill/);
});

test("y counts from the bottom where that is what fits the ways back", async () => {
  const world = await load({
    "a.tmj": map([objects("Doors", { at: [7, 0], map: "b", x2: 1, y2: 0 })]),
    "b.tmj": map([objects("Doors", { at: [0, 5], map: "a", x2: 6, y2: 5 })]),
  });
  expect([world.ways("a"), world.ways("b")]).toEqual([["b 1,5"], ["a 6,0"]]);
});

test("guessing can be turned off, and a rule takes its place", async () => {
  const door = { type: "hole", drop: "old_mill 2 3" };
  const ruled = (conventions) => pair(door, { "world.json": JSON.stringify({ conventions }) });

  expect((await ruled({ guess: false })).ways("old_mill")).toEqual([]);
  const world = await ruled({
    guess: false,
    doors: { class: "hole", has: { drop: "{map} {x} {y}" } },
  });
  expect([world.ways("village"), world.said("guess").join()]).toEqual([
    ["old_mill 2,3"],
    expect.not.stringContaining("guessed"),
  ]);
});

test("a rule that reads nothing takes back a guess", async () => {
  const ways = async (conventions) =>
    (
      await pair(
        { name: "poster", map: "old_mill" },
        { "world.json": JSON.stringify({ conventions }) },
      )
    ).ways("village");
  expect([await ways({}), await ways({ doors: { name: "poster" } })]).toEqual([
    ["old_mill 1,4"],
    [],
  ]);
});

test("a world that links its zones our way is read as before, and is told what guessing would find", async () => {
  const files = {
    "village.tmj": map([
      tiles("hedge-collisions", "2".repeat(8) + "0".repeat(40)),
      objects("Things", { at: [7, 2], to: "mill" }, { at: [3, 3], name: "mill" }),
    ]),
    "mill.tmj": map([objects("Things", { at: [2, 2], name: "start" })]),
  };
  const world = await load(files);
  expect([
    world.ways("village"),
    world.zones.village.triggers.length,
    world.closed("village"),
  ]).toEqual([["mill 2,2"], 1, 0]);
  expect(world.problems).toContainEqual(
    expect.objectContaining({ code: "not-understood", severity: "note" }),
  );

  const asked = await load({ ...files, "world.yaml": "conventions: { guess: true }" });
  expect([asked.zones.village.triggers.length, asked.closed("village")]).toEqual([2, 8]);
});

test("a door in a wall, or past the edge, is taken by a key or a click, and not by passing it", async () => {
  const world = await load({
    "street.tmj": map([
      tiles("Walls", "22222222 22222222" + "0".repeat(32)),
      objects("Doors", { at: [3, 1], target: "shop" }, { at: [8, 4], target: "field" }),
    ]),
    "shop.tmj": map(),
    "field.tmj": map(),
  });
  expect(world.closed("street")).toBe(16);
  expect(world.play("street", 1, 2).hold(1, 0)).toBe("street 7,2");
  expect(world.play("street", 3, 4).click(3, 2)).toBe("street 3,2");
  expect(world.play("street", 3, 4).hold(0, -1)).toMatch(/^shop/);
  expect(world.play("street", 6, 4).click(3, 1)).toMatch(/^shop/);
  expect(world.play("street", 7, 2).hold(0, 1)).toBe("street 7,5");
  expect(world.play("street", 4, 4).hold(1, 0)).toMatch(/^field/);
});

test("a block in the zone file adds to another game's door", async () => {
  const lock = { objects: { gate: { if: { flag: "invited" } } } };
  const world = await pair(
    { name: "gate", target: "old_mill" },
    { "village.zone.json": JSON.stringify(lock) },
  );
  expect(world.play("village", 4, 2).hold(1, 0)).toBe("village 7,2");
});

test("doors may be kept in a map's properties, as JSON or as text that a rule reads", async () => {
  const json = JSON.stringify({
    type: "teleport",
    x: 3,
    y: 1,
    target: "b",
    x_target: 1,
    y_target: 2,
  });
  const files = {
    "a.tmj": map([], { properties: { "event/1": json, real: 32 } }),
    "b.tmj": map([], { properties: { way1: "a.tmx,7,0,2,2", real: 32 } }),
  };
  expect((await load(files)).play("a", 1, 1).click(3, 1)).toBe("b 1,2");

  const doors = [
    { has: { "way*": "{map},{column},{row},{x},{y}" }, yUp: true },
    {
      class: "teleport",
      has: { target: "{map}", x_target: "{x}", y_target: "{y}" },
      units: "real",
    },
  ];
  const world = await load({ ...files, "world.json": JSON.stringify({ conventions: { doors } }) });
  expect([world.play("a", 4, 2).click(6, 2), world.play("b", 4, 5).click(7, 5)]).toEqual([
    "b 2,4",
    "a 2,3",
  ]);
});

test("a rule may give the cell that a game keeps in its code", async () => {
  const doors = [
    { at: [7, 2], target: "b", x: 1, y: 1 },
    { at: [0, 0], name: "well" },
  ];
  const world = await load({
    "world.yaml": `conventions:
      doors: [{ has: { target: "{map}" }, cell: [5, 4] }, { name: well, cell: [3, 3] }]`,
    "a.tmj": map([objects("Things", ...doors)]),
    "b.tmj": map(),
  });
  expect(world.ways("a")).toEqual(["b 5,4", "a 3,3"]);
  expect(world.play("a", 5, 2).click(7, 2)).toBe("b 5,4");
});
