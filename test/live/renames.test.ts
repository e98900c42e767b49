import { expect, test } from "vitest";
import { zonekeepJson } from "../support/cli.ts";
import { cellOf, centreOf, click, seen, travel } from "../support/playing.ts";
import { field, STILL, worldOf } from "../support/worlds.ts";
import { liveWorld } from "./live.ts";

interface Names {
  key: string;
  quest: string;
}

const yard = (to: string) => ({
  tiles: field(6),
  start: [1, 1],
  objects: { gate: { at: [0, 0], to } },
});

function cave({ key, quest }: Names, formerly: Partial<Names & { zone: string }> = {}) {
  return {
    formerly: formerly.zone,
    tiles: field(8),
    start: [1, 1],
    items: { [key]: { formerly: formerly.key } },
    quests: { [quest]: { formerly: formerly.quest, objectives: { kill: "Rat", count: 3 } } },
    mobs: { Rat: { ...STILL, at: [2, 2], health: 1, regular: { drops: { rolls: 0 } } } },
    objects: {
      shrine: { type: "lever", at: [3, 1], do: { give: key, startQuest: quest, checkpoint: true } },
      vault: { type: "door", at: [6, 4], key, look: "door", openLook: "open door" },
      stairs: { at: [0, 7], to: "yard" },
    },
  };
}

const OLD = { key: "Iron Key", quest: "rats" };
const NEW = { key: "Vault Key", quest: "vermin" };
const FORMERLY = { ...OLD, zone: "cave" };

/** Ada stands in the cave with its key, a checkpoint, and a third of its quest done. */
async function begun() {
  const live = await liveWorld({ yard: yard("cave"), cave: cave(OLD) });
  const { ada } = live;
  await travel(ada, [0, 0], "cave");
  await click(ada, "shrine");
  await expect.poll(() => ada.sheet!.quests).toHaveLength(1);
  await click(ada, "Rat");
  await expect.poll(() => ada.sheet!.quests[0]!.objectives[0]!.count).toBe(1);
  ada.send({ type: "walk", ...centreOf(5, 4) });
  await expect.poll(() => ada.zone!.me!.x === centreOf(5, 4).x && cellOf(ada)).toEqual([5, 4]);
  return live;
}

test.each(["restartWith", "save"] as const)(
  "`formerly` carries an item, a quest and a zone through a rename (%s)",
  async (change) => {
    const live = await begun();

    await live[change]({ cave: null, grotto: cave(NEW, FORMERLY), yard: yard("grotto") });

    const { ada } = live;
    await expect.poll(() => [ada.status, ada.zone!.payload.id]).toEqual(["playing", "grotto"]);
    expect(cellOf(ada)).toEqual([5, 4]);
    expect(ada.sheet).toMatchObject({
      bag: [{ id: "vault key", name: "Vault Key" }],
      quests: [{ id: "vermin", objectives: [{ count: 1, goal: 3 }] }],
    });
    const [shut] = seen(ada, "vault");
    await click(ada, "vault");
    await expect.poll(() => seen(ada, "vault")[0]?.id).not.toBe(shut!.id);
    expect(live.log()).not.toContain("The world has no");
    expect(await live.audit()).toEqual([]);
  },
);

test("files that still use a former name mean the renamed thing", async () => {
  const live = await begun();
  const { items, quests, formerly } = cave(NEW, FORMERLY);

  await live.restartWith({ cave: null, grotto: { ...cave(OLD), items, quests, formerly } });

  const { ada } = live;
  await click(ada, "shrine");
  await expect.poll(() => ada.sheet!.bag).toMatchObject([{ name: "Vault Key", count: 2 }]);
  await travel(ada, [0, 7], "yard");
  await travel(ada, [0, 0], "grotto");
  expect([ada.sheet!.quests.length, live.refusals()]).toEqual([1, []]);
});

test.each(["restartWith", "save"] as const)(
  "without it, the server names what the world has lost (%s)",
  async (change) => {
    const live = await begun();

    await live[change]({ cave: null, grotto: cave(NEW), yard: yard("grotto") });

    for (const lost of ['item "iron key"', 'quest "rats"', 'zone "cave"'])
      await expect.poll(live.log).toContain(`no ${lost}, which 1 stored character has`);
    expect(live.log()).toContain('formerly: "rats"');
  },
);

test("a former name that is still in use, or that two claim, is an error at its line", async () => {
  const items = {
    Key: {},
    Pass: { formerly: "key" },
    A: { formerly: "Old" },
    B: { formerly: "Old" },
  };
  const world = worldOf({ yard: { tiles: field(3), items } });

  const { json } = await zonekeepJson("check", world);

  expect(
    json.problems.filter(({ severity }: { severity: string }) => severity === "error"),
  ).toMatchObject([
    { line: 10, message: expect.stringContaining("there is still an item of that name") },
    { line: 16, message: expect.stringContaining('the item "a" says so too') },
  ]);
});
