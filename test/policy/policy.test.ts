import { expect, test } from "vitest";
import { loadWorld } from "../../server/world/load.ts";
import { fightsIn } from "../support/fights.ts";
import { field, STILL, worldOf } from "../support/worlds.ts";

type Table = Record<string, unknown>;

/** A class with these abilities against an ogre with these settings. */
async function bout(abilities: Table, ogre: Table, { dodges = true, smash = {} } = {}) {
  const mobs = {
    Ogre: { ...STILL, at: [4, 4], health: 60, spells: [{ hit: 0 }], ...ogre },
    Imp: { spells: [{ hit: 1 }] },
  };
  const { world } = await loadWorld(
    worldOf(
      { pit: { tiles: field(8), mobs } },
      {
        abilities: { ...abilities, Smash: { cooldownSeconds: 4, do: { hurt: 5 }, ...smash } },
        effects: { Sick: { tags: "poison", everySeconds: 1, do: { hurt: 1 } } },
        classes: { Hero: { abilities: Object.keys(abilities) } },
        items: { Token: {} },
      },
    ),
  );
  return fightsIn(world!, "Ogre", { class: "Hero", dodges, fights: 1, items: { Token: 50 } });
}

const names = (tallies: { ability: string; damage: number }[]) =>
  tallies.filter(({ damage }) => damage > 0).map(({ ability }) => ability);

test.each([
  { aim: "ground", radius: 2 },
  { aim: "self", radius: 3 },
  { aim: "direction", range: 4, arc: 30 },
  { aim: "direction", range: 4, arc: 270 },
])("it steps out of a warning, and stays out until that has landed: %j", async (shape) => {
  const smash = { ...shape, warningSeconds: 1.5 };

  const dodging = await bout({}, { abilities: "Smash" }, { smash });
  const standing = await bout({}, { abilities: "Smash" }, { smash, dodges: false });

  expect([dodging.wins, names(dodging.taken)]).toEqual([1, []]);
  expect(names(standing.taken)).toEqual(["Smash"]);
});

test.each([
  ["heals", { heal: 100 }, { spells: [{ hit: 6 }] }],
  ["cleanses", { cleanse: "poison" }, { abilities: "Smash" }],
])("it %s only when it has need to", async (_, action, harmful) => {
  const cure = { Cure: { aim: "self", consumes: "Token", do: action } };
  const smash = { cooldownSeconds: 600, do: { effect: "Sick" } };

  expect((await bout(cure, {}, { smash })).itemsUsed).toEqual({});
  expect((await bout(cure, harmful, { smash })).itemsUsed).toEqual({ Token: 1 });
});

test("it summons once, and its follower's damage counts", async () => {
  const { itemsUsed, dealt } = await bout(
    { Call: { aim: "self", consumes: "Token", do: { summon: "Imp" } } },
    {},
  );

  expect(itemsUsed).toEqual({ Token: 1 });
  expect(dealt).toContainEqual(expect.objectContaining({ by: "Imp" }));
});

test("an ability that is always refused does not keep it from the next", async () => {
  const { dealt } = await bout(
    { Never: { if: { level: 99 }, do: { hurt: 9 } }, Jab: { do: { hurt: 1 } } },
    {},
  );

  expect(names(dealt)).toEqual(["basic attack", "Jab"]);
});

test("it does not leap back so far that the mob gives up", async () => {
  const { dealt } = await bout({ Leap: { range: 3, do: { dash: -4 } } }, { chaseRange: 12 });

  expect(dealt).toMatchObject([{ damage: 60 }]);
});
