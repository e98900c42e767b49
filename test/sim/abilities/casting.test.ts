import { expect, test } from "vitest";
import { mob, player } from "../../../server/testing/index.ts";
import { textOf } from "../../../shared/protocol/words.ts";
import { arena, damageTo, dummy } from "../arena.ts";
import { play, refusals } from "../play.ts";

const pools = { mana: { max: 20 } };
const Bolt = { range: 4, cost: { mana: 8 }, cooldownSeconds: 2, do: { hurt: 10 } };
const effects = { stunned: { seconds: 2, stops: ["moving", "abilities"] } };
const Faint = { aim: "self", do: { effect: "stunned" } };
const Die = { aim: "self", do: { hurt: 999 } };

test("a cast hurts, is paid for, and starts its cooldown", () => {
  const scene = arena("A..d", { A: player("Ada"), d: dummy() }, { pools, abilities: { Bolt } });
  const ada = scene.player("Ada");

  ada.cast("bolt", "dummy");
  scene.advance({ ticks: 1 });

  expect(damageTo(scene, "dummy")).toBe(10);
  expect(ada.vitals).toMatchObject({
    tick: 2,
    pools: [{ name: "mana", value: 12, max: 20 }],
    cooldowns: [{ ability: "Bolt", readyAt: 42 }],
  });
});

test.each([
  ["out of range", "A.....d", [], "Bolt", "tooFar"],
  ["through a wall", "A#d", [], "Bolt", "unseen"],
  ["that is unknown", "A.d", [], "Secret", "unknown"],
  ["that does not exist", "A.d", [], "__proto__", "unknown"],
  ["that is unpaid", "A.d", [], "Dear", "tooDear"],
  ["that would take the last health", "A.d", [], "Blood", "tooDear"],
  ["with nothing to use up", "A.d", [], "Throw", "noItem"],
  ["whose condition fails", "A.d", [], "Night", "noUse"],
  ["too soon", "A.d", ["Bolt"], "Bolt", "notReady"],
  ["by the stunned", "A.d", ["Faint"], "Bolt", "stunned"],
  ["by the dead", "A.d", ["Die"], "Bolt", "dead"],
])("a cast %s does nothing and costs nothing", (_, picture, first, ability, reason) => {
  const abilities = {
    Bolt,
    Faint,
    Die,
    Dear: { ...Bolt, cost: { mana: 21 } },
    Blood: { ...Bolt, cost: { mana: 1, health: 100 } },
    Throw: { ...Bolt, consumes: "Knife" },
    Night: { ...Bolt, if: { time: "night" } },
  };
  const classes = { Hero: { abilities: Object.keys(abilities) } };
  const scene = arena(
    picture,
    { A: player("Ada"), d: dummy() },
    { pools, effects, classes, abilities: { ...abilities, Secret: Bolt } },
  );
  const ada = scene.player("Ada");
  for (const each of first) ada.cast(each, "dummy");
  scene.advance({ ticks: 1 });
  const before = [ada.vitals, ada.health, damageTo(scene, "dummy")];

  ada.cast(ability, "dummy");
  scene.advance({ ticks: 2 });

  expect(refusals(ada)).toEqual([reason]);
  expect([ada.vitals, ada.health, damageTo(scene, "dummy")]).toEqual(before);
});

test("a cast with a cast time shows, and goes off at its end", () => {
  const abilities = { Bolt: { ...Bolt, castSeconds: 1 } };
  const scene = arena("A..d", { A: player("Ada"), d: dummy() }, { pools, abilities });

  scene.player("Ada").cast("Bolt", "dummy");
  scene.advance({ seconds: 1 });
  expect([scene.one("Ada"), damageTo(scene, "dummy")]).toMatchObject([
    { casting: "Bolt", busyUntil: 22 },
    0,
  ]);

  scene.advance({ ticks: 1 });
  expect([scene.one("Ada"), damageTo(scene, "dummy")]).toMatchObject([
    { casting: "", busyUntil: 0 },
    10,
  ]);
});

test("a step interrupts a cast, which then costs nothing", () => {
  const abilities = { Bolt: { ...Bolt, castSeconds: 1 } };
  const scene = arena("A..d", { A: player("Ada"), d: dummy() }, { pools, abilities });
  const ada = scene.player("Ada");

  ada.cast("Bolt", "dummy");
  scene.advance({ ticks: 5 });
  play(scene, () => ada.walkTo({ x: 1, y: 0 }));

  expect([refusals(ada), damageTo(scene, "dummy")]).toEqual([["interrupted"], 0]);
  expect(ada.vitals).toMatchObject({ pools: [{ value: 20 }], cooldowns: [] });
});

test("a pool fills at its rate, and grows by level", () => {
  const world = {
    pools: { mana: { max: 20, perLevel: 5, perSecond: 2, startPercent: 0 } },
    abilities: { Bolt },
  };
  const scene = arena("A.d", { A: player("Ada", { level: 3 }), d: dummy() }, world);
  const ada = scene.player("Ada");

  scene.advance({ seconds: 3 });
  play(
    scene,
    () => ada.cast("Bolt", "dummy"),
    () => ada.cast("Bolt", "dummy"),
  );

  expect(refusals(ada)).toEqual(["tooDear"]);
  expect(ada.vitals?.pools).toEqual([{ name: "mana", value: 0.1, max: 30, perSecond: 2 }]);
});

test("an amount grows with stats; a kind of damage meets its resistance, and not armor", () => {
  const hurt = { amount: 5, per: { aim: 2, level: 1 } };
  const world = {
    stats: { aim: { base: 2, perLevel: 3 } },
    damageKinds: ["fire"],
    abilities: { Stab: { do: { hurt } }, Burn: { do: { hurt: { ...hurt, kind: "fire" } } } },
  };
  const d = dummy("dummy", { stats: { armor: 50, fireResistance: 75 } });
  const scene = arena("Ad", { A: player("Ada", { level: 3 }), d }, world);

  play(scene, () => scene.player("Ada").cast("Stab", "dummy"));
  expect(damageTo(scene, "dummy")).toBe(12);
  play(scene, () => scene.player("Ada").cast("Burn", "dummy"));
  expect(damageTo(scene, "dummy")).toBe(12 + 6);
  expect(
    scene.player("Ada").sheet.abilities?.map(({ facts }) => facts.map((fact) => textOf(fact))),
  ).toEqual([["Does 24 damage."], ["Does 24 fire damage."]]);
});

test("a critical hit does half as much again, and the bonus", () => {
  const world = {
    stats: { critChance: { base: 100 }, critBonus: { base: 50 } },
    pools,
    abilities: { Bolt },
  };
  const scene = arena("Ad", { A: player("Ada"), d: dummy() }, world);

  play(scene, () => scene.player("Ada").cast("Bolt", "dummy"));

  expect(damageTo(scene, "dummy")).toBe(20);
});

test("a missile at a foe follows it, and one in a direction strikes the first in its way", () => {
  const abilities = {
    Seek: { missile: 4, do: { hurt: 1 } },
    Shoot: { aim: "direction", missile: true, do: { hurt: 10 } },
  };
  const scene = arena(
    "A.n..f",
    { A: player("Ada"), n: dummy("near"), f: dummy("far") },
    { abilities },
  );
  const ada = scene.player("Ada");

  ada.cast("Seek", "far");
  scene.advance({ ticks: 2 });
  expect(scene.one("missile")).toMatchObject({ casting: "Seek", stance: "friendly" });
  ada.cast("Shoot", "far");
  scene.advance({ seconds: 2 });

  expect([damageTo(scene, "near"), damageTo(scene, "far"), scene.all("missile")]).toEqual([
    10,
    1,
    [],
  ]);
});

test("a push and a dash stop at walls, and the immune stand firm", () => {
  const abilities = {
    Shove: { range: 9, do: { push: 4 } },
    Leap: { aim: "direction", do: { dash: 9 } },
  };
  const cast = { A: player("Ada"), d: dummy(), r: dummy("rock", { immune: "push" }) };
  const scene = arena("..r..A.d..#..", cast, { abilities });
  const ada = scene.player("Ada");

  play(
    scene,
    () => ada.cast("Shove", "dummy"),
    () => ada.cast("Shove", "rock"),
    () => ada.cast("Leap", { x: 12, y: 0 }),
  );

  expect([scene.one("dummy").cell.x, scene.one("rock").cell.x, ada.cell.x]).toEqual([9, 2, 9]);
});

test("a weapon decides the plain attack, and changing it does not hasten the next", () => {
  const shot = { missile: 60, range: 6, cooldownSeconds: 5, do: { hurt: 10 } };
  const world = {
    abilities: { Arrow: shot, Stone: shot },
    classes: { Hero: { wears: "Bow", items: "Sling" } },
    items: { Bow: { slot: "weapon", attack: "Arrow" }, Sling: { slot: "weapon", attack: "Stone" } },
  };
  const scene = arena("A....d", { A: player("Ada"), d: dummy() }, world);
  const ada = scene.player("Ada");

  play(
    scene,
    () => ada.interact("dummy"),
    () => ada.use("Sling"),
    () => ada.cast("Stone", "dummy"),
  );
  expect([ada.cell.x, damageTo(scene, "dummy"), ada.sheet.attack?.name]).toEqual([0, 10, "Stone"]);

  scene.advance({ seconds: 3 });
  expect(damageTo(scene, "dummy")).toBe(20);
});

test("a consumable does what its use says, or casts its ability and is used up", () => {
  const world = {
    effects: { plated: { seconds: 6, stats: { armor: 50 } } },
    abilities: { Blast: { range: 4, consumes: "Bomb", do: { hurt: 7 } } },
    classes: { Hero: {} },
    items: { Stim: { use: { effect: "plated" } }, Bomb: { abilities: "Blast" } },
  };
  const scene = arena(
    "A.d",
    { A: player("Ada", { items: { Stim: 2, Bomb: 1 } }), d: dummy() },
    world,
  );
  const ada = scene.player("Ada");
  expect(ada.sheet.bag[0]?.facts?.map((fact) => textOf(fact))).toEqual([
    "Gives plated for 6 s. +50 armor.",
  ]);

  play(
    scene,
    () => ada.use("Stim"),
    () => ada.cast("Blast", "dummy"),
  );

  expect([ada.count("Stim"), ada.vitals?.stats.armor]).toEqual([1, 50]);
  expect([ada.count("Bomb"), damageTo(scene, "dummy"), ada.sheet.abilities]).toEqual([0, 7, []]);
});

test("a kill by an ability gives experience, and wakes its victim's anger first", () => {
  const scene = arena(
    "A..w",
    { A: player("Ada"), w: mob("wolf", { health: 15, xp: 7 }) },
    { pools, abilities: { Bolt } },
  );
  const ada = scene.player("Ada");

  play(scene, () => ada.cast("Bolt", "wolf"));
  expect(scene.one("wolf").target).toBe(ada.id);
  play(
    scene,
    () => {},
    () => ada.cast("Bolt", "wolf"),
  );

  expect(ada.told("killed")).toMatchObject([{ name: "wolf", xp: 7 }]);
});
