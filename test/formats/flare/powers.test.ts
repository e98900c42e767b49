import { describe, expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { loadWorld } from "../../../server/world/load.ts";
import { CORRIDOR, event, lines, modWith, read } from "./mod.ts";
import { ARENA, POWERS } from "./powers.ts";

const one = (category: string, column = 2) =>
  lines(`[enemy] | category=${category} | location=${column},1 | wander_radius=0`);

async function arena(sections: string, settings = {}) {
  const scene = await stageWorld(modWith(ARENA + sections, POWERS));
  const ada = scene.join("Ada", settings);
  scene.advance({ ticks: 2 });
  const lost = (name: string) => scene.one(name).maxHealth - scene.one(name).health;
  const effects = () => ada.vitals?.effects.map(({ name }) => name) ?? [];
  return { scene, ada, lost, effects, mana: () => ada.vitals!.pools[0]! };
}

describe("a hero", () => {
  test("starts with the class's kit, and comes to its tab of the tree level by level", () => {
    const { classes } = read(ARENA, POWERS).zone.lore!;
    expect(classes.get("mage")).toMatchObject({
      abilities: [
        { ability: "Ember", level: 1 },
        { ability: "Resolve", level: 2 },
        { ability: "Ward", level: 4 },
      ],
      wears: [{ item: "flare:crypt:7" }],
      items: [{ count: 2 }, { count: 1 }, { count: 1 }, { item: "coins", count: 15 }],
    });
    expect(classes.get("thug")!.abilities[0]).toEqual({ ability: "Bash", level: 1 });
  });

  test("pays mana for a power, whose element is resisted", async () => {
    const { scene, ada, lost, mana } = await arena(one("witch", 6), { class: "Mage" });
    ada.cast("Ember", "Witch");
    scene.advance({ ticks: 1 });
    expect(mana()).toMatchObject({ name: "mana", max: 20 + 6 + 4, perSecond: 0.1 });
    expect(mana().value).toBeCloseTo(26, 0);
    scene.advance({ seconds: 1 });
    expect(lost("Witch")).toBe(ada.sheet.stats.damage);
  });

  test("shoots with a wand, without walking up", async () => {
    const { scene, ada, lost } = await arena(one("dummy", 6), { class: "Mage" });
    ada.interact("Dummy");
    scene.until(() => lost("Dummy") > 0);
    expect(ada.cell).toEqual({ x: 1, y: 1 });
  });

  test.each([
    ["Dummy", "Bash (stun)"],
    ["Golem", ""],
  ])("knocks a %s back, and leaves it with %j", async (name, effects) => {
    const { scene, ada } = await arena(one(name.toLowerCase()), { class: "Thug" });
    ada.cast("Bash", name);
    scene.advance({ seconds: 1 });
    expect(scene.one(name).cell).toEqual({ x: 4, y: 1 });
    expect(scene.one(name).effects).toBe(effects);
  });

  test("uses up potions and scrolls", async () => {
    const { scene, ada, lost, mana } = await arena(one("dummy", 6), { class: "Mage" });
    const [tonic, fire, rat] = ["flare:crypt:8", "flare:crypt:9", "flare:crypt:10"];
    // With nobody to aim at, it is kept.
    ada.use(fire);
    scene.advance({ ticks: 1 });
    expect(ada.count(fire)).toBe(1);
    ada.cast("Fire Scroll", "Dummy");
    scene.advance({ seconds: 1 });
    expect([lost("Dummy"), ada.count(fire)]).toEqual([ada.sheet.stats.damage, 0]);

    ada.cast("Ember", "Dummy");
    scene.advance({ ticks: 1 });
    ada.use(tonic);
    ada.use(rat);
    scene.advance({ ticks: 2 });
    expect([mana().value, ada.count(tonic)]).toEqual([30, 1]);
    expect(scene.one("Rat").stance).toBe("friendly");
  });

  test("is shielded, and made immune", async () => {
    const { scene, ada, effects } = await arena(one("witch", 6), { class: "Mage", level: 4 });
    const { health } = ada;
    ada.cast("Ward");
    scene.until(() => effects().includes("Chill"));
    expect(ada.health).toBe(health);
    ada.cast("Resolve");
    scene.advance({ seconds: 4 });
    expect(effects()).toEqual(["Ward (shield)", "Resolve (resist all)"]);
  });

  test.each([
    ["Mage", 1],
    ["Thug", 0],
  ])("who is a %s is told what is for mages %i times", async (name, times) => {
    const { ada } = await arena(event("activate=on_load | requires_class=Mage | msg=Hail"), {
      class: name,
    });
    expect(ada.told("said")).toHaveLength(times);
  });
});

describe("an enemy", () => {
  test("slows with its missile", async () => {
    const { scene, ada, effects } = await arena(one("witch", 6));
    scene.until(() => effects().includes("Chill"));
    expect([ada.health, ada.vitals!.stats.speed]).toEqual([80, 2.25]);
  });

  test("summons as it joins a fight", async () => {
    const { scene } = await arena(one("lich", 6));
    scene.until(() => scene.all("Rat").length > 0);
    expect(scene.all("Rat")).toHaveLength(2);
    expect(read(ARENA + one("lich"), POWERS).zone.mobs[0]!.fleesBelowPercent).toBe(50);
  });

  test("heals itself when it is half dead, and not before", async () => {
    const { scene, ada, lost } = await arena(one("priest"), { level: 3 });
    ada.interact("Priest");
    let worst = 0;
    scene.until(() => lost("Priest") < (worst = Math.max(worst, lost("Priest"))));
    expect(worst).toBeGreaterThan(scene.one("Priest").maxHealth / 2);
  });

  test("answers a hit, and bursts as it dies", async () => {
    const { scene, ada } = await arena(one("urchin"));
    ada.interact("Urchin");
    scene.until(() => ada.vitals?.effects.some(({ name }) => name.startsWith("Cut")));
    scene.until(() => scene.all("mob").length === 0);
    const { health } = ada;
    scene.advance({ seconds: 0.7 });
    expect(health - ada.health).toBeGreaterThanOrEqual(10);
  });
});

test.each([
  ["underfoot", "location=2,1 | cooldown=9s"],
  ["on a timer", "activate=static | location=2,1 | cooldown=9s"],
  ["from afar", "location=2,1 | cooldown=9s | power_path=7,1,hero"],
])("a trap %s casts its power", async (_, text) => {
  const { scene, ada, effects } = await arena(event(`${text} | power=9 | power_damage=30`));
  ada.walkTo({ x: 2, y: 1 });
  scene.until(() => effects().includes("Chill"));
  expect(ada.health).toBe(85);
});

test("what is unknown or left out is told at its line, and the rest is sound", async () => {
  const files = {
    ...POWERS,
    "engine/classes.txt": lines("[class] | name=Bard | carried=9 | powers=16,5,99"),
  };
  const { problems } = await loadWorld(modWith(ARENA + one("witch", 6) + one("golem"), files));
  const told = problems
    .filter(({ severity, file }) => severity !== "note" && /powers|engine/.test(file))
    .map(({ code, message }) => `${code} ${message}`);
  expect(told.sort()).toEqual([
    expect.stringMatching(/^left-out effects that .* accuracy/),
    "left-out higher ranks of powers (upgrades) are not supported.",
    "unknown-name there is no power 99. Add it to powers/powers.txt.",
  ]);
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
});

test("a game with no powers brings no tables, and its enemies gain nothing", () => {
  const { zone } = read(CORRIDOR + one("rat"));
  expect(zone.lore).toBeUndefined();
  for (const key of ["tactics", "stats", "effects", "immune", "helpRangeTiles"])
    expect(zone.mobs[0]).not.toHaveProperty(key);
});
