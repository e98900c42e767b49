import { expect, test } from "vitest";
import { load, map, objects, tiles } from "./maps.ts";

const PLACED = JSON.stringify({
  maps: [
    { fileName: "west.tmj", x: -128, y: 0 },
    { fileName: "east.tmj", x: 0, y: -32, width: 0, height: 0 },
  ],
});
const ISLE = { "west.tmj": map(), "east.tmj": map(), "isle.world": PLACED };

test("walking off an edge enters the next map at the same place, and straight back again", async () => {
  const { scene, ada } = (await load(ISLE)).play("west", 6, 1);
  ada.steer(0, 1);
  scene.advance({ ticks: 1 });
  ada.steer(1, 0);
  scene.advance({ ticks: 1 });
  const { y } = ada.position;

  while (ada.zone === "west") scene.advance({ ticks: 1 });
  scene.advance({ ticks: 1 });

  expect([ada.cell.x, ada.position.y]).toEqual([0, y + 2 * 256]);
  ada.steer(0, 0);
  ada.steer(-1, 0);
  scene.advance({ seconds: 1 });
  ada.steer(0, 0);
  ada.steer(-1, 0);
  scene.advance({ seconds: 1 });
  expect([ada.zone, ada.position.y]).toEqual(["west", y]);
});

test("an edge is no way where either side is closed or no map lies beyond, and can be walked along", async () => {
  const world = await load({
    ...ISLE,
    "east.tmj": map([tiles("Walls", "0".repeat(16) + "2" + "0".repeat(31))]),
  });
  expect(world.play("west", 5, 0).hold(1, 0)).toBe("west 7,0");
  expect(world.play("west", 5, 5).hold(1, 0)).toBe("west 7,5");
  expect(world.play("west", 7, 0).hold(0, 1)).toBe("west 7,5");
  expect(world.play("west", 3, 2).click(7, 2)).toBe("east 0,4");
});

test("a pattern places maps by their names", async () => {
  const patterns = [{ regexp: "m(\\d+)_(\\d+)", multiplierX: 128, multiplierY: 96 }];
  const world = await load({
    "m0_0.tmj": map(),
    "m0_1.tmj": map(),
    "m5_5.tmj": map(),
    "all.world": JSON.stringify({ patterns }),
  });
  expect([world.ways("m0_0"), world.ways("m5_5")]).toEqual([["m0_1 0,0"], []]);
});

test("a game that travels by doors gains no edges, unless it asks", async () => {
  const door = (target) => map([objects("Doors", { at: [3, 3], target })]);
  const files = { ...ISLE, "west.tmj": door("east"), "east.tmj": door("west"), "north.tmj": map() };
  expect((await load(files)).play("west", 5, 1).hold(1, 0)).toBe("west 7,1");
  const asked = await load({ ...files, "world.yaml": "conventions: { edges: true }" });
  expect(asked.play("west", 5, 1).hold(1, 0)).toMatch(/^east/);
});

test.each([
  ["{", /JSON|end/i],
  ['{"maps": [{"fileName": "gone.tmx"}]}', /"gone.tmx" was not found/],
  ['{"patterns": [{"regexp": "("}]}', /pattern "\(" cannot be used/],
  ['{"patterns": [{"regexp": "^(((.*)*)*)*!"}]}', /cannot be used: .*timed out/],
])("a .world file of %s is warned of, and the maps load", async (text, message) => {
  const { problems, zones, errors } = await load({
    "the-long-name-of-a-map-in-the-far-west.tmj": map(),
    "isle.world": text,
  });
  expect([Object.keys(zones).length, errors]).toEqual([1, []]);
  expect(problems.find(({ file }) => file.endsWith(".world")).message).toMatch(message);
});
