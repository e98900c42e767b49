import { expect, test } from "vitest";
import { cellOf, centreOf, click, countOf, gather, seen, told } from "../support/playing.ts";
import { field, STILL } from "../support/worlds.ts";
import { liveWorld } from "./live.ts";

const NO_DROPS = { regular: { drops: { rolls: 0 } } };

function keep({ word = "Hello", columns = 9, pearls = 1, ogre = 500, more = {} } = {}) {
  const bars = { object: "bars", solid: false };
  return {
    tiles: field(columns, 5),
    start: [2, 2],
    resources: { Moonbell: { at: [1, 1], max: 1, gatherSeconds: 0.1, respawnSeconds: 600 } },
    mobs: {
      Porter: { ...STILL, at: [0, 0], dialogue: word },
      King: { ...STILL, ...NO_DROPS, at: [2, 3], health: 1, respawnSeconds: 600 },
      Ogre: { ...STILL, at: [3, 3], health: ogre, spells: [{ hit: 0 }] },
      Imp: STILL,
    },
    objects: {
      ...more,
      coffer: {
        type: "lever",
        at: [3, 1],
        once: true,
        do: { say: word, give: { item: "Pearl", count: pearls } },
      },
      crank: {
        type: "lever",
        at: [1, 3],
        once: true,
        do: { tiles: bars, spawn: { mob: "Imp", at: [7, 4] } },
      },
      bars: { type: "wall", at: [6, 0] },
      gate: { type: "door", at: [4, 2], key: "Key", usesUpKey: true },
    },
  };
}

/** Ada has used up, opened, killed or wounded one of everything. */
async function ransacked() {
  const live = await liveWorld({ keep: keep() }, { player: { items: ["Key"] } });
  const { ada } = live;
  await gather(ada, "Moonbell");
  for (const [what, isDone] of [
    ["coffer", () => countOf(ada, "Pearl") === 1],
    ["crank", () => seen(ada, "Imp").length === 1],
    ["King", () => seen(ada, "King").length === 0],
    ["gate", () => countOf(ada, "Key") === 0],
    ["Ogre", () => seen(ada, "Ogre")[0]!.health < 500],
  ] as const) {
    await click(ada, what);
    await expect.poll(isDone).toBe(true);
  }
  ada.send({ type: "walk", ...centreOf(2, 2) });
  await expect.poll(() => cellOf(ada)).toEqual([2, 2]);
  const stopsAt = (column: number, row: number) => {
    const { x, y } = centreOf(column, row);
    return ada.zone!.grid.stops[ada.zone!.grid.cellAt(x, y)];
  };
  return { live, ada, stopsAt };
}

test.each([
  ["one word", { word: "Good day" }],
  [
    "a wider map, and an object more",
    { columns: 12, more: { sign: { type: "sign", at: [8, 0], text: "New" } } },
  ],
])("saving %s keeps the state of all that has not changed", async (_, change) => {
  const { live, ada, stopsAt } = await ransacked();
  const mobs = () =>
    seen(ada, "mob")
      .sort((a, b) => a.id - b.id)
      .map(({ id, name, health }) => [id, name, health]);
  const before = mobs();

  await live.save({ keep: keep(change) });

  expect([mobs(), seen(ada, "node"), stopsAt(4, 2), stopsAt(6, 0)]).toEqual([before, [], 0, 0]);
  await click(ada, "coffer");
  await expect.poll(live.refusals).toEqual(["There is nothing more here."]);
  await click(ada, "Porter");
  await expect
    .poll(() => told(ada, "visit").at(-1)?.visit)
    .toMatchObject({ text: "word" in change ? change.word : "Hello" });
});

test("what has changed starts afresh, and what a removed lever did is undone", async () => {
  const { live, ada, stopsAt } = await ransacked();
  const changed = keep({ pearls: 2, ogre: 900 });

  await live.save({ keep: { ...changed, objects: { ...changed.objects, crank: undefined } } });

  expect([seen(ada, "Ogre")[0]!.health, seen(ada, "Imp"), stopsAt(6, 0)]).toEqual([900, [], 7]);
  expect([seen(ada, "King"), stopsAt(4, 2)]).toEqual([[], 0]);
  await click(ada, "coffer");
  await expect.poll(() => countOf(ada, "Pearl")).toBe(3);
});

test("renaming an item keeps the doors and chests that name it as they were", async () => {
  const { live, ada, stopsAt } = await ransacked();
  const renamed = JSON.stringify(keep()).replace('"Key"', '"Pass"').replace('"Pearl"', '"Bead"');
  const items = { Pass: { formerly: "Key" }, Bead: { formerly: "Pearl" } };

  await live.save({ keep: { ...JSON.parse(renamed), items } });

  await click(ada, "coffer");
  await expect.poll(live.refusals).toEqual(["There is nothing more here."]);
  expect([stopsAt(4, 2), countOf(ada, "Bead")]).toEqual([0, 1]);
});

test("a zone with a mob that calls up its own kind reloads", async () => {
  const pit = (health: number) => ({
    tiles: field(6),
    mobs: {
      Slime: { ...STILL, at: [3, 3], health, onKill: { spawn: { mob: "Slime", at: [5, 5] } } },
    },
  });
  const live = await liveWorld({ pit: pit(10) });

  await live.save({ pit: pit(20) });

  expect(seen(live.ada, "Slime")).toMatchObject([{ health: 20 }]);
});
