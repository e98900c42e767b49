import { expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { samplesIn } from "../../support/docs.ts";
import { scratch } from "../../support/scratch.ts";
import { damageTo } from "../arena.ts";
import { heard, play } from "../play.ts";

const samples = {
  ...samplesIn("docs/reference/abilities.md", "Abilities, effects and classes"),
  "lair.yaml": `tiles: ["..........", "..........", ".........."]
mobs: { Troll: { at: [8, 1], health: 60 } }`,
};

test("the manual's marine throws a grenade that burns", async () => {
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
});
