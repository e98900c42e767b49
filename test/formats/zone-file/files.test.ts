import { expect, test } from "vitest";
import { ART, drawn, FIELD, load, loadField, room } from "./maps.ts";

const SETTINGS = { name: "Mire", mobs: { rat: { level: 3, count: [1, 2], flies: true } } };
const READ = {
  banner: { name: "Mire" },
  mobs: [{ level: 3, flies: true }],
  spawners: [{ count: { min: 1, max: 2 } }],
};

test.each([
  [
    "a.yaml",
    "name: Mire\nmobs:\n  rat:\n    level: 3\n    count: [1, 2]\n    flies: true\n    look:",
  ],
  ["a.zone.json", JSON.stringify(SETTINGS)],
  [
    "A.YML",
    'name: Mire\nmobs: { rat: { level: "3", count: { min: " 1", max: "2.0" }, flies: "Yes" } }',
  ],
  ["a.json", `// The mire\n${JSON.stringify(SETTINGS).slice(0, -1)},}`],
  [
    "a.js",
    "const low = 1;\nmodule.exports = { name: 'Mire', mobs: { rat: { level: 3, count: [low, low + 1], flies: true } } };",
  ],
  ["a.ts", `export default ${JSON.stringify(SETTINGS)} as const;`],
])("%s says the same as any other", async (name, text) => {
  const { zone, problems } = await load({ "a.tmj": room(FIELD), [name]: text });

  expect(problems).toEqual([]);
  expect(zone).toMatchObject({ id: "a", ...READ });
});

test("a zone in a folder of its own takes the folder's name", async () => {
  const { zone } = await load({
    "mire/map.tmj": room(FIELD),
    "mire/tiles.png": ART,
    "mire/zone.json": JSON.stringify(SETTINGS),
  });

  expect(zone).toMatchObject({ id: "mire", ...READ });
});

test("a script is never run: what needs running is left out at its line", async () => {
  const script = "module.exports = {\n  name: 'Mire',\n  territory: process.exit(1),\n};";

  const { zone, problems } = await load({ "a.tmj": room(FIELD), "a.js": script });

  expect(zone.banner).toEqual({ name: "Mire" });
  expect(problems).toEqual([expect.stringMatching(/^a\.js:3 warning/)]);
});

const rat = (line: string) => `mobs:\n  rat:\n    count: 1\n    ${line}`;
const thing = (line: string) => `objects:\n  it:\n    at: [0, 0]\n    ${line}`;

test.each([
  [rat("walkDistence: 2"), /warning unknown-key: .*"walkDistence".* Did you mean "walkDistance"\?/],
  [rat("rare: { drops: { rols: 2 } }"), /warning unknown-key: .* Did you mean "rolls"\?/],
  [
    rat("level: high"),
    /error invalid-value: "level" cannot be "high": expected a number, or \[min, max\]/,
  ],
  [rat("level: [5, 2]"), /the lesser number must come first/],
  [rat("level: [1, 500]"), /"level.1" cannot be 500: .*200/],
  [rat("rare: { chance: 150 }"), /"rare.chance" cannot be 150: .*100/],
  [rat("at: [9, 9]"), /error off-map: 9,9 is off the map, which is 6 by 4/],
  [rat("at: [1, x]"), /"at.1" cannot be "x"/],
  [rat("shop: { wares: [{ price: 2 }] }"), /"shop.wares.0.item" is missing/],
  [thing("size: [0, 2]"), /"size" cannot be \[0,2\]: .*at least 1/],
  [
    rat("shop: { wares: [[Bun, Pie]] }"),
    /"shop.wares.0" cannot be \["Bun","Pie"\]: expected string or object/,
  ],
  [thing("type: protal"), /error unknown-name: .* Did you mean "portal"\?/],
  [thing("key: Iron Key"), /warning left-out: "it" has no type, so "key" is ignored/],
  [thing("do: { open: stach }"), /cannot be "stach".* Did you mean "stash"\?/],
  [thing("do: { say: }"), /error invalid-value: this needs a value/],
  [thing("do: { tiles: { at: [0, 0], layer: flor } }"), /Did you mean "floor"\?/],
  [thing("do: { sound: gone.ogg }"), /warning missing-sound/],
  [thing("loot: { rolls: many }\n    type: chest"), /rolls" cannot be "many"/],
])("a slip is reported once, at its line, and the zone still loads: %j", async (yaml, message) => {
  const { zone, problems } = await loadField(yaml);

  expect(problems).toEqual([
    expect.stringMatching(new RegExp(`^field\\.yaml:4 .*${message.source}`)),
  ]);
  expect(zone.id).toBe("field");
});

test("a slip beside a very long list is reported like any other", async () => {
  const settings = { nmae: "Mire", mobs: { rat: { count: 1, notes: Array(200_000).fill(0) } } };

  const { problems } = await load({ "a.tmj": room(FIELD), "a.json": JSON.stringify(settings) });

  expect(problems).toEqual([expect.stringContaining('"nmae"'), expect.stringContaining('"notes"')]);
});

test("a merged value is reported where it was written", async () => {
  const object = drawn("Rat", "mob", [0, 0], { speed: -1 });
  const line = room(FIELD, object)
    .split("\n")
    .findIndex((text) => text.includes('"speed"'));

  const { zone, problems } = await loadField(
    "mobs:\n  default:\n    xp: lots\n  rat:\n    level: 2\n    flies: perhaps",
    object,
  );

  const places = problems.map((problem) => problem.split(" ")[0]).sort();
  expect(places).toEqual([`field.tmj:${line}`, "field.yaml:3", "field.yaml:6"]);
  expect(zone.mobs[0]!.level).toBe(2);
});
