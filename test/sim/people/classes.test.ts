import { expect, test } from "vitest";
import { mob, object, player, stage } from "../../../server/testing/index.ts";
import { play, prey, refusals, slay } from "../play.ts";

const world = {
  abilities: { Jab: {}, Kick: {}, Secret: {} },
  classes: {
    Monk: {
      description: "Fists.",
      abilities: ["Jab", { ability: "Kick", level: 2 }],
      items: "Rice",
      stats: { armor: 5 },
      perLevel: { armor: 2 },
    },
    Abbot: { offered: false, wears: "Sword" },
  },
};

test("a character with no class is offered those that can be chosen, and chooses once", () => {
  const scene = stage("A", { A: player("Ada") }, { world });
  const ada = scene.player("Ada");
  expect(ada.sheet.classes).toEqual([
    { name: "Monk", description: "Fists.", abilities: ["Jab", "Kick"] },
  ]);

  play(scene, ...["Abbot", "monk", "Monk"].map((name) => () => ada.send({ type: "class", name })));

  expect([refusals(ada), ada.count("Rice"), ada.sheet.classes]).toEqual([
    ["noTarget", "noUse"],
    1,
    undefined,
  ]);
  expect(ada.sheet).toMatchObject({
    class: "Monk",
    abilities: [{ name: "Jab" }],
    stats: { armor: 5 },
  });
});

test("a pool that only a class has is full when that class is taken", () => {
  const own = { pools: { mana: { max: 0 } }, classes: { Mage: { stats: { mana: 80 } } } };
  const scene = stage("A", { A: player("Ada") }, { world: own });

  play(scene, () => scene.player("Ada").send({ type: "class", name: "Mage" }));

  expect(scene.player("Ada").vitals?.pools).toMatchObject([{ value: 80, max: 80 }]);
});

test("a level brings a class's later abilities and its growth", () => {
  const scene = stage(
    "Ar",
    { A: player("Ada", { class: "Monk" }), r: mob("rat", { ...prey(), xp: 30 }) },
    { world },
  );

  slay(scene, scene.player("Ada"), "rat");

  expect(scene.player("Ada").sheet).toMatchObject({
    abilities: [{ name: "Jab" }, { name: "Kick" }],
    stats: { armor: 7 },
  });
});

test("a trigger changes the class and teaches, and changing to and fro gives no items twice", () => {
  const cast = {
    A: player("Ada", { class: "Monk" }),
    a: object("altar", {
      type: "lever",
      if: { class: "Monk" },
      do: { class: "Abbot", learn: "Secret" },
      else: { class: "Monk" },
    }),
  };
  const scene = stage("Aa", cast, { world });
  const ada = scene.player("Ada");

  play(scene, ...Array.from({ length: 3 }, () => () => ada.interact("altar")));

  expect(ada.sheet).toMatchObject({
    class: "Abbot",
    abilities: [{ name: "Secret" }],
    equipment: { weapon: { name: "Sword" } },
    bag: [{ name: "Rice", count: 1 }],
  });
});

test("a world has its own slots, and its own curve of experience", () => {
  const own = {
    player: { slots: ["ring"], xp: [5, 20] },
    items: { Band: { slot: "ring", stats: { speed: 0.5 } } },
  };
  const cast = {
    A: player("Ada", { items: { Band: 1, Sword: 1 } }),
    r: mob("rat", { ...prey(), xp: 999 }),
  };
  const scene = stage("Ar", cast, { world: own });
  const ada = scene.player("Ada");

  play(
    scene,
    () => ada.use("Band"),
    () => ada.use("Sword"),
  );
  slay(scene, ada, "rat");

  expect(ada.sheet).toMatchObject({
    slots: ["ring"],
    level: 3,
    stats: { speed: 5 },
    equipment: { ring: { name: "Band" } },
  });
  expect(refusals(ada)).toEqual(["noUse"]);
});

test("a plugin's word wins over a newer built-in one of its name", () => {
  const heard: unknown[] = [];
  const plugins = [
    {
      name: "old",
      actions: {
        summon: (_game: unknown, _player: unknown, value: unknown) => void heard.push(value),
      },
      conditions: { class: () => true },
      chatCommands: { duel: () => void heard.push("duel") },
    },
  ];
  const a = object("altar", {
    type: "lever",
    if: { class: [1, 2] },
    do: { summon: { spirits: 3 } },
  });
  const scene = stage("Aa", { A: player("Ada"), a }, { plugins });

  play(
    scene,
    () => scene.player("Ada").interact("altar"),
    () => scene.player("Ada").chat("/duel"),
  );

  expect(heard).toEqual([{ spirits: 3 }, "duel"]);
});
