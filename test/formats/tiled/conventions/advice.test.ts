import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { KNOWN_GAMES } from "../../../../server/formats/tiled/conventions/games.ts";
import { ConventionSettings } from "../../../../server/formats/tiled/conventions/language.ts";
import { load, map, objects, tiles } from "./maps.ts";

const ROW = "00000000 00000000 22222222 00000000 00000000 00000000";

/** The world as it is once the one line that `check` offers has been pasted. */
async function pasted(files, zone = "") {
  const [message, ...others] = (await load(files)).said("not-understood");
  expect(others).toEqual([]);
  const mended = await load({
    ...files,
    "world.yaml": message.slice(message.indexOf("conventions: ")).replace("ZONE", zone),
  });
  expect([mended.errors, mended.said("not-understood"), mended.said("unknown-key")]).toEqual([
    [],
    [],
    [],
  ]);
  return mended;
}

test.each([
  ["a tile's property", map([tiles("Rocks", ROW)], { kinds: { 2: { hard: true } } })],
  ["a hidden layer", map([tiles("Ebene: 2 #b", ROW, { visible: false })])],
  ["bare shapes", map([objects("Hindernisse", { at: [0, 2, 8, 1] })])],
])(
  "walls that are marked by %s are asked about, with the line that mends them",
  async (_, yard) => {
    expect((await load({ "yard.tmj": yard })).said("no-walls")).toHaveLength(1);
    expect((await pasted({ "yard.tmj": yard })).closed("yard")).toBe(8);
  },
);

test.each([
  [{ type: "teleport", target: "LVL_B" }],
  [{ type: "teleport", name: "LVL_B" }],
  [{ scene: "Second" }],
])("so is a door of %o", async (door) => {
  const walls = tiles("Walls", ROW);
  const files = {
    "yard.tmj": map([walls, objects("Things", { at: [7, 0], ...door })]),
    "cave.tmj": map([walls]),
  };
  expect((await pasted(files, "cave")).ways("yard")).toEqual([expect.stringMatching(/^cave/)]);
});

test("and so are spawns", async () => {
  const areas = objects(
    "Things",
    { at: [0, 0, 2, 2], type: "spawn", name: "rat" },
    { at: [4, 4, 2, 2], type: "spawn", name: "bat" },
  );
  const { zones } = await pasted({ "yard.tmj": map([tiles("Walls", ROW), areas]) });
  expect(zones.yard.mobs.map(({ name }) => name)).toEqual(["rat", "bat"]);
});

test("the lines keep what the world file has already, and a slip in them is named", async () => {
  const files = { "yard.tmj": map([tiles("Rocks", ROW)], { kinds: { 2: { hard: true } } }) };
  const world = await load({
    ...files,
    "world.yaml": "conventions:\n  above: Roof\n  wals: Rocks\n",
  });
  expect(world.said("not-understood")).toEqual([expect.stringContaining("above: { layer: Roof }")]);
  expect(world.problems).toContainEqual(
    expect.objectContaining({ line: 3, message: expect.stringContaining('Did you mean "walls"') }),
  );
});

test.each(Object.entries(KNOWN_GAMES))(
  "%s is written in the language of a world file",
  (_, { signs, conventions }) => {
    expect(
      ConventionSettings.safeParse(conventions).error ??
        ConventionSettings.safeParse({ walls: signs }).error,
    ).toBeUndefined();
  },
);

test("a known game is told by its signs, and can be refused", async () => {
  const marks = tiles("Collision", "11112222" + "0".repeat(40));
  const warp = objects("Objects", {
    at: [3, 3],
    type: "WARP",
    dest_map: "001-1",
    dest_x: 5,
    dest_y: 5,
  });
  const files = { "001-1.tmj": map([tiles("Fringe", ROW), marks, warp]) };

  const world = await load(files);

  expect([world.closed("001-1"), world.ways("001-1"), world.depths("001-1").Collision]).toEqual([
    4,
    ["001-1 5,5"],
    "hidden",
  ]);
  expect(world.said("guess").join()).toContain("The Mana World");
  expect(
    (await load({ ...files, "world.yaml": "conventions: { like: none }" })).closed("001-1"),
  ).toBe(8);
});

test("Flare's maps, as they are drawn in Tiled, have their doors, pits, monsters and start", async () => {
  const layers = [
    tiles("collision", "12345600" + "0".repeat(40)),
    objects("event", { at: [7, 5], intermap: "maps/cave.txt,2,3" }),
    objects("enemy", { at: [0, 4, 2, 2], category: "goblin", number: "2,3", level: "4,5" }),
  ];
  const { zones, ways } = await load({
    "camp.tmj": map(layers, { properties: { hero_pos: "6,2" } }),
    "cave.tmj": map(),
  });
  const { terrain, spawners, start } = zones.camp;
  expect([Array.from(terrain.stops.slice(0, 6)), ways("camp"), start.position.x >> 8]).toEqual([
    [7, 1, 7, 1, 0, 0],
    ["cave 2,3"],
    6,
  ]);
  expect(spawners).toMatchObject([
    {
      count: { min: 2, max: 3 },
      choices: [{ mob: { name: "goblin", level: 4 } }, { mob: { level: 5 } }],
    },
  ]);
});

test("Kaetram's doors lead to one another within a map", async () => {
  const doors = objects(
    "doors",
    { id: 1, at: [1, 1], destination: 2 },
    { id: 2, at: [6, 4], destination: 1 },
  );
  const world = await load({
    "world.tmj": map([tiles("walls", ROW), tiles("rocks", "3" + "0".repeat(47)), doors], {
      kinds: { 3: { c: "" } },
    }),
  });
  expect([world.closed("world"), world.ways("world")]).toEqual([1, ["world 5,4", "world 2,1"]]);
});

test("the manual's example means what it says", async () => {
  const page = readFileSync(
    path.join(import.meta.dirname, "../../../../docs/reference/other-games.md"),
    "utf8",
  );
  const layers = [
    tiles("Cliffs", ROW),
    objects("Things", { at: [7, 5], type: "hole", falls_to: "BOSS_ROOM", landing: "40,24" }),
    objects("Nests", { at: [0, 4, 2, 2], species: "wasp", eggs: 4 }),
  ];
  const world = await load({
    "hill.tmj": map(layers),
    "lair.tmj": map(),
    "world.yaml": /```yaml\n([^`]*)/.exec(page)[1],
  });

  expect([
    world.closed("hill"),
    world.ways("hill"),
    world.zones.hill.spawners[0].count.max,
  ]).toEqual([8, ["lair 2,1"], 4]);
  expect(
    world.problems.filter(({ severity }) => severity !== "note").map(({ code }) => code),
  ).toEqual(["no-way-out"]);
});

test("a map's file with nothing in it is said to be empty", async () => {
  const { errors } = await load({ "yard.tmx": "" }, "yard.tmx");
  expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/^this is empty/)]);
});

test("the lines keep a door's cell as it was written", async () => {
  const world = await pasted({
    "world.yaml": "conventions: { doors: { name: well, cell: [3, 4] } }",
    "a.tmj": map([
      tiles("Ebene", ROW, { visible: false }),
      objects("Things", { at: [0, 0], name: "well" }),
    ]),
  });
  expect(world.ways("a")).toEqual(["a 3,4"]);
});
