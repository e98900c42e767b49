import { expect, test } from "vitest";
import { stageWorld } from "../../../server/testing/index.ts";
import { scratch } from "../../support/scratch.ts";

const YARD = `
tiles: ["...."]
start: [0, 0]
objects: { Crate: { type: chest, at: [1, 0], loot: { rolls: 30, chance: 100, coins: 1 } } }
`;

async function foundWith(world: string) {
  const scene = await stageWorld(scratch({ "world.yaml": world, "yard.yaml": YARD }));
  const ada = scene.join("Ada");
  for (const name of ["Crate", "loot"]) {
    scene.advance({ seconds: 1 });
    ada.interact(name);
  }
  scene.advance({ seconds: 1 });
  return new Set(ada.sheet.bag.map(({ name }) => name));
}

test("a world names the items that random gear is picked from", async () => {
  const items = "items: { Rifle: { slot: weapon }, Visor: { slot: head } }";

  expect(await foundWith(`${items}\nrandomGear: [Rifle, visor]`)).toEqual(
    new Set(["Rifle", "Visor"]),
  );
  expect(await foundWith(`${items}\nrandomGear: []`)).toEqual(new Set());
  expect(await foundWith(items)).toContain("Sword");
});
