import { expect, test } from "vitest";
import { bagOf, button, CHROMIUM, clickOn, join, PHONE, photograph } from "../support/browser.ts";
import { serve } from "../support/server.ts";
import { worldOf } from "../support/worlds.ts";

const SMITHY = {
  tiles: Array(5).fill("......."),
  start: [3, 2],
  objects: {
    Forge: { type: "lever", at: [2, 2], do: { craftAt: "Forge" } },
    Tally: { type: "lever", at: [4, 2], do: { say: "Your skill is {smithing}." } },
  },
};

const RULES = {
  player: { items: { item: "Ore", count: 7 } },
  variables: { smithing: { shown: "Smithing" } },
  words: { "Your skill is {smithing}.": "Skill: {smithing}" },
  recipes: {
    Nail: {
      ingredients: { item: "Ore", count: 2 },
      station: "Forge",
      seconds: 1.5,
      do: { add: { smithing: 1 } },
    },
    Horseshoe: {
      ingredients: ["Nail", "Ore"],
      station: "Forge",
      chance: 75,
      if: { variable: { name: "smithing", atLeast: 3 } },
    },
  },
};

test.skipIf(!CHROMIUM)(
  "a player on a phone makes all that they can at a station, which unlocks a recipe",
  { timeout: 180_000 },
  async () => {
    const { page } = await join((await serve(worldOf({ smithy: SMITHY }, RULES))).url, "Ada", PHONE);
    const recipe = (name: string) => page.getByRole("article", { name });
    await clickOn(page, "Forge");
    await page.getByRole("dialog", { name: "Forge" }).waitFor();
    expect(await recipe("Nail").innerText()).toContain("Ore 7/2");
    expect(await recipe("Horseshoe").innerText()).toMatch(/75% chance[^]*cannot make that yet/);

    await button(page, "Make all (3)").tap();
    await recipe("Nail").getByRole("meter").waitFor();
    await photograph(page, "crafting");
    await expect.poll(() => bagOf(page)).toEqual({ Ore: 1, Nail: 3 });
    await recipe("Horseshoe").getByRole("button", { name: "Make" }).waitFor();

    await button(page, "Close").tap();
    await button(page, "Bag").tap();
    expect(await page.getByRole("dialog", { name: "Bag" }).innerText()).toMatch(/Smithing\s+3/);
    await page.keyboard.press("r");
    await page.getByRole("dialog", { name: "Crafting" }).waitFor();
    await button(page, "Close").tap();
    await clickOn(page, "Tally");
    await page.getByText("Skill: 3").waitFor();
  },
);
