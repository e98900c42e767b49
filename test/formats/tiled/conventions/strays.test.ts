import { expect, test } from "vitest";
import { load, map, objects, tiles } from "./maps.ts";

/** Each map with its objects, and then the maps that each leads to. */
async function linksOf(maps) {
  const files = Object.entries(maps).map(([id, all]) => [
    `${id}.tmj`,
    map([objects("Things", ...all)]),
  ]);
  const world = await load(Object.fromEntries(files));
  return Object.keys(maps).flatMap((id) =>
    world.ways(id).map((way) => `${id} > ${way.split(" ")[0]}`),
  );
}

const area = (more) => ({ at: [7, 2], ...more });
const point = (name) => ({ at: [2.5, 2.5, 0, 0], name });

test("a name that is no map's leads to the map that lacks a way back", async () => {
  const links = (target) =>
    linksOf({ field: [area({ target: "cave" })], cave: [area({ target })] });
  expect(await links("OUTDOORS")).toEqual(["field > cave", "cave > field"]);
  expect(await links("lost/outdoors.tmx")).toEqual(["field > cave"]);
});

test("one more of some numbered maps is missing, and is not another name for one of them", async () => {
  const maps = { maze1: [area({ target: "maze2" })], maze2: [area({ target: "maze3" })] };
  expect(await linksOf(maps)).toEqual(["maze1 > maze2"]);
});

test("a name that is nearly a map's leads there", async () => {
  const field = [area({ target: "shop" }), { at: [0, 0], target: "cavern" }];
  expect(await linksOf({ field, shop: [], cave: [] })).toEqual(["field > shop", "field > cave"]);
});

test("a bare exit leads back", async () => {
  const links = await linksOf({
    street: [
      area({ name: "enter_house1" }),
      { at: [0, 0], name: "enter_house2" },
      point("exit_house2"),
    ],
    house: [area({ name: "exit_house" })],
    house2: [area({ name: "exit_house" })],
  });
  expect(links).toEqual(["street > house", "street > house2", "house > street", "house2 > street"]);
});

test("a point beside a door to the same map can be walked over", async () => {
  const street = map([objects("Things", area({ name: "enter_inn" }), point("exit_inn"))]);
  const world = await load({ "street.tmj": street, "inn.tmj": map() });
  expect(world.play("street", 0, 2).click(4, 2)).toBe("street 4,2");
});

test("points that name each other's maps are doors, and one alone is not", async () => {
  const links = await linksOf({
    square: [point("inn"), point("well")],
    inn: [point("square")],
    well: [],
  });
  expect(links).toEqual(["square > inn", "inn > square"]);
});

test("a longer name that only holds its own map's leads nowhere", async () => {
  const pit = [area({ target: "PIT_LEVEL_TWO", entry: "top" })];
  expect(await linksOf({ pit, field: [] })).toEqual([]);
});

test("in a game of levels, the last door does not lead back", async () => {
  const [a, b, c, d] = ["b", "c", "d", "credits"].map((target) => [area({ target })]);
  expect(await linksOf({ a, b, c, d })).toEqual(["a > b", "b > c", "c > d"]);
});

test("a name that is written like the other doors' stands for the map that they all lack", async () => {
  const keep = [area({ name: "enter_moor" }), { at: [0, 0], name: "enter_hall" }];
  const back = [area({ name: "enter_castle" })];
  expect(await linksOf({ keep, moor: back, hall: back })).toEqual([
    "keep > moor",
    "keep > hall",
    "moor > keep",
    "hall > keep",
  ]);
});

test("among doors that are objects, a few tiles with a map's name are a picture", async () => {
  const door = (name) => objects("Things", area({ name }));
  const world = await load({
    "field.tmj": map([door("to hut"), tiles("cave", "2" + "0".repeat(47))]),
    "hut.tmj": map([door("to field")]),
    "cave.tmj": map(),
  });
  expect(world.ways("field")).toEqual(["hut 6,2"]);
});

test("giving one map another name costs no door that was found without it", async () => {
  const room = (...names) =>
    map([objects("Load", ...names.map((name, row) => ({ at: [7, row], name })))]);
  const world = await load({
    "hall.tmj": room(),
    "pantry.tmj": room("lobby"),
    "kitchen.tmj": room("lobby", "pantry"),
    "world.yaml": "conventions: { maps: { lobby: hall } }",
  });
  expect(world.ways("kitchen").map((way) => way.split(" ")[0])).toEqual(["hall", "pantry"]);
});

test("a map's name may follow the word door without a break", async () => {
  const maps = { home: [area({ name: "doorcellar2" })], cellar1: [], cellar2: [] };
  expect(await linksOf(maps)).toEqual(["home > cellar2"]);
});

test("a door that says nothing leads back, if it is its map's only one", async () => {
  const field = [area({ type: "Door", push: "cave.tmj" })];
  expect(await linksOf({ field, cave: [area({ type: "Door" })] })).toEqual([
    "field > cave",
    "cave > field",
  ]);
});

test("a monster that names a place is no door to it", async () => {
  const field = [area({ type: "enemy", wakeGate: "x", zoneName: "den" }), point("den")];
  expect(await linksOf({ field, cave: [area({ target: "field" })] })).toEqual(["cave > field"]);
});

test("a name with both ends in it leads to the other one", async () => {
  const maps = { forest: [area({ name: "enter_forest_hall" })], hall: [] };
  expect(await linksOf(maps)).toEqual(["forest > hall"]);
});

test("a rule may hold in one map only, and doors led by hand leave the guessed ones", async () => {
  const gate = area({ name: "gate" });
  const world = await load({
    "world.yaml": "conventions: { doors: { name: [gate, hatch], in: yard, to: barn } }",
    "yard.tmj": map([objects("Things", gate, { at: [0, 0], name: "hatch" })]),
    "barn.tmj": map([objects("Things", { at: [0, 0], name: "to_loft" })]),
    "loft.tmj": map([objects("Things", gate)]),
  });
  const leadsTo = (id) => world.ways(id).map((way) => way.split(" ")[0]);
  expect(["yard", "barn", "loft"].map(leadsTo)).toEqual([["barn"], ["loft"], []]);
});

test("a way in and a way out may be named in French", async () => {
  const maps = { gare: [area({ name: "vers_quai" })], quai: [area({ name: "sortie" })] };
  const files = Object.entries(maps).map(([id, all]) => [
    `${id}.tmj`,
    map([objects("Collisions", ...all)]),
  ]);
  const world = await load(Object.fromEntries(files));
  expect([world.ways("gare"), world.ways("quai")]).toEqual([["quai 6,2"], ["gare 6,2"]]);
});

test("hints are no doors, however many, where each map with one has a plain door too", async () => {
  const tokens = [0, 1, 2].map((column) => ({ at: [column, 0], name: "token", prize: "bonus" }));
  const links = await linksOf({
    hub: [area({ target: "level" })],
    level: [area({ target: "hub" }), ...tokens],
    bonus: [],
  });
  expect(links).toEqual(["hub > level", "level > hub"]);
});

test("a number past the last of some numbered maps is missing too", async () => {
  const maps = { map1: [area({ toMap: "2" })], map2: [area({ toMap: "3" })] };
  expect(await linksOf(maps)).toEqual(["map1 > map2"]);
});

test.each([{ destmap: "level_cave" }, { script: "triggers/enter_cave.lua" }])(
  "%o leads to the cave",
  async (written) => {
    expect(await linksOf({ field: [area(written)], cave: [] })).toEqual(["field > cave"]);
  },
);

test("an exit that is named after its own map leads back, whatever other doors that has", async () => {
  const links = await linksOf({
    street: [area({ name: "enter_inn" })],
    inn: [area({ name: "enter_cellar" }), { at: [0, 0], name: "exit_inn" }],
    cellar: [area({ name: "exit_cellar" })],
  });
  expect(links).toEqual(["street > inn", "inn > cellar", "inn > street", "cellar > inn"]);
});

test("doors that are named for a class in a game's code are not taken for ours", async () => {
  const name = "me.LevelEntity";
  const maps = { a: [area({ name, to: "b" })], b: [area({ name, to: "a", fade: "#fff" })] };
  maps.b.push({ at: [0, 0], name, to: "b" });
  expect(await linksOf(maps)).toEqual(["a > b", "b > a", "b > b"]);
});
