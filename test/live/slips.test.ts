import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cellOf, centreOf, click, countOf, told, travel } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve } from "../support/server.ts";
import { field, TWO_ZONES, worldOf } from "../support/worlds.ts";
import { liveWorld } from "./live.ts";

test.each([
  ["a tab", "items:\n\tBlade: { slot: weapon }\n", /world\.yaml:2 {2}error/],
  ["a wrong value", "items:\n  Blade: { slot: wepon }\n", /world\.yaml:2 .*Did you mean "weapon"/],
  ["a start that is no zone", "start: yrad\n", /world\.yaml:1 .*Did you mean "yard"/],
])("a world file with %s is not served", async (_, text, message) => {
  const world = scratch({ "world.yaml": text, "yard.yaml": 'tiles: ["..", ".."]\n' });

  await expect(serve(world)).rejects.toThrow(message);
});

test("nor is a world whose start cannot be read", async () => {
  const world = worldOf(
    TWO_ZONES,
    {},
    { "yard.json": JSON.stringify(TWO_ZONES.yard).slice(0, -1) },
  );

  await expect(serve(world)).rejects.toThrow(/yard\.json:1 {2}error/);
});

test("a zone that cannot be read is left out, but not while characters are in it", async () => {
  const live = await liveWorld(TWO_ZONES);
  await travel(live.ada, [2, 0], "lane");
  const broken = JSON.stringify(TWO_ZONES.lane).slice(0, -1);

  await expect(live.restartWith({ lane: broken })).rejects.toThrow(
    /lane\.json:1 .*"lane" is not among the zones.*1 stored character/,
  );
  for (const lane of ["", { tiels: TWO_ZONES.lane.tiles }])
    await expect(live.restartWith({ lane })).rejects.toThrow(/lane\.json.*"lane" is not among/);
  await live.restartWith({ lane: TWO_ZONES.lane });
  expect(live.ada.zone!.payload.id).toBe("lane");

  const unplayed = worldOf(TWO_ZONES);
  writeFileSync(path.join(unplayed, "lane.json"), broken);
  expect((await play((await serve(unplayed)).url, { name: "Bo" })).status).toBe("playing");
});

test.each([
  ["a misspelt action", { setFlag: "paid", giev: "Pearl" }],
  ["a misspelt key", { setFlag: "paid", give: { item: "Pearl", cuont: 2 } }],
  ["a wrong value", { setFlag: "paid", give: { item: "Pearl", count: -1 } }],
])("a save with %s is not played until it is mended", async (_, slip) => {
  const yard = (does: unknown) => ({
    tiles: field(4),
    start: [1, 1],
    objects: { clam: { type: "lever", at: [2, 1], if: { not: { flag: "paid" } }, do: does } },
  });
  const live = await liveWorld({ yard: yard({ setFlag: "paid", give: "Pearl" }) });

  live.write({ yard: yard(slip) });

  await expect.poll(live.log).toMatch(/yard\.json:1 {2}(error|warning)[^]*Kept the world/);
  await click(live.ada, "hotspot");
  await expect.poll(() => countOf(live.ada, "Pearl")).toBe(1);
  expect(told(live.ada, "welcome")).toHaveLength(1);
});

test("a slip in an item or a quest changes nothing that is owned, and finishes nothing", async () => {
  const yard = (blade: unknown, count: number) => ({
    tiles: field(6),
    start: [5, 0],
    items: { Blade: blade },
    mobs: { Rat: { at: [3, 3] } },
    quests: {
      rats: {
        automatic: true,
        objectives: { kill: "Rat", ...(count < 0 ? { talk: "Rat" } : { count }) },
      },
    },
  });
  const sound = yard({ slot: "weapon", stats: { damage: 5 } }, 3);
  const live = await liveWorld({ yard: sound }, { player: { items: ["Blade"] } });
  live.ada.send({ type: "use", key: live.ada.sheet!.bag[0]!.key });
  await expect.poll(() => live.ada.sheet!.stats.damage).toBe(8);
  const { sheet } = live.ada;

  await live.restartWith({ yard: yard({ slott: "weapon", stats: { damage: 5 } }, -1) });
  // Long enough for quests to be looked at.
  live.ada.send({ type: "walk", ...centreOf(0, 0) });
  await expect.poll(() => cellOf(live.ada)).toEqual([0, 0]);
  await live.restartWith({ yard: sound });

  expect(live.ada.sheet).toEqual(sheet);
});

test.each([
  ["a misspelt action", { reward: { cions: 500 } }, { take: "Fee", giev: "Pearl" }],
  ["a wrong value", { reward: { coins: "lots" } }, { take: "Fee", give: { count: 2 } }],
  ["a misspelt key", { rewrad: { coins: 500 } }, { take: "Fee", xp: -1 }],
])("with %s at the start, no quest ends unpaid and no price is taken", async (_, reward, deal) => {
  const yard = (quest: object) => ({
    tiles: field(6),
    start: [1, 1],
    quests: { fee: { automatic: true, objectives: { gather: "Fee" }, ...quest } },
    objects: { clam: { type: "lever", at: [2, 1], do: deal } },
  });
  const live = await liveWorld({ yard: yard(reward) }, { player: { items: ["Fee"] } });
  await click(live.ada, "hotspot");
  live.ada.send({ type: "walk", ...centreOf(5, 5) });
  await expect.poll(() => cellOf(live.ada)).toEqual([5, 5]);
  expect(countOf(live.ada, "Fee")).toBe(1);

  await live.restartWith({ yard: yard({ reward: { coins: 500 } }) });

  await expect.poll(() => live.ada.sheet!.coins).toBe(500);
});
