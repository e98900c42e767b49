import { expect, test } from "vitest";
import { player } from "../../../server/testing/index.ts";
import { arena, damageTo, dummy } from "../arena.ts";
import { play } from "../play.ts";

const effects = { marked: { seconds: 9, tags: "curse" } };
const CAST = {
  A: player("Ada"),
  B: player("Bo"),
  f: dummy("foe"),
  i: dummy("immune", { immune: "curse" }),
  w: dummy("walled"),
  o: dummy("outside"),
  v: dummy("villager", { attackable: false }),
};
const EVERYONE = ["Ada", "Bo", "foe", "immune", "walled", "outside", "villager"];
const PICTURE = `
  .Bi.#...
  .Af.#w..
  ..v.#...
  ........
  ........
  ........
  ..o.....`;

test.each([
  [undefined, ["foe", "immune"]],
  ["allies", ["Bo"]],
  [
    ["self", "allies"],
    ["Ada", "Bo"],
  ],
  ["all", ["Ada", "Bo", "foe", "immune"]],
])("an area that hits %s strikes %j, and nobody behind a wall", (hits, struck) => {
  const Burst = { aim: "ground", radius: 4, hits, do: { hurt: 5, effect: "marked" } };
  const scene = arena(PICTURE, CAST, { effects, abilities: { Burst } });

  play(scene, () => scene.player("Ada").cast("Burst", { x: 3, y: 1 }));

  expect(EVERYONE.filter((name) => damageTo(scene, name) === 5)).toEqual(struck);
  expect(EVERYONE.filter((name) => scene.one(name).effects === "marked")).toEqual(
    struck.filter((name) => name !== "immune"),
  );
});

test.each([4, 5])("nothing can be thrown into a wall, or beyond it: column %i", (x) => {
  const scene = arena(PICTURE, CAST, {
    effects,
    abilities: { Burst: { aim: "ground", radius: 4, do: { hurt: 5 } } },
  });

  play(scene, () => scene.player("Ada").cast("Burst", { x, y: 1 }));

  expect(EVERYONE.filter((name) => damageTo(scene, name) > 0)).toEqual([]);
});

test("a missile that bursts on a wall hurts nobody behind it", () => {
  const Rocket = { aim: "direction", missile: true, radius: 3, do: { hurt: 5 } };
  const scene = arena(
    "A..#w\n..f#.",
    { A: CAST.A, f: CAST.f, w: CAST.w },
    { abilities: { Rocket } },
  );

  play(scene, () => scene.player("Ada").cast("Rocket", { x: 4, y: 0 }));

  expect([damageTo(scene, "foe"), damageTo(scene, "walled")]).toEqual([5, 0]);
});

test("an arc strikes only those before the caster", () => {
  const cast = {
    A: player("Ada"),
    b: dummy("behind"),
    f: dummy("front"),
    s: dummy("side"),
    c: dummy("corner"),
  };
  const abilities = { Sweep: { aim: "direction", arc: 100, range: 2, do: { hurt: 5 } } };
  const scene = arena(".sc\nbAf", cast, { abilities });

  scene.player("Ada").cast("Sweep", "front");
  scene.advance({ ticks: 1 });

  expect(["behind", "side", "corner", "front"].map((name) => damageTo(scene, name))).toEqual([
    0, 0, 5, 5,
  ]);
  expect(scene.one("blast").arc).toBe("0 100");
});

test.each([
  [0, 30],
  [4, 0],
])("a warned area is marked first: a player who then walks to column %i takes %i", (x, damage) => {
  const Quake = {
    aim: "ground",
    range: 9,
    radius: 1.5,
    warningSeconds: 1.5,
    cooldownSeconds: 60,
    do: { hurt: 30 },
  };
  const t = dummy("troll", { aggroRange: 9, abilities: "Quake" });
  const scene = arena("A.......t", { A: player("Ada"), t }, { abilities: { Quake } });
  scene.until(() => scene.all("blast").length > 0);
  expect(scene.one("blast")).toMatchObject({
    cell: { x: 0 },
    level: 384,
    stance: "hostile",
    casting: "Quake",
  });

  scene.player("Ada").walkTo({ x, y: 0 });
  scene.advance({ seconds: 2 });

  expect(damageTo(scene, "Ada")).toBe(damage);
});

test("what an area does to its caster is done once, however many it strikes", () => {
  const Drain = { aim: "self", radius: 2, do: { hurt: 1, self: { heal: { amount: 4 } } } };
  const scene = arena(
    "fAf",
    { A: player("Ada", { health: 50 }), f: dummy("foe") },
    { abilities: { Drain } },
  );

  play(scene, () => scene.player("Ada").cast("Drain"));

  expect([scene.player("Ada").health, ...scene.all("foe").map(({ health }) => health)]).toEqual([
    54, 999, 999,
  ]);
});
