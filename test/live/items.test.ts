import { expect, test } from "vitest";
import { click, countOf, told } from "../support/playing.ts";
import { field, STILL } from "../support/worlds.ts";
import { liveWorld } from "./live.ts";

const crate = (give: unknown) => ({ at: [2, 1], type: "lever", do: { give } });
const store = (more = {}) => ({ store: { tiles: field(4), start: [1, 1], ...more } });
const world = (items: unknown, given: unknown[] = []) => ({
  start: "store",
  player: { items: given },
  items,
});

test("what is owned follows its definition, in the bag and worn, and so do new ones in its stack", async () => {
  const [tonic, blade] = [
    { value: 4, heals: 500 },
    { slot: "weapon", stats: { damage: 900 } },
  ];
  const live = await liveWorld(
    store({ objects: { crate: crate({ item: "Tonic", count: 10 }) } }),
    world({ Tonic: tonic, Blade: blade }, ["Tonic", "Blade"]),
  );
  live.ada.send({ type: "use", key: live.ada.sheet!.bag[1]!.key });
  await expect.poll(() => live.ada.sheet!.stats.damage).toBe(903);

  await live.restartWith({
    world: world({ Tonic: { ...tonic, heals: 5 }, Blade: { ...blade, stats: { damage: 9 } } }),
  });
  await click(live.ada, "hotspot");

  await expect.poll(() => live.ada.sheet!.bag).toMatchObject([{ count: 11, heals: 5 }]);
  expect(live.ada.sheet!.stats.damage).toBe(12);

  await live.save({ world: world({ Tonic: { name: "Cordial", heals: 7 }, Blade: blade }) });
  expect(live.ada.sheet).toMatchObject({
    bag: [{ name: "Cordial", count: 11, heals: 7 }],
    stats: { damage: 903 },
  });
  expect(await live.audit()).toEqual([]);
});

test("it keeps the quality that was rolled, and stays whole with no definition", async () => {
  const chest = { type: "chest", at: [2, 1], loot: { items: { item: "Blade", quality: "rare" } } };
  const blade = (damage: number) => ({ Blade: { slot: "weapon", value: 10, stats: { damage } } });
  const live = await liveWorld(store({ objects: { chest } }), world(blade(10)));
  await click(live.ada, "hotspot");
  await click(live.ada, "loot");
  await expect.poll(() => live.ada.sheet!.bag).toMatchObject([{ stats: { damage: 20 } }]);

  await live.save({ world: world(blade(3)) });
  const [changed] = live.ada.sheet!.bag;
  await live.restartWith({ world: world({}) });

  expect(changed).toMatchObject({ quality: 2, value: 20, stats: { damage: 6 } });
  expect(live.ada.sheet!.bag).toEqual([changed]);
});

test("nothing is lost when stacks shrink, a slot changes, or a thing becomes equipment", async () => {
  const given = ["Hat", { item: "Dart", count: 3 }, { item: "Nail", count: 90 }];
  const live = await liveWorld(store(), world({ Hat: { slot: "head" } }, given));
  live.ada.send({ type: "use", key: live.ada.sheet!.bag[0]!.key });
  await expect.poll(() => live.ada.sheet!.equipment.head).toBeDefined();

  await live.restartWith({
    world: {
      ...world({ Hat: { slot: "trinket" }, Dart: { slot: "weapon" }, Nail: { stack: 40 } }),
      player: { bagSlots: 4 },
    },
  });
  const stacks = () => live.ada.sheet!.bag.map(({ name, count }) => `${count} ${name}`);
  expect([stacks(), live.ada.sheet!.equipment]).toEqual([
    ["2 Dart", "90 Nail", "1 Hat", "1 Dart"],
    {},
  ]);

  live.ada.send({ type: "use", key: live.ada.sheet!.bag[0]!.key });
  await expect.poll(() => live.ada.sheet!.equipment.weapon?.count).toBe(1);
  expect(countOf(live.ada, "Dart")).toBe(2);
  expect(await live.audit()).toEqual([]);
});

test("a ware bought below its worth never sells for more, whatever its price becomes", async () => {
  const fence = (price: number) => ({
    mobs: { Fence: { ...STILL, at: [2, 1], shop: { wares: [{ item: "Lantern", price }] } } },
  });
  const settings = world({ Lantern: { value: 50 } }, [{ item: "coins", count: 3 }]);
  const live = await liveWorld(store(fence(3)), settings);
  await click(live.ada, "Fence");
  await expect.poll(() => told(live.ada, "visit")).not.toEqual([]);
  live.ada.send({ type: "buy", index: 0 });
  await expect.poll(() => countOf(live.ada, "Lantern")).toBe(1);

  await live.restartWith(store(fence(80)));

  expect(live.ada.sheet!.bag).toMatchObject([{ value: 3 }]);
});

test("what was not bought follows its value, though a shop sells it at the old one", async () => {
  const mobs = { Fence: { ...STILL, at: [2, 1], shop: { wares: [{ item: "Gem", price: 10 }] } } };
  const live = await liveWorld(store({ mobs }), world({ Gem: { value: 10 } }, ["Gem"]));

  await live.restartWith({ world: world({ Gem: { value: 50 } }) });

  expect(live.ada.sheet!.bag).toMatchObject([{ value: 50 }]);
});
