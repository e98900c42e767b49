import { describe, expect, test } from "vitest";
import { town } from "../client/worlds.ts";
import {
  arrival,
  bagOf,
  button,
  CHROMIUM,
  clickCell,
  clickOn,
  coinsOf,
  join,
  openTab,
  PHONE,
  photograph,
  placeOf,
  whereIs,
} from "../support/browser.ts";
import { startRelay } from "../support/relay.ts";
import { serve } from "../support/server.ts";

describe.skipIf(!CHROMIUM)("playing", () => {
  test("a quest, a fight, loot, the bag, a shop, the stash and death", async () => {
    const { page } = await join((await serve(town())).url, "Ada");
    const text = (selector: string) => page.locator(selector).innerText();

    await clickOn(page, "Elder");
    await expect.poll(() => text(".speech")).toBe("Kill the rat.");
    await photograph(page, "dialogue");
    await page.keyboard.press("Digit1");
    await expect.poll(() => text(".tracker")).toContain("Rat Trouble");

    await clickOn(page, "Rat");
    await clickOn(page, "loot");
    await expect.poll(() => bagOf(page)).toEqual({ "Health Potion": 2, "Rat Tail": 1 });
    expect(await text(".vitals .coins")).toContain("7");
    expect(await text(".tracker")).toContain("✓");

    await clickOn(page, "Elder");
    await expect.poll(() => bagOf(page)).toHaveProperty("Lucky Blade");
    await page.keyboard.press("Escape");

    // By keyboard alone: back past the close button to the last item, pick it, and equip it.
    await page.keyboard.press("KeyB");
    await page.getByRole("dialog", { name: "Bag" }).waitFor();
    for (const key of ["ArrowLeft", "Enter", "Enter"]) await page.keyboard.press(key);
    await page.getByRole("group", { name: "Equipment" }).getByLabel("Lucky Blade").waitFor();
    await photograph(page, "bag");
    await page.keyboard.press("Escape");

    await clickOn(page, "Merchant");
    await button(page, "Buy Bread for 3 coins").click();
    // A notice is shown over an open window, which is still there afterwards.
    await page.evaluate(() => zonekeep.hud.set({ reading: "Closing time." }));
    await page.getByText("Closing time.").waitFor();
    await page.keyboard.press("Escape");
    await button(page, "Rat Tail").click();
    await photograph(page, "shop");
    await button(page, /^Sell/).click();
    await expect.poll(() => bagOf(page)).toEqual({ "Health Potion": 2, Bread: 1 });
    expect(await coinsOf(page)).toBe(7 - 3 + 4);
    await button(page, "Close").click();

    await clickOn(page, "Stash");
    await button(page, "Health Potion ×2").click();
    await page.getByRole("group", { name: "Stored" }).getByLabel("Health Potion ×2").waitFor();
    await button(page, "Close").click();

    await clickOn(page, "Ogre");
    await expect.poll(() => text(".death")).toContain("Killed by Ogre");
    await page.locator(".death").waitFor({ state: "detached" });
  });

  test("a desktop and a phone trade and chat, and markup stays text", async () => {
    const { url } = await serve(town());
    const name = "<b id=x>Bo</b>";
    const markup = "<img src=x onerror=alert(1)>";
    const { page: ada } = await join(url, "Ada");
    const { page: bo } = await openTab(url, PHONE);
    await bo.getByLabel("Name").fill(name);
    await button(bo, "Play").tap();
    await arrival(bo);

    await button(bo, "Chat").tap();
    await bo.keyboard.type(`${markup}\n`);
    await expect.poll(() => ada.getByRole("log").textContent()).toBe(`${name}: ${markup}`);

    await clickOn(ada, name);
    await button(ada, "Trade").click();
    await button(bo, "Accept").tap();
    await button(ada, "Health Potion ×2").click();
    await bo.getByRole("group", { name: "You get" }).getByLabel("Health Potion ×2").waitFor();
    // The offer is still known after a look at another panel.
    await ada.keyboard.press("KeyL");
    await ada.getByRole("dialog", { name: "Quests" }).waitFor();
    await button(bo, "Confirm").tap();
    await ada.waitForFunction(() => zonekeep.hud.state.trade?.theirs.hasConfirmed);
    expect(await ada.getByRole("dialog", { name: "Quests" }).count()).toBe(1);
    await ada.keyboard.press("Escape");
    await ada.getByRole("group", { name: "You give" }).waitFor();
    expect(await button(ada, "Health Potion ×2").count()).toBe(1);

    await ada.getByText("confirmed").waitFor();
    expect(await ada.getByRole("dialog").locator("h2").innerText()).toBe(`Trade with ${name}`);
    await photograph(bo, "trade-phone");
    await button(ada, "Confirm").click();
    await expect.poll(() => bagOf(bo)).toEqual({ "Health Potion": 4 });
    await expect.poll(() => bagOf(ada)).toEqual({});

    const sign = await placeOf(bo, "Sign");
    await bo.touchscreen.tap(sign.x, sign.y);
    expect(await bo.locator(".speech").innerText()).toBe(`${markup} Keep out`);
    expect(await ada.locator("figcaption").innerText()).toContain("Test <i>Town</i>");
    for (const page of [ada, bo])
      expect(await page.locator("#x, img, figcaption i").count()).toBe(0);
  });

  test("a portal changes the scene behind the curtain, and a cut just after it mends itself", async () => {
    const relay = await startRelay((await serve(town())).port, { roundTripMs: 40 });
    const { page } = await join(relay.url, "Ada");
    const curtains = await page.evaluateHandle(() => {
      const { stage } = zonekeep;
      const [show, seen] = [stage.show.bind(stage), new Array<string | undefined>()];
      stage.show = (scene) => {
        seen.push(document.querySelector(".curtain")?.className);
        show(scene);
      };
      return seen;
    });

    await clickCell(page, 12, 5);
    await arrival(page, "cave");
    relay.stall(1500);
    relay.cut();
    await page.getByText("Reconnecting").waitFor();
    await arrival(page, "cave");

    expect(await page.locator(".banner h1").textContent()).toBe("The Cave");
    expect(await curtains.jsonValue()).toEqual(["curtain", "curtain raised"]);
    await page.keyboard.down("KeyD");
    await expect.poll(async () => (await whereIs(page)).x).toBeGreaterThan(6);
  });
});
