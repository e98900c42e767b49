import path from "node:path";
import { expect, test } from "vitest";
import { loadWorld } from "../../../server/world/load.ts";
import { scratch } from "../../support/scratch.ts";
import { png } from "../png.ts";
import { mapOf, objects, SHEETS, sprite } from "./island.ts";

test("in the game's repository, its skins are the heroes and its items have icons", async () => {
  const folder = scratch({
    "client/images/characters.png": png(64, 16),
    "client/images/items.png": png(256, 128),
    "client/images/questItems.png": png(128, 128),
    "server/config/skins.js": `let events = require("./events");
      let config = {
        1.1: { name: "Scout", sprite: [2, 1] },
        1.2: { name: "Lost", sprite: [0, 9] },
        1.3: { name: "Sold", sprite: [0, 0], spritesheet: "images/characters.png" },
      };`,
    "server/items/config/types.js": "let types = { head: { Hood: { sprite: [3, 1] } } };",
    "server/config/maps/isle/map.json": mapOf([
      objects("mobs", sprite("Newt", SHEETS.mobs, [8, 1])),
    ]),
    "server/config/maps/isle/zone.js": `module.exports = { mobs: { newt: {
      questItem: { name: "Tail", sprite: [1, 0] },
      regular: { drops: { noRandom: true, blueprints: [
        { name: "Gem", quest: true, sprite: [0, 1] },
        { name: "Cowl", slot: "head", type: "Hood" },
      ] } },
    } } };`,
  });
  const { rules, presentation } = (await loadWorld(path.join(folder, "server/config/maps"))).world!;
  const frameOf = (name: string) => presentation.looks.get(name)?.layers[0]?.poses.stand?.[0]?.[0];

  expect(rules.playerLooks).toEqual(["scout"]);
  expect(frameOf("scout")).toMatchObject({ x: 16, y: 8, width: 8 });
  expect(frameOf("item-head")).toMatchObject({ x: 192, y: 64, width: 64 });
  expect(
    ["tail", "gem", "cowl"]
      .map((id) => rules.items.get(id)!.icon!)
      .map(({ source, x, y }) => `${path.basename(source)} ${x},${y}`),
  ).toEqual(["questItems.png 64,0", "questItems.png 0,64", "items.png 192,64"]);
});
