import { expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { worldFolder } from "../../formats/zone-file/maps.ts";
import { GRID, placeOf, problemsIn } from "./slips.ts";

function market(shop: string, buyRate: number) {
  return {
    "world.yaml": "start: town\nitems: { Jug: { value: 10 } }",
    "town.yaml": `${GRID}objects: { A: { at: [9, 0], to: port } }
mobs: { Potter: { at: [1, 0], walkDistance: 0, shop: ${shop} } }`,
    "port.yaml": `${GRID}objects: { A: { at: [9, 0], to: town } }
mobs:
  Collector:
    at: [1, 0]
    walkDistance: 0
    shop:
      buyRate: ${buyRate}`,
  };
}

test.each([
  [
    "{ wares: [{ item: Jug, price: 10 }] }",
    1.5,
    'pays 15 for the "Jug" that "Potter" (town.yaml:6) sells for 10',
  ],
  ["{ wares: [Jug] }", 2.1, 'pays 21 for the "Jug"'],
  ["{ randomGear: 2, markup: 1.2 }", 1.5, "pays more for the random gear"],
])(
  "a shop of %s and a buyRate of %d in another zone make endless coins",
  async (shop, rate, told) => {
    const files = market(shop, rate);
    const problems = await problemsIn(files);

    expect(problems).toEqual([expect.stringContaining(told)]);
    expect(problems[0]).toMatch(`${placeOf(files, "buyRate")}warning endless-coins`);
  },
);

test.each([
  ["{ wares: [{ item: Jug, price: 10 }] }", 1.5],
  ["{ wares: [{ item: Jug, price: 10 }] }", 1.05],
  ["{ wares: [{ item: Jug, price: 4 }] }", 1],
  ["{ wares: [{ item: Jug, price: 4 }] }", 1.25],
  ["{ wares: [Jug] }", 2],
  ["{ wares: [Jug], buyRate: 3 }", 3],
  ["{ wares: [Jug], buyRate: 3 }", 4],
])("a shop of %s and a buyRate of %d are warned of only if play pays", async (shop, rate) => {
  const files = {
    "town.yaml": `${GRID}items: { Jug: { value: 10 } }
mobs:
  Potter: { at: [1, 0], walkDistance: 0, shop: ${shop} }
  Collector: { at: [0, 1], walkDistance: 0, shop: { buyRate: ${rate} } }`,
  };
  const scene = await stageWorld(worldFolder(files));
  const trader = scene.join("Trader", { coins: 100 });
  scene.advance({ ticks: 2 });
  trader.interact("Potter");
  scene.advance({ seconds: 1 });
  trader.send({ type: "buy", index: 0 });
  scene.advance({ ticks: 4 });
  trader.interact("Collector");
  scene.advance({ seconds: 1 });
  trader.send({ type: "sell", key: trader.sheet.bag[0]!.key });
  scene.advance({ ticks: 4 });

  expect(trader.count("Jug")).toBe(0);
  expect(await problemsIn(files)).toHaveLength(trader.count("coins") > 100 ? 1 : 0);
});

const wight = (settings: string, more = "") => ({
  "town.yaml": `${GRID}mobs:\n  Wight: { ${settings} }\n${more}`,
});
const DEADLY = "level: 18, faction: hostile";
const CHECKPOINT = "objects: { Shrine: { type: checkpoint, at: [23, 0] } }";
const across = (type: string) => `objects: { Bar: { type: ${type}, at: [2, 0], size: [1, 2] } }`;

test.each([
  ["beside the start", wight(`${DEADLY}, at: [4, 0]`), "start at 0,0"],
  ["that wanders up to the start", wight(`${DEADLY}, at: [12, 0], walkDistance: 6`), "start"],
  [
    "that patrols past the start",
    wight(`${DEADLY}, at: [20, 0], patrol: [[20, 0], [5, 0]]`),
    "start",
  ],
  ["that may appear anywhere", wight(`${DEADLY}, count: 1`), "start"],
  ["beside a checkpoint", wight(`${DEADLY}, at: [20, 0]`, CHECKPOINT), "checkpoint at 23,0"],
  [
    "beside a trigger that saves where the player stands",
    wight(`${DEADLY}, at: [20, 0]`, "objects: { A: { at: [22, 1], do: { checkpoint: true } } }"),
    "checkpoint at 22,1",
  ],
])("a strong hostile mob %s is warned of", async (_, files, where) => {
  expect(await problemsIn(files)).toEqual([
    expect.stringMatching(`^town.yaml:6 warning deadly-return: "Wight".* the ${where}`),
  ]);
});

test.each([
  ["is far away", wight(`${DEADLY}, at: [12, 0]`)],
  ["is weak", wight("level: 3, faction: hostile, at: [4, 0]")],
  ["dies at one blow", wight("level: 8, health: 1, faction: hostile, at: [4, 0]")],
  ["only fights back", wight("level: 18, at: [4, 0]")],
  ["is short-sighted", wight(`${DEADLY}, at: [4, 0], aggroRange: 2`)],
  ["cannot move", wight(`${DEADLY}, at: [4, 0], speed: 0`)],
  ["is behind a door", wight(`${DEADLY}, at: [4, 0]`, across("door"))],
  ["suits its zone's level", wight(`${DEADLY}, at: [20, 0]`, `level: 17\n${CHECKPOINT}`)],
])("a mob that %s is no danger to the dead", async (_, files) => {
  expect(await problemsIn(files)).toEqual([]);
});
