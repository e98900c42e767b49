import { expect, test } from "vitest";
import { createGrid } from "../../../../shared/grid/grid.ts";
import { canSee } from "../../../../shared/grid/sight.ts";
import { open } from "../../open.ts";
import { load, map, objects, tiles } from "./maps.ts";

const yard = (...args) => load({ "yard.tmj": map(...args) });
const ROW = "00000000 00000000 22222222 00000000 00000000 00000000";

test("a line on a border stops walkers and sight, and a click goes round it", async () => {
  const world = await yard([
    objects("Collisions", {
      at: [4, 0],
      line: [
        [0, 0],
        [0, 4],
      ],
    }),
  ]);
  const grid = createGrid(world.zones.yard.layout, world.zones.yard.terrain);

  expect(world.closed("yard")).toBe(0);
  expect([world.play("yard", 1, 1).hold(1, 0), world.play("yard", 6, 1).hold(-1, 0)]).toEqual([
    "yard 3,1",
    "yard 4,1",
  ]);
  expect(world.play("yard", 3, 2).click(4, 2)).toBe("yard 4,2");
  expect(
    [1, 5].map((row) => canSee(grid, grid.centreOf(row * 8 + 2), grid.centreOf(row * 8 + 6))),
  ).toEqual([false, true]);
});

test("a ledge is passed one way, and check knows what lies on each side of it", async () => {
  const things = (row) =>
    objects(
      "Things",
      { at: [1, row], name: "start" },
      { at: [6, 5 - row], type: "portal", cell: "7,5" },
    );
  const ledge = (row) =>
    yard([tiles("Cliff", ROW), things(row)], { kinds: { 2: { exit_from: "down" } } });
  const world = await ledge(0);

  expect([world.play("yard", 1, 0).hold(0, 1), world.play("yard", 1, 5).hold(0, -1)]).toEqual([
    "yard 1,5",
    "yard 1,3",
  ]);
  expect(world.play("yard", 1, 4).click(1, 0)).toBe("yard 1,3");
  expect([world.said("unreachable").length, world.said("no-way-out").length]).toEqual([0, 1]);
  expect((await ledge(5)).said("unreachable")).toHaveLength(1);
});

test.each([
  [{ enter_from: "up" }, "yard 1,5", "yard 1,3"],
  [{ enter_from: "" }, "yard 1,1", "yard 1,3"],
  [{ collide_up: true }, "yard 1,1", "yard 1,2"],
])("a tile with %o is entered only so", async (kind, down, up) => {
  const world = await yard([tiles("Things", ROW)], { kinds: { 2: kind } });
  expect([world.play("yard", 1, 0).hold(0, 1), world.play("yard", 1, 5).hold(0, -1)]).toEqual([
    down,
    up,
  ]);
});

test("a gap that holds no cell's middle stays a way, and a crack does not become one", async () => {
  const gap = (from, to) =>
    yard([objects("Collisions", { at: [0, 2, from, 2] }, { at: [to, 2, 8 - to, 2] })]);
  expect((await gap(3.6, 4.4)).play("yard", 3, 0).click(3, 5)).toBe("yard 3,5");
  expect((await gap(3.9, 4.1)).play("yard", 3, 0).click(3, 5)).toBe("yard 3,1");
});

test("a thin shape between two middles closes neither cell", async () => {
  const world = await yard([objects("Collisions", { at: [0, 2.8, 8, 0.3] })]);
  expect([world.closed("yard"), world.play("yard", 1, 0).hold(0, 1)]).toEqual([0, "yard 1,2"]);
});

test("a line that a lever names is made of whole cells, which the lever can open", async () => {
  const fence = objects("Collisions", {
    at: [4, 0],
    name: "bars",
    line: [
      [0, 0],
      [0, 6],
    ],
  });
  const lever = { type: "lever", at: [2, 2], do: { tiles: { object: "bars", solid: false } } };
  const world = await load({
    "yard.tmj": map([fence]),
    "yard.zone.json": JSON.stringify({ objects: { lever } }),
  });
  const { ada, scene, hold } = world.play("yard", 2, 1);
  expect(hold(1, 0)).toBe("yard 3,1");
  ada.interact("lever");
  scene.advance({ seconds: 1 });
  expect(hold(1, 0)).toMatch(/^yard 7/);
});

test.each([
  ["MAP_COLLISION_LAYER", 8],
  ["treeColliders", 8],
  ["no collision", 0],
  ["wall decorations", 0],
])("a layer called %s closes %i cells", async (name, closed) => {
  expect((await yard([tiles(name, ROW)])).closed("yard")).toBe(closed);
});

test.each([
  [ROW, 8],
  [ROW.replaceAll("0", "3").replaceAll("2", "0"), 8],
])(
  "a layer called walkable is the walls or the floor, by where the doors are",
  async (rows, closed) => {
    const room = (target) =>
      map([tiles("Walkable", rows), objects("Doors", { at: [3, 5], target })]);
    expect((await load({ "a.tmj": room("b"), "b.tmj": room("a") })).closed("a")).toBe(closed);
  },
);

test("layers after the characters' cover them, but one that would hide everything does not", async () => {
  const world = await yard([
    tiles("Rug", ROW),
    objects("Player"),
    tiles("Lamps", ROW),
    tiles("Overlay", "3".repeat(48)),
  ]);
  expect(world.depths("yard")).toEqual({
    Ground: "below",
    Rug: "below",
    Lamps: "above",
    Overlay: "below",
  });
});

test("a speck is a post in the open, and only a ragged edge beside a wall", async () => {
  const speck = (column) => ({ at: [column + 0.1, 3.1, 0.2, 0.2] });
  const closed = async (column) =>
    (await yard([objects("Collisions", { at: [0, 0, 1, 6] }, speck(column))])).closed("yard");
  expect([await closed(4), await closed(1)]).toEqual([7, 6]);
});

test("props block by their shapes alone, whatever their layer is called", async () => {
  const yardFile = JSON.parse(map([tiles("Collision", ROW.replace("222", "333"))]));
  yardFile.tilesets[0].tiles[2].objectgroup = objects("", { at: [0, 0] });
  const files = { "yard.tmj": JSON.stringify(yardFile) };
  const ruled = await load({ ...files, "world.yaml": "conventions: { props: Collision }" });
  expect([(await load(files)).closed("yard"), ruled.closed("yard")]).toEqual([8, 3]);
});

test("a large tile blocks its own cell, or by a rule all that it covers", async () => {
  const boulder = tiles("Things", "0".repeat(26) + "2" + "0".repeat(21));
  const yardFile = JSON.parse(map([boulder], { kinds: { 2: { solid: true } } }));
  Object.assign(yardFile.tilesets[0], { tilewidth: 32, tileheight: 32 });
  const files = { "yard.tmj": JSON.stringify(yardFile) };
  const ruled = await load({ ...files, "world.yaml": "conventions: { large: { has: solid } }" });
  expect([(await load(files)).closed("yard"), ruled.closed("yard")]).toEqual([1, 4]);
  expect(ruled.play("yard", 7, 2).hold(-1, 0)).toBe("yard 4,2");
});

test("a fence on a border stays whole in a map whose other shapes are rounded", async () => {
  const fence = {
    at: [0, 3],
    line: [
      [0, 0],
      [8, 0],
    ],
  };
  const world = await yard([objects("Collisions", fence, { at: [6.2, 0.2, 0.7, 0.7] })]);
  const walked = [0, 1, 2, 3, 4, 5, 6, 7].map((x) => world.play("yard", x, 1).hold(0, 1));
  expect(walked.map((where) => where.split(",")[1]).join("")).toBe("22222222");
});

test("tiles that are given only a height are square", async () => {
  const written = JSON.parse(map([tiles("Walls", ROW)]));
  delete written.tilesets[0].tilewidth;
  const world = await load({ "yard.tmj": JSON.stringify(written) });
  expect([world.errors, world.closed("yard")]).toEqual([[], 8]);

  delete written.tilesets[0].tileheight;
  const { problems } = await open({ "yard.tmj": JSON.stringify(written) });
  expect(problems[0].message).toContain('"tilewidth" is missing');
});
