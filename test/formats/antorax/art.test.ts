import path from "node:path";
import { expect, test } from "vitest";
import { picturesOf } from "../../../shared/client/index.ts";
import { png } from "../png.ts";
import { area, load } from "./game.ts";

test("each race of each class is a hero of layers, and items have their pictures", async () => {
  const { world } = await load({
    "gamedata/areadata.js": `var Areas = { fen: ${area(`npcs: [{
      x: 90, y: 37, name: "Ned",
      roles: [{ role: "merchant", sold: [{ cost: 1, item: {
        name: "Lamp", image: "assets/lamp.png", lore: "<i>Warm.</i>" } }] }],
    }]`)} };`,
    "gamedata/skindata.js": `var Skins = {
      skinTone: [{ race: "Elf", src: "pale", base: true }, { race: "Slug", src: "pale" }],
      hair: [{ src: "long" }], hairColours: [{ name: "Red" }],
      knightClothing: [{ src: "mail" }], mageClothing: [], archerClothing: [],
    };`,
    "assets/playerCustom/skinTone/pale.png": png(208, 508),
    "assets/playerCustom/clothing/knight/mail.png": png(208, 507),
    "assets/playerCustom/hair/longRed.png": png(52, 507),
  });
  expect(world.rules.playerLooks).toEqual(["elf knight", "elf mage", "elf archer"]);
  const look = world.presentation.looks.get("elf knight")!;
  expect(
    picturesOf({ look, worn: [] }, { pose: "walk", angle: Math.PI, ms: 200 }).map(
      ({ image, x, y }) => `${path.parse(image.source).name} ${x},${y}`,
    ),
  ).toEqual(["pale 52,381", "mail 52,381", "longRed 0,381"]);
  expect(world.rules.items.get("lamp")).toMatchObject({
    description: "Warm.",
    icon: { x: 0, y: 0, width: 60, height: 20 },
  });
});
