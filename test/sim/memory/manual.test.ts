import { expect, test } from "vitest";
import { stageWorld, type Scene, type ScenePlayer } from "../../../server/testing/index.ts";
import { backstage } from "../../../server/testing/scene.ts";
import { samplesIn } from "../../support/docs.ts";
import { scratch } from "../../support/scratch.ts";
import { heard, play, visitOf } from "../play.ts";

const samples = samplesIn("docs/reference/variables.md");

function feedReactor(scene: Scene, hero: ScenePlayer) {
  for (const count of [1, 2]) {
    scene.until(() => hero.sees("Ore").length > 0);
    hero.interact("Ore");
    scene.until(() => hero.count("Ore") === count);
  }
  play(scene, () => hero.interact("Forge"));
  expect(visitOf(hero)).toEqual({ type: "crafting", station: "Forge" });
  hero.send({ type: "craft", recipe: "Fuel Rod" });
  scene.until(() => hero.count("Fuel Rod") === 1);
  play(scene, () => hero.interact("Reactor"));
}

test("two players mine, craft and repair the manual's reactor, and the vault stays open", async () => {
  const scene = await stageWorld(scratch(samples));
  const [ada, bo] = [scene.join("Ada"), scene.join("Bo")];
  scene.advance({ ticks: 1 });

  for (const hero of [ada, bo, ada]) feedReactor(scene, hero);
  play(
    scene,
    () => bo.interact("Switch"),
    () => ada.interact("Switch"),
  );
  expect(heard(ada)).toEqual([
    "It is at 1 of 3.",
    "It is at 3 of 3.",
    "The vault was opened by Bo.",
  ]);
  expect([ada.count("Medal"), bo.count("Medal"), ada.sheet.variables]).toEqual([
    0,
    1,
    [{ name: "Mining", value: 4 }],
  ]);
  expect(ada.told("chat")).toMatchObject([
    { text: "Bo has opened the vault.", phrase: { values: { player: "Bo" } } },
  ]);

  play(scene, () => (ada.leave(), bo.leave()));
  backstage(scene).reset();
  scene.join("Ada");
  scene.fire("happy hour");
  play(
    scene,
    () => {},
    () => ada.walkTo({ x: 8, y: 1 }),
    () => {},
  );

  expect([ada.cell.x, ada.vitals?.stats.magicFind, ada.told("chat").at(-1)?.text]).toEqual([
    8,
    50,
    "Happy hour! The reactor is at 3.",
  ]);
});
