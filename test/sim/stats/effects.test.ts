import fc from "fast-check";
import { expect, test } from "vitest";
import { ground, mob, object, player } from "../../../server/testing/index.ts";
import { arena, bodyOf, damageTo, dummy, onSelf } from "../arena.ts";
import { backstage } from "../../../server/testing/scene.ts";
import { play, refusals } from "../play.ts";

const burning = { seconds: 4, everySeconds: 1, do: { hurt: 3 }, stacks: 3, tags: "harmful" };

test.each([5, 7, 20, 33, 60])(
  "damage over time totals the same at %i ticks a second",
  (tickRate) => {
    const effects = { burning, bleeding: { seconds: 2.1, everySeconds: 0.1, do: { hurt: 1 } } };
    const abilities = { Burn: { do: { effect: "burning" } }, Cut: { do: { effect: "bleeding" } } };
    const scene = arena(
      "bAc",
      { A: player("Ada"), b: dummy("burnt"), c: dummy("cut") },
      { tickRate, effects, abilities },
    );

    scene.player("Ada").cast("Burn", "burnt");
    scene.player("Ada").cast("Cut", "cut");
    scene.advance({ seconds: 6 });

    expect([damageTo(scene, "burnt"), damageTo(scene, "cut"), scene.one("burnt").effects]).toEqual([
      12,
      21,
      "",
    ]);
  },
);

test("many hits give the declared stacks and no more, and a shorter one never cuts the time", () => {
  const hits = fc.array(fc.tuple(fc.constantFrom(1, 3, 8), fc.nat(15)), {
    minLength: 1,
    maxLength: 12,
  });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5 }), hits, (stacks, script) => {
      const abilities = Object.fromEntries(
        [1, 3, 8].map((seconds) => [`For${seconds}`, onSelf({ name: "tough", seconds })]),
      );
      const scene = arena(
        "A",
        { A: player("Ada") },
        { effects: { tough: { stacks, stats: { armor: 10 } } }, abilities },
      );
      const ada = scene.player("Ada");
      let end = 0;

      script.forEach(([seconds, waits], index) => {
        ada.cast(`For${seconds}`);
        scene.advance({ ticks: 1 });
        end = Math.max(end, ada.vitals!.tick + 20 * seconds);
        const count = Math.min(stacks, index + 1);
        expect(ada.vitals).toMatchObject({
          effects: [{ stacks: count, endsAt: end }],
          stats: { armor: 10 * count },
        });
        scene.advance({ ticks: waits });
      });
    }),
    { seed: 5, numRuns: 40 },
  );
});

test.each([
  ["Ada", "Bo"],
  ["Bo", "Ada"],
])("a weaker caster's poison never replaces a stronger one's: %s, then %s", (...casters) => {
  const effects = { poison: { seconds: 1, everySeconds: 1, do: { hurt: { per: { level: 1 } } } } };
  const cast = { A: player("Ada", { level: 9 }), B: player("Bo"), d: dummy() };
  const scene = arena("AdB", cast, { effects, abilities: { Sting: { do: { effect: "poison" } } } });

  for (const name of casters) scene.player(name).cast("Sting", "dummy");
  scene.advance({ seconds: 2 });

  expect(damageTo(scene, "dummy")).toBe(9);
});

test("effects that set one another off end, within the tick's budget", () => {
  const link = fc.oneof(
    fc.nat(5).map((to) => ({ effect: `e${to}` })),
    fc.nat(5).map((to) => ({ cast: `a${to}` })),
    fc.constant({ hurt: 1 }),
  );
  const links = fc.array(link, { maxLength: 4, size: "max" });
  const six = <Entry>(entry: fc.Arbitrary<Entry>, letter: string) =>
    fc
      .array(entry, { minLength: 6, maxLength: 6 })
      .map((all) => Object.fromEntries(all.map((each, index) => [letter + index, each])));
  const effect = fc.record({
    do: links,
    onHurt: links,
    onStrike: links,
    onEnd: links,
    onDeath: links,
    seconds: fc.constantFrom(0, 0.1, 5),
  });
  const ability = fc.record({ do: links, radius: fc.constantFrom(0, 3), hits: fc.constant("all") });
  let cuts = 0;
  fc.assert(
    fc.property(six(effect, "e"), six(ability, "a"), (effects, abilities) => {
      const scene = arena("dAdd", { A: player("Ada"), d: dummy() }, { effects, abilities });
      const { actions } = backstage(scene).zone("stage").rulebook;
      let done = 0;
      for (const [name, run] of actions)
        (actions as Map<string, typeof run>).set(name, (...given) => (done++, run(...given)));

      scene.player("Ada").cast("a0", "dummy");
      for (let tick = 0; tick < 4; tick++, done = 0) {
        scene.advance({ ticks: 1 });
        expect(done).toBeLessThan(50_000);
      }
      cuts += scene.faults.length;
    }),
    { seed: 8, numRuns: 25 },
  );
  expect(cuts).toBeGreaterThan(0);
});

test("effects that multiply with no ring are cut short too", () => {
  const effects = Object.fromEntries(
    Array.from({ length: 30 }, (_, index) => [
      `e${index}`,
      { do: index < 29 ? [{ effect: `e${index + 1}` }, { effect: `e${index + 1}` }] : [] },
    ]),
  );
  const scene = arena("A", { A: player("Ada") }, { effects, abilities: { Go: onSelf("e0") } });

  play(scene, () => scene.player("Ada").cast("Go"));

  expect(scene.faults).toHaveLength(1);
});

test("thorns answer a hit, and are not answered by thorns", () => {
  const effects = { thorns: { onHurt: { hurt: 2 } } };
  const abilities = { Grow: onSelf("thorns"), Stab: { do: { hurt: 5 } } };
  const scene = arena(
    "Ad",
    { A: player("Ada"), d: dummy("dummy", { effects: "thorns" }) },
    { effects, abilities },
  );
  const ada = scene.player("Ada");

  play(
    scene,
    () => ada.cast("Grow"),
    () => ada.cast("Stab", "dummy"),
  );

  expect([damageTo(scene, "dummy"), damageTo(scene, "Ada")]).toEqual([5, 2]);
});

test("a mob that bursts as it dies hurts those near it", () => {
  const world = {
    effects: { volatile: { onDeath: { cast: "Burst" } } },
    abilities: { Burst: { aim: "self", radius: 2, do: { hurt: 9 } }, Stab: { do: { hurt: 5 } } },
  };
  const cast = {
    A: player("Ada"),
    B: player("Bo"),
    s: dummy("spore", { health: 1, effects: "volatile" }),
  };
  const scene = arena("As...B", cast, world);

  play(scene, () => scene.player("Ada").cast("Stab", "spore"));

  expect([damageTo(scene, "Ada"), damageTo(scene, "Bo")]).toEqual([9, 0]);
});

test("a killing blow that also poisons leaves nothing on the risen", () => {
  const Fang = {
    cooldownSeconds: 99,
    do: [{ effect: "weak" }, { hurt: 500 }, { effect: "burning" }],
  };
  const world = {
    effects: { burning: { ...burning, seconds: 60 }, weak: { stats: { health: "-50%" } } },
    abilities: { Fang },
  };
  const scene = arena(
    "As",
    { A: player("Ada"), s: dummy("snake", { aggroRange: 3, abilities: "Fang" }) },
    world,
  );
  const ada = scene.player("Ada");

  scene.advance({ seconds: 12 });

  expect([ada.told("died"), ada.health, ada.vitals?.effects]).toMatchObject([
    [{ killer: "snake" }],
    100,
    [],
  ]);
});

test("a shield takes damage until it is spent, and then ends", () => {
  const world = {
    effects: { ward: { absorbs: 12 } },
    abilities: { Ward: onSelf("ward"), Ouch: { aim: "self", do: { hurt: 8 } } },
  };
  const scene = arena("A", { A: player("Ada") }, world);
  const ada = scene.player("Ada");

  play(
    scene,
    () => ada.cast("Ward"),
    () => ada.cast("Ouch"),
  );
  expect([ada.health, ada.vitals?.effects[0]?.absorbs]).toEqual([100, 4]);
  play(scene, () => ada.cast("Ouch"));
  expect([ada.health, ada.vitals?.effects]).toEqual([96, []]);
});

test("a tag is cleansed, and cannot land on the immune", () => {
  const effects = { burning, blessed: { immune: "harmful" } };
  const abilities = {
    Burn: onSelf("burning"),
    Bless: onSelf("blessed"),
    Cure: { aim: "ally", do: { cleanse: "harmful" } },
  };
  const scene = arena("A", { A: player("Ada") }, { effects, abilities });
  const after = (name: string) => (
    play(scene, () => scene.player("Ada").cast(name)),
    scene.one("Ada").effects
  );

  expect(["Burn", "Bless", "Cure", "Burn"].map(after)).toEqual([
    "burning",
    "burning,blessed",
    "blessed",
    "blessed",
  ]);
});

test("the stunned neither walk nor strike, and then go on", () => {
  const effects = { stunned: { seconds: 2, stops: ["moving", "abilities"] } };
  const abilities = { Bash: { range: 9, do: { effect: "stunned" } }, Faint: onSelf("stunned") };
  const scene = arena(
    "A.....w",
    { A: player("Ada"), w: mob("wolf", { health: 99, aggroRange: 9 }) },
    { effects, abilities },
  );
  const ada = scene.player("Ada");

  play(scene, () => (ada.cast("Bash", "wolf"), ada.cast("Faint"), ada.interact("wolf")));
  expect([ada.cell.x, scene.one("wolf").cell.x]).toEqual([0, 6]);
  scene.advance({ seconds: 3 });

  expect([refusals(ada), damageTo(scene, "wolf") > 0, damageTo(scene, "Ada") > 0]).toEqual([
    [],
    true,
    true,
  ]);
});

test("ground and traps give effects", () => {
  const effects = { slowed: { seconds: 1.5, stats: { speed: "-50%" } }, burning };
  const cast = {
    A: player("Ada"),
    "~": ground({ effect: "slowed" }),
    x: object("vent", { when: "enter", do: { effect: "burning" } }),
  };
  const scene = arena("A~..x", cast, { effects });
  const ada = scene.player("Ada");

  ada.walkTo({ x: 1, y: 0 });
  scene.advance({ seconds: 5 });
  expect([scene.one("Ada").effects, bodyOf(scene, "Ada").speed]).toEqual(["slowed", 29]);
  ada.walkTo({ x: 4, y: 0 });
  scene.advance({ seconds: 6 });

  expect([scene.one("Ada").effects, bodyOf(scene, "Ada").speed, ada.health]).toEqual(["", 58, 88]);
});
