import { expect, test } from "vitest";
import { stageWorld } from "../../server/testing/index.ts";
import { loadWorld } from "../../server/world/load.ts";
import { heard, play, refusals } from "../sim/play.ts";
import { follow } from "./follow.ts";
import { PAGES } from "./pages.ts";

/** The world of a guide, without the wait for its commands. */
function worldOf(guide: string): Promise<string> {
  const page = `docs/guides/${guide}.md`;
  return follow(page, { ...PAGES[page], elsewhere: { "zonekeep ": "samples.test.ts" } });
}

test("the robots' looks replace the stock ones", async () => {
  const { world } = await loadWorld(await worldOf("own-art"));

  expect(world!.rules.playerLooks).toEqual(["robot"]);
  expect(world!.presentation.looks.get("slime")).toMatchObject({ tint: 0xff8060 });
  expect(world!.rules.items.get("battery")?.icon).toBeDefined();
});

test("the mage's fireball costs mana and burns, and she heals only from level 2", async () => {
  const scene = await stageWorld(await worldOf("class"));
  const ada = scene.join("Ada", { class: "Mage", cell: { column: 16, row: 12 } });
  scene.advance({ ticks: 1 });
  expect(ada.vitals?.stats).toMatchObject({ mana: 60, health: 80 });

  ada.cast("Fireball", "Slime");
  scene.until(() => scene.all("Slime").some(({ effects }) => effects === "Burning"));
  expect(refusals(ada)).toEqual([]);
  play(scene, () => ada.cast("Heal"));
  expect(refusals(ada)).toHaveLength(1);
});

test("the troll warns, calls wolves, is enraged, and his death is announced", async () => {
  const scene = await stageWorld(await worldOf("boss"));
  const ada = scene.join("Ada", { level: 5, zone: "woods", cell: { column: 12, row: 12 } });
  scene.advance({ ticks: 1 });

  ada.interact("Troll");
  scene.until(() => scene.all("blast").some(({ casting }) => casting === "Smash"));
  expect(scene.all("Wolf")).toHaveLength(1);
  scene.until(() => scene.all("Wolf").length === 3);
  expect(heard(ada)).toEqual([]);
  scene.until(() => scene.one("Troll").effects === "Enraged");
  scene.until(() => ada.told("chat").length > 0);

  expect(heard(ada)).toEqual(["Enough!"]);
  expect(ada.told("chat")).toMatchObject([{ text: "Ada has defeated the Troll!" }]);
});
