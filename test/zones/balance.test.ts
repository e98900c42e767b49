import path from "node:path";
import { describe, expect, test } from "vitest";
import { loadWorld } from "../../server/world/load.ts";
import { fightsIn } from "../support/fights.ts";
import { PROJECT } from "../support/needs.ts";

const demo = (await loadWorld(path.join(PROJECT, "zones"))).world!;

/** What the quests have paid by the time of the crypt. */
const GEAR = { Dawnblade: 1, "Oak Shield": 1, "Cooper's Apron": 1 };
const POTIONS = { "Health Potion": 2, "Strong Potion": 3 };

describe.each(["Warrior", "Ranger", "Mage", undefined])("with the class %s", (name) => {
  test.each(["Slime", "Cellar Rat"])("a new character beats a %s with ease", (mob) => {
    const { wins, healthLeftPercent } = fightsIn(demo, mob, { class: name });

    expect(wins).toBe(5);
    expect(healthLeftPercent!.median).toBeGreaterThan(80);
  });

  test("dodging beats the Hollow King", () => {
    const bout = { class: name, level: 5, items: GEAR };

    expect(fightsIn(demo, "The Hollow King", bout).wins).toBe(5);
  });

  test("standing still loses to him, even a level higher and with every potion", () => {
    const bout = { class: name, level: 6, items: { ...GEAR, ...POTIONS }, dodges: false };

    expect(fightsIn(demo, "The Hollow King", bout).losses).toBe(5);
  });
});

test("one who lasts meets all of his phases", () => {
  const bout = {
    level: 5,
    items: { ...GEAR, "Strong Potion": 200 },
    class: "Warrior",
    dodges: false,
  };

  const { taken } = fightsIn(demo, "The Hollow King", bout);

  expect(taken.map(({ by, ability }) => by ?? ability)).toEqual(
    expect.arrayContaining(["Sceptre Sweep", "Grave Frost", "Bone Guard", "Death Knell"]),
  );
});

test("every class, ability and effect has a description", () => {
  const { classes, abilities, effects } = demo.rules.lore;
  const all = [...classes.values(), ...abilities.values(), ...effects.values()];

  expect(all.filter(({ description }) => !description)).toEqual([]);
});
