import { expect, test } from "vitest";
import { object, player, resource, stage } from "../../../server/testing/index.ts";
import { backstage } from "../../../server/testing/scene.ts";
import { heard, play, refusals } from "../play.ts";

const Nail = {
  ingredients: [
    { item: "Iron", count: 2 },
    { item: "coins", count: 5 },
  ],
  makes: { item: "Nail", count: 3 },
  seconds: 0.5,
};

function workshop(recipe = {}, items: Record<string, number> = { Iron: 5 }, more = {}) {
  const world = { recipes: { Nail: { ...Nail, ...recipe } }, variables: { smithing: {} }, ...more };
  const scene = stage(
    "A.......a",
    { A: player("Ada", { items, coins: 20 }), a: object("Anvil") },
    { world },
  );
  const ada = scene.player("Ada");
  return { scene, ada, has: () => ["Iron", "coins", "Nail"].map((item) => ada.count(item)) };
}

test("a craft turns its ingredients into what it makes, through the ledger, for as long as they last", () => {
  const { scene, ada, has } = workshop();

  play(
    scene,
    () => ada.send({ type: "craft", recipe: "nail", count: 9 }),
    () => {},
  );

  expect([has(), refusals(ada)]).toEqual([[1, 10, 6], ["noItem"]]);
  expect(
    backstage(scene)
      .members.get("Ada")!
      .ledger.filter(({ reason }) => reason === "craft")
      .slice(0, 3),
  ).toMatchObject([
    { item: "iron", count: -2 },
    { item: "coins", count: -5 },
    { item: "nail", count: 3 },
  ]);
});

test.each([
  ["away from its station", { station: "Anvil" }, {}, "tooFar"],
  ["without the skill", { if: { variable: { name: "smithing", atLeast: 1 } } }, {}, "noUse"],
  ["with a full bag", {}, { player: { bagSlots: 1 } }, "bagFull"],
  ["of something worn", { ingredients: "Sword" }, {}, "noItem"],
])("a craft %s is refused, and costs nothing", (_, recipe, world, reason) => {
  const { scene, ada, has } = workshop(recipe, { Sword: 1, Iron: 5 }, world);

  play(
    scene,
    () => ada.use("Sword"),
    () => ada.send({ type: "craft", recipe: "Nail" }),
  );

  expect([has(), refusals(ada)]).toEqual([[5, 20, 0], [reason]]);
});

test("at its station it works, and a step before the end loses nothing", () => {
  const { scene, ada, has } = workshop({ station: "Anvil", seconds: 1.5 });
  const start = () => ada.send({ type: "craft", recipe: "Nail" });

  play(
    scene,
    () => ada.walkTo({ x: 6, y: 0 }),
    () => {},
    start,
    () => ada.steer(1, 0),
    () => ada.steer(),
  );
  expect([has(), refusals(ada)]).toEqual([[5, 20, 0], ["interrupted"]]);
  play(scene, start, () => {});

  expect(has()).toEqual([3, 15, 3]);
});

test("a failure uses the ingredients up, and does its else", () => {
  const { scene, ada, has } = workshop({ chance: 50, do: "Good.", else: "Bent." });
  scene.loadDice(0.9, 0.1);

  play(
    scene,
    () => ada.send({ type: "craft", recipe: "Nail", count: 2 }),
    () => {},
  );

  expect([has(), heard(ada), ada.told("crafted").map(({ isMade }) => isMade)]).toEqual([
    [1, 10, 3],
    ["Bent.", "Good."],
    [false, true],
  ]);
});

test("a node that needs a pick says so, and stays", () => {
  const scene = stage("Ao", {
    A: player("Ada"),
    o: resource("Ore", { if: { item: "Pick" }, else: "You need a pick." }),
  });

  play(
    scene,
    () => scene.player("Ada").interact("Ore"),
    () => {},
    () => {},
  );

  expect([heard(scene.player("Ada")), scene.all("Ore").length]).toEqual([["You need a pick."], 1]);
});
