import { expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { zonekeepJson } from "../../support/cli.ts";
import { samplesIn } from "../../support/docs.ts";
import { scratch } from "../../support/scratch.ts";
import { damageTo } from "../arena.ts";
import { heard, play } from "../play.ts";

const samples = samplesIn("docs/reference/abilities.md");

test("the manual's world is sound", async () => {
  const { code, json } = await zonekeepJson("check", scratch(samples));

  expect([
    code,
    json.problems.filter(({ severity }: { severity: string }) => severity === "error"),
  ]).toEqual([0, []]);
});

test("the manual's marine throws a grenade that burns, and its troll has a second phase", async () => {
  const scene = await stageWorld(scratch(samples));
  const ada = scene.join("Ada", {
    class: "Marine",
    items: { Stim: 1 },
    cell: { column: 4, row: 1 },
  });
  scene.advance({ ticks: 1 });
  expect(ada.sheet).toMatchObject({
    stats: { armor: 5, aim: 2, energy: 50 },
    bag: [{ name: "Stim" }, { name: "Rifle" }],
  });

  play(
    scene,
    () => ada.use("Stim"),
    () => ada.cast("Grenade", "Troll"),
  );
  scene.advance({ seconds: 3.5 });
  expect([damageTo(scene, "Troll"), ada.vitals?.stats.armor, heard(ada)]).toEqual([24, 55, []]);

  ada.interact("Troll");
  scene.until(() => scene.all("blast").some(({ casting }) => casting === "Quake"));
  expect([scene.one("Troll").effects, heard(ada)]).toEqual(["enraged", ["Enough!"]]);
});
