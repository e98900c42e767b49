import { expect, test } from "vitest";
import { mob, player, stage } from "../../../server/testing/index.ts";

test("a dash at someone ends beside them, so that each still has a direction to aim in", () => {
  const scene = stage(
    "A....d",
    { A: player("Ada", { class: "Knight" }), d: mob("Dummy", { speed: 0, walkDistance: 0 }) },
    {
      world: {
        abilities: { Charge: { range: 7, do: { dash: 7 } } },
        classes: { Knight: { abilities: "Charge" } },
      },
    },
  );
  const ada = scene.player("Ada");

  ada.cast("Charge", "Dummy");
  scene.advance({ seconds: 1 });

  expect(ada.cell).toEqual({ x: 4, y: 0 });
});
