import path from "node:path";
import { expect, test } from "vitest";
import { loadWorld } from "../../../server/world/load.ts";
import { drawn, load, mapOf, room, tileLayer, worldFolder } from "../../formats/zone-file/maps.ts";

/** Two zones joined both ways. The right of each is walled off. */
const PLAN = "...#.... ...#....";
const WORLD = {
  "world.yaml": "start: town",
  "town.tmj": room(PLAN, drawn("start", "", [0, 0]), drawn("", "portal", [2, 0], { to: "forest" })),
  "forest.tmj": room(
    PLAN,
    drawn("start", "", [0, 0]),
    drawn("Glade", "", [1, 1]),
    drawn("", "portal", [2, 0], { to: "town" }),
  ),
};

async function check(files: Record<string, string>) {
  return (await load({ ...WORLD, ...files })).problems;
}

test("a sound world has no problems", async () => {
  expect(await check({})).toEqual([]);
});

const drops = (settings: string) => `{ at: [1, 1], regular: { drops: ${settings} } }`;
const quest = (objective: string) => `{ automatic: true, objectives: ${objective} }`;

test.each([
  [
    "objects",
    "{ at: [1, 1], to: forrest }",
    'error unknown-zone: portal "it" leads to "forrest", which is not a zone. Did you mean "forest"?',
  ],
  [
    "objects",
    "{ at: [1, 1], to: forest, place: glad }",
    'error unknown-place: portal "it" leads to "glad", which is not a place in "forest". Did you mean "Glade"?',
  ],
  ["objects", "{ at: [1, 1], type: portal }", "error portal-to-nowhere"],
  [
    "objects",
    "{ at: [1, 1], to: forest, cell: [3, 0] }",
    'error arrival-in-wall: portal "it" leads into a wall, at 3,0',
  ],
  ["objects", "{ at: [1, 1], to: forest, cell: [30, 0] }", "error arrival-off-map"],
  [
    "objects",
    "{ at: [1, 1], to: forest, cell: [6, 0] }",
    'warning no-way-out: whoever arrives at 6,0 in "forest"',
  ],
  [
    "objects",
    "{ at: [1, 1], type: portal, cell: [6, 0] }",
    'warning no-way-out: whoever arrives at 6,0 in "town"',
  ],
  [
    "objects",
    "{ at: [6, 1], to: forest }",
    'warning unreachable: no player can get to this portal, "it". Open a way',
  ],
  [
    "objects",
    "{ at: [4, 1], type: chest }",
    'warning unreachable: no player can get to this trigger, "it". Open a way',
  ],
  [
    "objects",
    "{ at: [6, 1], type: door }",
    'warning unreachable: no player can get to this door, "it". Open a way',
  ],
  [
    "resources",
    "{ at: [6, 1] }",
    'warning unreachable: no player can get to this resource, "it". Open a way',
  ],
  [
    "mobs",
    "{ at: [6, 1] }",
    'warning unreachable: no player can get to this spawner of "It". Open a way',
  ],
  ["mobs", "{ at: [1, 1], faction: hostil }", 'warning unknown-name: the faction "hostil"'],
  ["mobs", "{ at: [3, 1] }", 'error spawner-in-wall: this spawner of "It" is in a wall'],
  ["mobs", "{ level: 2 }", 'warning never-placed: the mob "It" never appears'],
  ["objects", "{ type: chest }", "warning never-placed"],
  [
    "mobs",
    "{ at: [1, 1], levle: 2 }",
    'warning unknown-key: unknown key "levle" is ignored. Did you mean "level"?',
  ],
  [
    "objects",
    "{ at: [1, 1], do: { giev: Gem } }",
    'error unknown-name: there is no action named "giev". Did you mean "give"?',
  ],
  [
    "objects",
    "{ at: [1, 1], do: Hi., if: { not: { flga: a } } }",
    'error unknown-name: there is no condition named "flga". Did you mean "flag"?',
  ],
  [
    "mobs",
    "{ at: [1, 1], behaviour: wonder }",
    'error unknown-name: there is no behaviour named "wonder". Did you mean "wander"?',
  ],
  [
    "mobs",
    "{ at: [1, 1], spells: [{ type: misile }] }",
    'error unknown-name: there is no spell named "misile". Did you mean "missile"?',
  ],
  [
    "objects",
    "{ at: [1, 1], do: { give: Swod } }",
    'warning unknown-item: the item "Swod" is not defined, so it does nothing. Did you mean "Sword"?',
  ],
  [
    "objects",
    "{ at: [1, 1], type: door, key: Iron Key }",
    'warning unobtainable-item: this needs "Iron Key"',
  ],
  [
    "mobs",
    drops("{ blueprints: [{ name: Tusk }] }"),
    "warning impossible-drop: these blueprints never drop",
  ],
  [
    "mobs",
    drops("{ table: [Tusk], rolls: 0 }"),
    "warning impossible-drop: this table is never rolled",
  ],
  [
    "mobs",
    drops("{ table: [{ item: Tusk, weight: 0 }] }"),
    "warning impossible-drop: nothing in this table",
  ],
  [
    "mobs",
    drops("{ items: { item: Tusk, chance: 0 } }"),
    "warning impossible-drop: an item with a chance",
  ],
  ["mobs", drops("{ chance: 140 }"), "error invalid-value"],
  [
    "mobs",
    "{ at: [1, 1], dialogue: { start: { say: Hm., choices: { text: Go., goto: strat } } } }",
    'error broken-dialogue: this choice leads to "strat", which is not in its dialogue. Did you mean "start"?',
  ],
  [
    "objects",
    "{ at: [1, 1], do: { talk: Elder } }",
    'error unknown-mob: there is no mob named "Elder"',
  ],
  ["mobs", "{ at: [1, 1], quests: cull }", 'error unknown-quest: there is no quest "cull"'],
  ["quests", "{ automatic: true, after: cull }", "error unknown-quest"],
  ["quests", "{ name: Cull }", "warning broken-quest: nobody starts this quest"],
  ["quests", "{ onStart: { startQuest: it } }", "warning broken-quest: nobody finishes this quest"],
  ["quests", "{ automatic: true, after: it }", "warning broken-quest: this quest can never start"],
  ["quests", quest("{ kill: wolf }"), "error unknown-mob"],
  ["quests", quest("{ reach: forst }"), "error unknown-zone"],
  ["quests", quest("{ reach: forest, place: peak }"), "error unknown-place"],
  ["quests", quest("{ gather: Tusk }"), "warning unobtainable-item"],
])("%s: %s is reported at its line", async (section, block, problem) => {
  const problems = await check({ "town.yaml": `name: Town\n${section}:\n  it: ${block}` });

  expect(problems).toEqual([expect.stringContaining(`town.yaml:3 ${problem}`)]);
});

test.each([
  ["a lever opens", "{ at: [1, 1], type: lever, do: { tiles: { at: [3, 0], solid: false } } }"],
  ["a door leads to", "{ at: [3, 0], type: door }"],
])("what %s can be reached", async (_, way) => {
  expect(
    await check({ "town.yaml": `objects: { way: ${way}, box: { at: [7, 1], type: chest } }` }),
  ).toEqual([]);
});

function lineOf(text: string, part: string): number {
  return text.split("\n").findIndex((line) => line.includes(part)) + 1;
}

test.each([
  ["a syntax error", { "town.yaml": "name: Town\nmobs: [\n" }, /^town\.yaml:[23] error/],
  [
    "a start in a wall",
    { "town.yaml": "name: Town\nstart: [3, 0]" },
    /^town\.yaml:2 error start-in-wall/,
  ],
  [
    "a world that starts nowhere",
    { "world.yaml": "name: W\nstart: twon" },
    /^world\.yaml:2 error unknown-zone: .*Did you mean "town"/,
  ],
  ["a zone with no way in", { "island.tmj": room("..") }, /^island\.tmj:1 warning no-way-in/],
  ["a zone with no way out", { "forest.tmj": room("..") }, /^town\.tmj:\d+ warning no-way-out/],
  ["a zone with no floor", { "rock.tmj": room("##") }, /^rock\.tmj:1 error no-open-ground/],
  [
    "a missing plugin",
    { "world.yaml": "start: town\nplugins: gone.js" },
    /^world\.yaml:2 error broken-plugin/,
  ],
])("%s is reported, and the other zones load", async (_, files, problem) => {
  const { world, problems } = await load({ ...WORLD, ...files });

  expect(problems).toContainEqual(expect.stringMatching(problem));
  expect(world.zones.has("forest")).toBe(true);
});

const FLOOR = tileLayer("floor", "22 22");

test.each([
  [
    "a missing tileset",
    mapOf([FLOOR], { tilesets: [{ firstgid: 1, source: "gone.tsx" }] }),
    "firstgid",
    "gone.tsx",
  ],
  ["a tile out of range", mapOf([{ ...FLOOR, data: [2, 2, 2, 77] }]), "tilelayer", "77"],
  ["a layer of the wrong size", mapOf([{ ...FLOOR, data: [2, 2, 2] }]), "tilelayer", '"floor"'],
])("%s is reported where its part of the map begins", async (_, map, firstKey, named) => {
  const { problems } = await load({ "a.tmj": map });

  expect(problems).toEqual([expect.stringContaining(named)]);
  expect(problems[0]).toMatch(`a.tmj:${lineOf(map, firstKey) - 1} `);
});

test("with one map alone, a link out of it is only a warning", async () => {
  const { problems } = await loadWorld(path.join(worldFolder(WORLD), "town.tmj"));

  expect(problems.filter(({ severity }) => severity !== "note")).toMatchObject([
    {
      severity: "warning",
      code: "unknown-zone",
      line: lineOf(WORLD["town.tmj"], '"name": "to"') - 1,
    },
  ]);
});

test("what can be clicked only from cells that nobody reaches is unreachable", async () => {
  const lever = (from: string) => ({
    "town.yaml": `objects: { it: { type: lever, at: [3, 1], from: ${from} } }`,
  });

  expect(await check(lever("[2, 1]"))).toEqual([]);
  expect(await check(lever("[4, 1]"))).toEqual([expect.stringContaining("warning unreachable")]);
});

test("a portal that has no name, and that nobody reaches, is told by where it leads", async () => {
  const town = room(
    PLAN,
    drawn("start", "", [0, 0]),
    drawn("", "portal", [6, 0], { to: "forest" }),
  );

  expect(await check({ "town.tmj": town })).toEqual([
    expect.stringContaining('no player can get to this portal to "forest". Open a way'),
  ]);
});

test("where an item takes its user can be reached", async () => {
  const problems = await check({
    "world.yaml":
      "start: town\nitems: { Scroll: { use: { travel: { zone: town, cell: [5, 0] } } } }",
    "town.yaml": "objects: { it: { type: chest, at: [6, 1] } }",
  });

  expect(problems).toEqual([]);
});

test("an item that changes reputation makes a faction", async () => {
  const problems = await check({
    "world.yaml":
      "start: town\nitems: { Bribe: { use: { standing: { faction: watch, amount: 5 } } } }",
    "town.yaml":
      "objects: { it: { type: lever, at: [1, 1], if: { standing: { faction: watch, atLeast: 5 } } } }",
  });

  expect(problems).toEqual([]);
});

test("random gear that fits none of the world's slots cannot be had", async () => {
  const needing = (key: string) => ({
    "world.yaml": "start: town\nplayer: { slots: [weapon] }",
    "town.yaml": `objects: { it: { type: door, at: [1, 1], key: ${key} } }`,
  });

  expect(await check(needing("Sword"))).toEqual([]);
  expect(await check(needing("Boots"))).toEqual([expect.stringContaining("unobtainable-item")]);
});
