import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { bagOf, button, CHROMIUM, join, nextFrame, PHONE, photograph } from "../support/browser.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";
import { FAIR, interact } from "./tour.ts";

const atTheFair = async (device?: object) =>
  (await join((await serve(scratch(FAIR))).url, "Ada", device)).page;

describe.skipIf(!CHROMIUM)("quests and shops", () => {
  test("an offer shows its reward and can be declined, and a quest that is done names its giver", async () => {
    const page = await atTheFair();
    for (const decline of [
      () => button(page, "Not now.").click(),
      () => page.keyboard.press("Digit2"),
    ]) {
      await interact(page, "Elder");
      expect(await page.getByRole("group", { name: "Reward" }).innerText()).toMatch(
        /\+20 xp\s+9\s+coins\s+Health Potion/,
      );
      await decline();
      await page.getByRole("dialog").waitFor({ state: "detached" });
    }
    expect(await page.locator(".tracker").count()).toBe(0);

    await interact(page, "Elder");
    await button(page, "I will do it.").click();
    expect(await page.locator(".tracker").innerText()).not.toContain("Return");
    await interact(page, "Merchant");
    await page.locator(".tracker").getByText("Return to Elder").waitFor();
  });

  test("a shop lists each ware once, compares it with what is worn, and sells the one that is picked", async () => {
    const page = await atTheFair();
    await button(page, "Bag").click();
    await button(page, "Wand").hover();
    await page.getByRole("tooltip").getByText("It hums.").waitFor();
    await button(page, "Plank").dblclick();
    await page.getByRole("group", { name: "Equipment" }).getByLabel("Plank").waitFor();
    await interact(page, "Merchant");
    await button(page, /^Buy Charm/).click();

    expect(await page.getByRole("listitem").filter({ hasText: "Buckler" }).allInnerTexts()).toEqual(
      [expect.stringContaining("Armor 3 +2")],
    );
    await expect.poll(() => bagOf(page)).toHaveProperty("Charm");
  });

  test("opening the bag leaves no hole in the map, which would show as white", async () => {
    const page = await atTheFair({ viewport: { width: 1280, height: 720 }, frameMs: 250 });
    await button(page, "Bag").click();
    await page
      .getByRole("dialog")
      .evaluate((bag) => Promise.all(bag.getAnimations().map(({ finished }) => finished)));
    await nextFrame(page);

    const { data } = PNG.sync.read(await page.screenshot());
    const clear = data.filter((alpha, at) => at % 4 === 3 && alpha < 255);
    expect(clear.length).toBe(0);
  });

  test("a phone on its side shows five wares at once", async () => {
    const page = await atTheFair({ ...PHONE, viewport: { width: 640, height: 360 } });
    await interact(page, "Merchant");
    await page.getByRole("listitem").first().waitFor();
    const inPlainView = await page.getByRole("listitem").evaluateAll(
      (rows) =>
        rows.filter((row) => {
          const { x, top, bottom } = row.getBoundingClientRect();
          return [top + 2, bottom - 2].every((y) =>
            row.contains(document.elementFromPoint(x + 20, y)),
          );
        }).length,
    );
    await photograph(page, "shop-sideways");
    expect(inPlainView).toBeGreaterThanOrEqual(5);
  });
});
