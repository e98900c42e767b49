import { expect, test } from "vitest";
import { mob, player, stage } from "../../../server/testing/index.ts";

test("a summoned mob whose time runs out in a fight strikes no more", () => {
  const scene = stage(
    "Ad",
    {
      A: player("Ada", { class: "Witch" }),
      d: mob("Dummy", { health: 1000, speed: 0, walkDistance: 0 }),
    },
    {
      zone: { mobs: { Bones: { spells: [{ hit: 1, cooldownSeconds: 0.5 }] } } },
      world: {
        abilities: { Raise: { do: { summon: { mob: "Bones", seconds: 3 } } } },
        classes: { Witch: { abilities: "Raise" } },
      },
    },
  );
  scene.player("Ada").cast("Raise", "Dummy");
  scene.until(() => scene.one("Dummy").health < 1000);
  scene.until(() => scene.all("Bones").length === 0);
  const { health } = scene.one("Dummy");

  scene.advance({ seconds: 2 });

  expect(scene.one("Dummy").health).toBe(health);
});
