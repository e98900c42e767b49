import path from "node:path";
import { expect, test } from "vitest";
import { zonekeepJson } from "../../../support/cli.ts";
import { load } from "./maps.ts";

const inspect = async (name) =>
  (await zonekeepJson("inspect", path.join(import.meta.dirname, "../../cases", name))).json.zones;

test("inspect counts what objects close, and gives arrivals and layers", async () => {
  expect(await inspect("blocked-count-objects")).toMatchObject([{ blocked: 0, closed: 6 }]);
  expect(await inspect("warp-dest-keys")).toMatchObject([
    { id: "dock", portals: [{ to: "inn", cell: { x: 1, y: 2 } }] },
    { id: "inn", portals: [{ to: "dock", cell: { x: 6, y: 2 } }] },
  ]);
  expect((await inspect("visible-collision-layer"))[0]).toMatchObject({
    blocked: 6,
    layers: [
      { name: "Turf", depth: "below" },
      { name: "Rocks", depth: "below" },
      { name: "Collision", depth: "hidden" },
    ],
  });
});

test.each([
  ["bridge-top-tile", "ford", 5, 5],
  ["compound-layer-names", "quay", 6, 6],
  ["edge-polyline", "lane", 40, 40],
  ["tile-property-c", "marsh", 6, 6],
])("%s has its walls, and nothing out of reach", async (name, id, blocked, closed) => {
  const world = await load(name);
  expect([world.zones[id].census.blocked, world.closed(id)]).toEqual([blocked, closed]);
  expect(world.problems.filter(({ severity }) => severity !== "note")).toEqual([]);
});

test.each([
  ["compound-layer-names", "quay", { "awning-over-player": "above", "hedge-collisions": "below" }],
  ["over-and-fringe-layers", "gate", { Turf: "below", Fringe: "among", Over1: "above" }],
  ["z-property", "stall", { Turf: "below", Tarp: "above", Crowns: "above" }],
])("%s is drawn at its depths", async (name, id, depths) => {
  const { zones } = await load(name);
  expect(
    Object.fromEntries(zones[id].scenery.layers.map(({ name: layer, depth }) => [layer, depth])),
  ).toMatchObject(depths);
});

test("markers are not sent to players", async () => {
  const { zones } = await load("visible-collision-layer");
  expect(zones.dune.scenery.layers.map(({ name }) => name)).toEqual(["Turf", "Rocks"]);
});

test.each([
  ["warp-dest-keys", "dock", "inn", ["inn 1,2", "dock 6,2"]],
  ["event-teleport", "barn", "croft", ["croft 1,2", "barn 1,2"]],
  ["exit-url", "foyer", "studio", ["studio 5,2", "foyer 5,2"]],
])("the doors of %s lead there and back", async (name, one, other, ways) => {
  const world = await load(name);
  expect([...world.ways(one), ...world.ways(other), ...world.errors]).toEqual(ways);
});

test("an entry after # is the place arrived at", async () => {
  const { zones } = await load("exit-url");
  expect(zones.foyer.triggers[0].actions).toMatchObject([{ to: { place: "via-foyer" } }]);
});

test("another game's `type` is not ours", async () => {
  expect((await load("foreign-type-property")).errors).toEqual([]);
});

test("areas of the class spawn with monsters in them are no start", async () => {
  const { zones, errors, said } = await load("spawn-class-is-mobs");
  const spawners = zones.heath.spawners.map(
    ({ count, choices }) => `${count.max} ${choices[0].mob.name}`,
  );
  expect([spawners, errors]).toEqual([["3 Bog Newt", "2 Reed Wasp"], []]);
  expect(said("inferred").join()).toContain("no start is marked");
});

test("a layer of walls blocks where it is drawn", async () => {
  const { zones, errors } = await load("wall-layer-offset");
  const { terrain, layout, start } = zones.off;
  expect(terrain.stops.indexOf(7)).toBe(2 * layout.columns + 4);
  expect([start.position.x >> 8, start.position.y >> 8, errors]).toEqual([2, 2, []]);
});

test.each(["", "isle.world"])(
  "a .world file joins its maps, and the start is the one that marks it (%s)",
  async (file) => {
    const { world, said, ways } = await load("world-file", file);
    expect([world.rules.start.zone, said("no-way-in"), ways("west")]).toEqual([
      "west",
      [],
      ["east 0,0"],
    ]);
  },
);
