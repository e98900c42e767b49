import { expect, test } from "vitest";
import { zonekeep, zonekeepJson } from "../support/cli.ts";
import { field, STILL, worldOf } from "../support/worlds.ts";

const PIT = {
  tiles: field(8),
  mobs: {
    Ogre: { ...STILL, at: [4, 4], health: 100, spells: [{ hit: [1, 9] }] },
    Cook: { at: [1, 1], attackable: false },
  },
};
const TABLES = {
  player: { maxLevel: 9 },
  items: { Club: { slot: "weapon", stats: { damage: 17 } } },
  abilities: { Zap: { range: 3, cooldownSeconds: 600, do: { hurt: 40 } } },
  classes: { Mage: { abilities: "Zap" } },
};
const OGRE = ["--mob", "ogre", "--fights", "10"];

test("fight reports wins, times and damage by ability, the same for the same seed", async () => {
  const args = ["fight", worldOf({ pit: PIT }, TABLES), ...OGRE, "--class", "mage"];

  const [first, again, other, armed, table] = await Promise.all([
    zonekeepJson(...args),
    zonekeepJson(...args),
    zonekeepJson(...args, "--seed", "2"),
    zonekeepJson(...args, "--items", "club", "Health Potion=3"),
    zonekeep(...args),
  ]);

  expect(first.json).toMatchObject({
    zone: "pit",
    mob: "Ogre",
    class: "Mage",
    level: 1,
    wins: 10,
    losses: 0,
    unfinished: 0,
    dealt: [
      { ability: "basic attack", damage: 600 },
      { ability: "Zap", hits: 10, damage: 400 },
    ],
    taken: [{ ability: "basic attack" }],
  });
  expect(table.out).toMatch(/^basic attack +\d/m);
  expect(again.json).toEqual(first.json);
  expect(other.json.taken).not.toEqual(first.json.taken);
  expect(armed.json.secondsToKill.max).toBeLessThan(first.json.secondsToKill.min / 2);
  expect(table.out).toMatch(/^10 won, 0 lost$[^]*^seconds to kill[^]*^Zap +1\.0 +40\.0 +40\.0%$/m);
});

test("a plugin's rules apply, a world needs no classes, and an endless fight is cut off", async () => {
  const plugin = `export default {
    name: "peace",
    damage: () => 0,
    on: { join() { throw new Error("tripped"); } },
  };`;
  const world = worldOf({ pit: PIT }, { plugins: "peace.mjs" }, { "peace.mjs": plugin });

  const { code, out, err } = await zonekeep("fight", world, "--mob", "Ogre", "--fights", "2");

  expect(code).toBe(0);
  expect(out).toMatch(/^No class[^]*0 won, 0 lost, 2 cut off after 300 seconds[^]*No damage dealt/);
  expect(err).toContain("peace, on.join: tripped");
});

test.each([
  [["--class", "Mgae"], 'no class is named "Mgae". Did you mean "Mage"?'],
  [["--class", "Troubadour"], "The classes are: Mage."],
  [["--mob", "Basilisk"], 'no mob is named "Basilisk". The mobs are: Ogre, Cook.'],
  [["--mob", "Cook"], '"Cook" cannot be attacked.'],
  [["--items", "Clubb=2"], 'no item is named "Clubb". Did you mean "Club"?'],
  [["--items", "Club=0"], "must be from 1 to 1000"],
  [["--level", "10"], "the highest level in this world is 9."],
])("fight says what is wrong with %j", async (flags, message) => {
  const run = await zonekeep("fight", worldOf({ pit: PIT }, TABLES), ...OGRE, ...flags);

  expect(run).toMatchObject({ code: 1, out: "", err: expect.stringContaining(message) });
});
