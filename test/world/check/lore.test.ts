import { expect, test } from "vitest";
import { loadWorld } from "../../../server/world/load.ts";
import { scratch } from "../../support/scratch.ts";

const SOUND = `
stats: { aim: {} }
pools: { energy: { max: 50, perSecond: 1 } }
damageKinds: fire
variables: { heat: {} }
effects:
  burning: { tags: harmful }
abilities:
  Grenade: {}
classes:
  Marine: {}
`.trim();

async function problemsOf(world: string, zone = "") {
  const yard = `tiles: ["#...", "...."]\nmobs: { Wolf: { at: [1, 1] } }\n${zone}`;
  const { problems } = await loadWorld(scratch({ "world.yaml": world, "yard.yaml": yard }));
  return problems
    .filter(({ severity }) => severity !== "note")
    .map(({ line, message }) => `${line}: ${message}`);
}

test.each([
  ["abilities: { A: { cost: { enrgy: 1 } } }", "pool", "enrgy", "energy"],
  ["abilities: { A: { do: { restore: { enrgy: 1 } } } }", "pool", "enrgy", "energy"],
  ["abilities: { A: { do: { effect: burnin } } }", "effect", "burnin", "burning"],
  ["abilities: { A: { do: { hurt: { per: { aimm: 1 } } } } }", "stat", "aimm", "aim"],
  ["abilities: { A: { do: { hurt: { amount: 1, kind: fier } } } }", "damage kind", "fier", "fire"],
  ["abilities: { A: { do: { summon: Wolff } } }", "mob", "Wolff", "Wolf"],
  ["abilities: { A: { if: { class: Marien } } }", "class", "Marien", "Marine"],
  ["effects: { e: { stats: { armour: 1 } } }", "stat", "armour", "armor"],
  ["effects: { e: { onHurt: { cleanse: harmfull } } }", "effect or tag", "harmfull", "harmful"],
  ["items: { Book: { use: { add: { heet: 1 } } } }", "variable", "heet", "heat"],
  ["recipes: { Pie: { station: Wolff } }", "station", "Wolff", "Wolf"],
  ["classes: { C: { abilities: Grenadde } }", "ability", "Grenadde", "Grenade"],
  ["items: { Gun: { attack: Grenadde } }", "ability", "Grenadde", "Grenade"],
  ["items: { Gun: { stats: { aimm: 1 } } }", "stat", "aimm", "aim"],
  ["items: { Book: { use: { learn: Grenadde } } }", "ability", "Grenadde", "Grenade"],
  ["items: { Book: { use: { efect: burning } } }", "action", "efect", "effect"],
])("%s is named, at its line", async (zone, kind, slip, meant) => {
  expect(await problemsOf(SOUND, `\n${zone}`)).toEqual([
    `4: there is no ${kind} named "${slip}". Did you mean "${meant}"?`,
  ]);
});

test("a mob's unknown ability is named once, at its own line, whatever its levels", async () => {
  const yard = `tiles: ["#..."]\nmobs:\n  Wolf:\n    at: [1, 0]\n    level: [1, 3]\n    abilities: [Grenadde]`;
  const { problems } = await loadWorld(scratch({ "world.yaml": SOUND, "yard.yaml": yard }));

  expect(problems.filter(({ code }) => code === "unknown-rule")).toMatchObject([
    { line: 6, severity: "error" },
  ]);
});

test.each([
  ["pools: { p: { max: 50 } }", "the pool holds 50 at most"],
  ["pools: { p: { startPercent: 0 } }", "the pool starts with 0, and nothing fills it"],
  [
    "pools: { p: {} }\nclasses: { C: { abilities: A, stats: { p: -100% } } }",
    'the pool of the class "C" holds 0 at most',
  ],
  ["pools: { p: { max: 50, perLevel: 1 } }\nplayer: { maxLevel: 5 }", "the pool holds 54 at most"],
  ["pools: { p: { max: 50, perLevel: 1 } }", undefined],
  ["pools: { p: { max: 50 } }\nitems: { Orb: { slot: trinket, stats: { p: 20 } } }", undefined],
])("a cost of 60 with %s: %s", async (tables, why) => {
  const problems = await problemsOf(`abilities: { A: { cost: { p: 60 } } }\n${tables}`);

  expect(problems).toEqual(why ? [`1: "A" costs 60 p, which can never be paid: ${why}.`] : []);
});

test.each([
  [
    "effects: { a: { do: { effect: b } }, b: { do: { effect: a } } }",
    '"a" → "b" → "a". The game cuts',
  ],
  [
    "effects: { a: { do: { cast: B } } }\nabilities: { B: { do: { self: { effect: a } } } }",
    '"a" → "B" → "a". The game cuts',
  ],
  ["effects: { a: { seconds: 1, onEnd: { effect: a } } }", '"a" → "a". They go on'],
])("%s is a ring", async (world, ring) => {
  expect(await problemsOf(world)).toEqual([expect.stringContaining(`without end: ${ring}`)]);
});

test("a chain that a condition can end, and an answer to a hit, are no rings", async () => {
  const world =
    "effects: { a: { do: { branch: { if: { chance: 50 }, do: { effect: a } } } }, b: { onHurt: { effect: b } } }";

  expect(await problemsOf(world)).toEqual([]);
});

test("an ability cannot name a cell, and an item no slot that the world lacks", async () => {
  const world = "abilities: { A: { do: { checkpoint: [1, 1] } } }\nitems: { Hat: { slot: haed } }";

  expect(await problemsOf(world)).toEqual([
    "1: an ability, an effect or an item can be used in any zone, so it cannot name a cell.",
    '2: "slot" cannot be "haed": the world has no such slot. Did you mean "head"?',
  ]);
});

test.each([
  ["schedules: { s: { cron: 61 * * * * } }", 'is not a cron line such as "0 20 * * FRI"'],
  ["schedules: { s: { cron: 0 0 31 2 * } }", "never comes"],
  ["schedules: { s: { cron: 0 0 * * *, timeZone: Mars } }", '"Mars" is not a time zone'],
  ["items: { Book: { use: { set: { heat: high } } } }", 'the variable "heat" holds numbers'],
  [
    'items: { Book: { use: "It is {heet}." } }',
    'shows {heet}, which is not a variable. Did you mean "heat"?',
  ],
])("%s is a slip", async (zone, message) => {
  expect(await problemsOf(SOUND, zone)).toEqual([expect.stringContaining(message)]);
});

test("a game's own variables, map properties and tile effects are not taken for rules", async () => {
  const property = (name: string, value: string) => ({ name, type: "string", value });
  const { problems, world } = await loadWorld(
    scratch({
      "world.yaml": "start: yard",
      "yard.js": `const map = [[1, 1, 1], [0, 2, 0]];
        const tileTypes = { 0: { walkable: true }, 1: { walkable: false }, 2: { walkable: true, effect: "sparkle" } };
        const stats = { hp: 10 }, effects = ["rain"], recipes = [["egg", "milk"]];`,
      "hall.tmj": JSON.stringify({
        type: "map",
        orientation: "orthogonal",
        tilewidth: 16,
        tileheight: 16,
        width: 2,
        height: 1,
        tilesets: [],
        layers: [{ type: "tilelayer", name: "ground", width: 2, height: 1, data: [0, 0] }],
        properties: [property("effects", "fog"), property("pvp", "never")],
      }),
    }),
  );

  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  expect([...world.zones.keys()].sort()).toEqual(["hall", "yard"]);
  expect(world.rules.lore.effects.size).toBe(0);
});
