import { expect, test } from "vitest";
import { stageWorld, type Scene } from "../../../server/testing/index.ts";
import { backstage } from "../../../server/testing/scene.ts";
import { field, worldOf } from "../../support/worlds.ts";
import { relog } from "../arena.ts";
import { play, refusals } from "../play.ts";

const effects = {
  paused: { seconds: 30 },
  running: { seconds: 30, whileAway: "runs" },
  fleeting: { seconds: 30, whileAway: "ends" },
  local: { seconds: 30, boundToZone: true },
  giant: { seconds: 30, stats: { health: 50 } },
};
const WORLD = {
  pools: { mana: { max: 50, perSecond: 1 } },
  effects,
  abilities: {
    Rite: {
      aim: "self",
      cost: { mana: 40 },
      cooldownSeconds: 60,
      do: Object.keys(effects).map((effect) => ({ effect })),
    },
    Mend: { aim: "self", do: { heal: { amount: 30 } } },
    Recall: { aim: "self", do: { travel: "lane" } },
    Die: { aim: "self", do: { hurt: 999 } },
  },
  classes: { Monk: { abilities: ["Mend", "Recall", "Die"], wears: "Bell" } },
  items: { Bell: { slot: "trinket", abilities: "Rite" } },
};
const ZONES = {
  yard: { tiles: field(6), start: [2, 2] },
  lane: { tiles: field(6), start: [2, 2] },
};

async function afterTheRite() {
  const scene = await stageWorld(worldOf(ZONES, WORLD));
  // So that the other zone counts quite other ticks.
  scene.advance({ seconds: 100 });
  const ada = scene.join("Ada", { class: "Monk" });
  scene.advance({ ticks: 1 });
  play(scene, () => ada.cast("Rite"));
  return { scene, ada };
}

/** In whole seconds and points, as they are now. */
function leftOf(scene: Scene) {
  const ada = scene.player("Ada");
  const { tick: now } = backstage(scene).zone(ada.zone);
  const { tick, pools, cooldowns, effects: all } = ada.vitals!;
  const left = (end = 0) => Math.round((end - now) / 20);
  return {
    mana: Math.round(pools[0]!.value + (now - tick) / 20),
    rite: left(cooldowns.find(({ ability }) => ability === "Rite")?.readyAt),
    ...Object.fromEntries(all.map(({ name, endsAt }) => [name, left(endsAt)])),
  };
}

test("cooldowns and pools run on while a player is away, and each effect does as it says", async () => {
  const { scene } = await afterTheRite();

  relog(scene, "Ada", 10);

  expect(leftOf(scene)).toEqual({ mana: 21, rite: 49, paused: 29, giant: 29, running: 19 });
});

test("all but what is bound to the zone goes through a portal, into a zone of another age", async () => {
  const { scene, ada } = await afterTheRite();

  play(scene, () => ada.cast("Recall"));

  expect(ada.zone).toBe("lane");
  expect(leftOf(scene)).toEqual({
    mana: 12,
    rite: 58,
    paused: 28,
    giant: 28,
    running: 28,
    fleeting: 28,
  });
});

test("neither a change of gear nor death starts a cooldown afresh", async () => {
  const { scene, ada } = await afterTheRite();

  play(
    scene,
    () => ada.send({ type: "unequip", slot: "trinket" }),
    () => ada.use("Bell"),
    () => ada.cast("Die"),
  );
  scene.advance({ seconds: 4 });
  play(scene, () => ada.cast("Rite"));

  expect([refusals(ada), leftOf(scene).rite]).toEqual([["notReady"], 51]);
});

test.each([
  [1, 130],
  [2, 150],
])(
  "a character that is saved with a health bonus loads with that health, after %i heals",
  async (heals, health) => {
    const { scene, ada } = await afterTheRite();
    for (let left = heals; left > 0; left--) play(scene, () => ada.cast("Mend"));
    expect(ada.health).toBe(health);

    relog(scene, "Ada");

    expect(scene.one("Ada")).toMatchObject({ health, maxHealth: 150 });
  },
);

test("entering again gives no fresh burst of chat, and no sooner blow", async () => {
  const mobs = { Ox: { at: [3, 2], health: 999, walkDistance: 0, spells: [] } };
  const scene = await stageWorld(
    worldOf({ yard: { ...ZONES.yard, mobs } }, { player: { cooldownSeconds: 9 } }),
  );
  const ada = scene.join("Ada");
  scene.advance({ ticks: 1 });
  for (let line = 0; line < 5; line++) ada.chat("Hey");
  ada.interact("Ox");
  scene.advance({ ticks: 1 });
  const { health } = scene.one("Ox");

  relog(scene, "Ada");
  play(scene, () => (ada.chat("Hey"), ada.interact("Ox")));

  expect([refusals(ada), scene.one("Ox").health]).toEqual([["tooFast"], health]);
  expect(health).toBeLessThan(999);
});
