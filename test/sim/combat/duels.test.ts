import { expect, test } from "vitest";
import { player } from "../../../server/testing/index.ts";
import { arena, relog } from "../arena.ts";
import { backstage } from "../../../server/testing/scene.ts";
import { play, refusals } from "../play.ts";

const world = {
  effects: { poison: { seconds: 60, everySeconds: 1, do: { hurt: 5 } } },
  abilities: { Zap: { range: 9, do: { hurt: 40 } }, Sting: { range: 9, do: { effect: "poison" } } },
};

function twoIn(zone = {}) {
  const scene = arena(`AB${".".repeat(30)}`, { A: player("Ada"), B: player("Bo") }, world, zone);
  return { scene, ada: scene.player("Ada"), bo: scene.player("Bo") };
}

test("players cannot hurt each other, even after one has challenged", () => {
  const { scene, ada, bo } = twoIn();

  play(
    scene,
    () => ada.chat("/duel Bo"),
    () => ada.cast("Zap", "Bo"),
    () => ada.interact("Bo"),
  );

  expect([bo.health, refusals(ada)]).toEqual([100, ["noTarget", "noTarget"]]);
});

test("in a zone for it they can, unless they share a party", () => {
  const { scene, ada, bo } = twoIn({ pvp: true });

  play(
    scene,
    () => ada.cast("Zap", "Bo"),
    () => ada.chat("/invite Bo"),
    () => bo.chat("/accept"),
    () => ada.cast("Zap", "Bo"),
  );
  expect(bo.health).toBe(60);
  play(
    scene,
    () => bo.chat("/leave"),
    () => bo.interact("Ada"),
  );

  expect(ada.health).toBeLessThan(100);
});

test("a duel ends at the last point of health, and takes its poison with it", () => {
  const { scene, ada, bo } = twoIn();

  play(
    scene,
    () => ada.chat("/duel bo"),
    () => bo.chat("/duel Ada"),
  );
  expect(ada.vitals?.duel).toBe(bo.id);
  play(scene, ...["Sting", "Zap", "Zap", "Zap", "Zap"].map((name) => () => ada.cast(name, "Bo")));

  expect([bo.health, bo.told("died"), bo.vitals?.effects, ada.vitals?.duel]).toEqual([
    1,
    [],
    [],
    undefined,
  ]);
  expect(bo.told("chat").at(-1)?.text).toBe("Ada has won the duel with Bo.");
});

test.each(["leaves", "runs"])("whoever %s loses the duel", (how) => {
  const { scene, ada, bo } = twoIn();
  play(
    scene,
    () => ada.chat("/duel Bo"),
    () => bo.chat("/duel Ada"),
  );

  if (how === "leaves") bo.leave();
  else bo.walkTo({ x: 31, y: 0 });
  scene.advance({ seconds: 6 });

  expect(ada.told("chat").at(-1)?.text).toBe("Ada has won the duel with Bo.");
});

test.each([
  [0, 1],
  [11, 0],
])("leaving %i s after a blow is %i deaths", (seconds, deaths) => {
  const { scene, ada, bo } = twoIn({ pvp: true });
  play(scene, () => ada.cast("Zap", "Bo"));
  scene.advance({ seconds });

  relog(scene, "Bo");

  expect(bo.told("died")).toHaveLength(deaths);
});

test("a restart is no death, but nor does it end the fight; and /stuck is refused", () => {
  const { scene, ada, bo } = twoIn({ pvp: true });
  play(scene, () => ada.cast("Zap", "Bo"));

  backstage(scene).command("stage", { type: "leave", characterId: "Bo", isExcused: true });
  play(
    scene,
    () => {},
    () => void scene.join("Bo"),
    () => bo.chat("/stuck"),
  );

  expect([bo.health, refusals(bo)]).toEqual([60, ["fighting"]]);
});
