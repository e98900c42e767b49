import { expect, test } from "vitest";
import { load, map, objects, tiles } from "./maps.ts";

const ROW = "00000000 00000000 22222222 00000000 00000000 00000000";
const FULL = ROW.replaceAll("0", "3");

/** A map with a door in it, so that it is plainly another game's. */
const town = (layers, kinds = {}, other = map()) =>
  load({
    "a.tmj": map([...layers, objects("Doors", { at: [3, 5], target: "b" })], { kinds }),
    "b.tmj": other,
  });

test.each([
  ["markers in every cell", tiles("Collision", FULL), {}, 8],
  ["art in every cell", tiles("Walls", "23456789".repeat(6)), {}, 0],
  ["tiles that say where to walk", tiles("Terrain", FULL), { 3: { passable: "True" } }, 8],
  ["objects called wall", objects("Things", { at: [0, 2, 8, 1], name: "wall" }), {}, 8],
  ["a layer of hitboxes", tiles("hitboxes", ROW), {}, 8],
  ["tiles that are called obstacles", tiles("Land", ROW), { 2: { sort: "Obstacle" } }, 8],
  ["all but some areas", objects("Things", { at: [0, 3, 8, 3], type: "WALK_AREA" }), {}, 24],
  ["all but a named area", objects("Things", { at: [0, 3, 8, 3], name: "walkable_1" }), {}, 24],
  ["a layer of physics", tiles("physics", ROW.replace("2", "3")), {}, 8],
  ["a layer of blocks", tiles("Blocks", ROW.replace("2", "3")), {}, 8],
  [
    "the nameless shapes among named ones",
    objects("Fences", { at: [0, 2, 4, 1] }, { at: [5, 2, 3, 1] }, { at: [4, 2], name: "stile" }),
    {},
    7,
  ],
  ["shapes of water", objects("Water", { at: [0, 2, 8, 1] }), {}, 8],
  [
    "all but the tiles that say no",
    tiles("Collision", "22223333".repeat(2) + "0".repeat(32)),
    { 3: { collides: false } },
    8,
  ],
])("another game's walls may be %s", async (_, layer, kinds, closed) => {
  expect((await town([layer], kinds)).closed("a")).toBe(closed);
});

test("where tiles say that they block, one that says nothing is open", async () => {
  const land = tiles("Terrain", "2".repeat(16) + "4".repeat(8) + "3".repeat(24));
  const world = await town([land], { 2: { passable: false }, 3: { passable: true } });
  expect(world.closed("a")).toBe(16);
});

test("a guess is not followed in a map that it would close altogether", async () => {
  const world = await town([tiles("Trees", ROW)], {}, map([tiles("Trees", FULL)]));
  expect([world.closed("a"), world.closed("b"), world.errors]).toEqual([8, 0, []]);
});

test("buildings block, unless the game marks which parts of them do", async () => {
  const marked = (...marks) => town([tiles("Buildings", ROW), objects("Collisions", ...marks)]);
  const worlds = [await marked(), await marked({ at: [0, 0] }), await marked({ at: [0, 2, 3, 1] })];
  expect(worlds.map((world) => world.closed("a"))).toEqual([8, 9, 3]);
  expect(worlds[1].said("guess")).toContain('the layer "Buildings" is guessed to block.');
});

test("a picture of a tree blocks at its foot, and is walked behind", async () => {
  const world = await town([objects("Trees", { at: [3, 4, 1, 4], gid: 2 })]);
  const across = (row) => world.play("a", 0, row).hold(1, 0);
  expect([across(1), across(3)]).toEqual(["a 7,1", "a 2,3"]);
});

test("walls are only art where the game draws its collision over them", async () => {
  const walls = tiles("Walls", ROW.replace("2", "3"));
  const marked = (at) => town([walls, objects("Collisions", { at })], {}, map([walls]));
  const [over, apart] = [await marked([0, 2, 6, 1]), await marked([0, 0, 6, 1])];
  expect([over.closed("a"), over.closed("b"), apart.closed("a")]).toEqual([6, 8, 14]);
  expect(over.said("guess").join()).toContain('"Walls" is guessed to be only art');
});

test("a floor is walked on even if its tiles say that they collide", async () => {
  const kinds = { 1: { collides: true }, 2: { collides: true } };
  expect((await town([tiles("Things", ROW)], kinds)).closed("a")).toBe(8);
});

test("a layer of nameless shapes blocks in a game that has no other collision", async () => {
  const shapes = objects("col", { at: [0, 2, 8, 1] });
  const worlds = [
    await town([shapes]),
    await town([shapes, objects("Collisions", { at: [0, 0] })]),
  ];
  expect(worlds.map((world) => world.closed("a"))).toEqual([8, 1]);
});

test("in a map that outlines its collision with shapes, walls and buildings are only art", async () => {
  const art = [
    tiles("Walls", ROW.replace("2", "3")),
    tiles("Houses", "2".repeat(8).padEnd(48, "0")),
  ];
  const shapes = objects("Collisions", { at: [0, 4] }, { at: [2, 4] }, { at: [4, 4] });
  const border = tiles("Border", "23".padStart(48, "0"));
  const world = await town([...art, border, shapes], {}, map(art));
  expect([world.closed("a"), world.closed("b")]).toEqual([5, 16]);
});

test("shapes of the class Wall outline a map too", async () => {
  const shapes = [0, 2, 4].map((column) => ({ at: [column, 4], type: "Wall" }));
  const world = await town([tiles("Walls", ROW.replace("2", "3")), objects("Things", ...shapes)]);
  expect(world.closed("a")).toBe(3);
});

test("a property may block by being there, as a class with no members", async () => {
  const world = await town([tiles("Land", ROW)], { 2: { blocks_walking: {} } });
  expect(world.closed("a")).toBe(8);
});

test("a frame that reaches a little way into the map closes no cell", async () => {
  const world = await town([objects("Collisions", { at: [-1, 0, 1.25, 6] }, { at: [4, 2] })]);
  expect(world.closed("a")).toBe(1);
});

test("the upper parts of trees do not block, and nor does the scenery of a known game", async () => {
  const known = await load({
    "world.yaml": "conventions: { like: rpg-js }",
    "a.tmj": map([tiles("Trees", ROW)]),
  });
  const unknown = await town([tiles("tree_up", ROW)]);
  expect([known.closed("a"), unknown.closed("a")]).toEqual([0, 0]);
});

test("platforms block in a game that has no other collision", async () => {
  const layer = tiles("Platforms", ROW.replace("2", "3"));
  const marked = map([objects("Collisions", { at: [0, 0] })]);
  const worlds = [await town([layer]), await town([layer], {}, marked)];
  expect(worlds.map((world) => world.closed("a"))).toEqual([8, 0]);
});

test("a floor that is marked in one map is looked for in a map of mostly sea", async () => {
  const [land, sea] = ["33333".padEnd(8, "2").repeat(2).padEnd(48, "2"), "3".padEnd(48, "2")];
  const kinds = { 3: { walkable: true } };
  const world = await town([tiles("Land", land)], kinds, map([tiles("Land", sea)], { kinds }));
  expect([world.closed("a"), world.closed("b")]).toEqual([38, 47]);
});

test("shapes still block on a layer that is called like one of art", async () => {
  const shapes = [0, 2, 4].map((column) => ({ at: [column, 4], type: "collision" }));
  const world = await town([tiles("walls", ROW.replace("2", "3")), objects("walls", ...shapes)]);
  expect(world.closed("a")).toBe(3);
});
