import { expect, test } from "vitest";
import {
  collisionOf,
  drawn,
  load,
  mapOf,
  objectLayer,
  properties,
  room,
  startOf,
  tileLayer,
} from "../zone-file/maps.ts";

const FLOOR = tileLayer("floor", "2222 2222");
const tile = (number: number, values: Record<string, unknown>) => ({
  id: number - 1,
  properties: properties(values),
});

async function read(layers: Record<string, unknown>[], fields = {}, yaml = "") {
  const { zone, notes, problems } = await load({
    "a.tmj": mapOf([FLOOR, ...layers], fields),
    "a.yaml": yaml,
  });
  expect(problems).toEqual([]);
  return { zone, collision: collisionOf(zone), said: notes.join("\n") };
}

test.each(["walls", "WALLS", "Collision", "Collision Layer 2", "solid", "Blocked"])(
  "a layer named %s blocks, even hidden",
  async (name) => {
    const { collision, said } = await read([tileLayer(name, ".#.. ....", { visible: false })]);

    expect(collision).toBe(".#.. ....");
    expect(said).toContain(`every tile of the layer "${name}" blocks`);
  },
);

const MARKED = tileLayer("things", ".3.. ....");
const SHAPE = { objects: [{ x: 2, y: 2, width: 9, height: 9 }] };

test.each([
  [
    "a layer's property",
    [{ ...MARKED, properties: properties({ collides: true }) }],
    [],
    'layer "things" blocks',
  ],
  [
    "a layer's group",
    [{ type: "group", name: "Walls", layers: [MARKED] }],
    [],
    'layer "things" blocks',
  ],
  ["collides", [MARKED], [tile(3, { collides: true })], 'property "collides"'],
  [
    "Solid, as text",
    [MARKED],
    [tile(3, { Solid: "true" }), tile(2, { solid: "false" })],
    'property "solid"',
  ],
  ["walkable", [MARKED], [tile(3, { walkable: false })], 'property "walkable"'],
  ["a tile's class", [MARKED], [{ id: 2, type: "Wall" }], 'class "Wall"'],
  ["a tile's collision shape", [MARKED], [{ id: 2, objectgroup: SHAPE }], "collision shapes"],
  [
    "an object layer",
    [objectLayer("Collisions", drawn("", "", [1, 0]))],
    [],
    'layer "Collisions" block',
  ],
  [
    "an object's property",
    [objectLayer("props", drawn("", "", [1, 0], { collides: true }))],
    [],
    'layer "props" block',
  ],
])("collision is found from %s, and that is said", async (_, layers, tiles, note) => {
  const { collision, said } = await read(layers, { tiles });

  expect(collision).toBe(".#.. ....");
  expect(said).toContain(note);
});

test("a map that marks no collision is open, and says how to mark some", async () => {
  const { collision, said } = await read([tileLayer("wallpaper", ".#.. ....")]);

  expect(collision).toBe(".... ....");
  expect(said).toContain("nothing marks collision");
});

test("the zone file's list of layers replaces those found by name", async () => {
  const { collision } = await read(
    [tileLayer("walls", "#... ...."), MARKED],
    {},
    "collision: Things",
  );

  expect(collision).toBe(".#.. ....");
});

test("water is seen across, a bridge opens it but no wall, and grass can hide", async () => {
  const tiles = [
    tile(3, { solid: true, ground: "water" }),
    tile(4, { walkable: true }),
    tile(5, { blocksSight: true }),
  ];
  const layers = [
    tileLayer("river", "33.5 ...."),
    tileLayer("walls", "..#. ...."),
    tileLayer("bridge", ".44. ...."),
  ];

  const { collision, zone } = await read(layers, { tiles });

  expect(collision).toBe("~.#* ....");
  expect(zone.terrain.ground!.slice(0, 2)).toEqual(Uint8Array.of(1, 0));
});

test("ground and height come from a tile, or from its layer", async () => {
  const lava = tileLayer("lava", ".... 4...", {
    properties: properties({ harmful: "5", speed: 0.5 }),
  });

  const { terrain } = (
    await read([MARKED, lava], { tiles: [tile(3, { ground: "Ice", elevation: 2 })] })
  ).zone;

  expect([terrain.groundTypes[terrain.ground![1]!]!.speed, terrain.heights![1]]).toEqual([1.5, 2]);
  expect(terrain.groundTypes[terrain.ground![4]!]).toMatchObject({
    speed: 0.5,
    damagePerSecond: 5,
  });
});

test("layers are drawn under or over the characters by name, and a tile can change at night", async () => {
  const layers = [MARKED, tileLayer("Roof", "4... ...."), tileLayer("hiddenWalls", "4... ....")];

  const { scenery } = (await read(layers, { tiles: [tile(3, { night: 5 })] })).zone;

  expect(scenery.layers).toMatchObject([
    { depth: "below" },
    { depth: "below" },
    { depth: "above" },
    { isCover: true },
  ]);
  const lamp = scenery.tiles.find(({ atNight }) => atNight)!;
  expect([lamp.frames[0]!.x, scenery.tiles[lamp.atNight! - 1]!.frames[0]!.x]).toEqual([32, 80]);
});

test.each([
  ["an object's class", [objectLayer("x", drawn("", "PlayerSpawn", [3, 1]))], {}, ""],
  ["an object's name", [objectLayer("x", drawn("Spawn Point", "", [3, 1]))], {}, ""],
  ["an object's layer", [objectLayer("start", drawn("", "", [3, 1]))], {}, ""],
  [
    "a tile named player",
    [tileLayer("x", ".... ...3")],
    { tiles: [tile(3, { name: "player" })] },
    "",
  ],
  ["the map's start", [], { properties: properties({ start: "3,1" }) }, ""],
  ["the map's spawn", [], { properties: properties({ spawn: '[{"x": 3, "y": 1}]' }) }, ""],
  ["the map's spawn, as a pair", [], { properties: properties({ spawn: "[3, 1]" }) }, ""],
  [
    "the zone file, before any other",
    [objectLayer("x", drawn("start", "", [0, 0]))],
    {},
    "start: [3, 1]",
  ],
])("the start is found from %s", async (_, layers, fields, yaml) => {
  const { zone, said } = await read(layers, fields, yaml);

  expect(startOf(zone)).toEqual([3, 1]);
  expect(said).not.toContain("no start");
});

test("with no start, players arrive in the largest open area, and that is said", async () => {
  const { zone, notes } = await load({ "a.tmj": room("....#.#..") });

  expect(startOf(zone)).toEqual([3, 0]);
  expect(notes).toContain(
    "no start is marked, so players arrive at 3,0, in the largest open area.",
  );
});

test("on an isometric map an object is on the cell that Tiled shows it on", async () => {
  const layers = [objectLayer("Enemies", drawn("Rat", "", [3, 1]))];

  const { zone } = await read(layers, { orientation: "isometric", tilewidth: 32 });

  expect(zone.spawners).toMatchObject([{ cells: [7] }]);
});

test("a tile object that is a mob stands where its foot is, and takes its picture along", async () => {
  const { zone } = await read([objectLayer("mobs", { ...drawn("Rat", "", [3, 2]), gid: 4 })]);

  expect(zone.spawners).toMatchObject([
    { cells: [7], choices: [{ mob: { look: expect.stringMatching(/^tile:\d+$/) } }] },
  ]);
  expect(
    zone.scenery.layers.flatMap((layer) => (layer.kind === "sprites" ? layer.sprites : [])),
  ).toEqual([]);
});

test("an object that is solid as well as something else blocks, and its tile's properties are no settings", async () => {
  const settings = properties({ collides: true, night: 3, text: "Keep out" });
  const sign = {
    name: "notice",
    type: "sign",
    x: 16,
    y: 0,
    width: 16,
    height: 16,
    properties: settings,
  };

  const { zone, collision } = await read([objectLayer("things", sign)]);

  expect([collision, zone.triggers.map(({ name }) => name)]).toEqual([".#.. ....", ["notice"]]);
});
