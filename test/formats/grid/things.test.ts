import { expect, test } from "vitest";
import { png } from "../png.ts";
import { CELLAR, collisionOf, HILL, load, tileAt } from "./samples.ts";

test("types stand for the start, mobs, a door, chests and a portal", () => {
  const { zone, said } = load({ "cellar.yaml": CELLAR });

  expect(said).toEqual([]);
  expect(zone.banner.name).toBe("The Cellar");
  expect(zone.start?.position).toEqual({ x: 384, y: 384 });
  expect(zone.spawners.map(({ cells }) => cells)).toEqual([[18], [19]]);
  expect(zone.mobs).toMatchObject([{ name: "Rat", level: 2, look: "rat" }]);
  expect(zone.doors).toMatchObject([{ name: "Oak door", cells: [26, 37], locked: true }]);
  expect(collisionOf(zone)[2]).toBe("#.........#");
  expect(zone.triggers.map(({ name, cells }) => [name, cells])).toEqual([
    ["Portal", [34, 35]],
    ["Old chest", [39]],
    ["Old chest", [40]],
  ]);
  expect(zone.census).toEqual({ blocked: 29, portals: ["village"], spawners: 2 });
  expect(tileAt(zone, "ground", 18)).toBe(tileAt(zone, "ground", 13));
});

test("a zone file beside a grid describes what its types name", () => {
  const { zone, said } = load({
    "a.json":
      '{"tiles": ["ssG^"], "types": {"s": {"object": "Notice"}, "G": {"type": "mob", "name": "Guard"}}}',
    "a.zone.yaml": `types: { ^: { trap: 5 } }
objects: { Notice: { type: sign, text: Halt } }
mobs: { Guard: { level: 9 } }`,
  });

  expect(said).toEqual([]);
  expect(zone.mobs).toMatchObject([{ name: "Guard", level: 9 }]);
  expect(zone.triggers.map(({ actions }) => actions[0])).toEqual([
    { type: "say", text: "Halt" },
    { type: "say", text: "Halt" },
    { type: "hurt", damage: { min: 5, max: 5 } },
  ]);
});

test("a mob walks off with its sprite, and a chest's stays on the map", () => {
  const { zone } = load({
    "a.yaml":
      "tiles: [.wC]\ntypes:\n  w: { mob: Wolf, sprite: a.png }\n  C: { chest: true, sprite: a.png }",
    "a.png": png(16, 16),
  });

  const look = Number(zone.mobs[0]!.look.replace("tile:", ""));
  expect(zone.scenery.tiles[look - 1]?.frames).toHaveLength(1);
  expect(tileAt(zone, "objects", 1)).toBeUndefined();
  expect(tileAt(zone, "objects", 2)?.frames).toHaveLength(1);
});

test("a height map has its heights, frames, cliffs, void and objects", () => {
  const { zone, said } = load({ "hill.json": HILL, "hill.png": png(192, 160) });

  expect(said).toEqual([]);
  expect(zone.layout).toMatchObject({ orientation: "isometric", tileWidth: 64, tileHeight: 32 });
  expect(zone.scenery.heightStepPixels).toBe(16);
  expect([...zone.terrain.heights!]).toEqual([4, 2, 1, 3, 1, 0]);
  expect(collisionOf(zone)).toEqual(["#..", "..~"]);
  expect(zone.census.blocked).toBe(1);
  expect(tileAt(zone, "ground", 2)).toMatchObject({
    frames: [
      { x: 64, y: 0, width: 64, height: 32, ms: 300 },
      { x: 128, y: 0, width: 64, height: 32, ms: 300 },
    ],
    cliff: {
      top: { x: 64, y: 32, width: 64, height: 16 },
      middle: { x: 64, y: 48, width: 64, height: 16 },
      bottom: { x: 64, y: 64, width: 64, height: 16 },
    },
  });
  expect(tileAt(zone, "objects", 0)).toMatchObject({ width: 40, offsetX: -20, offsetY: -54 });
  expect(tileAt(zone, "objects 2", 0)).toMatchObject({ width: 20 });
});

test("heights may be rows of digits, and stay as written where no void is sunken", () => {
  const { zone } = load({ "a.yaml": 'tiles: ["...", ".. "]\nheights: ["012", "34 "]\nmaxStep: 2' });

  expect([...zone.terrain.heights!]).toEqual([0, 1, 2, 3, 4, 0]);
  expect(zone.terrain.maxStep).toBe(2);
});
