import fc from "fast-check";
import { expect, test } from "vitest";
import { player } from "../../../server/testing/index.ts";
import { arena, bodyOf, onSelf, relog } from "../arena.ts";
import { play } from "../play.ts";

const CHANGES = {
  haste: { stats: { speed: "40%" } },
  slow: { stats: { speed: "-50%", armor: -3 }, stacks: 2 },
  giant: { stats: { health: "33%", damage: 4, mana: 7 }, stacks: 3 },
  frail: { stats: { health: -20, armor: "15%", aim: "-10%" } },
};
const GEAR = {
  Plate: { slot: "body", stats: { armor: 9, speed: -0.5 } },
  Robe: { slot: "body", stats: { mana: 11, health: 6 } },
  Scope: { slot: "head", stats: { aim: 1.5 } },
};

function fitting(items: Record<string, number> = {}) {
  const names = Object.keys(CHANGES);
  const abilities = Object.fromEntries(
    names.flatMap((name) => [
      [name, onSelf(name)],
      [`un${name}`, { aim: "self", cooldownSeconds: 0, do: { cleanse: name } }],
    ]),
  );
  const world = {
    stats: { aim: { base: 3 } },
    pools: { mana: {} },
    effects: CHANGES,
    items: GEAR,
    abilities,
  };
  return arena("A", { A: player("Ada", { items }) }, world);
}

test("haste and slow give the same in any order", () => {
  const speedAfter = (names: string[]) => {
    const scene = fitting();
    play(scene, ...names.map((name) => () => scene.player("Ada").cast(name)));
    return bodyOf(scene, "Ada").speed;
  };
  // 4.5 tiles a second, less 60%, in 256ths of a tile each tick.
  fc.assert(
    fc.property(fc.shuffledSubarray(["haste", "slow", "slow"], { minLength: 3 }), (names) => {
      expect(speedAfter(names)).toBe(23);
    }),
    { seed: 6, numRuns: 10 },
  );
});

test("after any sequence of gear and effects, stats equal a fresh computation", () => {
  const names = Object.keys(CHANGES);
  const step = fc.constantFrom(
    ...names,
    ...names.map((name) => `un${name}`),
    ...Object.keys(GEAR),
    "body",
    "head",
    "relog",
  );
  const figures = (scene: ReturnType<typeof fitting>) => {
    const { stats, speed, maxHealth } = bodyOf(scene, "Ada");
    return { stats, speed, maxHealth };
  };
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: "max" }), (script) => {
      const scene = fitting({ Plate: 1, Robe: 1, Scope: 1 });
      const ada = scene.player("Ada");
      for (const name of script) {
        if (name === "relog") relog(scene, "Ada");
        else if (name === "body" || name === "head") ada.send({ type: "unequip", slot: name });
        else if (!(name in GEAR)) ada.cast(name);
        else if (ada.count(name) > 0) ada.use(name);
        scene.advance({ ticks: 2 });
      }

      const fresh = fitting({ Plate: 1, Robe: 1, Scope: 1 });
      const twin = fresh.player("Ada");
      const stacks = ada
        .vitals!.effects.toReversed()
        .flatMap(({ name, stacks: count }) => Array<string>(count).fill(name));
      play(
        fresh,
        ...Object.values(ada.sheet.equipment).map(
          ({ name }) =>
            () =>
              twin.use(name),
        ),
        ...stacks.map((name) => () => twin.cast(name)),
      );
      expect(figures(scene)).toEqual(figures(fresh));
    }),
    { seed: 7, numRuns: 30 },
  );
});
