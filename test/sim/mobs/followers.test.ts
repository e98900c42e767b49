import { expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { field, STILL, worldOf } from "../../support/worlds.ts";
import { relog } from "../arena.ts";
import { play } from "../play.ts";

const WORLD = {
  abilities: {
    Call: { aim: "self", cooldownSeconds: 1, do: { summon: "Wolf" } },
    Swarm: { aim: "self", do: { summon: { mob: "Wolf", count: 3, seconds: 4 } } },
    Poke: { range: 9, do: { hurt: 1 } },
    Die: { aim: "self", do: { hurt: 999 } },
  },
  classes: { Druid: { abilities: ["Call", "Swarm", "Poke", "Die"] } },
};

async function inYard(mobs = {}, more = {}) {
  const yard = {
    tiles: field(20, 5),
    start: [2, 2],
    mobs,
    objects: { gate: { at: [0, 2], to: "lane" } },
    ...more,
  };
  const lane = {
    tiles: field(8),
    start: [2, 2],
    mobs: { Wolf: { health: 30, spells: [{ hit: 5 }] } },
  };
  const scene = await stageWorld(worldOf({ yard, lane }, WORLD));
  const ada = scene.join("Ada", { class: "Druid" });
  scene.advance({ ticks: 1 });
  return { scene, ada };
}

test("a pet from another zone follows, and its kill is its master's", async () => {
  const { scene, ada } = await inYard({
    Rat: { ...STILL, at: [16, 2], health: 11, xp: 4, spells: [] },
  });

  play(
    scene,
    () => ada.cast("Call"),
    () => ada.walkTo({ x: 10, y: 2 }),
    () => {},
    () => {},
  );
  expect(scene.one("Wolf")).toMatchObject({ stance: "friendly", cell: { x: 8 } });
  ada.cast("Poke", "Rat");
  scene.advance({ seconds: 6 });

  expect(ada.told("killed")).toMatchObject([{ name: "Rat", xp: 4 }]);
});

test("summoning again replaces, and what is summoned goes when its time or its master does", async () => {
  const { scene, ada } = await inYard();
  const wolvesAfter = (name: string) => (
    play(scene, () => ada.cast(name)),
    scene.all("Wolf").length
  );

  expect(["Call", "Call", "Swarm"].map(wolvesAfter)).toEqual([1, 1, 3]);
  scene.advance({ seconds: 4 });
  expect([scene.all("Wolf").length, ...["Call", "Die"].map(wolvesAfter)]).toEqual([0, 1, 0]);
});

test("a pet goes through a portal and out of the game with its master, and is never two", async () => {
  const { scene, ada } = await inYard();

  play(
    scene,
    () => ada.cast("Call"),
    () => ada.walkTo({ x: 0, y: 2 }),
  );
  expect([ada.zone, ada.sees("Wolf").length, scene.all("Wolf").length]).toEqual(["lane", 1, 1]);
  relog(scene, "Ada");

  expect(scene.all("Wolf")).toHaveLength(1);
});

test("what a mob summons joins its fight, and is worth nothing", async () => {
  const { scene, ada } = await inYard({
    Witch: {
      ...STILL,
      at: [5, 2],
      health: 999,
      speed: 0,
      spells: [],
      abilities: { ability: "Call", if: { healthBelow: 100 } },
    },
  });

  ada.cast("Poke", "Witch");
  scene.until(() => ada.health < 100);
  const { id } = scene.one("Wolf");
  ada.interact("Wolf");
  scene.until(() => scene.all("Wolf")[0]?.id !== id);

  expect([ada.told("killed"), scene.all("loot")]).toEqual([[], []]);
});

const ESCORT = {
  quests: {
    escort: { objectives: { reach: "lane", with: "Scholar" }, onStart: { follow: "Scholar" } },
  },
};
const Scholar = { ...STILL, at: [3, 2], health: 10, quests: "escort", spells: [] };

async function escorting(mobs = {}) {
  const { scene, ada } = await inYard({ Scholar, ...mobs }, ESCORT);
  play(scene, () => ada.interact("Scholar"));
  play(scene, () => ada.send({ type: "choose", index: 0 }));
  expect(ada.sheet.quests).toHaveLength(1);
  return { scene, ada };
}

test("a scene shows whom a follower follows", async () => {
  const { scene, ada } = await escorting();

  expect(scene.one("Scholar").leader).toBe(String(ada.id));
});

test("a second player who asks for the same escort is told that it is taken", async () => {
  const { scene } = await escorting();
  const bob = scene.join("Bob");
  scene.advance({ seconds: 1 });

  play(scene, () => bob.interact("Scholar"));
  play(scene, () => bob.send({ type: "choose", index: 0 }));

  expect(bob.told("chat").map(({ text }) => text)).toContain("Scholar is with someone else.");
});

test("an escort is done when both have arrived", async () => {
  const { scene, ada } = await escorting();

  play(
    scene,
    () => ada.walkTo({ x: 0, y: 2 }),
    () => {},
  );

  expect(ada.sheet.quests[0]?.objectives).toEqual([
    {
      text: "Bring Scholar to lane",
      phrase: {
        template: "Bring {mob} to {place}",
        values: { mob: { template: "Scholar" }, place: { template: "lane" } },
      },
      count: 1,
      goal: 1,
    },
  ]);
});

test("foes attack one who is escorted, and without it the goal is not met", async () => {
  const { scene, ada } = await escorting({
    Bandit: {
      ...STILL,
      at: [19, 2],
      faction: "hostile",
      aggroRange: 4,
      speed: 0,
      spells: [{ type: "area", hit: 10, radius: 9, range: 9, cooldownSeconds: 99 }],
    },
  });

  ada.walkTo({ x: 16, y: 2 });
  scene.until(() => scene.all("Scholar").length === 0);
  ada.walkTo({ x: 0, y: 2 });
  scene.advance({ seconds: 6 });

  expect([ada.zone, ada.sheet.quests[0]?.objectives[0]?.count]).toEqual(["lane", 0]);
});

test("one who is escorted goes home when the player leaves", async () => {
  const { scene, ada } = await escorting();
  scene.join("Watcher");
  play(
    scene,
    () => ada.walkTo({ x: 12, y: 2 }),
    () => {},
    () => {},
    () => ada.leave(),
  );

  scene.advance({ seconds: 5 });

  expect(scene.one("Scholar").cell).toEqual({ x: 3, y: 2 });
});
